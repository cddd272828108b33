const { runBundle } = require("./run-bundle");

module.exports = runBundle("example", "./src/workbook/examples/example-file.ts", async ({ exampleFile }) => ({
  "example.xlsx": Buffer.from(await exampleFile()),
}));
