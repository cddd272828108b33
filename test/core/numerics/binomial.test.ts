import { binomialDraw } from "../../../src/core/numerics/binomial";
import { seededRandom } from "../../../src/core/numerics/random";

test("evenly spread uniform draws give each count its exact probability", () => {
  const tally = [0, 0, 0, 0, 0];
  for (let index = 0; index < 10_000; index++) tally[binomialDraw(() => (index + 0.5) / 10_000, 4, 0.3)]++;
  expect(tally).toEqual([2401, 4116, 2646, 756, 81]);
});

test.each([
  [50, 0.999],
  [100_000, 0.0005],
  [10_000_000, 0.4],
])("%p trials at %p have the binomial mean and variance", (trials, chance) => {
  const random = seededRandom(1);
  const variance = trials * chance * (1 - chance);
  const scores = Array.from(
    { length: 10_000 },
    () => (binomialDraw(random, trials, chance) - trials * chance) / Math.sqrt(variance),
  );
  expect(Math.abs(scores.reduce((sum, score) => sum + score) / 10_000)).toBeLessThan(4 / 100);
  const squares = scores.reduce((sum, score) => sum + score * score, 0) / 10_000;
  expect(Math.abs(squares - 1)).toBeLessThan((4 * Math.sqrt(2 + 1 / variance)) / 100);
});
