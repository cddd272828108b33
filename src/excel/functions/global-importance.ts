import { readSeed } from "../../tables/cells/arguments";
import { readFactorCorrelation } from "../arguments/factor-correlation";
import { readStudy, runStudy } from "../arguments/factor-study";
import { importanceMeasures, importanceRuns } from "../../core/importance/measures";
import { DEFAULT_TRAJECTORIES, morrisEffects, morrisRuns } from "../../core/importance/morris";
import { DEFAULT_SAMPLES, sampleModel } from "../../core/importance/sample";
import { DEFAULT_SOBOL_SAMPLES, sobolIndices, sobolRuns } from "../../core/importance/sobol";
import { performScenarios } from "../perform";

/**
 * Morris's screening: each factor's effect over its whole range, measured in many places. It takes few model runs.
 * @customfunction MORRIS
 * @cancelable
 * @param factors A table of factor, low, base and high. Without mortality the factors are mu, c, alpha and delta; with it, any of mortality, slope, improvement, interest, escalation and lapse.
 * @param mortality Your block's mortality table. Leave it out to study the Gompertz annuity.
 * @param interest Your block's interest: a force, or terms beside rates with a header.
 * @param policies An age, or a table of policies with a header.
 * @param trajectories The number of paths through the ranges; 256 if left out.
 * @param seed A whole number that fixes the draws; 1 if left out.
 * @example =LIFE.MORRIS(gompertz_factors)
 */
export async function morris(
  factors: unknown[][],
  mortality?: unknown[][],
  interest?: unknown[][],
  policies?: unknown[][],
  trajectories?: unknown[][],
  seed?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const effects = await performScenarios(function* () {
    const study = yield* readStudy(factors, mortality, interest, policies);
    const options = { seed: readSeed(seed) };
    const runs = morrisRuns(study.factors.length);
    return yield* runStudy(
      study,
      { grid: trajectories, argument: "trajectories", runs, fallback: DEFAULT_TRAJECTORIES },
      (model, count) => morrisEffects(model, study.factors, { ...options, trajectories: count }),
    );
  }, invocation);
  return [
    ["factor", "mean", "mean_absolute", "deviation"],
    ...effects.map(({ factor, mean, meanAbsolute, deviation }) => [factor, mean, meanAbsolute, deviation]),
  ];
}

/**
 * Sobol' indices with standard errors: the share of the value's variance that each factor explains alone and in total,
 * then the further share of each pair.
 * @customfunction SOBOL
 * @cancelable
 * @param factors A table of factor, low, base and high. Without mortality the factors are mu, c, alpha and delta; with it, any of mortality, slope, improvement, interest, escalation and lapse.
 * @param mortality Your block's mortality table. Leave it out to study the Gompertz annuity.
 * @param interest Your block's interest: a force, or terms beside rates with a header.
 * @param policies An age, or a table of policies with a header.
 * @param samples The number of base points, best a power of 2; 8,192 if left out.
 * @param seed A whole number that fixes the draws; 1 if left out.
 * @example =LIFE.SOBOL(gompertz_factors)
 */
export async function sobol(
  factors: unknown[][],
  mortality?: unknown[][],
  interest?: unknown[][],
  policies?: unknown[][],
  samples?: unknown[][],
  seed?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const shares = await performScenarios(function* () {
    const study = yield* readStudy(factors, mortality, interest, policies);
    const options = { seed: readSeed(seed) };
    const runs = sobolRuns(study.factors.length);
    return yield* runStudy(
      study,
      { grid: samples, argument: "samples", runs, fallback: DEFAULT_SOBOL_SAMPLES },
      (model, count) => sobolIndices(model, study.factors, { ...options, samples: count }),
    );
  }, invocation);
  return [
    ["factor", "first", "total", "first_error", "total_error"],
    ...shares.factors.map(({ factor, first, total }) => [factor, first.share, total.share, first.error, total.error]),
    ...shares.pairs.map((pair) => [pair.factors.join(" × "), pair.second.share, "", pair.second.error, ""]),
  ];
}

/**
 * Each factor's correlation with the value, and how far knowing the factor moves the value's distribution
 * (Kolmogorov-Smirnov and Borgonovo's delta). The factors may be correlated.
 * @customfunction IMPORTANCE
 * @cancelable
 * @param factors A table of factor, low, base and high. Without mortality the factors are mu, c, alpha and delta; with it, any of mortality, slope, improvement, interest, escalation and lapse.
 * @param mortality Your block's mortality table. Leave it out to study the Gompertz annuity.
 * @param interest Your block's interest: a force, or terms beside rates with a header.
 * @param policies An age, or a table of policies with a header.
 * @param samples The number of base points, best a power of 2; 4,096 if left out.
 * @param seed A whole number that fixes the draws; 1 if left out.
 * @param correlation Rows of factor, factor and coefficient, for a Gaussian copula. The factors are independent if it is left out.
 * @example =LIFE.IMPORTANCE(gompertz_factors, , , , , , {"alpha","delta",0.6})
 */
export async function importance(
  factors: unknown[][],
  mortality?: unknown[][],
  interest?: unknown[][],
  policies?: unknown[][],
  samples?: unknown[][],
  seed?: unknown[][],
  correlation?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const measures = await performScenarios(function* () {
    const study = yield* readStudy(factors, mortality, interest, policies);
    const options = { seed: readSeed(seed), correlation: readFactorCorrelation(correlation, study.factors) };
    const runs = importanceRuns(study.factors.length);
    return yield* runStudy(
      study,
      { grid: samples, argument: "samples", runs, fallback: DEFAULT_SAMPLES },
      (model, count) => importanceMeasures(model, study.factors, { ...options, samples: count }),
    );
  }, invocation);
  return [
    ["factor", "pearson", "ks", "delta"],
    ...measures.map(({ factor, pearson, ks, delta }) => [factor, pearson, ks, delta]),
  ];
}

/**
 * Draws of the factors with the value at each, for scatter plots and densities.
 * @customfunction FACTOR_SAMPLE
 * @cancelable
 * @param factors A table of factor, low, base and high. Without mortality the factors are mu, c, alpha and delta; with it, any of mortality, slope, improvement, interest, escalation and lapse.
 * @param mortality Your block's mortality table. Leave it out to study the Gompertz annuity.
 * @param interest Your block's interest: a force, or terms beside rates with a header.
 * @param policies An age, or a table of policies with a header.
 * @param samples The number of draws, best a power of 2; 4,096 if left out.
 * @param seed A whole number that fixes the draws; 1 if left out.
 * @param correlation Rows of factor, factor and coefficient, for a Gaussian copula. The factors are independent if it is left out.
 * @example =LIFE.FACTOR_SAMPLE(gompertz_factors, , , , 16)
 */
export async function factorSample(
  factors: unknown[][],
  mortality?: unknown[][],
  interest?: unknown[][],
  policies?: unknown[][],
  samples?: unknown[][],
  seed?: unknown[][],
  correlation?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return performScenarios(function* () {
    const study = yield* readStudy(factors, mortality, interest, policies);
    const options = { seed: readSeed(seed), correlation: readFactorCorrelation(correlation, study.factors) };
    return yield* runStudy(
      study,
      { grid: samples, argument: "samples", runs: 1, fallback: DEFAULT_SAMPLES },
      function* (model, count) {
        const { design, values } = yield* sampleModel(model, study.factors, { ...options, samples: count });
        return [
          ["value", ...study.factors.map(({ name }) => name)],
          ...Array.from(values, (value, draw) => [value, ...design.map((column) => column[draw])]),
        ];
      },
    );
  }, invocation);
}
