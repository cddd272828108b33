const { readFileSync } = require("node:fs");
const path = require("node:path");
const { htmlOf, pageOf } = require("../manual/html");
const { keywordsOf } = require("./keywords");
const { contents } = require("./markdown");

/** reference.html, on which `#NAME` finds a function, and the script that searches it. */
function referenceFiles({ introduction, topics }) {
  const html = (markdown) => htmlOf(markdown, "manual/", { anchors: false });
  const section = ({ topic, entries }) => {
    const articles = entries.map(
      ({ name, text }) => `<article id="${name}" data-keywords="${keywordsOf(name).join(" ")}">${html(text)}</article>`,
    );
    return `<section><h2>${topic}</h2>${articles.join("\n")}</section>`;
  };
  const body = `<h1>Functions</h1>
<div role="search"><input type="search" aria-label="Search the functions" placeholder="Search by name, word or result column" /></div>
<p role="status"></p>
<div id="overview">${html(contents(topics, (name) => name))}${html(introduction)}</div>
<div id="found"></div>
${topics.map(section).join("\n")}
<script src="manual/search.js"></script>`;
  return {
    "reference.html": pageOf("Functions", body, "manual/"),
    "manual/search.js": readFileSync(path.join(__dirname, "search.js")),
  };
}

module.exports = { referenceFiles };
