import fc from "fast-check";
import { leastVarianceMix } from "../../../src/core/hedge/optimal-mix";
import { finish } from "../../../src/core/numerics/work";
import { cbd, leeCarter, span, sum } from "../models/models";
import { rowsOf, spill, valueOf } from "../../support/formula";

const CENTRAL = "LIFE.COHORT(LIFE.PROJECT(model, 100), 2021)";
const COVER = [
  ["block", "age", "sum assured", "timing", "term", "product"],
  ["Young", 35, 100, "arrears", 20, "assurance"],
  ["Old", 65, 10, "arrears", 0, "assurance"],
  ["young", 40, 100, "arrears", 20, "assurance"],
  ["Savings", 65, 10, "arrears", 20, "pure endowment"],
];

test("an annuity is hedged wholly by assurance on the same life, since A = 1 − dä", async () => {
  const rows = await rowsOf("LIFE.HEDGE_OPTIMAL(model, 65, 65, LN(1.04), , , 100)", { model: cbd() });
  expect(rows.map(({ method, block }) => `${method} ${block}`)).toEqual(["Optimal All", "LHR All"]);
  for (const { ratio, variance_removed } of rows) {
    expect(ratio).toBeCloseTo(26, 8);
    expect(variance_removed).toBeCloseTo(1, 12);
  }
});

test("basis risk scales that ratio by the correlation, and the variance removed by its square", async () => {
  const [optimal, simple] = await rowsOf("LIFE.HEDGE_OPTIMAL(model, 85, 85, LN(1.04), , 0.6)", {
    model: leeCarter({ sigma: 0.01 }),
  });
  // Three standard errors of a slope and of a correlation, over 5,000 scenarios.
  expect(Math.abs(optimal.ratio / 26 - 0.6)).toBeLessThan(0.034);
  expect(Math.abs(Math.sqrt(optimal.variance_removed) - 0.6)).toBeLessThan(0.028);
  expect(Math.abs(simple.variance_removed - 0.2)).toBeLessThan(0.07);
});

test("a population twice as volatile is held half as much", async () => {
  const tables = { model: leeCarter({ sigma: 0.001 }), second: leeCarter({ sigma: 0.002 }) };
  const [optimal] = await rowsOf("LIFE.HEDGE_OPTIMAL(model, 85, 85, LN(1.04), second, 1, 100)", tables);
  expect(optimal.ratio).toBeCloseTo(13, 3);
});

test("with small shocks, the ratio is the regression on the yearly sensitivities", async () => {
  const tables = { model: leeCarter({ b: () => 0.01, sigma: 0.01 }) };
  // A shock in any year moves mortality in that year and all later ones.
  const exposures = async (product, age, timing) => {
    const block = [
      ["product", "age", "timing"],
      [product, age, timing],
    ];
    const breaks = [span(age + 1, 120)];
    const rows = await rowsOf(`LIFE.KEY_ENTROPY(${CENTRAL}, 0.04, block, breaks)`, { ...tables, block, breaks });
    return span(0, 80).map((year) => sum(rows.slice(year).map(({ amount }) => amount)));
  };
  const [annuity, cover] = [await exposures("annuity", 75, "advance"), await exposures("assurance", 50, "arrears")];
  const dot = (one, other) => sum(one.map((value, year) => value * other[year]));
  const [ratio, removed] = [
    -dot(annuity, cover) / dot(cover, cover),
    dot(annuity, cover) ** 2 / dot(annuity, annuity) / dot(cover, cover),
  ];
  const [optimal, simple] = await rowsOf("LIFE.HEDGE_OPTIMAL(model, 75, 50, 0.04, , , 2000)", tables);
  expect(Math.abs(optimal.ratio / ratio - 1)).toBeLessThan(3 * Math.sqrt((1 / removed - 1) / 2000));
  expect(simple.ratio / (await valueOf(`LIFE.LHR(${CENTRAL}, 75, ${CENTRAL}, 50, 0.04)`, tables))).toBeCloseTo(1, 7);
});

test.each([1, 0.7, 0, -0.8])(
  "at a correlation of %d no block is short, and the LHR does no better",
  async (correlation) => {
    const tables = { model: leeCarter(), cover: COVER };
    const rows = await rowsOf(`LIFE.HEDGE_OPTIMAL(model, annuity_book, cover, 0.03, , ${correlation}, 200)`, tables);
    expect(rows.map(({ block }) => block)).toEqual(["Young", "Old", "Savings", "Young", "Old", "Savings"]);
    expect(Math.min(...rows.map(({ ratio }) => ratio))).toBeGreaterThanOrEqual(0);
    expect(rows[0].variance_removed).toBeGreaterThanOrEqual(Math.max(0, rows[3].variance_removed));
  },
);

test("no change in any holding lowers the variance further", () => {
  const sample = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 5, maxLength: 5 });
  const dot = (one, other) => sum(one.map((value, at) => value * other[at]));
  fc.assert(
    fc.property(sample, fc.array(sample, { minLength: 1, maxLength: 8 }), (target, blocks) => {
      const covariances = blocks.map((one) => blocks.map((other) => dot(one, other)));
      const holdings = finish(
        leastVarianceMix(
          covariances,
          blocks.map((block) => dot(block, target)),
        ),
      );
      const left = target.map((value, at) => value + sum(blocks.map((block, index) => holdings[index] * block[at])));
      holdings.forEach((holding, index) => {
        const slope = dot(blocks[index], left);
        expect(holding).toBeGreaterThanOrEqual(0);
        expect(holding > 0 ? Math.abs(slope) : -slope).toBeLessThan(1e-8 * (1 + sum(holdings)));
      });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("two fitted models take their historical correlation", async () => {
  const run = (correlation) =>
    spill(`LIFE.HEDGE_OPTIMAL(model, 70, 60, 0.03, second, ${correlation}, 50)`, {
      model: withIndex([3, 2, 2, 0, 0, -2]),
      second: withIndex([3, 3, 1, 0, -1, -2]),
    });
  const withIndex = (values) => [
    ...leeCarter().filter(([name]) => name !== "k"),
    ...values.map((k, at) => ["k", 2015 + at, k]),
  ];
  // The steps less their drift are (0, 1, −1, 1, −1) and (1, −1, 0, 0, 0).
  const [implied, stated] = [await run(""), await run(-1 / Math.sqrt(8))];
  expect(implied[2][3]).toBeCloseTo(stated[2][3], 10);
});

test.each([
  ["model, 65, 40, 0.03, model", /^correlation: .*too few years/],
  ["still, 65, 40, 0.03, , , 20", /^annuities: their value is the same in every scenario/],
  ["model, 65, 20, 0.03", /^assurances: the age is 20, below the first age of model/],
  ["model, 65, unnamed, 0.03", /^assurances: block in row 6 is blank/],
  ["model, 65, 40, LIFE.INTEREST_MODEL(interest_history)", /^interest: .*not a model/],
])("HEDGE_OPTIMAL(%s) is refused", async (parameters, sentence) => {
  const unnamed = [...COVER, [null, 50, 1, "arrears", 5, "assurance"]];
  const tables = { model: leeCarter(), still: leeCarter({ sigma: 0 }), unnamed };
  await expect(spill(`LIFE.HEDGE_OPTIMAL(${parameters})`, tables)).rejects.toThrow(sentence);
});
