import { readFileSync } from "node:fs";
import { Refusal } from "../../src/core/refusal";
import { callFunction } from "../../src/excel/catalogue";
import { cellNamer } from "../../src/excel/name-cells";
import { cellAddress } from "../../src/workbook/address";
import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";
import { interpret } from "../../src/workbook/formula/interpret";
import { parseFormula } from "../../src/workbook/formula/parse";
import { built } from "../support/dist";

const BLOCK = [["Title"], ["Age", "Sum assured"], [65, 1], [70, 2]];
const TABLE = [
  ["age", 60, 61],
  ["qx", 0.1, 0.2],
];

test.each([
  ["policies: amount in row 4 is blank.", "policies: amount in Book!D13 is blank."],
  ['policies: timing in row 3 is "row 2".', 'policies: timing in row 12 of Book is "row 2".'],
  [
    "policies: id is blank in rows 3, 4 and 2 more; give.",
    "policies: id is blank in rows 12, 13 and 2 more of Book; give.",
  ],
  ["life_id: rows 3 and 4 are one life.", "life_id: rows 12 and 13 of Book are one life."],
  ["mortality: the policy in row 3 runs past its end.", "mortality: the policy in row 12 of Book runs past its end."],
  ["mortality: the age in column 3 is blank.", "mortality: the age in column AB of 'My tables' is blank."],
  ["interest: the term in row 2 is blank.", "interest: the term in row 2 is blank."],
])("%s", (sentence, expected) => {
  const addresses = ["'My tables'!$Z$1:$AB$2", "", "Book!C10:D13"];
  expect(cellNamer("PRESENT_VALUE", [TABLE, [[0.03]], BLOCK], addresses)(sentence)).toBe(expected);
});

test("no row is guessed where the range is in doubt", () => {
  const eitherBlock = "interest: the policy in row 3 rises with CPI.";
  expect(cellNamer("LHR", [null, BLOCK, null, BLOCK], ["", "A!A5:B8", "", "B!A5:B8"])(eitherBlock)).toBe(eitherBlock);
  const reshaped = "policies: age in row 3 is blank.";
  expect(cellNamer("POLICY_TOTALS", [BLOCK], ["Book!C10:D99"])(reshaped)).toBe(reshaped);
});

test("whichever cell of an example's table is spoilt, a row or cell that the refusal names is that one", async () => {
  const [wrong, tried] = [[], new Set()];
  let named = 0;
  for (const { name, example } of JSON.parse(readFileSync(built("reference.json"), "utf8"))) {
    let grids;
    const call = async (inner, given) => (inner === name ? ((grids = given), [[0]]) : callFunction(inner, given));
    await interpret(parseFormula(example), { resolve: (table) => EXAMPLE_TABLES[table]?.grid, call });
    for (const [at, grid] of grids.entries()) {
      const kind = JSON.stringify([globalThis.PARAMETER_NAMES[name].split(",")[at], grid?.[0]]);
      if (!(grid?.length > 2) || tried.has(kind) || name === "DATA_CHECK") continue;
      tried.add(kind);
      for (let column = 0; column < Math.min(grid[0].length, 8); column++) {
        const spoilt = grid.with(2, grid[2].with(column, { error: "#N/A" }));
        const given = grids.with(at, spoilt);
        const invocation = { onProgress: () => invocation.onCanceled() } as never;
        const error = await (async () => callFunction(name, given, invocation))().catch((thrown) => thrown);
        if (!(error instanceof Refusal)) continue;
        const addresses = given.map((_, index) => (index === at ? "Spoilt!C101" : "Other!A1"));
        const sentence = cellNamer(name, given, addresses)(error.message);
        const places = sentence.match(/\w+![A-Z]+\d+|\b(rows?|column) \w*\d+( of \w+)?/gi) ?? [];
        const right = [`Spoilt!${cellAddress({ row: 102, column: column + 2 })}`, "row 103 of Spoilt"];
        named += places.length;
        if (places.some((one) => !right.includes(one))) wrong.push(`${name} ${right[0]} ${sentence}`);
      }
    }
  }
  expect(wrong).toEqual([]);
  expect(named).toBeGreaterThan(20);
});
