const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const { bundle, styles } = require("./shared");

// The preview's grid. It is large and holds none of the add-in, so it is built apart, and Excel never loads it.
module.exports = bundle("univer", {
  entry: { univer: "./preview/univer.ts" },
  output: { library: { name: "UniverBundle", type: "window" }, chunkFilename: "univer/[id].js", uniqueName: "univer" },
  rules: [styles],
  plugins: [new MiniCssExtractPlugin()],
});
