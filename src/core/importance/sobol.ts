// Sobol's shares of variance: Var(E[Y | Xᵢ]) / Var(Y) at first order, and E[Var(Y | all but Xᵢ)] / Var(Y) in total. The
// total is by Jansen's estimator (1999).
import { seededRandom } from "../numerics/random";
import { deviation, mean } from "../numerics/statistics";
import { indices } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import { checkFactors, type Factor, type Model, roundingOf, runModel, toLevels, withColumn } from "./model";
import { scrambledSobol } from "./sequence";

/** A share of the variance, with its standard error. */
export interface Share {
  readonly share: number;
  readonly error: number;
}

export interface SobolIndices {
  /** `first` is what the factor explains alone; `total` adds all its interactions. */
  readonly factors: readonly { factor: string; first: Share; total: Share }[];
  /** What each pair explains beyond its two first-order shares. */
  readonly pairs: readonly { factors: [string, string]; second: Share }[];
}

export const DEFAULT_SOBOL_SAMPLES = 8192;

// Each block of the sequence is an even sample by itself, so their scatter gives the error at no further cost.
const BLOCKS = 8;

/** The model runs that `sobolIndices` makes for each sample. */
export function sobolRuns(factorCount: number): number {
  return 2 * factorCount + 2;
}

/**
 * Sobol' indices of independent factors, from two designs and the effect of swapping each factor between them. Only
 * differences of values enter, so a constant added to the model changes nothing, and an idle factor scores exactly 0.
 */
export function* sobolIndices(
  model: Model,
  factors: readonly Factor[],
  { samples = DEFAULT_SOBOL_SAMPLES, seed = 1 } = {},
): Work<SobolIndices> {
  checkFactors(factors);
  const count = factors.length;
  const draws = scrambledSobol(2 * count, samples, seededRandom(seed));
  const [designA, designB] = [0, 1].map((side) =>
    factors.map((factor, index) => toLevels(draws[2 * index + side], factor)),
  );
  const designs = [
    designA,
    designB,
    ...factors.map((_, index) => withColumn(designA, index, designB[index])),
    ...factors.map((_, index) => withColumn(designB, index, designA[index])),
  ];
  const values: Float64Array[] = [];
  for (const design of designs) values.push(yield* part(runModel(model, design), values.length, designs.length));

  const [valuesA, valuesB] = values;
  const swapsA = values.slice(2, 2 + count).map((swapped) => subtractFrom(valuesA, swapped));
  const swapsB = values.slice(2 + count).map((swapped) => subtractFrom(valuesB, swapped));
  const rounding = roundingOf(valuesA);
  // Var(Y) is half the mean square of the difference between two independent values.
  const gaps = subtractFrom(valuesA, valuesB);
  const variance = blockMeans(gaps, gaps).map((square) => square / 2);
  const isConstant = Math.sqrt(mean(variance)) <= rounding;
  const shareOf = (first: number[], second: number[], weight: number): Share =>
    isConstant
      ? { share: 0, error: 0 }
      : ratio(
          first.map((one, block) => weight * (one + second[block])),
          variance,
        );
  const cross = (one: number, other: number, weight: number): Share =>
    shareOf(blockMeans(swapsA[one], swapsB[other]), blockMeans(swapsA[other], swapsB[one]), weight);

  return {
    factors: factors.map(({ name }, index) => ({
      factor: name,
      first: cross(index, index, -1 / 4),
      total: shareOf(blockMeans(swapsA[index], swapsA[index]), blockMeans(swapsB[index], swapsB[index]), 1 / 4),
    })),
    pairs: indices(count).flatMap((one) =>
      indices(count)
        .slice(one + 1)
        .map((other) => ({ factors: [factors[one].name, factors[other].name], second: cross(one, other, 1 / 2) })),
    ),
  };
}

/** Replaces `values` by `from` less them. */
function subtractFrom(from: Float64Array, values: Float64Array): Float64Array {
  for (let index = 0; index < values.length; index++) values[index] = from[index] - values[index];
  return values;
}

/** Each block's estimate of the mean product of two columns. */
function blockMeans(first: Float64Array, second: Float64Array): number[] {
  const size = first.length / BLOCKS;
  return indices(BLOCKS).map((block) => {
    let sum = 0;
    const end = Math.round((block + 1) * size);
    for (let index = Math.round(block * size); index < end; index++) sum += first[index] * second[index];
    return sum / size;
  });
}

function ratio(parts: number[], wholes: number[]): Share {
  const whole = mean(wholes);
  const share = mean(parts) / whole;
  const residuals = parts.map((value, block) => (value - share * wholes[block]) / whole);
  return { share, error: deviation(residuals) / Math.sqrt(BLOCKS) };
}
