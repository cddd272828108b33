import { quantile, sorted } from "../../../src/core/numerics/statistics";

/** The correlations between improvement and interest whose densities are compared. */
export const CORRELATIONS = [-0.6, 0, 0.6];

// The report's formulas draw the same curves from these.
export const DENSITY_POINTS = 40;
/** The kernel's half-width is this many interquartile ranges, over the fifth root of the number of draws. */
export const KERNEL_WIDTH = 2;
/** A long upper tail is cut at this quantile, so that it does not squeeze the rest of the picture. */
export const TOP_QUANTILE = 0.995;

/** Smooths samples of one size with a triangular kernel, on one grid; undefined where the value barely varies. */
export function densitiesOf(samples: readonly number[][]): { x: number[]; densities: number[][] } | undefined {
  const ascending = samples.map(sorted);
  const independent = ascending[CORRELATIONS.indexOf(0)];
  const count = independent.length;
  const width = (KERNEL_WIDTH * (quantile(independent, 0.75) - quantile(independent, 0.25))) / count ** 0.2;
  if (width <= 1e-12 * Math.abs(independent[0])) return undefined;
  const from = Math.min(...ascending.map((values) => values[0])) - width;
  const to = Math.max(...ascending.map((values) => quantile(values, TOP_QUANTILE))) + width;
  const x = Array.from({ length: DENSITY_POINTS }, (_, point) => from + ((to - from) * point) / (DENSITY_POINTS - 1));
  const densityAt = (values: number[], point: number): number =>
    values.reduce((sum, value) => sum + Math.max(0, 1 - Math.abs(value - point) / width), 0) / (count * width);
  return { x, densities: samples.map((values) => x.map((point) => densityAt(values, point))) };
}
