const { Marked } = require("marked");

/** A heading's anchor, as GitHub makes it, so that the same links work in the repository and on the site. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, "")
    .replaceAll(" ", "-");
}

/** Where a link in the Markdown leads on the site. `manual` is the way from the page to the manual's folder. */
function siteLink(link, manual) {
  if (/^(https?:|#)/.test(link)) return link;
  const [file, anchor] = link.replace(/^docs\//, "").split("#");
  if (file === "functions.md") return `${manual}../reference.html${anchor ? `#${anchor.toUpperCase()}` : ""}`;
  const page = file === "../README.md" ? "index.html" : file.replace(/\.md$/, ".html");
  return `${manual}${page}${anchor ? `#${anchor}` : ""}`;
}

function htmlOf(markdown, manual, { anchors = true } = {}) {
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === "link" || token.type === "image") token.href = siteLink(token.href, manual);
    },
    renderer: {
      heading({ depth, text, tokens }) {
        const id = anchors ? ` id="${anchorOf(text)}"` : "";
        return `<h${depth}${id}>${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
    },
  });
  // A wide table or formula scrolls by itself, and the keyboard must be able to reach it.
  return marked.parse(markdown).replace(/<(table|pre)>/g, '<$1 tabindex="0">');
}

function pageOf(title, body, manual) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; style-src 'self'; script-src 'self'" />
<title>${[...new Set([title, "Life Dynamics"])].join(" · ")}</title>
<link rel="icon" href="${manual}../assets/icon-32.png" />
<link rel="stylesheet" href="${manual}manual.css" />
</head>
<body>
<nav aria-label="Manual"><a href="${manual}index.html#manual">Contents</a> <a href="${manual}tutorial.html">Tutorial</a>
<a href="${manual}../reference.html">Functions</a> <a href="${manual}glossary.html">Glossary</a></nav>
<main>
${body}
</main>
</body>
</html>
`;
}

module.exports = { htmlOf, pageOf };
