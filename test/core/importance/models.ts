/** Factors x1, x2 ... that share one range. */
export function uniformFactors(count, low = 0, high = 1, base = low) {
  return Array.from({ length: count }, (_, index) => ({ name: `x${index + 1}`, low, base, high }));
}

export const ishigami = ([x1, x2, x3]) => Math.sin(x1) * (1 + 0.1 * x3 ** 4) + 7 * Math.sin(x2) ** 2;

export const ISHIGAMI_FACTORS = uniformFactors(3, -Math.PI, Math.PI);

export const seeds = (count) => Array.from({ length: count }, (_, index) => 1 + 7919 * index);

export function expectWithin(actual, expected, tolerance) {
  const misses = expected.filter((value, index) => !(Math.abs(actual[index] - value) <= tolerance));
  expect({ actual, misses, count: actual.length }).toEqual({ actual, misses: [], count: expected.length });
}
