module.exports = [
  require("./scripts/webpack/functions"),
  require("./scripts/webpack/cli"),
  require("./scripts/webpack/pane"),
  require("./scripts/webpack/univer"),
  require("./scripts/webpack/example"),
  require("./scripts/webpack/manual"),
  ...require("./scripts/webpack/library"),
];
