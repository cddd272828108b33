const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { root } = require("../webpack/shared");
const { htmlOf, pageOf } = require("./html");

const read = (...place) => readFileSync(path.join(root, ...place));
const filesIn = (...place) => readdirSync(path.join(root, ...place));

function page(...place) {
  const markdown = read(...place).toString();
  return pageOf(/^# (.*)/m.exec(markdown)[1], htmlOf(markdown, ""), "");
}

/** The README and docs/ as pages of the site, so that the pane can link to them wherever it is served. */
function manualFiles() {
  const topics = filesIn("docs").filter((file) => file.endsWith(".md") && file !== "functions.md");
  return Object.fromEntries([
    ["manual/index.html", page("README.md")],
    ["manual/manual.css", read("scripts", "manual", "manual.css")],
    ...topics.map((file) => [`manual/${path.basename(file, ".md")}.html`, page("docs", file)]),
    ...filesIn("docs", "images").map((file) => [`manual/images/${file}`, read("docs", "images", file)]),
  ]);
}

module.exports = { manualFiles };
