import { evaluateFormula } from "../../../src/workbook/formula/evaluate";
import { Unevaluable } from "../../../src/workbook/formula/tokens";
import { Refusal } from "../../../src/core/refusal";
import { spill, valueOf } from "../../support/formula";

test.each([
  ["=1+2*3-4/8", 6.5],
  ["-2^2", 4],
  ["2^3^2", 64],
  ["2^-1", 0.5],
  ["(1+ 50%) * .2E1", 3],
  ["exp(LN(3))", 3],
  ["SQRT(ABS(-16))", 4],
  ['SUM({1,"a";2,TRUE}, 4) + MAX({1,5}) - MIN(2, 3)', 10],
  ["INDEX({1,2;3,-4%}, 2, 2) + INDEX({5,6}, 2)", 5.96],
  ["LIFE.ANNUITY(0.02, 0.03)", 20],
  ["_xldudf_LIFE_ANNUITY(0.02, 3%, , , , 10)", (1 - Math.exp(-0.5)) / 0.05],
  ['life.annuity(LIFE.SURVIVAL(0.02, 60, 0) / 50, {"i"; 0})', 50],
])("%s is %d, as in Excel", async (formula, expected) => {
  expect(await valueOf(formula)).toBeCloseTo(expected, 12);
});

test("text is joined to numbers of 15 digits, as in Excel", async () => {
  expect(await spill('"at "&0.07*100&"%"')).toEqual([["at 7%"]]);
});

test("a column against a row gives a grid, in which only the cells that fail are refused", async () => {
  expect(await spill("{2;4} / {1,0}")).toEqual([
    [2, expect.any(Refusal)],
    [4, expect.any(Refusal)],
  ]);
  await expect(spill("LIFE.ANNUITY(0.02, 0.03, 1 / {1,0})")).rejects.toThrow("/ has no value at 1 and 0");
});

test("references reach the scope as they are written", async () => {
  const seen = [];
  const references = ["'It''s'!$A$1:$B$2", "A:B", "2:3", "Data!C4#", "Book[[#All],[age]]", "q1", "größe"];
  await evaluateFormula(`SUM(${references}, _xlfn.ANCHORARRAY(D5))`, {
    resolve: (reference) => [[seen.push(reference)]],
  });
  expect(seen).toEqual([...references, "D5#"]);
});

test.each([
  ["VLOOKUP(1, annuitants, 2)", "VLOOKUP cannot be worked out here"],
  ['"1,5" + 1', 'given the text "1,5"'],
  ['{1,2} & "a"', "only Excel can work out &"],
  ["nothing + 1", "nothing is not a known name"],
  ["LIFE.ANNUITY(1; 2)", "character 15 is ; where a comma or ) was expected"],
  ["LN(", "it ends where a value was expected"],
  ["{1,2;3}", "differ in length"],
  ["Gone!#REF! + 1", "holds the error"],
  [`${"(".repeat(200)}1`, "nested over 100 deep"],
  ["1+".repeat(5000), "over 8192 characters"],
])("what cannot be worked out is said, never guessed (%#)", async (formula, sentence) => {
  const error = await spill(formula).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Unevaluable);
  expect(error.message).toContain(sentence);
});

test.each([
  ["LIFE.ANUITY(1)", "there is no function LIFE.ANUITY"],
  ["LN(1, 2)", "LN cannot take 2 arguments"],
  ["LN(0)", "LN has no value at 0"],
  ["{1,2} + {1,2,3}", "differ in size"],
  ["INDEX({1,2}, 3)", "reaches outside"],
])("%s is refused", async (formula, sentence) => {
  await expect(spill(formula)).rejects.toThrow(sentence);
});
