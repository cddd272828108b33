import { Refusal } from "../../src/core/refusal";
import { spill, valueOf } from "../support/formula";
import { pages, textOf } from "./pages";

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
