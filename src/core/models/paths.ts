// Paths of a random walk with drift: k(t) = k(0) + drift·t + sigma·Σ Z.
import { normalDraw } from "../numerics/normal";
import type { Random } from "../numerics/random";
import { type ByIndex, type StochasticMortality, pastSteps } from "./mortality-model";

/** Independent standard normal shocks, for `count` indices over `years`. */
export function drawShocks(count: number, years: number, random: Random): number[][] {
  const shocks: number[][] = [];
  for (let index = 0; index < count; index++) {
    shocks.push([]);
    for (let year = 0; year < years; year++) shocks[index].push(normalDraw(random));
  }
  return shocks;
}

/** A standard normal shock that has the given correlation with `leading`, made from an independent one. */
export function correlated(leading: number, independent: number, correlation: number): number {
  return correlation * leading + Math.sqrt(1 - correlation * correlation) * independent;
}

/**
 * A model's indices over `years`: moved by independent `shocks` for as long as those last, and along the drift
 * throughout. If the drift `isRevised`, it then becomes the mean of the past and the shocked steps together.
 */
export function indexPaths(model: StochasticMortality, years: number, shocks?: ByIndex, isRevised = false): ByIndex {
  const mixed = shocks && model.mixShocks(shocks);
  const shockedYears = shocks?.[0].length ?? 0;
  return model.indices.map(({ values, drift, sigma }, index) => {
    const path: number[] = [];
    let shift = 0;
    let revision = 0;
    for (let year = 0; year < years; year++) {
      shift += mixed && year < shockedYears ? sigma * mixed[index][year] : revision;
      if (isRevised && year === shockedYears - 1) revision = shift / (pastSteps(model) + shockedYears);
      path.push(values[values.length - 1] + drift * (year + 1) + shift);
    }
    return path;
  });
}

/** The shocks to each of `count` indices over `years`, where they stand one after another in `series`. */
export function shocksIn(series: Float64Array, count: number, years: number): ByIndex {
  return Array.from({ length: count }, (_, index) => Array.from(series.subarray(index * years, (index + 1) * years)));
}

/** Each index in one year of its path. */
export function levelsIn(paths: ByIndex, year: number): number[] {
  return paths.map((path) => path[year]);
}
