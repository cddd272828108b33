const { manualFiles } = require("../manual/pages");
const { declarations } = require("../reference/declarations");
const { referenceMarkdown, referenceParts } = require("../reference/markdown");
const { referenceFiles } = require("../reference/page");
const { runBundle } = require("./run-bundle");

module.exports = runBundle("manual", "./src/workbook/examples/answer.ts", async ({ exampleAnswer }) => {
  const entries = [];
  for (const help of (await declarations()).help) entries.push({ ...help, answer: await exampleAnswer(help.example) });
  const parts = referenceParts(entries);
  return { ...manualFiles(), ...referenceFiles(parts), "manual/functions.md": referenceMarkdown(parts) };
});
