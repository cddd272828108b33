import { normalDistribution, normalDraw, normalQuantile } from "../../../src/core/numerics/normal";
import { seededRandom } from "../../../src/core/numerics/random";
import { deviation, mean } from "../../../src/core/numerics/statistics";

// Expected values are from Python's math.erfc and statistics.NormalDist.
test.each([
  [-37, 5.725571222525139e-300],
  [-10, 7.619853024160593e-24],
  [-6, 9.865876450377012e-10],
  [-5.99, 1.0492051878331574e-9],
  [-3.3, 0.0004834241423837776],
  [-1, 0.15865525393145707],
  [-0.06, 0.47607781734589316],
  [0, 0.5],
  [0.7, 0.758036347776927],
  [2.5, 0.9937903346742238],
])("the distribution function at %d is %d", (x, expected) => {
  // Rounding x itself moves the tail by x² units in the last place.
  expect(Math.abs(normalDistribution(x) / expected - 1)).toBeLessThan(Number.EPSILON * (4 + x * x));
});

test("the distribution function reaches its limits", () => {
  expect([-Infinity, Infinity].map(normalDistribution)).toEqual([0, 1]);
});

test.each([
  [1e-300, -37.0470962993612],
  [1e-12, -7.034483825301132],
  [0.005, -2.5758293035489],
  [0.3, -0.5244005127080407],
  [0.4999999, -2.506628274703107e-7],
  [0.95, 1.6448536269514715],
])("the quantile of %d is %d", (probability, expected) => {
  expect(Math.abs(normalQuantile(probability) - expected)).toBeLessThan(1e-15 * (1 + Math.abs(expected)));
});

test("draws have mean 0 and deviation 1", () => {
  const random = seededRandom(1);
  const draws = Float64Array.from({ length: 10_000 }, () => normalDraw(random));
  expect(Math.abs(mean(draws))).toBeLessThan(0.03);
  expect(Math.abs(deviation(draws) - 1)).toBeLessThan(0.021);
});
