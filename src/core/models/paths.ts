import { normalDraw } from "../numerics/normal";
import type { Random } from "../numerics/random";
import type { MortalityModel } from "./mortality-model";

/** For each of a model's indices, a number for each future year. The first is the year after the model's last. */
export type ByIndex = readonly (readonly number[])[];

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

/** A model's indices over `years`: moved by `shocks` for as long as those last, and along the drift throughout. */
export function indexPaths(model: MortalityModel, years: number, shocks?: ByIndex): ByIndex {
  const shockedYears = shocks?.[0].length ?? 0;
  return model.indices.map(({ values, drift, sigma }, index) => {
    const path: number[] = [];
    let shift = 0;
    for (let year = 0; year < years; year++) {
      if (shocks && year < shockedYears) {
        const isSecond = model.kind === "cbd" && index === 1;
        shift += sigma * (isSecond ? correlated(shocks[0][year], shocks[1][year], model.correlation) : shocks[0][year]);
      }
      path.push(values[values.length - 1] + drift * (year + 1) + shift);
    }
    return path;
  });
}
