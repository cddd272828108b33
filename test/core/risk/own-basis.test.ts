import { normalDraw } from "../../../src/core/numerics/normal";
import { seededRandom } from "../../../src/core/numerics/random";
import { deviation } from "../../../src/core/numerics/statistics";
import { rowsOf, spill, valueOf } from "../../support/formula";
import { leeCarter, shortRate, span, sum } from "../models/models";

const tablesTimes = (factor: (age: number) => number = () => 1) => [
  ["age", "male mu", "female mu"],
  ...span(40, 115).map((age) => [age, ...[3e-5, 2e-5].map((level) => factor(age) * level * 1.1 ** age)]),
];
const curvePlus = (shift) => [["term", "delta"], ...[0, 2.5, 10, 30].map((term) => [term, 0.02 + term / 2000 + shift])];
const block = [
  ["age", "sex", "amount", "timing", "frequency", "spouse_age", "spouse_table", "reversion"],
  [66.4, "M", 1.2e7, "advance", 12, 61.75, "F", 0.5],
  [80.1, "F", 7e6, "arrears", 1, 0, 0, 0],
];

test("the central value is the block's present value, to the penny", async () => {
  const tables = { model: leeCarter(), rates: shortRate(), own: tablesTimes(), curve: curvePlus(0), block };
  const basis = "LIFE.IMPROVE(own, 0.015, 2020, 2025), curve";
  const [all] = await rowsOf(`LIFE.VALUE_SUMMARY(${basis}, block)`, tables);
  const { value } = Object.fromEntries(await spill(`LIFE.RISK_SHOCK(model, rates, block, , ${basis})`, tables));
  expect(value).toBeCloseTo(all.value, 3);
});

test("a scenario scales the tables by the model's nearest age, and shifts the curve", async () => {
  const random = seededRandom(7);
  random();
  const [interestShock, mortalityShock] = [normalDraw(random), normalDraw(random)];
  const b = (age) => 0.03 - 0.0005 * (age - 60);
  const tables = {
    model: leeCarter({ sigma: 5, ages: span(65, 94), b }),
    // With no reversion, a surprise moves every forward alike.
    rates: shortRate({ speed: 0 }),
    own: tablesTimes(),
    curve: curvePlus(0),
    moved: tablesTimes((age) => Math.exp(b(Math.max(65, Math.min(94, age))) * 5 * mortalityShock)),
    shifted: curvePlus(0.008 * interestShock),
    block,
  };
  const before = await valueOf("LIFE.PRESENT_VALUE(own, curve, block)", tables);
  const after = await valueOf("LIFE.PRESENT_VALUE(moved, shifted, block)", tables);
  const [first] = await rowsOf("LIFE.RISK_SCENARIOS(model, rates, block, 1, 20, 0, 7, , , own, curve)", tables);
  expect(first.Total / (after - before)).toBeCloseTo(1, 8);
});

test("an uncertain drift widens the year's step, and is revised by it", async () => {
  const steps = 9;
  const model = [...leeCarter({ b: () => 0.01, sigma: 0.01 }), ["k", 2020 - steps, steps]];
  const tables = { model, own: tablesTimes().map((row) => row.slice(0, 2)), breaks: [span(81, 115)] };
  const byYear = await rowsOf("LIFE.KEY_ENTROPY(own, 0.03, 80, breaks)", tables);
  const exposure = sum(byYear.map(({ amount }, year) => amount * (1 + year / (steps + 1))));
  const losses = await rowsOf('LIFE.RISK_SCENARIOS(model, 0.03, 80, 1, 20000, , , , , own, , "drift")', tables);
  const ratio = deviation(losses.map(({ Total }) => Total)) / (1e-4 * Math.sqrt(1 + 1 / steps) * exposure);
  expect(Math.abs(ratio - 1)).toBeLessThan(3 / Math.sqrt(2 * 20000));
});

test("the hedge of least variance takes each side's own tables", async () => {
  const sides = "annuitants, annuity_book, assured, assurance_book, 0.03";
  const model = leeCarter({ b: () => 0.01, ages: span(20, 120) });
  const formula = "LIFE.HEDGE_OPTIMAL(model, annuity_book, assurance_book, 0.03, , , 200, , annuitants, assured)";
  const [optimal, simple] = await rowsOf(formula, { model });
  expect(simple.ratio / (await valueOf(`LIFE.LHR(${sides})`))).toBeCloseTo(1, 10);
  expect(optimal.variance_removed).toBeGreaterThan(simple.variance_removed);
});

test.each([
  ["model", /^mortality: this is a model/],
  [", rates", /^interest: this is a model/],
  [', , "drift"', /^uncertainty: .*only one year/],
  [', , "level"', /^uncertainty: /],
])("a basis of %s is refused", async (basis, sentence) => {
  const tables = { model: leeCarter(), rates: shortRate() };
  await expect(spill(`LIFE.RISK(model, rates, 65, , , , , , , , ${basis})`, tables)).rejects.toThrow(sentence);
});
