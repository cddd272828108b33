import { seededRandom } from "../../../src/core/numerics/random";
import { deviation } from "../../../src/core/numerics/statistics";
import { callFunction } from "../../../src/excel/catalogue";
import { spill } from "../../support/formula";
import { leeCarter, shortRate, span } from "../models/models";

/** Pensions with spouses beside term cover with premiums, so that gains and losses offset. */
function book(rows) {
  const random = seededRandom(5);
  const header = ["age", "product", "amount", "timing", "term", "premium", "escalation", "spouse_age", "reversion"];
  const policies = span(1, rows).map((row) => {
    const [age, size] = [random(), Math.exp(2 * random())];
    return row % 3
      ? [60 + 35 * age, "annuity", 1000 * size, "advance", 0, 0, 0.01 * (row % 4), 58 + 30 * age, (row % 2) / 2]
      : [35 + 25 * age, "assurance", 1e5 * size, "arrears", 5 + (row % 20), 400 * size, 0, 0, 0];
  });
  return [header, ...policies];
}

async function run(name, ...given) {
  let standIn;
  const grids = given.map((each) => (each === null || Array.isArray(each) ? each : [[each]]));
  const [, ...rows] = await callFunction(name, grids, { onStandIn: (found) => (standIn = found) });
  return { rows, standIn };
}

const rootMeanSquare = (values) => Math.hypot(...values) / Math.sqrt(values.length);
const [model, rates, large] = [leeCarter({ sigma: 2 }), shortRate(), book(2000)];

// So few scenarios are always valued in full, and a seed starts every run with the same ones.
const FEW = 20;

test.each([
  ["a large block within 0.1%", large, 1e-3],
  ["a small block to rounding", book(12), 1e-7],
])("losses and their parts are those of full valuations: %s", async (_, block, tolerance) => {
  const losses = (count) => run("RISK_SCENARIOS", model, rates, block, 1, count, 0.3, 4, 75, 10);
  const [many, few] = [await losses(2000), await losses(FEW)];
  expect(few.standIn).toBeUndefined();
  expect(many.standIn.error).toBeLessThan(tolerance);
  // The columns are the total, then longevity and its two bands, then financial and its two.
  const typical = [0, 1, 1, 1, 4, 4, 4].map((whole) => rootMeanSquare(many.rows.map((row) => row[whole])));
  few.rows.forEach((truths, scenario) =>
    truths.forEach((truth, at) =>
      expect(Math.abs(many.rows[scenario][at] - truth)).toBeLessThan(tolerance * typical[at]),
    ),
  );
});

test("a large block's draws of its factors are those of full valuations", async () => {
  const [factors, table] = [await spill("block_factors"), await spill("assured")];
  const basis = [table.map((row) => row.slice(0, 2)), 0.03, large];
  const { rows, standIn } = await run("FACTOR_SAMPLE", factors, ...basis, 4096);
  expect(standIn.policies).toBe(2000);
  const typical = deviation(rows.map(([value]) => value));
  for (const [value, ...levels] of rows.slice(0, FEW)) {
    const fixed = [factors[0], ...levels.map((level, at) => [factors[1 + at][0], level, level, level])];
    const inFull = await run("FACTOR_SAMPLE", fixed, ...basis, 1);
    expect(inFull.standIn).toBeUndefined();
    expect(Math.abs(value - inFull.rows[0][0])).toBeLessThan(1e-3 * typical);
  }
});

test("a large block's future changes rest on a stand-in that has passed its check", async () => {
  const { rows, standIn } = await run("PROJECT_DECOMPOSITION", model, rates, large, 2, 500);
  expect(standIn).toMatchObject({ policies: 2000, checks: 6 });
  expect(standIn.points).toBeLessThan(2000);
  expect(standIn.error).toBeLessThan(1e-3);
  expect(rows[0][2] + rows[1][2]).toBeCloseTo(rows[2][2], 6);
});
