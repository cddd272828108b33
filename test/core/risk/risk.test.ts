import { callFunction } from "../../../src/excel/catalogue";
import { normalDraw } from "../../../src/core/numerics/normal";
import { seededRandom } from "../../../src/core/numerics/random";
import { correlation, deviation, mean } from "../../../src/core/numerics/statistics";
import { tailOf } from "../../../src/core/risk/tail";
import { rowsOf, spill, valueOf } from "../../support/formula";
import { cbd, largestGap, leeCarter, shortRate, span, sum } from "../models/models";

const Z = 2.5758293035489;
const SHORTFALL = Math.exp(-(Z ** 2) / 2) / Math.sqrt(2 * Math.PI) / 0.005;
const CENTRAL = "LIFE.COHORT(LIFE.PROJECT(model, 110), 2021)";
const columnOf = (rows, heading) => rows.map((row) => row[heading]);

/** A model's curve today, as an `interest` argument. */
async function curveOf(rates) {
  const [, [, ...forces]] = await spill("LIFE.PROJECT(rates, 0)", { rates });
  return forces.map((force) => [force]);
}

const MIXED = [
  ["age", "product", "amount", "timing", "frequency", "term", "guarantee", "spouse_age", "reversion"],
  [66.4, "annuity", 1000, "advance", 12, 0, 5, 61.75, 0.5],
  [80, "annuity", 700, "arrears", 1, 0, 0, 0, 0],
  [61.75, "endowment", 5000, "arrears", 1, 20, 0, 0, 0],
];
const MANY_AGES = [["age", "amount"], ...span(0, 99).map((index) => [60 + index / 4, 1 + index])];

describe.each([
  ["a mixed block", MIXED],
  ["a block of many ages", MANY_AGES],
])("%s", (_, block) => {
  test.each([leeCarter({ ages: span(60, 94) }), cbd()].map((model) => [model]))(
    "has the value and the shock of the projected table (%#)",
    async (model) => {
      const tables = { model, block, rates: shortRate(), curve: await curveOf(shortRate()) };
      const value = await valueOf(`LIFE.PRESENT_VALUE(${CENTRAL}, curve, block)`, tables);
      const shocked = await valueOf(`LIFE.PRESENT_VALUE(LIFE.ADJUST(${CENTRAL}, 0.8), curve, block)`, tables);
      const entropy = await valueOf(`LIFE.ENTROPY_P(${CENTRAL}, curve, block)`, tables);
      const figures = Object.fromEntries(await spill("LIFE.RISK_SHOCK(model, rates, block)", tables));
      expect(figures.value / value).toBeCloseTo(1, 9);
      expect(figures.exact / (shocked - value)).toBeCloseTo(1, 7);
      expect(figures.first_order / (0.2 * entropy * value)).toBeCloseTo(1, 7);
    },
  );

  test("has each scenario revalued in full and split as DECOMPOSE would", async () => {
    // A year's shocks, after the draw that seeds CIR's own stream: interest first, then mortality.
    const random = seededRandom(7);
    random();
    const [interestShock, mortalityShock] = [normalDraw(random), normalDraw(random)];
    const model = leeCarter({ sigma: 5, ages: span(60, 94) });
    const moved = model.map((row) => (row[0] === "k" ? ["k", 2020, 5 * mortalityShock] : row));
    const rate = 0.03 + interestShock * 0.008 * Math.sqrt(-Math.expm1(-0.3) / 0.3);
    const tables = { model, moved, block, rates: shortRate() };
    Object.assign(tables, { curve: await curveOf(shortRate()), movedCurve: await curveOf(shortRate({ rate })) });
    const bases = `${CENTRAL}, curve, ${CENTRAL.replace("model", "moved")}, movedCurve`;
    const [old, ...parts] = await rowsOf(`LIFE.DECOMPOSE(${bases}, block, {70.5,85}, 7.5)`, tables);
    const [first] = await rowsOf("LIFE.RISK_SCENARIOS(model, rates, block, 1, 20, 0, 7, {70.5,85}, 7.5)", tables);
    expect((first.Total - (parts.pop().amount - old.amount)) / old.amount).toBeCloseTo(0, 9);
    expect(parts).toHaveLength(5);
    for (const { component, group, amount } of parts) {
      expect((first[`${component} ${group}`] - amount) / old.amount).toBeCloseTo(0, 8);
    }
  });
});

