const { readFileSync } = require("node:fs");
const path = require("node:path");
const { sources } = require("webpack");
const { declarations } = require("../reference/declarations");
const { root } = require("./shared");

/** Where the manifest says that the add-in's files are served. Publishing replaces it everywhere. */
function baseUrl() {
  return /"(https:[^"]+\/)functions\.json"/.exec(readFileSync(path.join(root, "manifest.xml"), "utf8"))[1];
}

/**
 * Writes functions.json for Excel, and reference.json for the pane.
 * Microsoft's own plugin would also register each function as it stands, bypassing the guard on results.
 */
class MetadataPlugin {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap("MetadataPlugin", (compilation) => {
      compilation.hooks.additionalAssets.tapPromise("MetadataPlugin", async () => {
        const { metadata, help } = await declarations();
        const page = `${baseUrl()}reference.html`;
        // Perpetual Excel has no rich values, and without this it gives a range's error back with no sentence.
        metadata.allowErrorForDataTypeAny = true;
        for (const declared of metadata.functions) {
          declared.helpUrl = `${page}#${declared.name}`;
          declared.options = { ...declared.options, requiresParameterAddresses: true };
        }
        const emit = (name, text) => compilation.emitAsset(name, new sources.RawSource(text));
        emit("functions.json", JSON.stringify(metadata, null, 2));
        emit("reference.json", JSON.stringify(help));
      });
    });
  }
}

module.exports = { MetadataPlugin };
