import { readRandomHedge } from "../arguments/optimal-hedge";
import { type HedgeMix, optimalHedge } from "../../core/hedge/optimal";
import { performReading, performScenarios } from "../perform";

/**
 * The multiple of each block of assurances that leaves the least variance when mortality follows a model, beside the
 * Longevity Hedge Ratio, with the share of the annuities' variance that each removes.
 * @customfunction HEDGE_OPTIMAL
 * @cancelable
 * @param model The annuitants' mortality model, from LEE_CARTER or CBD or typed in the same layout.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing. A column headed block gives one ratio for each of its names.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param second_model The assured lives' mortality model. Default: the annuitants'.
 * @param correlation The correlation between the two populations' yearly shocks. Default: 1 for one model, and the historical one for two.
 * @param scenarios The number of scenarios. Default 5,000.
 * @param seed A whole number that fixes the random draws. Default 1.
 * @param annuity_mortality The annuitants' own tables, which the model then only moves. Default: the model's central projection.
 * @param assurance_mortality The same for the assured lives and their model.
 * @example =LIFE.HEDGE_OPTIMAL(LIFE.LEE_CARTER(deaths, exposures), 70, 60, LN(1.04), , 0.8, 1000)
 */
export async function hedgeOptimal(
  model: unknown[][],
  annuities: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  second_model?: unknown[][],
  correlation?: unknown[][],
  scenarios?: unknown[][],
  seed?: unknown[][],
  annuity_mortality?: unknown[][],
  assurance_mortality?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { hedge, names } = await performReading(
    readRandomHedge({
      model,
      annuities,
      assurances,
      interest,
      second_model,
      correlation,
      scenarios,
      seed,
      annuity_mortality,
      assurance_mortality,
    }),
    invocation,
  );
  const { optimal, simple } = await performScenarios(() => optimalHedge(hedge), invocation);
  const rows = (method: string, { ratios, varianceRemoved }: HedgeMix): unknown[][] =>
    ratios.map((ratio, block) => [method, names[block], ratio, varianceRemoved]);
  return [["method", "block", "ratio", "variance_removed"], ...rows("Optimal", optimal), ...rows("LHR", simple)];
}