test("with tiny volatility the value at risk is the sensitivities' estimate", async () => {
  // With one b and no reversion, the shocks are a proportional one in mortality and a parallel one in interest.
  const tables = { model: leeCarter({ b: () => 0.01, sigma: 0.003 }), rates: shortRate({ speed: 0, sigma: 1e-6 }) };
  const amounts = Object.fromEntries(
    (await spill(`LIFE.SENSITIVITIES(${CENTRAL}, 0.03, 85)`, tables)).map(([name, , amount]) => [name, amount]),
  );
  const [longevity, financial] = [3e-5 * amounts.entropy_p, 1e-6 * amounts.duration_c];
  const total = Math.sqrt(longevity ** 2 + financial ** 2 + 2 * 0.5 * longevity * financial);
  const rows = await rowsOf("LIFE.RISK(model, rates, 85, , , , 0.5)", tables);
  expect(columnOf(rows, "component")).toEqual(["Total", "Longevity", "Financial"]);
  [total, longevity, financial].forEach((spread, row) => {
    expect(Math.abs(rows[row].value_at_risk - Z * spread)).toBeLessThan(3 * rows[row].value_at_risk_error);
    expect(Math.abs(rows[row].shortfall - SHORTFALL * spread)).toBeLessThan(3 * rows[row].shortfall_error);
    expect(rows[row].value_at_risk_error).toBeLessThan(0.03 * rows[row].value_at_risk);
  });
});

test("over several years, each shock moves only the years from its own on", async () => {
  const tables = { model: leeCarter({ b: () => 0.01, sigma: 0.01 }), rates: shortRate({ speed: 0, sigma: 1e-6 }) };
  const later = (amounts) => Math.hypot(...amounts.map((_, year) => sum(amounts.slice(year))));
  const byAge = await rowsOf(`LIFE.KEY_ENTROPY(${CENTRAL}, 0.03, 80, {81,82,83,84})`, tables);
  const byTerm = await rowsOf(`LIFE.KEY_DURATION(${CENTRAL}, 0.03, 80, {1,2,3,4})`, tables);
  const losses = await rowsOf("LIFE.RISK_SCENARIOS(model, rates, 80, 5, 3000, -0.6)", tables);
  const [longevity, financial] = [columnOf(losses, "Longevity"), columnOf(losses, "Financial")];
  const error = 1 / Math.sqrt(2 * 3000);
  expect(Math.abs(deviation(longevity) / (1e-4 * later(columnOf(byAge, "amount"))) - 1)).toBeLessThan(3 * error);
  expect(Math.abs(deviation(financial) / (1e-6 * later(columnOf(byTerm, "amount"))) - 1)).toBeLessThan(3 * error);
  expect(Math.abs(mean(longevity))).toBeLessThan((3 * deviation(longevity)) / Math.sqrt(3000));
  expect(Math.abs(correlation(longevity, financial) + 0.6)).toBeLessThan(0.04);
});

test("CBD's two shocks have their own sizes and correlation", async () => {
  const value = async (k1, k2) => {
    const model = cbd().map((row) =>
      row[0] === "k1" ? ["k1", 2020, -3.4 + k1] : row[0] === "k2" ? ["k2", 2020, 0.11 + k2] : row,
    );
    return valueOf(`LIFE.ANNUITY(${CENTRAL}, 0.03, 85)`, { model });
  };
  const [first, second] = [(await value(3e-4, 0)) - (await value(0, 0)), (await value(0, 2e-5)) - (await value(0, 0))];
  const model = cbd({ sigma1: 3e-4, sigma2: 2e-5, correlation: -0.7 });
  const losses = columnOf(await rowsOf("LIFE.RISK_SCENARIOS(model, 0.03, 85, 1, 3000)", { model }), "Total");
  const expected = Math.sqrt(first ** 2 + second ** 2 - 1.4 * first * second);
  expect(Math.abs(deviation(losses) / expected - 1)).toBeLessThan(3 / Math.sqrt(6000));
});

