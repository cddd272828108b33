// Coordinates in which a polynomial needs few terms. For a random walk they are its Karhunen-Loève expansion.
import { indices } from "../numerics/steps";
import type { Axes } from "./revaluation";

/**
 * For a scenario of `walks` series of yearly shocks, one after another: the principal components of a random walk,
 * which are cosines of rising frequency. A value feels the first few, however many years there are.
 */
export function walkAxes(walks: number, years: number): Axes {
  const size = 2 / Math.sqrt(2 * years + 1);
  const cosines = indices(years).map((wave) =>
    Float64Array.from(
      indices(years),
      (year) => size * Math.cos((Math.PI * (wave + 0.5) * (year + 0.5)) / (years + 0.5)),
    ),
  );
  // The matrix is symmetric and orthogonal, and so its own inverse.
  function turn(from: Float64Array): Float64Array {
    const to = new Float64Array(from.length);
    for (let start = 0; start < walks * years; start += years) {
      for (let wave = 0; wave < years; wave++) {
        const row = cosines[wave];
        let sum = 0;
        for (let year = 0; year < years; year++) sum += row[year] * from[start + year];
        to[start + wave] = sum;
      }
    }
    return to;
  }
  return { law: "normal", to: turn, from: turn };
}

/** For a scenario whose own numbers are roughly normal. */
export const PLAIN_AXES: Axes = { law: "normal", to: (scenario) => scenario, from: (point) => point };

/** The axes, each measured from its centre in units of its width. One of no width stays at its centre. */
export function rescaled(axes: Axes, centres: readonly number[], widths: readonly number[]): Axes {
  return {
    law: axes.law,
    to: (scenario) => axes.to(scenario).map((x, axis) => widths[axis] && (x - centres[axis]) / widths[axis]),
    from: (point) => axes.from(point.map((x, axis) => centres[axis] + x * widths[axis])),
  };
}
