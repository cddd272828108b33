// Synthetic inputs of realistic size.
const range = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);

/** Evenly spread numbers from 0 to 1 that never repeat. */
const spread = (index, step = Math.SQRT2) => (index * step) % 1;

const force = (age, scale = 1) => scale * (0.0002 + 0.00002 * 1.1 ** age);

export function qTable(scale = 1) {
  return [["age", "qx"], ...range(111).map((age) => [age, age === 110 ? 1 : -Math.expm1(-force(age, scale))])];
}

export function spotCurve(level) {
  return [["term", "spot"], ...range(50, 1).map((term) => [term, level - 0.01 * Math.exp(-term / 10)])];
}

export function wholeAgeBlock(size) {
  const row = (index) => [55 + Math.floor(40 * spread(index)), 1000 + (index % 997), "advance"];
  return [["age", "amount", "timing"], ...range(size).map(row)];
}

export function monthlyBlock(size) {
  const terms = [0, 5, 10, 15, 20, 25];
  const row = (index) => [55 + 40 * spread(index), 1000 + (index % 997), "advance", 12, terms[index % terms.length]];
  return [["age", "amount", "timing", "frequency", "term"], ...range(size).map(row)];
}

/** Monthly pensions for life, each rising, guaranteed and with a spouse's pension. */
export function pensionBlock(size) {
  const header = ["age", "amount", "timing", "frequency", "escalation", "guarantee", "spouse_age", "reversion"];
  const row = (index) => [55 + 40 * spread(index), 1000, "advance", 12, 0.02, 5, 55 + 35 * spread(index, Math.E), 0.5];
  return [header, ...range(size).map(row)];
}

/** A block with ids, and the same a year on: one life in 40 has gone, and another has come in its place. */
export function atTwoDates([header, ...rows]) {
  const later = ([age, ...rest], index) => [`${index % 40 ? "P" : "N"}${index}`, 1, age + 1, ...rest];
  const moved = (row) => row.map((cell, at) => (header[at] === "spouse_age" ? cell + 1 : cell));
  return [rows.map((row, index) => [`P${index}`, 0, ...row]), rows.map(moved).map(later)].map((block) => [
    ["id", "elapsed", ...header],
    ...block,
  ]);
}

/** Deaths, exposures and their rates, with ages down and years across. */
export function experience(firstAge, ages, years) {
  const table = (corner, cell) => [
    [corner, ...range(years, 1841)],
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
    interest: [["year", "i"], ...range(years).map((year) => [1841 + year, 0.04 + 0.02 * Math.sin(year / 9)])],
  };
}

export const gompertzFactors = [
  ["factor", "low", "base", "high"],
  ["mu", 0.005, 0.00552155, 0.006],
  ["c", 0.08, 0.085, 0.09],
  ["alpha", -0.07, 0, 0.07],
  ["delta", 0, 0.05, 0.1],
];
