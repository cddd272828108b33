// Runs in reference.html: shows only the functions that mention every word typed, with links to them, names first.
const box = document.querySelector("input[type=search]");
const articles = [...document.querySelectorAll("article")];

function linkTo({ id }) {
  return Object.assign(document.createElement("a"), { href: `#${id}`, textContent: id });
}

box.addEventListener("input", () => {
  const words =
    box.value
      .toLowerCase()
      .replace("life.", "")
      .match(/[\p{L}\d_]+/gu) ?? [];
  const mentions = (text) => words.every((word) => text.toLowerCase().includes(word));
  for (const article of articles) article.hidden = !mentions(`${article.textContent} ${article.dataset.keywords}`);
  for (const section of document.querySelectorAll("section")) {
    section.hidden = !section.querySelector("article:not([hidden])");
  }
  const found = words.length > 0 ? articles.filter(({ hidden }) => !hidden) : [];
  found.sort((one, other) => mentions(other.id) - mentions(one.id));
  document.querySelector("#overview").hidden = words.length > 0;
  document.querySelector("#found").replaceChildren(...found.map(linkTo));
  document.querySelector("[role=status]").textContent =
    words.length > 0 ? `${found.length} of ${articles.length} functions` : "";
});