test.each(["vasicek", "cir"])("without volatility nothing is at risk under %s, whatever the drifts", async (kind) => {
  const tables = { model: leeCarter({ sigma: 0 }), rates: shortRate({ kind, sigma: 0 }) };
  const rows = await rowsOf("LIFE.RISK(model, rates, 65, 10, 0.9, 20)", tables);
  expect(largestGap(columnOf(rows, "shortfall"), [0, 0, 0])).toBeLessThan(1e-12);
});

test("the stated errors are the spread of the estimates from seed to seed", () => {
  const random = seededRandom(1);
  const tails = span(1, 200).map(() =>
    tailOf(
      Float64Array.from({ length: 2000 }, () => normalDraw(random)),
      0.99,
    ),
  );
  for (const name of ["valueAtRisk", "shortfall"]) {
    expect(Math.abs(mean(columnOf(tails, `${name}Error`)) / deviation(columnOf(tails, name)) - 1)).toBeLessThan(0.15);
  }
});

test("a seed fixes the cells, on every run and whatever the interest", async () => {
  const tables = { model: cbd(), rates: shortRate({ kind: "cir", sigma: 0.05 }) };
  const run = (seed, interest = "rates") =>
    spill(`LIFE.RISK(model, ${interest}, 65, 2, 0.9, 50, 0.3, ${seed})`, tables);
  expect(await run(1)).toEqual(await run(""));
  expect(await run(2)).not.toEqual(await run(1));
  const order = async (interest) =>
    columnOf(await rowsOf(`LIFE.RISK_SCENARIOS(model, ${interest}, 65, 1, 20)`, tables), "Longevity");
  expect(correlation(await order("rates"), await order(0.035))).toBeGreaterThan(0.99);
});

test.each([
  ["RISK", [leeCarter(), shortRate(), [[65]], null, null, [[200_000]]]],
  ["PROJECT_DECOMPOSITION", [leeCarter(), shortRate(), [[65]], [[100]], [[10_000]]]],
  ["HEDGE_OPTIMAL", [leeCarter(), [[65]], [[40]], [[0.03]], null, null, [[200_000]]]],
])("%s reports progress and can be cancelled", async (name, grids) => {
  const invocation = { onProgress: jest.fn(() => invocation.onCanceled()) };
  await expect(callFunction(name, grids, invocation)).rejects.toThrow(/cancelled/);
  expect(invocation.onProgress).toHaveBeenCalledTimes(1);
});

test.each([
  ["RISK(model, rates, 20)", /^policies: the age is 20, below the first age of model, 30/],
  ["RISK(rates, model, 65)", /^model: it is a model of interest/],
  ["RISK(model, model, 65)", /^interest_model: it is a model of mortality/],
  ["RISK(annuitants, rates, 65)", /^model: .*LIFE.LEE_CARTER/],
  ["RISK(model, interest_history, 65)", /^interest_model: .*LIFE.INTEREST_MODEL/],
  ["RISK(model, rates, 65, 0.5)", /^horizon: .*whole number/],
  ["RISK(model, rates, 65, 1, 99.5)", /^level: .*0.995/],
  ["RISK(model, rates, 65, 1, 0.995, 100)", /^scenarios: .*at least 200/],
  ["RISK(model, rates, 65, 1, 0.995, 1e9)", /^scenarios: .*at most 200000/],
  ["RISK(model, rates, 65, , , , 1.5)", /^correlation: /],
  ["PROJECT_DECOMPOSITION(model, rates, block, 100, 200000)", /^scenarios: .*use fewer of either/],
  ['PROJECT_DECOMPOSITION(model, rates, {"age","amount";65,0}, 2)', /^policies: their value is 0/],
])("%s is refused", async (formula, sentence) => {
  const tables = { model: leeCarter(), rates: shortRate(), block: MANY_AGES };
  await expect(spill(`LIFE.${formula}`, tables)).rejects.toThrow(sentence);
});
