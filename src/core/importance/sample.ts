// Quasi-Monte Carlo draws. Correlated factors follow a Gaussian copula: u′ = Φ(L·Φ⁻¹(u)), where L·Lᵀ is the correlation
// matrix.
import { cholesky, type Matrix } from "../numerics/cholesky";
import { normalDistribution, normalQuantile } from "../numerics/normal";
import { seededRandom } from "../numerics/random";
import type { Work } from "../numerics/work";
import { refuse } from "../refusal";
import { checkFactors, type Design, type Factor, type Model, runModel, toLevels } from "./model";
import { scrambledSobol } from "./sequence";

export interface Sampling {
  readonly samples?: number;
  readonly seed?: number;
  /** The correlation matrix of a Gaussian copula, in the factors' order. They are independent if it is left out. */
  readonly correlation?: Matrix;
}

/** Draws of the factors and the model's value at each. */
export interface Sample {
  readonly design: Design;
  readonly values: Float64Array;
  /** The standard normals behind the draws, where there is a correlation. */
  readonly scores?: Design;
}

export const DEFAULT_SAMPLES = 4096;

/** Runs a model on evenly spread draws of its factors. */
export function* sampleModel(
  model: Model,
  factors: readonly Factor[],
  { samples = DEFAULT_SAMPLES, seed = 1, correlation }: Sampling = {},
): Work<Sample> {
  checkFactors(factors);
  const lower = correlation && rootOf(correlation);
  const draws = scrambledSobol(factors.length, samples, seededRandom(seed));
  const scores = lower && correlate(draws, lower);
  const shares = scores?.map((column) => column.map(normalDistribution)) ?? draws;
  const design = factors.map((factor, index) => toLevels(shares[index], factor));
  return { design, scores, values: yield* runModel(model, design) };
}

function rootOf(correlation: Matrix): Matrix {
  return (
    cholesky(correlation) ??
    refuse(
      "correlation",
      "the matrix is not positive definite, so no factors can have all these correlations at once; " +
        "move the coefficients towards 0.",
    )
  );
}

function correlate(draws: Design, lower: Matrix): Design {
  const normals = draws.map((column) => column.map(normalQuantile));
  return lower.map((weights) =>
    normals[0].map((_, point) => {
      let score = 0;
      for (let factor = 0; factor < weights.length; factor++) score += weights[factor] * normals[factor][point];
      return score;
    }),
  );
}
