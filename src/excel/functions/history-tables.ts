import { cohortTable } from "../../core/basis/cohort";
import { crudeRates } from "../../core/basis/crude-rates";
import { graduate, USUAL_GRADUATION } from "../../core/basis/graduate";
import { smoothRates } from "../../core/basis/smooth";
import { readNumber } from "../../tables/cells/arguments";
import { historyCells, readExperience, readHistories } from "../../tables/history/history";
import { interestHistoryCells, readQuotedHistory } from "../../tables/history/interest-history";
import { mortalityCells } from "../../tables/mortality/mortality";
import { CALENDAR_YEAR, readColumnChoice, readGraduation, readSmoothing } from "../arguments/table-arguments";
import { perform } from "../perform";

/**
 * A history of crude death rates, with ages down and years across. A year ends at its last age with deaths, whose rate goes on.
 * @customfunction RATES
 * @param deaths Deaths by age and year: Year and Age beside the counts, or ages down and years across.
 * @param exposures Central exposures in years, for the same ages and years.
 * @param column The heading of the column to use where there are several, such as "Male".
 * @example =LIFE.RATES(deaths, exposures)
 */
export function rates(deaths: unknown[][], exposures: unknown[][], column?: unknown[][]): unknown[][] {
  return historyCells(crudeRates(readExperience(deaths, exposures, readColumnChoice(column))));
}

/**
 * A history of death rates smoothed over age and year by Poisson P-splines, with ages down and years across.
 * @customfunction SMOOTH
 * @cancelable
 * @param deaths Deaths by age and year: Year and Age beside the counts, or ages down and years across.
 * @param exposures Central exposures in years, for the same ages and years.
 * @param column The heading of the column to use where there are several, such as "Male".
 * @param smoothing The penalty λ, where more is smoother: one number, or one for age and one for years. Left out, it is chosen by BIC.
 * @example =LIFE.SMOOTH(deaths, exposures)
 */
export async function smooth(
  deaths: unknown[][],
  exposures: unknown[][],
  column?: unknown[][],
  smoothing?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const experience = readExperience(deaths, exposures, readColumnChoice(column));
  return historyCells(await perform(() => smoothRates(experience, readSmoothing(smoothing)), invocation));
}

/**
 * An interest history smoothed over the years by Whittaker-Henderson graduation, each term on its own.
 * @customfunction SMOOTH_INTEREST
 * @param interest_history Years beside a column headed i or delta, or years down and terms across.
 * @param smoothing The penalty λ, where more is smoother and 0 changes nothing. Left out, it is 10.
 * @example =LIFE.SMOOTH_INTEREST(interest_history)
 */
export function smoothInterest(interest_history: unknown[][], smoothing?: unknown[][]): unknown[][] {
  const history = readQuotedHistory(interest_history, { argument: "interest_history" });
  const penalty = readGraduation(smoothing) ?? USUAL_GRADUATION;
  // Smoothing their logarithms keeps discount factors above 0.
  const [into, back] = history.kind === "discount" ? [Math.log, Math.exp] : [Number, Number];
  const byTerm = history.rates[0].map((_, term) =>
    graduate(
      history.years,
      history.rates.map((year) => into(year[term])),
      penalty,
    ),
  );
  return interestHistoryCells({
    ...history,
    rates: history.years.map((_, at) => byTerm.map((term) => back(term[at]))),
  });
}

/**
 * A generational table that follows each life along the diagonals of a history or a projection. The last year goes on for ever.
 * @customfunction COHORT
 * @param history Rates by age and year, such as a result of RATES, SMOOTH or PROJECT.
 * @param first_year The year that starts on the valuation date.
 * @param column The heading of the column to use where there are several, such as "Male". Left out, all are kept side by side.
 * @example =LIFE.COHORT(LIFE.RATES(deaths, exposures), 2000)
 */
export function cohort(history: unknown[][], first_year: unknown[][], column?: unknown[][]): unknown[][] {
  const firstYear = readNumber(first_year, "first_year", CALENDAR_YEAR);
  const readings = readHistories(history, { column: readColumnChoice(column) }, { argument: "history" });
  const tables = readings.map((one) => ({
    ...cohortTable(one.history, firstYear),
    name: readings.length > 1 ? one.name : undefined,
  }));
  return mortalityCells(tables, { firstYear });
}
