import { backtestOf } from "../../core/hedge/backtest";
import { capitalByMultiple } from "../../core/hedge/capital";
import { runoffOf } from "../../core/hedge/runoff";
import { swapsOf } from "../../core/hedge/swaps";
import { isOmitted, readNumber, YEARS } from "../../tables/cells/arguments";
import { readHistory } from "../../tables/history/history";
import { readHedge, readMaturities, readMultiples, rowsOf } from "../arguments/hedge";
import { readColumnChoice } from "../arguments/table-arguments";
import { perform, performReading } from "../perform";
import { CAPITAL_LINES, sidesTable } from "../results/hedge";

/**
 * How long a hedge lasts as both blocks run off by deaths and lapses: by year, the ratio needed by then, and the share
 * of the annuities' change in value that today's ratio leaves unhedged.
 * @customfunction HEDGE_RUNOFF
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
 * @example =LIFE.HEDGE_RUNOFF(annuitants, annuity_book, assured, assurance_book, LN(1.06))
 */
export async function hedgeRunoff(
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
  const runoff = await perform(() => runoffOf(hedge, last), invocation);
  return [
    ["year", "ratio", "unhedged_share"],
    ...runoff.map(({ ratio, unhedgedShare }, year) => [year, ratio ?? "", unhedgedShare ?? ""]),
  ];
}

/**
 * Whether the hedge would have worked: the gain on today's annuities, and on the assurances sized by the ratio, had
 * mortality moved for good as it did in each year of a history.
 * @customfunction HEDGE_BACKTEST
 * @cancelable
 * @param history Death rates by age and calendar year.
 * @param annuity_mortality The annuitants' mortality: ages beside a column headed qx, px, lx, mx or mu, or one force.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurance_mortality The assured lives' mortality, in the same forms.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The further yearly improvement to hedge. Default 1%. Or a table: age beside improvement, or level over a one-off fall in q.
 * @param priced The yearly improvement allowed for in the prices. Default 0.
 * @param horizon The years from now that are counted. Default: all.
 * @param assurance_interest Interest for the assurances. Default: the same as interest.
 * @param years The years over which each change is measured. Default 1.
 * @param assurance_history The assured lives' history. Default: the same as history.
 * @param column The heading of the column to use where a history has several, such as "Male".
 * @param latest How many of the latest changes to replay. Default: all.
 * @param last_year The last year replayed. Default: the history's last.
 * @example =LIFE.HEDGE_BACKTEST(LIFE.RATES(deaths, exposures), annuitants, annuity_book, assured, assurance_book, LN(1.06))
 */
export async function hedgeBacktest(
  history: unknown[][],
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
  assurance_history?: unknown[][],
  column?: unknown[][],
  latest?: unknown[][],
  last_year?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const choice = { column: readColumnChoice(column) };
  const past = readHistory(history, "history", choice);
  const { hedge } = await performReading(readHedge(arguments, 1), invocation);
  const histories = {
    annuities: past,
    assurances: isOmitted(assurance_history) ? past : readHistory(assurance_history, "assurance_history", choice),
  };
  const replay = {
    span: readNumber(years, "years", { ...YEARS, least: 1, whole: true }, 1),
    // A blank cell arrives as 0.
    latest: readNumber(latest, "latest", { least: 0, whole: true }, 0) || Infinity,
    lastYear: readNumber(last_year, "last_year", { least: 0, whole: true }, 0) || Infinity,
  };
  const gains = await perform(() => backtestOf(hedge, histories, replay), invocation);
  return sidesTable(["year"], gains, ({ year }) => [year]);
}

/**
 * The par swaps that neutralise interest risk: the notionals, receiving a yearly fixed rate, whose value moves as that of
 * the annuities does, and of the assurances sized by the ratio. A negative notional pays fixed.
 * @customfunction HEDGE_SWAPS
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
 * @param maturities The swaps' terms, in whole years. Default: 2, 5, 10, 20, 30 and 50.
 * @example =LIFE.HEDGE_SWAPS(annuitants, annuity_book, assured, assurance_book, LN(1.06))
 */
export async function hedgeSwaps(
  annuity_mortality: unknown[][],
  annuities: unknown[][],
  assurance_mortality: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  improvement?: unknown[][],
  priced?: unknown[][],
  horizon?: unknown[][],
  assurance_interest?: unknown[][],
  maturities?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { hedge } = await performReading(readHedge(arguments), invocation);
  const terms = readMaturities(maturities);
  const swaps = await perform(() => swapsOf(hedge, terms), invocation);
  return sidesTable(["maturity", "par_rate"], swaps, ({ maturity, parRate }) => [maturity, parRate]);
}

/**
 * Solvency II's life underwriting capital against the size of the hedge: CAPITAL's figures for the annuities together
 * with each multiple of the assurances as held.
 * @customfunction HEDGE_CAPITAL
 * @cancelable
 * @param annuity_mortality The annuitants' mortality: ages beside a column headed qx, px, lx, mx or mu, or one force.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurance_mortality The assured lives' mortality, in the same forms.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The further yearly improvement to hedge. Default 1%. Or a table: age beside improvement, or level over a one-off fall in q.
 * @param priced The yearly improvement allowed for in the prices. Default 0.
 * @param horizon The years from now that the ratio counts. Default: all. Capital always counts every year.
 * @param assurance_interest Interest for the assurances. Default: the same as interest.
 * @param multiples Multiples of the assurances. Default: eleven, from 0 to twice the ratio.
 * @example =LIFE.HEDGE_CAPITAL(annuitants, annuity_book, assured, assurance_book, LN(1.06))
 */
export async function hedgeCapital(
  annuity_mortality: unknown[][],
  annuities: unknown[][],
  assurance_mortality: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  improvement?: unknown[][],
  priced?: unknown[][],
  horizon?: unknown[][],
  assurance_interest?: unknown[][],
  multiples?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { hedge, blocks } = await performReading(readHedge(arguments), invocation);
  const given = readMultiples(multiples);
  const capitals = await perform(function* () {
    return yield* capitalByMultiple(hedge, yield* rowsOf(blocks), given);
  }, invocation);
  const columns = ["multiple", ...CAPITAL_LINES] as const;
  return [[...columns], ...capitals.map((capital) => columns.map((column) => capital[column]))];
}
