import fc from "fast-check";
import { finiteChangeEffects, morrisEffects, tornadoSwings } from "../../../src/core/importance";
import { finish } from "../../../src/core/numerics/work";
import { expectNear, holds } from "../../support/arbitrary-valuations";
import { expectWithin, uniformFactors } from "./models";

const product = ([x1, x2, x3]) => x1 * x2 * x3;
const FACTORS = [
  { name: "a", low: 0, base: 1, high: 3 },
  { name: "b", low: 1, base: 2, high: 5 },
  { name: "c", low: -1, base: 1, high: 6 },
  { name: "idle", low: 0, base: 0, high: 1 },
];

test("the tornado moves one factor at a time", () => {
  expect(finish(tornadoSwings(product, FACTORS))).toEqual([
    { factor: "a", low: -2, high: 4 },
    { factor: "b", low: -1, high: 3 },
    { factor: "c", low: -4, high: 10 },
    { factor: "idle", low: 0, high: 0 },
  ]);
});

test("the finite change of a product is its expansion, (1 + 2)(2 + 3)(1 + 5)", () => {
  const { change, factors, sets } = finish(finiteChangeEffects(product, FACTORS.slice(0, 3)));
  expect(change).toBe(88);
  expect(factors).toEqual([
    { factor: "a", main: 4, total: 60, interaction: 56 },
    { factor: "b", main: 3, total: 54, interaction: 51 },
    { factor: "c", main: 10, total: 75, interaction: 65 },
  ]);
  expect(sets.map((set) => `${set.factors.join("")} ${set.effect}`)).toEqual(["ab 6", "ac 20", "bc 15", "abc 30"]);
});

test("finite-change effects sum to the change, and a total is the sum of the effects that hold its factor", () => {
  holds(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 6 }), (weights) => {
    const model = (x) => Math.sin(weights.reduce((sum, weight, index) => sum + weight * x[index], 1));
    const { factors, sets } = finish(finiteChangeEffects(model, uniformFactors(weights.length)));
    const effects = [...factors.map(({ factor, main }) => ({ factors: [factor], effect: main })), ...sets];
    const sum = (some) => some.reduce((total, { effect }) => total + effect, 0);
    expectNear(sum(effects), model(weights.map(() => 1)) - Math.sin(1));
    for (const { factor, total } of factors)
      expectNear(sum(effects.filter((set) => set.factors.includes(factor))), total);
  });
});

test("Morris's effects of a linear model are its slopes times the ranges, with no deviation", () => {
  const rows = finish(morrisEffects(([a, b, c]) => 2 * a - b + 0.5 * c, FACTORS, { trajectories: 7 }));
  expectWithin(
    rows.map(({ mean }) => mean),
    [6, -4, 3.5, 0],
    1e-13,
  );
  expectWithin(
    rows.map(({ meanAbsolute }) => meanAbsolute),
    [6, 4, 3.5, 0],
    1e-13,
  );
  expectWithin(
    rows.map(({ deviation }) => deviation),
    [0, 0, 0, 0],
    1e-13,
  );
});

test("Morris's effects of a pure interaction cancel in the mean and show in the deviation", () => {
  // The effect of either factor is twice the other's level: ±2 or ±2/3, equally often.
  for (const row of finish(morrisEffects(([x1, x2]) => x1 * x2, uniformFactors(2, -1, 1), { trajectories: 4096 }))) {
    expectWithin([row.mean, row.meanAbsolute, row.deviation], [0, 4 / 3, Math.sqrt(20 / 9)], 0.01);
  }
});

test("ranges out of order are refused", () => {
  expect(() => finish(tornadoSwings(product, uniformFactors(3, 2, 1)))).toThrow(/low of x1 \(2\) is above its high/);
  expect(() => finish(morrisEffects(product, uniformFactors(3, 0, 1, 2)))).toThrow(/base of x1 \(2\) lies outside/);
});
