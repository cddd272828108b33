import { correlation, deviation, mean, quantile, sorted } from "../../../src/core/numerics/statistics";

test("the mean and deviation keep their digits far from 0", () => {
  const sample = [4, 7, 13, 16].map((value) => value + 1e9);
  expect(mean(sample)).toBe(1e9 + 10);
  expect(deviation(sample)).toBe(Math.sqrt(30));
});

test("correlation is Pearson's, and 0 for a constant", () => {
  expect(correlation([1, 2, 3], [1, 3, 2])).toBeCloseTo(0.5, 14);
  expect(correlation([1, 2, 3], [5, 5, 5])).toBe(0);
});

test("quantiles interpolate between the sorted values", () => {
  const ascending = sorted([10, 3, 2, 1]);
  expect([0, 0.5, 0.75, 1].map((probability) => quantile(ascending, probability))).toEqual([1, 2.5, 4.75, 10]);
});
