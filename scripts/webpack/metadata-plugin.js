const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { generateCustomFunctionsMetadata } = require("custom-functions-metadata");
const { sources, WebpackError } = require("webpack");
const { collectHelp } = require("../reference/collect");
const { referencePage } = require("../reference/page");
const { root } = require("./shared");

const folder = path.join(root, "src", "excel", "functions");

/** Where the manifest says that the add-in's files are served. Publishing replaces it everywhere. */
function baseUrl() {
  return /"(https:[^"]+\/)functions\.json"/.exec(readFileSync(path.join(root, "manifest.xml"), "utf8"))[1];
}

/** A sentence that wraps in its comment should not break in Excel's help. */
const oneLine = (key, value) => (key === "description" ? value.replace(/\s+/g, " ") : value);

/**
 * Writes functions.json, and the reference as a page and as data for the pane, from the JSDoc in src/excel/functions.
 * Microsoft's own plugin would also register each function as it stands, bypassing the guard on results.
 */
class MetadataPlugin {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap("MetadataPlugin", (compilation) => {
      compilation.hooks.additionalAssets.tapPromise("MetadataPlugin", async () => {
        const files = readdirSync(folder).map((file) => path.join(folder, file));
        const { metadataJson, errors } = await generateCustomFunctionsMetadata(files);
        compilation.errors.push(...errors.map((error) => new WebpackError(error)));
        if (errors.length > 0) return;
        const metadata = JSON.parse(metadataJson, oneLine);
        const page = `${baseUrl()}reference.html`;
        for (const declared of metadata.functions) declared.helpUrl = `${page}#${declared.name}`;
        const help = collectHelp(files, metadata.functions);
        const emit = (name, text) => compilation.emitAsset(name, new sources.RawSource(text));
        emit("functions.json", JSON.stringify(metadata, null, 2));
        emit("reference.json", JSON.stringify(help));
        emit("reference.html", referencePage(help));
      });
    });
  }
}

module.exports = { MetadataPlugin };
