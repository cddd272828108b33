// Whittaker-Henderson graduation: the g that minimises Σ w·(g − y)² + λ·Σ (Δ²g)².
import { Banded } from "../numerics/banded";

/** Halves a cycle of about eleven years, and so smooths about as much as five-year knots. */
export const USUAL_GRADUATION = 10;

/**
 * Graduates over calendar years, with λ = `smoothing`. Missing years and NaN values carry no weight, and NaN stays NaN.
 */
export function graduate(years: readonly number[], values: readonly number[], smoothing: number): number[] {
  const known = years.flatMap((year, at) =>
    Number.isNaN(values[at]) ? [] : [{ at: year - years[0], value: values[at] }],
  );
  if (known.length < 3 || smoothing === 0) return [...values];
  const span = years[years.length - 1] - years[0] + 1;
  const matrix = new Banded(span, 2);
  const right = new Float64Array(span);
  matrix.addRoughness(0, span, 1, smoothing);
  for (const { at, value } of known) {
    matrix.add(at, at, 1);
    right[at] = value;
  }
  const smooth = matrix.factor()?.solve(right);
  return years.map((year, at) => (smooth && !Number.isNaN(values[at]) ? smooth[year - years[0]] : values[at]));
}
