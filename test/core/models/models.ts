// Models with known parameters, typed as a user would, and histories drawn from them.
import { normalDraw } from "../../../src/core/numerics/normal";
import { seededRandom } from "../../../src/core/numerics/random";

const HEADER = ["parameter", "index", "value"];

export const span = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

export const level = (age) => -10.4 + 0.09 * age;

/** A Lee-Carter model that covers every age itself, so that no closing law enters. */
export function leeCarter({
  drift = -1,
  sigma = 1,
  b = (age) => 0.02 - 0.0002 * (age - 60),
  ages = span(30, 120),
} = {}) {
  return [
    HEADER,
    ...ages.map((age) => ["a", age, level(age)]),
    ...ages.map((age) => ["b", age, b(age)]),
    ["k", 2020, 0],
    ["drift", null, drift],
    ["sigma", null, sigma],
  ];
}

export function cbd(changes = {}) {
  const usual = {
    drift1: -0.02,
    drift2: 0.0003,
    sigma1: 0.03,
    sigma2: 0.001,
    correlation: 0.5,
    centre: 75,
    first_age: 50,
  };
  const singles = Object.entries({ ...usual, ...changes }).map(([name, value]) => [name, null, value]);
  return [HEADER, ["k1", 2020, -3.4], ["k2", 2020, 0.11], ...singles];
}

export function shortRate(changes = {}) {
  const usual = { kind: "vasicek", speed: 0.15, mean: 0.04, sigma: 0.008, rate: 0.03 };
  const rows = Object.entries({ ...usual, ...changes });
  return [HEADER, ...rows.map(([name, value]) => [name, name === "rate" ? 2020 : null, value])];
}

/** A wide history. */
export function history(ages, years, cell, corner = "age") {
  return [[corner, ...years], ...ages.map((age) => [age, ...years.map((year) => cell(age, year))])];
}

/** Draws Poisson counts: exactly for small means, and nearly for large. */
export function poisson(seed) {
  const random = seededRandom(seed);
  return (mean) => {
    if (mean > 200) return Math.round(mean + Math.sqrt(mean) * normalDraw(random));
    let count = 0;
    for (let time = -Math.log(random()); time < mean; time -= Math.log(random())) count++;
    return count;
  };
}

/** A parameter's values in a model's cells, in order. */
export function parameter(model, name) {
  return model.filter(([first]) => first === name).map(([, , value]) => value);
}

export function largestGap(values, expected) {
  expect(values).toHaveLength(expected.length);
  return Math.max(...values.map((value, index) => Math.abs(value - expected[index])));
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
