// Moment-independent importance (Borgonovo, 2007): the mean, over a factor X, of the distance between the law of the
// value Y and its law given X (docs/drivers.md, "The methods").
import { normalDistribution, normalQuantile } from "../numerics/normal";
import { correlation, mean, sorted } from "../numerics/statistics";
import { part, type Work } from "../numerics/work";
import { type Distances, distancesBetween } from "./distances";
import { type Design, type Factor, type Model, roundingOf, runModel, toLevels } from "./model";
import { type Sample, sampleModel, type Sampling } from "./sample";

/** `ks` and `delta` are the mean distances by which knowing the factor moves the distribution of the value. */
export interface Importance extends Distances {
  readonly factor: string;
  readonly pearson: number;
}

// Each factor is held at this many evenly spaced levels. A prime number keeps them out of step with a periodic model.
const LEVELS = 17;

/** The model runs that `importanceMeasures` makes for each sample. */
export function importanceRuns(factorCount: number): number {
  return 1 + LEVELS * factorCount;
}

/**
 * Pearson's correlation, and the Kolmogorov-Smirnov and Borgonovo measures, which hold for correlated factors too.
 * The one sample is run again with each factor held at each level, so most of its noise cancels in the comparison.
 */
export function* importanceMeasures(
  model: Model,
  factors: readonly Factor[],
  sampling: Sampling = {},
): Work<Importance[]> {
  const passes = importanceRuns(factors.length);
  const sample = yield* part(sampleModel(model, factors, sampling), 0, passes);
  const ascending = sorted(sample.values);
  const rounding = roundingOf(ascending);
  const isConstant = ascending[ascending.length - 1] - ascending[0] <= rounding;
  const measures: Importance[] = [];
  for (const [index, { name, low, high }] of factors.entries()) {
    if (isConstant || low === high) {
      measures.push({ factor: name, pearson: 0, ks: 0, delta: 0 });
      continue;
    }
    const distances: Distances[] = [];
    for (let level = 0; level < LEVELS; level++) {
      const design = holding(sample, factors, index, (level + 0.5) / LEVELS, sampling.correlation?.[index]);
      const values = yield* part(runModel(model, design), 1 + index * LEVELS + level, passes);
      distances.push(distancesBetween(ascending, values.sort(), rounding));
    }
    measures.push({
      factor: name,
      pearson: correlation(sample.design[index], sample.values),
      ks: mean(distances.map(({ ks }) => ks)),
      delta: mean(distances.map(({ delta }) => delta)),
    });
  }
  return measures;
}

/** The draws given that factor `held` stands at a share of its range. Those correlated with it follow it. */
function holding(
  { design, scores }: Sample,
  factors: readonly Factor[],
  held: number,
  share: number,
  coefficients?: ArrayLike<number>,
): Design {
  const target = normalQuantile(share);
  return design.map((column, index) => {
    if (index === held) return toLevels(new Float64Array(column.length).fill(share), factors[index]);
    const slope = coefficients?.[index];
    if (!scores || !slope) return column;
    // A normal score less its regression on another is independent of that other.
    const shares = scores[index].map((score, point) =>
      normalDistribution(score + slope * (target - scores[held][point])),
    );
    return toLevels(shares, factors[index]);
  });
}
