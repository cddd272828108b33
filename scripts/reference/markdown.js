const { readFileSync } = require("node:fs");
const path = require("node:path");
const { RESULTS } = require("./results");

/** An answer with more rows or columns than these is shown by its corner. */
const WHOLE_ROWS = 14;
const WHOLE_COLUMNS = 13;
const CORNER_ROWS = 4;
const CORNER_COLUMNS = 6;

const escaped = (text) => text.replace(/[\\|*<[\]]/g, "\\$&");

/** Five significant figures, which every machine agrees on. Rounding error is shown as 0. */
function shown(cell) {
  if (typeof cell !== "number") return escaped(String(cell ?? ""));
  const figures = Math.abs(cell) < 1e4 ? { maximumSignificantDigits: 5 } : { maximumFractionDigits: 0 };
  return (Math.abs(cell) < 1e-9 ? 0 : cell).toLocaleString("en-GB", { ...figures, useGrouping: "min2" });
}

function table([header, ...rows]) {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

const isNumber = (answer) => answer.length === 1 && answer[0].length === 1;

function answerText(answer) {
  if (isNumber(answer)) return `This gives **${shown(answer[0][0])}**.`;
  const rows = answer.length > WHOLE_ROWS ? answer.slice(0, CORNER_ROWS) : answer;
  const columns = answer[0].length > WHOLE_COLUMNS ? CORNER_COLUMNS : answer[0].length;
  const isWhole = rows === answer && columns === answer[0].length;
  const lead = isWhole ? "This gives:" : `This gives ${answer.length} rows by ${answer[0].length} columns, starting:`;
  return `${lead}\n\n${table(rows.map((row) => row.slice(0, columns).map(shown)))}`;
}

/** What the result holds. The build fails where that disagrees with the example's own headings. */
function resultText({ name, answer }) {
  const result = RESULTS[name];
  if (result === undefined && isNumber(answer)) return [];
  if (result === undefined) throw new Error(`Describe the result of ${name} in scripts/reference/results.js.`);
  if (typeof result === "string") return [`**Result.** ${result}`];
  const described = Object.keys(result).flatMap((key) => key.split(", "));
  const missing = answer[0].filter((heading) => !described.includes(heading));
  if (missing.length > 0) throw new Error(`Describe ${missing.join(", ")} of ${name} in scripts/reference/results.js.`);
  const rows = Object.entries(result).map(([key, meaning]) => [key.replace(/[^, ]+/g, "`$&`"), meaning]);
  return [table([["Result column", "Meaning"], ...rows])];
}

function entry(help) {
  const rows = help.parameters.map(({ name, optional, description }) => [
    optional ? `\`[${name}]\`` : `\`${name}\``,
    escaped(description),
  ]);
  return [
    `### ${help.name}`,
    `\`${help.signature}\``,
    escaped(help.description),
    table([["Argument", "Meaning"], ...rows]),
    ...resultText(help),
    ["```text", help.example, "```"].join("\n"),
    answerText(help.answer),
  ].join("\n\n");
}

/** The reference in Markdown: its introduction, and each topic's entries. */
function referenceParts(entries) {
  return {
    introduction: readFileSync(path.join(__dirname, "introduction.md"), "utf8").trim(),
    topics: [...new Set(entries.map(({ topic }) => topic))].map((topic) => ({
      topic,
      entries: entries.filter((one) => one.topic === topic).map((one) => ({ name: one.name, text: entry(one) })),
    })),
  };
}

/** A table of links to every function, each by the anchor that `anchor` makes of its name. */
function contents(topics, anchor) {
  const links = (entries) => entries.map(({ name }) => `[${name}](#${anchor(name)})`).join(", ");
  return table([["Topic", "Functions"], ...topics.map(({ topic, entries }) => [topic, links(entries)])]);
}

/** docs/functions.md. */
function referenceMarkdown({ introduction, topics }) {
  const parts = [
    "<!-- Written by `npm run docs`, from src/excel/functions and scripts/reference. -->",
    "# Functions",
    contents(topics, (name) => name.toLowerCase()),
    introduction,
    ...topics.flatMap(({ topic, entries }) => [`## ${topic}`, ...entries.map(({ text }) => text)]),
  ];
  return `${parts.join("\n\n")}\n`;
}

module.exports = { contents, referenceMarkdown, referenceParts };
