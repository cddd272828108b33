import { readNumber, YEARS } from "../../tables/cells/arguments";
import { readBands } from "../arguments/breaks";
import { dynamicsCells, readPaces } from "../results/dynamics";
import { historyBandCells, yearlyChangeCells } from "../results/history";
import { readTablesToCompare } from "../arguments/two-bases";
import { readYearlyBases } from "../arguments/yearly-bases";
import { readAt, readValuation } from "../arguments/valuation-inputs";
import { mergeLives } from "../../core/change/deaths";
import { dynamicsOf } from "../../core/change/dynamics";
import { decomposeSeries, exposureSeries } from "../../core/change/history";
import { observedImprovement } from "../../core/change/observed-improvement";
import { quietly } from "../../core/numerics/work";
import { refuse, show } from "../../core/refusal";
import { perform, performReading } from "../perform";

/**
 * The value on each year's mortality and interest, and each change split into longevity and financial parts, with
 * their paces and sensitivities. After a missing year the change is from the row before.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction DECOMPOSE_HISTORY
 * @cancelable
 * @param history Rates of mortality by age and calendar year, long or wide, such as a result of RATES or SMOOTH.
 * @param interest_history Years beside a column headed i or delta, or years down and terms across with the kind in the corner.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param first_year The first year to value. Default: the first that both histories have.
 * @param last_year The last year to value. Default: the last that both histories have.
 * @example =LIFE.DECOMPOSE_HISTORY(LIFE.RATES(deaths, exposures), interest_history, 65)
 */
export async function decomposeHistory(
  history: unknown[][],
  interest_history: unknown[][],
  policies?: unknown[][],
  first_year?: unknown[][],
  last_year?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const inputs = await performReading(
    readYearlyBases(history, interest_history, policies, first_year, last_year),
    invocation,
  );
  const { bases, block } = inputs;
  return perform(function* () {
    const exposures = yield* quietly(exposureSeries(block.policies, bases));
    return yearlyChangeCells(
      inputs,
      exposures,
      yield* decomposeSeries(block.policies, bases, { lives: mergeLives(yield* block.each(), bases[0].tables) }),
    );
  }, invocation);
}

/**
 * Each year's relative change in value by band of age and of term, one row for each year and band.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction HISTORY_BANDS
 * @cancelable
 * @param history Rates of mortality by age and calendar year, long or wide, such as a result of RATES or SMOOTH.
 * @param interest_history Years beside a column headed i or delta, or years down and terms across with the kind in the corner.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param age_breaks Ages at which a new band starts: {75,85} makes three bands.
 * @param term_breaks Terms, in years from now, at which a new band starts: {10,20} makes three bands.
 * @param first_year The first year to value. Default: the first that both histories have.
 * @param last_year The last year to value. Default: the last that both histories have.
 * @example =LIFE.HISTORY_BANDS(LIFE.RATES(deaths, exposures), interest_history, 65, {75,85}, {10,20})
 */
export async function historyBands(
  history: unknown[][],
  interest_history: unknown[][],
  policies: unknown[][],
  age_breaks?: unknown[][],
  term_breaks?: unknown[][],
  first_year?: unknown[][],
  last_year?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const inputs = await performReading(
    readYearlyBases(history, interest_history, policies, first_year, last_year),
    invocation,
  );
  const { years, bases, block } = inputs;
  if (years.length === 1)
    refuse("history", `only ${show(years[0])} is left in both histories; a change needs at least two years.`);
  const options = readBands(age_breaks, term_breaks);
  return historyBandCells(inputs, await perform(() => decomposeSeries(block.policies, bases, options), invocation));
}

/**
 * The yearly improvement seen between two tables, by age: compound in q, as IMPROVE takes it, and continuous in the
 * force, as DYNAMICS does.
 * @customfunction IMPROVEMENT
 * @param mortality0 The earlier table: ages beside a column headed qx, px, lx, mx or mu.
 * @param mortality1 The later table.
 * @param years Years between the two tables. Default 1.
 * @example =LIFE.IMPROVEMENT(old_mortality, new_mortality, 5)
 */
export function improvement(mortality0: unknown[][], mortality1: unknown[][], years?: unknown[][]): unknown[][] {
  const [earlier, later] = readTablesToCompare(mortality0, mortality1);
  const rates = observedImprovement(earlier, later, readNumber(years, "years", { above: 0, most: YEARS.most }, 1));
  if (rates.length === 0)
    refuse("mortality1", "it has no age in common with mortality0; give tables whose ages overlap.");
  return [
    ["age", "improvement", "rho"],
    ...rates.map(({ age, improvement = "", rho = "" }) => [age, improvement, rho]),
  ];
}

/**
 * How fast a value moves while mortality improves and interest changes: the relative rate of change a year, its
 * longevity and financial parts, and their paces and sensitivities.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction DYNAMICS
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The continuous yearly fall in the force of mortality, as a share of it: one number, or ages beside rates, each holding to the next age.
 * @param interest_change The yearly rise in the force of interest: one number, or terms beside rates, each holding to the next term.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.DYNAMICS(annuitants, LN(1.04), 0.015, -0.001, 65)
 */
export async function dynamics(
  mortality: unknown[][],
  interest: unknown[][],
  improvement: unknown[][],
  interest_change: unknown[][],
  policies?: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, block } = await performReading(readValuation(mortality, interest, policies), invocation);
  const paces = readPaces(improvement, interest_change, basis);
  const time = readAt(at, block.policies, basis);
  const rates = await perform(function* () {
    return yield* dynamicsOf(block.policies, mergeLives(yield* block.each(), basis.tables), basis, paces, time);
  }, invocation);
  return dynamicsCells(rates, block.policies);
}
