import { readFileSync } from "node:fs";
import path from "node:path";
import * as library from "../../src/index";
import { ROOT } from "../support/dist";

const page = readFileSync(path.join(ROOT, "docs/library.md"), "utf8");
const programs = [...page.matchAll(/```js\n([^]*?)```/g)].map((match) => match[1]);
const rounded = (value) => (Array.isArray(value) ? value.map(rounded) : Number(value.toFixed(3)));

test.each([0, 1, 2, 3, 4])("program %i in the manual prints what it says", async (index) => {
  const printed = [];
  const source = programs[index].replace(/import (\{[^}]*\}) from "life-dynamics"/, "const $1 = library");
  await new Function("library", "console", `return (async () => { ${source} })();`)(library, {
    log: (value) => printed.push(value),
  });
  expect(rounded(printed)).toEqual([...source.matchAll(/\/\/ (.*)$/gm)].map((match) => JSON.parse(match[1])));
});

test("the manual names every export", () => {
  expect(programs).toHaveLength(5);
  expect(Object.keys(library).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
