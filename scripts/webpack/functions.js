const { MetadataPlugin } = require("./metadata-plugin");
const { bundle } = require("./shared");

module.exports = bundle("functions", {
  entry: { functions: "./src/excel/register.ts" },
  plugins: [new MetadataPlugin()],
});
