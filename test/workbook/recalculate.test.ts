import { bookFromPlans } from "../../src/workbook/xlsx/from-plans";
import { recalculate } from "../../src/workbook/xlsx/recalculate";
import { cellAddress } from "../../src/workbook/address";
import { cellsOf, planOf } from "../support/books";

/** Each recalculated formula's first cell, or its refusal's sentence. `saved` holds the results in the file. */
async function results(cells, { saved = {}, ...extras } = {}) {
  const planned = bookFromPlans([planOf("S", cells), planOf("Other one", { A1: 0.02 })]);
  const withSaved = (cell) => (cellAddress(cell) in saved ? { ...cell, value: saved[cellAddress(cell)] } : cell);
  const sheets = [{ name: "S", cells: planned.sheets[0].cells.map(withSaved) }, planned.sheets[1]];
  const { formulas } = await recalculate({ ...planned, sheets, ...extras });
  return Object.fromEntries(
    formulas.map((formula) => [cellAddress(formula), formula.values[0][0].message ?? formula.values[0][0]]),
  );
}

// Under constant forces an annuity is 1 / (μ + δ).
const near = (value) => expect.closeTo(value, 10);

test("formulas are worked out in the order of their needs, whatever was saved", async () => {
  const cells = { A1: "=LIFE.ANNUITY('other ONE'!A1, B1)", B1: "=C1*3", C1: 0.01, D1: "=A1+1" };
  expect(await results(cells, { saved: { A1: 5, B1: 0.5 } })).toEqual({ A1: near(20), B1: near(0.03) });
});

test("a formula sees a spill that the file did not have, by its anchor or by its cells", async () => {
  const cells = {
    A1: "=LIFE.ANNUITY(0.02, D2)",
    A2: "=LIFE.ANNUITY(0.02, SUM(D1#))",
    D1: '=1/LIFE.ANNUITY(0, {"flat delta";0.05;0.03})',
  };
  expect(await results(cells)).toMatchObject({ A1: near(20), A2: near(10) });
  const { book } = await recalculate(bookFromPlans([planOf("S", cells)]));
  expect(cellsOf(book, "S")).toMatchObject({ D1: { spill: { rows: 2, columns: 1 } }, D2: { value: near(0.03) } });
});

test("names, a sheet's own names, whole columns and tables are followed", async () => {
  const names = [
    { name: "rate", formula: "=0.5" },
    { name: "rate", formula: "=S!$H$1", sheet: "S" },
    { name: "price", formula: "=LIFE.ANNUITY(0.02, rate)" },
  ];
  const tables = [
    { name: "Book", sheet: "S", range: "D1:E3", columns: ["age", "amount"], headerRows: 1, totalsRows: 0 },
  ];
  const cells = {
    A1: [["=2*price"], ["=LIFE.PRESENT_VALUE(0.02, RATE, Book[#All])"], ["=LIFE.PRESENT_VALUE(0.02, rate, D:E)"]],
    D1: [
      ["age", "amount"],
      [60, 1],
      [70, 2],
    ],
    F3: "=LIFE.ANNUITY(0.02, rate)*Book[[#This Row],[amount]]*SUM(Book[amount])",
    H1: 0.03,
  };
  expect(await results(cells, { names, tables })).toEqual({ A1: near(40), A2: near(60), A3: near(60), F3: near(120) });
});

test("the saved result of a formula that only Excel knows is used only while its inputs are as saved", async () => {
  const cells = { A1: "=LIFE.ANNUITY(0.02, B1)", B1: "=ROUND(C1, 2)", C1: "=D1*2", D1: 0.015 };
  expect((await results(cells, { saved: { B1: 0.03, C1: 0.03 } })).A1).toEqual(near(20));
  expect((await results(cells, { saved: { B1: 0.04, C1: 0.04 } })).A1).toMatch(
    /S!B1, and its saved result is out of date/,
  );
  expect((await results(cells)).A1).toMatch(/S!B1, and it has no saved result/);
});

test("an input that moved in its twelfth figure makes a saved result stale, but Excel's rounding does not", async () => {
  const cells = { A1: "=LIFE.ANNUITY(0.02, B1)", B1: "=ROUND(C1, 2)", C1: "=D1*2", D1: 0.015 };
  const savedAt = async (C1) => (await results(cells, { saved: { B1: 0.03, C1 } })).A1;
  expect(await savedAt(0.03 * (1 + 1e-14))).toEqual(near(20));
  expect(await savedAt(0.03 * (1 + 2e-12))).toMatch(/out of date/);
  expect(await savedAt(0.03 * (1 - 2e-12))).toMatch(/out of date/);
});

test("a circle, a blocked spill and a failed input are each explained", async () => {
  const cells = {
    A1: "=LIFE.ANNUITY(0.02, A2)",
    A2: "=A1",
    B1: "=LIFE.ANNUITY(0.02, 0.03, {60;70})",
    B2: "x",
    C1: "=LIFE.ANNUITY(0.02, 4)",
    D1: "=LIFE.ANNUITY(0.02, 0.03, C1)",
  };
  expect(await results(cells)).toMatchObject({
    A1: expect.stringMatching(/S!A1 depends on itself/),
    B1: expect.stringMatching(/cannot spill over B2/),
    D1: expect.stringMatching(/^interest: /),
  });
});

test("a long chain of formulas does not overflow the stack", async () => {
  const chain = Array.from({ length: 5000 }, (_, row) => [row === 4999 ? 0.03 : `=B${row + 2}`]);
  expect((await results({ A1: "=LIFE.ANNUITY(0.02, B1)", B1: chain })).A1).toEqual(near(20));
});
