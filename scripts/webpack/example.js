const { Compilation, sources, WebpackError } = require("webpack");
const { bundle } = require("./shared");

const SCRIPT = "example.js";

/** Runs the bundle, which calculates the example workbook, and keeps only the file that it makes. */
class ExamplePlugin {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap("ExamplePlugin", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tapPromise({ name: "ExamplePlugin", stage }, async (assets) => {
        const script = { exports: {} };
        new Function("module", assets[SCRIPT].source())(script);
        for (const name of Object.keys(assets)) compilation.deleteAsset(name);
        try {
          compilation.emitAsset("example.xlsx", new sources.RawSource(Buffer.from(await script.exports.exampleFile())));
        } catch (error) {
          compilation.errors.push(new WebpackError(`example.xlsx: ${error.message}`));
        }
      });
    });
  }
}

module.exports = bundle("example", {
  entry: "./src/workbook/examples/example-file.ts",
  output: { filename: SCRIPT, library: { type: "commonjs2" }, asyncChunks: false },
  optimization: { minimize: false },
  plugins: [new ExamplePlugin()],
});
