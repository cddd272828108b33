// Mortality and interest by calendar year, and the period basis of any one year.
import { refuse, show } from "../refusal";
import type { Curve } from "./curve";
import type { Mortality } from "./mortality";
import { shortEnd } from "./table-end";

/** Forces of mortality, deaths or exposures, by age and calendar year. */
export interface History {
  /** The age at which each step starts, ascending. */
  readonly ages: readonly number[];
  /** Ascending, but a year may be missing: see `requireEveryYear`. */
  readonly years: readonly number[];
  /**
   * The value at `yearIndex * ages.length + ageIndex`. Among forces, NaN stands before a year's first age and after
   * its last, and Infinity closes the year's table. Counts are never NaN: a cell with no exposure has 0 in both.
   */
  readonly values: Float64Array;
  /** Whether the last age is marked as going on for ever: "85+". */
  readonly open?: boolean;
  /** The argument that the history came from, for messages. */
  readonly argument: string;
}

/** Deaths and central exposures over the same ages and years. */
export interface Experience {
  readonly deaths: History;
  readonly exposures: History;
}

/** A curve for each year; a single rate is a flat curve. Years ascend, but one may be missing. */
export interface InterestHistory {
  readonly years: readonly number[];
  readonly curves: readonly Curve[];
  readonly argument: string;
}

/** One year's values, by age. */
export function valuesIn({ ages, values }: History, yearIndex: number): Float64Array {
  return values.subarray(yearIndex * ages.length, (yearIndex + 1) * ages.length);
}

/** The period table of one calendar year in a history of forces. */
export function mortalityIn(history: History, year: number): Mortality {
  const values = valuesIn(history, indexOfYear(history, year));
  const first = values.findIndex((force) => !Number.isNaN(force));
  let end = first + 1;
  while (end < values.length && values[end - 1] < Infinity && !Number.isNaN(values[end])) end++;
  const ages = history.ages.slice(first, end);
  const short = shortEnd(ages, values[end - 1], Boolean(history.open) && end === values.length);
  const stopsAt = short && (history.ages[end] ?? short);
  return { ages, forces: values.slice(first, end), stopsAt, argument: history.argument };
}

/** The curve of one calendar year. */
export function curveIn(history: InterestHistory, year: number): Curve {
  return history.curves[indexOfYear(history, year)];
}

/** Refuses a history with a gap in its years. */
export function requireEveryYear({ years, argument }: Pick<History, "years" | "argument">): void {
  const after = years.findIndex((year, index) => index > 0 && year !== years[index - 1] + 1);
  if (after > 0) refuse(argument, `year ${show(years[after - 1] + 1)} is missing; add it, or use years without a gap.`);
}

export function indexOfYear({ years, argument }: Pick<History, "years" | "argument">, year: number): number {
  const index = years.indexOf(year);
  if (index >= 0) return index;
  const span = `${show(years[0])} to ${show(years[years.length - 1])}`;
  return refuse(argument, `there are no rates for ${show(year)}; choose a year that the history has, from ${span}.`);
}
