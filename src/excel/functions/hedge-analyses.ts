import { readNumber, readSeed, readWord, YEARS } from "../../tables/cells/arguments";
import { readActualRates, readHedge, rowsOf } from "../arguments/hedge";
import { driftOf } from "../../core/hedge/drift";
import { gainsByRate, gainsByYear } from "../../core/hedge/gains";
import { pricedCashflows, simulateHedge } from "../../core/hedge/simulate";
import { LIMITS } from "../../core/limits";
import { stretch } from "../../core/numerics/work";
import { perform, performReading } from "../perform";
import { sidesTable } from "../results/hedge";

/**
 * The paper's drift, with every policy still in force: by year, the joint value as priced and under the stress, the error
 * with and without today's ratio, and the ratio needed by then. An error is stressed / priced − 1, so where the value is
 * negative a loss shows below 0. HEDGE_RUNOFF allows for deaths and lapses.
 * @customfunction HEDGE_DRIFT
 * @cancelable
 * @param annuity_mortality The annuitants' mortality: ages beside a column headed qx, px, lx, mx or mu, or one force.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurance_mortality The assured lives' mortality, in the same forms.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The further yearly improvement to hedge. Default 1%. Or a table: age beside improvement, or level over a one-off fall in q.
 * @param priced The yearly improvement allowed for in the prices. Default 0.
 * @param horizon The years from now that are counted. Default: all.
 * @param assurance_interest Interest for the assurances. Default: the same as interest.
 * @param years The last year shown. Default 10.
 * @example =LIFE.HEDGE_DRIFT(annuitants, 65, assured, 25, LN(1.06))
 */
export async function hedgeDrift(
  annuity_mortality: unknown[][],
  annuities: unknown[][],
  assurance_mortality: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  improvement?: unknown[][],
  priced?: unknown[][],
  horizon?: unknown[][],
  assurance_interest?: unknown[][],
  years?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { hedge } = await performReading(readHedge(arguments), invocation);
  const last = readNumber(years, "years", { ...YEARS, whole: true }, 10);
  const drift = await perform(() => driftOf(hedge, last), invocation);
  return [
    ["year", "priced", "stressed", "hedged_error", "unhedged_error", "ratio"],
    ...drift.map((then, year) => [
      year,
      then.priced,
      then.stressed,
      then.hedgedError ?? "",
      then.unhedgedError ?? "",
      then.ratio ?? "",
    ]),
  ];
}

/**
 * The gain against pricing on the annuities, on the assurances sized by the ratio, and in total, for each actual yearly
 * improvement.
 * @customfunction HEDGE_PROFIT
 * @cancelable
 * @param annuity_mortality The annuitants' mortality: ages beside a column headed qx, px, lx, mx or mu, or one force.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurance_mortality The assured lives' mortality, in the same forms.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The further yearly improvement to hedge. Default 1%. Or a table: age beside improvement, or level over a one-off fall in q.
 * @param priced The yearly improvement allowed for in the prices. Default 0.
 * @param horizon The years from now that are counted. Default: all.
 * @param assurance_interest Interest for the assurances. Default: the same as interest.
 * @param actual Actual total yearly improvements. Default: 0 to 3% by 0.5%.
 * @example =LIFE.HEDGE_PROFIT(annuitants, 65, assured, 25, LN(1.06), 1%, 1%, 5)
 */
export async function hedgeProfit(
  annuity_mortality: unknown[][],
  annuities: unknown[][],
  assurance_mortality: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  improvement?: unknown[][],
  priced?: unknown[][],
  horizon?: unknown[][],
  assurance_interest?: unknown[][],
  actual?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { hedge } = await performReading(readHedge(arguments), invocation);
  const rates = readActualRates(actual);
  const gains = await perform(() => gainsByRate(hedge, rates), invocation);
  return sidesTable(["improvement"], gains, (_, index) => [rates[index]]);
}

/**
 * The discounted gain under the stress, year by year, on the annuities and on the assurances sized by the ratio. The
 * total sums to 0.
 * @customfunction HEDGE_CASHFLOWS
 * @cancelable
 * @param annuity_mortality The annuitants' mortality: ages beside a column headed qx, px, lx, mx or mu, or one force.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurance_mortality The assured lives' mortality, in the same forms.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The further yearly improvement to hedge. Default 1%. Or a table: age beside improvement, or level over a one-off fall in q.
 * @param priced The yearly improvement allowed for in the prices. Default 0.
 * @param horizon The years from now that are counted. Default: all.
 * @param assurance_interest Interest for the assurances. Default: the same as interest.
 * @example =LIFE.HEDGE_CASHFLOWS(annuitants, 65, assured, 25, LN(1.06))
 */
export async function hedgeCashflows(
  annuity_mortality: unknown[][],
  annuities: unknown[][],
  assurance_mortality: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  improvement?: unknown[][],
  priced?: unknown[][],
  horizon?: unknown[][],
  assurance_interest?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { hedge } = await performReading(readHedge(arguments), invocation);
  return sidesTable(["year"], await perform(() => gainsByYear(hedge), invocation), (_, index) => [index + 1]);
}

/**
 * Random deaths under the stress: by year, the mean and the 5% and 95% points of each block's cash flow and of the
 * discounted gain, hedged and unhedged. The hedge holds the ratio times as many assured lives.
 * @customfunction HEDGE_SIMULATE
 * @cancelable
 * @param annuity_mortality The annuitants' mortality: ages beside a column headed qx, px, lx, mx or mu, or one force.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurance_mortality The assured lives' mortality, in the same forms.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The further yearly improvement to hedge. Default 1%. Or a table: age beside improvement, or level over a one-off fall in q.
 * @param priced The yearly improvement allowed for in the prices. Default 0.
 * @param horizon The years from now that are counted. Default: all.
 * @param assurance_interest Interest for the assurances. Default: the same as interest.
 * @param runs The number of simulated futures. Default 1,000.
 * @param seed A whole number that picks the random draws. Default 1.
 * @param show "stress" (default), or "both" to add the cash flows that pricing expects, as further rows.
 * @example =LIFE.HEDGE_SIMULATE(annuitants, annuity_book, assured, assurance_book, LN(1.06), 1%, 0, 10)
 */
export async function hedgeSimulate(
  annuity_mortality: unknown[][],
  annuities: unknown[][],
  assurance_mortality: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  improvement?: unknown[][],
  priced?: unknown[][],
  horizon?: unknown[][],
  assurance_interest?: unknown[][],
  runs?: unknown[][],
  seed?: unknown[][],
  show?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { hedge, blocks } = await performReading(readHedge(arguments), invocation);
  const count = readNumber(runs, "runs", { least: 2, most: LIMITS.simulationRuns, whole: true }, 1000);
  const showsBoth = readWord(show, "show", ["stress", "both"], "stress") === "both";
  const results = await perform(function* () {
    const drawn = yield* simulateHedge(hedge, yield* rowsOf(blocks), count, readSeed(seed));
    if (!showsBoth) return drawn;
    return [...drawn, ...(yield* stretch(pricedCashflows(hedge, drawn.at(-1)?.year ?? 0), 0.99, 1))];
  }, invocation);
  return [
    ["year", "series", "mean", "low", "high"],
    ...results.map(({ year, series, mean, low, high }) => [year, series, mean, low, high]),
  ];
}
