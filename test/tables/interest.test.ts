import { curveCells } from "../../src/tables/interest/cells";
import { readCurve, readCurves } from "../../src/tables/interest/interest";
import { about, across, BLANKS, DRESSINGS, plain, withBlanks } from "../support/cells";

const table = (heading, terms, rates) => [["term", heading], ...terms.map((term, at) => [term, rates[at]])];
const column = (...cells) => cells.map((cell) => [cell]);
const TERMS = [0.5, 2, 5, 10];
const FORCES = [-0.01, 0, 0.02, 0.04];
const INTEGRALS = [-0.005, -0.005, 0.055, 0.255];
const CLEAN = { terms: [0, 0.5, 2, 5], forces: about(FORCES) };
const QUOTES = {
  delta: FORCES,
  force: FORCES,
  i: FORCES.map(Math.expm1),
  forward: FORCES.map(Math.expm1),
  spot: INTEGRALS.map((integral, at) => Math.expm1(integral / TERMS[at])),
  "continuous spot": INTEGRALS.map((integral, at) => integral / TERMS[at]),
  "Discount factor": INTEGRALS.map((integral) => Math.exp(-integral)),
};

describe.each(BLANKS)("with blanks as %j", (blank) => {
  const read = (rows) => plain(readCurve(withBlanks(rows, blank), "interest"));

  test.each(Object.keys(DRESSINGS))("every kind of rate gives one curve: %s", (name) => {
    for (const [heading, rates] of Object.entries(QUOTES)) {
      expect(read(DRESSINGS[name](table(heading, TERMS, rates)))).toEqual(CLEAN);
    }
  });

  test("a rate holds from its term where the first term is 0, even a rate of 0", () => {
    expect(read(table("δ", [0, 2], [0.01, 0.03]))).toEqual({ terms: [0, 2], forces: [0.01, 0.03] });
    expect(read([...table("delta", [0, 2], [0, 0.03]), []])).toEqual({ terms: [0, 2], forces: [0, 0.03] });
    expect(read(table("discount", [0, 2, 3], [1, Math.exp(-0.06)]))).toEqual({ terms: [0], forces: about([0.03]) });
  });

  test("rates without terms are for the years 1, 2, 3", () => {
    expect(read([[0.01, 0, 0.03]])).toEqual({ terms: [0, 1, 2], forces: [0.01, 0, 0.03] });
    expect(read(column("spot", 0.01, 0.02)).forces).toEqual(about([Math.log(1.01), Math.log(1.02 ** 2 / 1.01)]));
    expect(read(column("i", "4%")).forces).toEqual(about([Math.log(1.04)]));
    expect(read(column("i", 0)).forces).toEqual([0]);
    expect(read(column(0, 0)).forces).toEqual([0, 0]);
  });

  test("units in headings and labels are followed", () => {
    const flat = about([Math.log(1.04), Math.log(1.04)]);
    expect(read(table("Spot (%)", ["6M", "2Y"], [4, 4]))).toEqual({ terms: [0, 0.5], forces: flat });
    expect(
      read([
        ["Term (months)", "spot %"],
        [6, "4%"],
        [24, "4%"],
      ]),
    ).toEqual({ terms: [0, 0.5], forces: flat });
    expect(
      read([
        ["Days", "spot"],
        [73, 0.04],
        [365, 0.04],
      ]),
    ).toEqual({ terms: about([0, 0.2]), forces: flat });
    expect(read(table("forward (bp)", [1, 2], [400, 400])).forces).toEqual(flat);
  });

  test.each([
    [[[4]], /400% a year; for 4%, enter 0.04 if it is a force, or LN\(1.04\) if it is an effective rate/],
    [table("spot", [1, 2], [0.04, 4]), /at term 2 is 4/],
    [table("spot %", [1, 2], [0.04, 0.29]), /ambiguous/],
    [table("spot", TERMS, FORCES).slice(1), /no heading says.*spot/],
    [across(table("spot", TERMS, FORCES).slice(1)), /no heading says.*spot/],
    [[["Spot curve"], [0.25, 0.01], [0.5, 0.02]], /a column has no heading/],
    [table("Rate", TERMS, FORCES), /"Rate" does not say/],
    [table("Discount rate", TERMS, FORCES), /does not say/],
    [table("par", TERMS, FORCES), /LIFE.CURVE/],
    [column(0.03, 0.03, 0, 0), /ends in zeros/],
    [table("spot", [1, 2, 2], FORCES), /term 2 in row 4 is repeated/],
    [table("spot", [10, 11, 12], [0.02, null, 0.02]), /term 11/],
    [table("spot", [10, 11], [0.02, 0]), /term 11.*blank/],
    [table("discount", [1, 2], [97, 94]), /such as 0.97/],
    [table("discount", [0, 2], [0.99, 0.94]), /must be 1/],
    [table("spot", [45_000, 45_365], FORCES), /not as dates/],
    [
      [
        ["term", "spot 2019", "spot 2020"],
        [1, 0.01, 0.02],
      ],
      /several curves/,
    ],
    [
      [
        ["year", "i"],
        [2019, 0.01],
        [2020, 0.02],
      ],
      /history/,
    ],
    [
      [
        ["age", "force"],
        [65, 0.01],
        [66, 0.02],
      ],
      /order of the arguments/,
    ],
    [column("flat i", 0.01, 0.02), /2 flat rates/],
  ])("%j is refused", (rows, sentence) => expect(() => read(rows)).toThrow(sentence));
});

test("flat rates keep their direction, for broadcasting", () => {
  const forcesOf = (grid) => readCurves(grid, "interest").map((row) => row.map(({ forces }) => forces[0]));
  expect(forcesOf(column("flat delta", 0.01, 0))).toEqual([[0.01], [0]]);
  expect(forcesOf([["Flat_i", 0, 0.05]])).toEqual([about([0, Math.log(1.05)])]);
});

test("a curve survives being written out", () => {
  expect(plain(readCurve(curveCells({ terms: [0, 0.5, 2, 5], forces: FORCES }), "interest"))).toEqual(CLEAN);
});
