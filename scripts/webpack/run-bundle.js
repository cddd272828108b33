const { Compilation, sources, WebpackError } = require("webpack");
const { bundle } = require("./shared");

/** Runs the bundle, and keeps only the files that `make` makes from its exports. */
class RunPlugin {
  constructor(script, make) {
    this.script = script;
    this.make = make;
  }

  apply(compiler) {
    compiler.hooks.thisCompilation.tap("RunPlugin", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tapPromise({ name: "RunPlugin", stage }, async (assets) => {
        const loaded = { exports: {} };
        new Function("module", assets[this.script].source())(loaded);
        for (const name of Object.keys(assets)) compilation.deleteAsset(name);
        try {
          for (const [name, content] of Object.entries(await this.make(loaded.exports))) {
            compilation.emitAsset(name, new sources.RawSource(content));
          }
        } catch (error) {
          compilation.errors.push(new WebpackError(`${compiler.name}: ${error.message}`));
        }
      });
    });
  }
}

/** A part of the build that is calculated by the project's own code. `make` gives its files' contents by name. */
function runBundle(name, entry, make) {
  const script = `${name}.js`;
  return bundle(name, {
    entry,
    output: { filename: script, library: { type: "commonjs2" }, asyncChunks: false },
    optimization: { minimize: false },
    plugins: [new RunPlugin(script, make)],
  });
}

module.exports = { runBundle };
