// Synthetic tables and histories.
export const range = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);

/** Evenly spread numbers from 0 to 1 that never repeat. */
export const spread = (index, step = Math.SQRT2) => (index * step) % 1;

export const force = (age, scale = 1) => scale * (0.0002 + 0.00002 * 1.1 ** age);

export function qTable(scale = 1) {
  return [["age", "qx"], ...range(111).map((age) => [age, age === 110 ? 1 : -Math.expm1(-force(age, scale))])];
}

export function spotCurve(level, years) {
  return [["term", "spot"], ...range(years, 1).map((term) => [term, level - 0.01 * Math.exp(-term / 10)])];
}

/** Deaths, exposures and their rates, with ages down and years across. */
export function experience(firstAge, ages, years, firstYear = 1841) {
  const table = (corner, cell) => [
    [corner, ...range(years, firstYear)],
    ...range(ages, firstAge).map((age) => [age, ...range(years).map((year) => cell(age, year))]),
  ];
  const exposure = (age) => 300_000 * Math.exp(-((age / 85) ** 8));
  const deaths = (age, year) => {
    const expected = exposure(age) * force(age, 2 * 0.995 ** year);
    return Math.max(1, Math.round(expected + Math.sqrt(12 * expected) * (spread((age + 3) * (year + 7) ** 2) - 0.5)));
  };
  return {
    deaths: table("age", deaths),
    exposures: table("age", exposure),
    rates: table("mx", (age, year) => deaths(age, year) / exposure(age)),
    interest: [["year", "i"], ...range(years).map((year) => [firstYear + year, 0.04 + 0.02 * Math.sin(year / 9)])],
  };
}

export const gompertzFactors = [
  ["factor", "low", "base", "high"],
  ["mu", 0.005, 0.00552155, 0.006],
  ["c", 0.08, 0.085, 0.09],
  ["alpha", -0.07, 0, 0.07],
  ["delta", 0, 0.05, 0.1],
];
