// With g = ∂value/∂μ along the line, a part's amount is ∫ Σ g·(μ₁ − μ₀) dθ, and its sensitivities are −∫ Σ g·μ(θ) dθ
// and −∫ Σ g dθ (docs/method.md, "A finite change").
import { stepAt } from "../numerics/steps";
import type { Bands } from "./bands";

/** What one band, or one cause in one band, contributes. All three figures are in money. */
export interface Part {
  readonly group: string;
  /** Its share of the change. */
  amount: number;
  /** Minus the change in value per unit of a proportional, and of a constant, rise in its forces. */
  proportional: number;
  constant: number;
}

/** A part for each band, all 0. */
export function emptyParts({ labels }: Bands): Part[] {
  return labels.map((group) => ({ group, amount: 0, proportional: 0, constant: 0 }));
}

/** One table or curve on its way between two bases. A generational table repeats its `starts` for each year. */
interface ForceChange {
  readonly starts: ArrayLike<number>;
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
}

/** Adds each force's contribution to the part for its band, given ∫ gradient dθ and ∫ θ × gradient dθ. */
export function addToParts(
  parts: readonly Part[],
  bands: Bands,
  { starts, from, to }: ForceChange,
  mean: Float64Array,
  moment: Float64Array,
): void {
  for (let step = 0; step < starts.length; step++) {
    const part = parts[stepAt(bands.starts, starts[step])];
    for (let cell = step; cell < mean.length; cell += starts.length) {
      if (from[cell] === Infinity) continue;
      const change = to[cell] - from[cell];
      part.amount += mean[cell] * change;
      part.proportional -= mean[cell] * from[cell] + moment[cell] * change;
      part.constant -= mean[cell];
    }
  }
}

/** The parts taken together. */
export function totalOf(parts: readonly Part[]): Part {
  const total = { group: "All", amount: 0, proportional: 0, constant: 0 };
  for (const part of parts) {
    total.amount += part.amount;
    total.proportional += part.proportional;
    total.constant += part.constant;
  }
  return total;
}
