import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../../src/core/refusal";
import { spill, valueOf } from "../support/formula";

const root = join(__dirname, "../..");
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");

// Each line of a "formula" block is a formula, with the number that it gives after an arrow.
const examples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/```formula\n([^`]*)```/g)]
    .flatMap(([, block]) => block.trim().split("\n"))
    .map((line) => [page, ...line.split("→").map((side) => side.trim())].concat("").slice(0, 3)),
);

test.each(examples)("%s: %s", async (_, formula, shown) => {
  if (!shown) {
    expect((await spill(formula)).flat().filter((cell) => cell instanceof Refusal)).toEqual([]);
    return;
  }
  const digits = shown.replace(/,/g, "").replace("−", "-");
  expect((await valueOf(formula)).toFixed(digits.split(".")[1]?.length ?? 0)).toBe(digits);
});

test.each(pages)("every link in %s leads to a file", (page) => {
  const targets = [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
    join(root, page, "..", target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
