// saved-by-0.1.0.xlsx was saved from that version's preview. Never write it again: later releases must open it as it is.
import { readFileSync } from "node:fs";
import path from "node:path";
import { readBook } from "../../src/workbook/xlsx/read";
import { recalculate } from "../../src/workbook/xlsx/recalculate";
import { namedHedgesFrom, SETTINGS } from "../../taskpane/tabs/hedge/setup";
import { cellsOf } from "../support/books";
import { ROOT } from "../support/dist";

const { book } = readBook(readFileSync(path.join(ROOT, "test/fixtures/saved-by-0.1.0.xlsx")));

test("its formulas, names and text are whole", () => {
  const cells = cellsOf(book, "Ann's hedge");
  expect(cells.A1.formula).toBe("=LIFE.LHR(annuitants, 65, assured, 25, LN(1.06), 0.01, 0, 95)");
  expect(cells.A3).toMatchObject({ formula: "=LIFE.SENSITIVITIES(0.02, 0.03)", spill: { rows: 9, columns: 3 } });
  expect(cells.E3.formula).toBe("=LIFE.ANNUITY(E5#, 0.03, 65)");
  expect([cells.C1, cells.D1, cells.E1].map(({ value, formula }) => formula ?? value)).toEqual([
    "=not a formula",
    "007",
    'μ <&> "δ"',
  ]);
  expect(cells.C1.formula).toBeUndefined();
  expect(book.names.map(({ name }) => name)).toEqual(["annuitants", "assured"]);
});

test("its saved hedge is whole", () => {
  const [{ name, setup }] = namedHedgesFrom(book.settings[SETTINGS.key].value.saved);
  expect(name).toBe('Year end "2026"');
  expect(setup).toMatchObject({
    annuityMortality: "annuitants",
    annuities: "65",
    assurances: "25",
    interest: "6%",
    improvement: 0.01,
  });
});

test("it recalculates to the results that it was saved with", async () => {
  const cells = cellsOf((await recalculate(book)).book, "Ann's hedge");
  expect(cells.A1.value).toBeCloseTo(24.286301276, 7);
  expect(cells.C4.value).toBeCloseTo(20, 9);
  for (const [address, { value }] of Object.entries(cellsOf(book, "Ann's hedge"))) {
    expect([address, cells[address].value]).toEqual([
      address,
      typeof value === "number" ? expect.closeTo(value, 9) : value,
    ]);
  }
});
