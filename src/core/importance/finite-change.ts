// Borgonovo's finite-change expansion (2010): f(high) − f(base) = Σ Δᵢ + Σ Δᵢⱼ + …, where a set's Δ is the change from
// moving that set, less the Δ of each of its smaller subsets.
import { indices } from "../numerics/steps";
import type { Work } from "../numerics/work";
import { checkFactors, type Factor, type Model, runModel } from "./model";

/** The change from the base case to every factor high, split exactly: the main and the set effects sum to it. */
export interface FiniteChange {
  readonly change: number;
  /** `main` moves the factor first, and `total` moves it last. */
  readonly factors: readonly { factor: string; main: number; total: number; interaction: number }[];
  /** What each set of two or more factors adds to the effects of its parts; the smaller sets come first. */
  readonly sets: readonly { factors: string[]; effect: number }[];
}

/** Runs the model at every corner between base and high. */
export function* finiteChangeEffects(model: Model, factors: readonly Factor[]): Work<FiniteChange> {
  checkFactors(factors);
  // A corner's number has a bit set for each factor that is high. The first factor has the top bit.
  const bits = factors.map((_, index) => 1 << (factors.length - 1 - index));
  const allHigh = 2 * bits[0] - 1;
  const corners = indices(allHigh + 1);
  const design = factors.map(({ base, high }, index) =>
    Float64Array.from(corners, (corner) => (corner & bits[index] ? high : base)),
  );
  const values = yield* runModel(model, design);
  // Differencing along each factor in turn takes every subset's effect out of a corner's value.
  const effects = values.slice();
  for (const bit of bits) for (const corner of corners) if (corner & bit) effects[corner] -= effects[corner ^ bit];

  return {
    change: values[allHigh] - values[0],
    factors: factors.map(({ name }, index) => {
      const main = effects[bits[index]];
      const total = values[allHigh] - values[allHigh ^ bits[index]];
      return { factor: name, main, total, interaction: total - main };
    }),
    sets: corners
      .reverse()
      .map((corner) => ({
        factors: factors.filter((_, index) => corner & bits[index]).map(({ name }) => name),
        effect: effects[corner],
      }))
      .filter((set) => set.factors.length > 1)
      .sort((first, second) => first.factors.length - second.factors.length),
  };
}
