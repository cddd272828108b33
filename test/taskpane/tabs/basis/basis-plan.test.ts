import { callFunction } from "../../../../src/excel/catalogue";
import { QUESTIONS } from "../../../../src/excel/inspect/questions";
import { bookFromPlans } from "../../../../src/workbook/xlsx/from-plans";
import { recalculate } from "../../../../src/workbook/xlsx/recalculate";
import { BasisSheet } from "../../../../taskpane/tabs/basis/basis-plan";
import { BLANK, BLANK_CLASS } from "../../../../taskpane/tabs/basis/form";
import { cellsOf } from "../../../support/books";

jest.mock("../../../../taskpane/engine/calculate", () => ({}));

const RANGES = {
  men: [
    ["age", "qx"],
    [60, 0.1],
    [61, 0.2],
    [62, 1],
  ],
  moving: [
    ["generational qx", 2025, 2026],
    [60, 0.1, 0.1],
    [61, 0.2, 0.2],
    [62, 1, 1],
  ],
  picked: [
    ["age", 1, 2],
    [60, 0.05, 0.15],
    [61, 0.1, 0.3],
  ],
  picked_ultimate: [
    ["age", "qx"],
    [60, 0.1],
    [61, 0.2],
    [62, 0.4],
    [63, 1],
  ],
  gilts: [
    ["term", "spot"],
    [1, 0.02],
    [2, 0.03],
  ],
  segments: [
    ["term", "segment"],
    [0, 0.02],
    [1.5, 0.05],
  ],
};
const catalogue = {
  names: [],
  tables: [
    { name: "picked", holds: "select rates", title: "", source: "" },
    { name: "gilts", warnings: ["Odd."] },
  ],
};
const workbook = { read: async (name) => ({ values: RANGES[name], formula: name }) };
const life = async (name, ...values) => {
  const grids = values.map((value) => (value == null || Array.isArray(value) ? (value ?? null) : [[value]]));
  return name in QUESTIONS ? [QUESTIONS[name](...grids)] : callFunction(name, grids);
};
life.inspect = (...values) => life("INSPECT", ...values);

/** An annuity due of 1 from age 60, valued by formulas on the written basis. */
async function written(form, lives = "female", escalation = "0") {
  const classes = form.classes.map((one) => ({ ...BLANK_CLASS, name: "female", ...one }));
  const sheet = new BasisSheet(life, workbook, catalogue, { ...BLANK, name: "best", interest: "0%", ...form, classes });
  const block = `{"age","table","timing","term","escalation";60,"${lives}","advance",3,${escalation}}`;
  const uses = {
    name: "Uses",
    blocks: [
      {
        at: "A1",
        values: [[{ formula: `=LIFE.PRESENT_VALUE(best_mortality,best_interest,${block})` }]],
      },
    ],
  };
  const data = Object.entries(RANGES).map(([name, values]) => ({
    name,
    blocks: [{ at: "A1", values }],
    names: [{ name, range: `A1:${"ABC"[values[0].length - 1]}${values.length}` }],
  }));
  const { book } = await recalculate(bookFromPlans([...data, await sheet.plan(), uses]));
  // The calculator leaves joined text to Excel, so the words are the formula's with each cell put in.
  const cells = cellsOf(book, "best");
  const words = cells.A3.formula
    .replace(/\$B\$(\d+)\*100/g, (_, row) => String(100 * cells[`B${row}`].value))
    .replace(/["&]/g, "");
  return { value: cellsOf(book, "Uses").A1.value, words, doubts: [...sheet.doubts] };
}

test("a spread goes on each forward rate of a curve, and an index stands beside it", async () => {
  const form = { classes: [{ table: "men" }], interest: "gilts", spread: 0.01, indices: { RPI: "2%" } };
  const second = 1.03 ** 2 / 1.02 + 0.01;
  expect(await written(form, "female", '"RPI"')).toEqual({
    value: expect.closeTo(1 + (0.9 * 1.02) / 1.03 + (0.72 * 1.02 ** 2) / 1.03 / second, 12),
    words: expect.stringContaining("interest gilts, plus 1% on each yearly forward rate; RPI inflation 2%"),
    doubts: [expect.stringMatching(/^Women are valued on men, a table for men/), "gilts: Odd."],
  });
});

test("select rates join their ultimate table, and segment rates take the spread themselves", async () => {
  expect(await written({ classes: [{ table: "picked" }], interest: "segments", spread: 0.01 })).toMatchObject({
    value: expect.closeTo(1 + 0.95 / 1.03 + (0.95 * 0.85) / 1.06 ** 2, 12),
    words: expect.stringMatching(/picked \(select\).*on each segment rate$/),
  });
});

test("more than eight classes keep their own tables, and improving a generational table is doubted", async () => {
  const classes = [..."abcdefghij"].map((letter, at) => ({
    name: `class ${letter}`,
    table: "moving",
    percentage: (at + 1) / 5,
  }));
  classes[9] = { ...classes[9], improvement: "10%" };
  expect(await written({ classes, baseYear: 2025, year: 2025 }, "class j")).toMatchObject({
    value: expect.closeTo(1 + 0.8 + 0.8 * (1 - 0.4 * 0.9), 12),
    doubts: [expect.stringContaining("already generational")],
  });
});
