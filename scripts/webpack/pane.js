const HtmlWebpackPlugin = require("html-webpack-plugin");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const { CopyPlugin } = require("./copy-plugin");
const { bundle, styles } = require("./shared");

// office.js has two addresses. On the web, it fetches a helper library of its own from the third.
const OFFICE = [
  "https://officeapis.public.onecdn.static.microsoft",
  "https://appsforoffice.microsoft.com",
  "https://ajax.aspnetcdn.com/ajax/",
];

/** A page whose policy lets it request only its own files and `scripts`. Fluent UI and Univer write inline styles. */
function page(name, template, scripts = []) {
  const policy = [
    "default-src 'self'",
    ["script-src 'self'", ...scripts].join(" "),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  return new HtmlWebpackPlugin({ filename: `${name}.html`, template, chunks: [name], templateParameters: { policy } });
}

// The same pane on two pages: Excel's and the preview's.
module.exports = bundle("pane", {
  entry: { taskpane: "./taskpane/taskpane.ts", preview: "./preview/preview.ts" },
  output: { chunkFilename: "pane/[name].[contenthash:8].js", clean: { keep: (file) => !file.startsWith("pane") } },
  externals: { "./univer": "UniverBundle" },
  rules: [styles],
  optimization: { splitChunks: { chunks: "all", filename: "pane/[name].[contenthash:8].js" } },
  plugins: [
    page("taskpane", "taskpane/taskpane.html", OFFICE),
    page("preview", "preview/preview.html"),
    new MiniCssExtractPlugin({ chunkFilename: "pane/[name].[contenthash:8].css" }),
    new CopyPlugin(["assets", "manifest.xml"]),
  ],
});
