import { type History, mortalityIn } from "../../core/basis/history";
import { type Mortality, yearCount } from "../../core/basis/mortality";
import { needsOpenMark, OLD_AGE } from "../../core/basis/table-end";
import { show } from "../../core/refusal";
import { isYearly } from "../../tables/layout/age-steps";
import { readCauses } from "../../tables/mortality/causes";
import { readCounts } from "../../tables/history/experience";
import type { Grid } from "../../tables/cells/grid";
import { readHistories } from "../../tables/history/history";
import { interpretImprovement, isMostlyNegative } from "../../tables/mortality/improvement";
import { interpretMortality } from "../../tables/mortality/mortality";
import { symbolOf } from "../../tables/mortality/forces";
import { selectRowsWarnings } from "../../tables/mortality/select-rows";
import { readSelectAges } from "../../tables/mortality/select-rates";
import { listOf, type RangeSource } from "../../tables/cells/source";
import { counted, percent, percentSpan, span, warnOfGaps } from "./wording";

export function describeMortality(grid: Grid, source: RangeSource): string {
  const { tables, firstYear } = interpretMortality(grid, {}, source);
  const [{ mortality, kind }] = tables;
  for (const table of tables) describeEnd(table.mortality, source);
  const names = tables.length > 1 ? ` for ${listOf(tables.map((table) => table.mortality.name ?? ""))}` : "";
  if (names) source.listener?.note('Each policy picks one table through its "table" column.');
  if (mortality.ageless && mortality.forces[0] === Infinity) return "q = 1, so the life dies at once";
  if (mortality.ageless === "constant")
    return `a constant force μ = ${show(Number(mortality.forces[0].toPrecision(6)))}${names}`;
  const extent = mortality.ageless
    ? `${counted(mortality.ages.length, "year")} from the life's present age`
    : agesOf(mortality);
  if (firstYear === undefined) return `${symbolOf(kind)}${names}, ${extent}`;
  source.listener?.note(`The valuation date starts year ${firstYear}, and the last year goes on for ever.`);
  return `generational ${symbolOf(kind)}${names}, ${extent}, years ${span([firstYear, firstYear + yearCount(mortality) - 1])}`;
}

export function describeHistory(grid: Grid, source: RangeSource): string {
  const readings = readHistories(grid, {}, source);
  const [{ history, kind }] = readings;
  const short = history.years.filter((year) => mortalityIn(history, year).stopsAt !== undefined);
  if (short.length > 0) {
    source.listener?.warn(
      `The rates stop before age ${OLD_AGE} in ${listOf(short)}; a policy that runs past the end is refused.`,
    );
  }
  const { ages, years, values } = history;
  const isOddZero = (force: number, cell: number): boolean => force === 0 && ages[cell % ages.length] < OLD_AGE;
  const zero = values.findIndex(isOddZero);
  if (zero >= 0) {
    const place = `age ${show(ages[zero % ages.length])} in ${years[Math.floor(zero / ages.length)]}`;
    source.listener?.warn(
      `Nobody dies in ${counted(values.filter(isOddZero).length, "cell")}, from ${place} on; desktop Excel passes a blank cell as 0.`,
    );
  }
  const names = readings.length > 1 ? ` for ${listOf(readings.map(({ name }) => name))}` : "";
  return `${symbolOf(kind)}${names}, ${extentOf(history, source)}`;
}

/** Deaths or exposures. Where there are several columns, the first is checked. */
export function describeCounts(grid: Grid, source: RangeSource): string {
  const counts = readCounts(grid, undefined, source, true);
  const blanks = counts.values.filter(Number.isNaN).length;
  if (blanks > 0) source.listener?.warn(`There is no figure in ${counted(blanks, "cell")}.`);
  return `${source.argument}, ${extentOf(counts, source)}`;
}

export function describeImprovement(grid: Grid, source: RangeSource): string {
  const { kind, rates: scale } = interpretImprovement(grid, source);
  const [ages, rates] = [Array.from(scale.ages), Array.from(scale.rates)];
  const what = kind === "level" ? "a one-off fall in q" : "yearly improvement";
  const steepest = rates.reduce((most, rate) => Math.max(most, Math.abs(rate)), 0);
  if (kind !== "level" && steepest > 0.2)
    source.listener?.warn(`Improvement reaches ${percent(steepest)} a year; rates are decimals.`);
  if (kind !== "level" && rates.length > 1 && isMostlyNegative(rates)) {
    source.listener?.warn(
      "The rates are negative, so mortality rises; if the publisher means a fall, turn their signs.",
    );
  }
  if (rates.length === 1) return `${what} of ${percent(rates[0])}`;
  source.listener?.note("The rates at the edges extend to all other ages and years.");
  const years = rates.length / ages.length;
  const across = years > 1 ? `, years ${span([scale.firstYear, scale.firstYear + years - 1])}` : "";
  return `${what} of ${percentSpan(rates)}, ages ${span(ages)}${across}`;
}

export function describeCauses(grid: Grid, source: RangeSource): string {
  const { total, causes } = readCauses(grid, source);
  describeEnd(total, source);
  return `${counted(causes.length, "cause")}, ${agesOf(total)}`;
}

export function describeSelectRates(grid: Grid, { argument, listener }: RangeSource): string {
  selectRowsWarnings(grid).forEach((warning) => listener?.warn(warning));
  const { axis, columns } = readSelectAges(grid, argument);
  return `select q for ${counted(columns.length, "year")}, ages at selection ${span(axis.labels)}`;
}

function agesOf(mortality: Mortality): string {
  const { ages } = mortality;
  const steps = isYearly(ages) ? "" : ` in ${ages.length} steps`;
  return `age${ages.length > 1 ? "s" : ""} ${span(ages)}${needsOpenMark(mortality) ? "+" : ""}${steps}`;
}

function extentOf(history: History, source: RangeSource): string {
  warnOfGaps(history.years, source);
  return `ages ${span(history.ages)}${history.open ? "+" : ""}, years ${span(history.years)}`;
}

function describeEnd({ ages, forces, ageless, stopsAt, name, selection }: Mortality, { listener }: RangeSource): void {
  const table = name ? `The ${name} table` : "The table";
  if (selection) {
    const { firstAge, factors } = selection;
    const selected = span([firstAge, firstAge + factors.length - 1]);
    listener?.note(
      `${table} is select for ${counted(factors[0].length, "year")} from when a policy began, at ages ${selected}.`,
    );
  }
  const last = ages.length - 1;
  const place = ageless ? `year ${show(ages[last] + 1)}` : `age ${show(ages[last])}`;
  if (forces[0] > 1 && forces[0] < Infinity && ages[0] < OLD_AGE) {
    listener?.warn(
      `${table} starts at a force of ${show(forces[0])}, so most lives die within a year; check its scale.`,
    );
  }
  if (ageless === "constant") return;
  if (stopsAt !== undefined) {
    listener?.warn(`${table} stops at ${place} and looks cut short; a policy that runs past its end is refused.`);
  } else if (forces[last] < Infinity) {
    listener?.note(`${table} does not close: the force at ${place} goes on for ever.`);
  } else if (!ageless && ages[last] < OLD_AGE) {
    listener?.warn(`${table} closes at ${place}, so nobody lives longer; LIFE.CLOSE_TABLE extends it.`);
  } else {
    listener?.note(`${table} closes at ${place}: a life that gets there dies just after.`);
  }
}
