import { readFileSync } from "node:fs";
import { FUNCTION_NAMES } from "../../src/excel/catalogue";
import { curveFrom, finish, life, mortalityFrom, policiesFrom, Refusal, valueBlock } from "../../src/index";
import { launchBrowser } from "../support/browser";
import { built } from "../support/dist";

const TABLE = [
  ["age", "qx"],
  [65, 0.2],
  [66, 0.5],
  [67, 1],
];

test("every Excel function is there, and takes single values, columns, rows of cells and results", async () => {
  expect(Object.keys(life)).toHaveLength(FUNCTION_NAMES.length);
  expect((await life.annuity(TABLE, 0, 65, "advance")).value).toBeCloseTo(1 + 0.8 + 0.4, 12);
  const { cells } = await life.annuity(await life.adjust(TABLE, 0.5), 0, [65, 66, 10], "advance", undefined, 2);
  expect(cells).toEqual([[expect.closeTo(1.9, 12)], [expect.closeTo(1.75, 12)], [expect.any(Refusal)]]);
});

test("a table comes as records, and is not taken for a number", async () => {
  const result = await life.lifeTable([["A title"], ...TABLE]);
  expect(result.records[1]).toMatchObject({ age: 66, qx: expect.closeTo(0.5, 12) });
  expect(() => result.value).toThrow(/not one number/);
});

test.each([[[0.02, 4]], [[NaN, 0.03]], [[[], 0.03]], [[0.02]], [[{}, 0.03]], [[0.02, 0.03, ...new Array(9).fill(1)]]])(
  "the arguments %j are refused",
  async (values) => {
    await expect(life.annuity(...values)).rejects.toBeInstanceOf(Refusal);
  },
);

test("the mathematics runs at once on what the readers give", () => {
  const tables = mortalityFrom(TABLE);
  const policies = policiesFrom(
    [
      ["age", "amount", "count", "timing"],
      [65, 100, 3, "arrears"],
    ],
    tables,
  );
  expect(finish(valueBlock(policies, { tables, curve: curveFrom(0) }))).toBeCloseTo(300 * (0.8 + 0.4), 10);
});

test("the built module runs in a browser as it is", async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const source = JSON.stringify(readFileSync(built("library/index.mjs"), "utf8"));
    const value = await page.evaluate(`import(URL.createObjectURL(new Blob([${source}], { type: "text/javascript" })))
      .then(({ life }) => life.annuity(0.02, 0.03)).then(({ value }) => value)`);
    expect(value).toBeCloseTo(20, 10);
  } finally {
    await browser.close();
  }
});
