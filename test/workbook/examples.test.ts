import { readFileSync } from "node:fs";
import { bookFromPlans } from "../../src/workbook/xlsx/from-plans";
import { readBook } from "../../src/workbook/xlsx/read";
import { recalculate } from "../../src/workbook/xlsx/recalculate";
import { firstRefusal } from "../../src/workbook/formula/evaluate";
import { valuesCopy } from "../../src/workbook/values-copy/values-copy";
import { examplePlan, TOPICS } from "../../src/workbook/examples/examples";
import { cellsOf, expectWellFormed } from "../support/books";
import { built } from "../support/dist";
import { describeWithLibreOffice, throughLibreOffice } from "../support/libreoffice";

const file = () => readFileSync(built("example.xlsx"));
const PAPER_RATIO = expect.closeTo(24.287, 3);

test("the built example is sound, and holds a result for every formula", () => {
  expectWellFormed(file());
  const { book } = readBook(file());
  expect(book.sheets.map(({ name }) => name)).toEqual([
    "Start",
    ...["members", "term_cover"].flatMap((block) => [`${block}_extract`, `${block}_mapping`, block, `${block}_basis`]),
    "Hedge",
    "Values",
    "Change",
    "Tables",
    "Risk",
    "Drivers",
    "Example data",
  ]);
  expect(cellsOf(book, "Hedge").B5).toMatchObject({
    formula: expect.stringMatching(/^=LIFE.LHR\(/),
    value: PAPER_RATIO,
  });
  const formulas = book.sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula));
  expect(formulas.filter(({ value }) => value === undefined || typeof value === "object")).toEqual([]);
  expect(book.settings).toHaveProperty("hedge");
});

test.each(Object.keys(TOPICS))(
  "the %s example stands alone, gives what the built file holds, and fits its formats",
  async (topic) => {
    const plan = examplePlan(topic);
    const { book, formulas } = await recalculate(bookFromPlans([plan]));
    expect(formulas.flatMap(({ values }) => firstRefusal(values) ?? [])).toEqual([]);
    const cells = cellsOf(book, plan.name);
    for (const [address, { value, look }] of Object.entries(cellsOf(readBook(file()).book, plan.name))) {
      expect([address, cells[address].value]).toEqual([address, value]);
      expect([address, look?.numberFormat !== undefined && value === undefined]).toEqual([address, false]);
      expect([address, typeof value === "number" && !cells[address].look]).toEqual([address, false]);
    }
  },
);

describeWithLibreOffice("LibreOffice", () => {
  test("opens the example, and its values copy with every result and chart", async () => {
    const [example, copy] = throughLibreOffice([file(), (await valuesCopy(file())).file]);
    const { book } = readBook(file());
    expect(example.book.sheets.map(({ name }) => name)).toEqual(book.sheets.map(({ name }) => name));
    expect(example.book.names).toHaveLength(book.names.length);
    expect(cellsOf(example.book, "Hedge").B5.formula).toMatch(/^=LIFE.LHR\(/i);
    for (const { name } of book.sheets) {
      const frozen = cellsOf(copy.book, name);
      for (const [address, { value }] of Object.entries(cellsOf(book, name))) {
        if (typeof value === "number")
          expect(Math.abs(frozen[address].value - value)).toBeLessThanOrEqual(1e-13 * Math.abs(value));
      }
    }
    expect(cellsOf(copy.book, "LIFE formulas").E4).toMatchObject({ value: cellsOf(book, "Start").B5.formula });
    expect([example.dropped, copy.dropped]).toEqual([
      expect.arrayContaining(["charts"]),
      expect.arrayContaining(["charts"]),
    ]);
  });
});
