import { requireEveryYear } from "../../core/basis/history";
import type { Improvement } from "../../core/basis/improve";
import type { Stress } from "../../core/hedge/hedge";
import { refuse, show } from "../../core/refusal";
import { headerKey, showCell, whyNotRate } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { findHistory, type HistoryLayout, type HistoryYear, longYears, wideYears } from "../history/layout";
import { titlesOf } from "../layout/columns";
import { findFrame } from "../layout/frame";
import { findMatrices } from "../layout/matrix";
import { isOneCell } from "../layout/one-cell";
import { readMortalityHeading } from "./heading";
import { readDecimals, readSchedule } from "../layout/schedule";
import type { RangeSource } from "../cells/source";

// No scale has q halve every year at every age.
const LEAST_FACTOR = 0.5;

/** Reads yearly improvement: one number, rates by age, or rates by age and calendar year. */
export function readImprovement(grid: Grid, argument: string): Improvement {
  const { kind, rates } = interpretImprovement(grid, { argument });
  if (kind === "level") refuse(argument, "a level fall is no yearly improvement; apply it with LIFE.ADJUST.");
  return rates;
}

/** Reads a hedge's headed stress: `improvement`, or `level` over a one-off fall in q, for all ages or by age. */
export function readStress(grid: Grid, argument: string): Stress {
  const { kind, rates, heading } = interpretImprovement(grid, { argument });
  if (rates.rates.length > rates.ages.length) {
    refuse(argument, "a stress cannot vary by calendar year; give one rate, or age beside improvement.");
  }
  if (kind !== "level" && !/improve/.test(headerKey(heading))) {
    refuse(argument, "the heading does not say what the rates are; head them improvement (yearly) or level (one-off).");
  }
  return { kind, rates };
}

/** The one reader of improvement, with all that INSPECT may hear. */
export function interpretImprovement(grid: Grid, source: RangeSource): Stress & { heading: string } {
  const { argument } = source;
  const layout = isOneCell(grid) ? undefined : findHistory(findFrame(grid), findMatrices(grid));
  const [rates, heading] = layout ? byAgeAndYear(layout, source) : byAge(grid, source);
  const kind = /\blevel\b/.test(headerKey(heading)) ? "level" : "improvement";
  if (kind !== "level" && readMortalityHeading(heading)) {
    refuse(
      argument,
      `the heading ${showCell(heading)} says that this is mortality; pass the yearly falls, such as 1%.`,
    );
  }
  const wild = Array.from(rates.rates).findIndex((rate) => Math.abs(rate) >= 1);
  if (wild >= 0) {
    const { ages, firstYear } = rates;
    const rate = rates.rates[wild];
    const age = ages.length > 1 ? ` at age ${show(ages[wild % ages.length])}` : "";
    const year = layout ? ` in ${show(firstYear + Math.floor(wild / ages.length))}` : "";
    refuse(argument, `the rate${age}${year} ${whyNotRate(rate)}`);
  }
  if (kind !== "level" && rates.rates.length > 1 && Array.from(rates.rates).every((rate) => rate > LEAST_FACTOR)) {
    refuse(
      argument,
      "these look like factors on q, not yearly falls; pass 1 minus each, so 0.015 for a factor of 0.985.",
    );
  }
  return { kind, rates, heading };
}

/** Some publishers give a fall in mortality a minus sign. Even then, it may rise at a few ages. */
export function isMostlyNegative(rates: readonly number[]): boolean {
  return rates.filter((rate) => rate < 0).length > 0.75 * rates.filter(Boolean).length;
}

function byAge(grid: Grid, source: RangeSource): [Improvement, string] {
  const { starts, values, heading } = readSchedule(grid, source, "age");
  return [{ ages: starts, firstYear: 0, rates: values }, heading];
}

function byAgeAndYear(layout: HistoryLayout, source: RangeSource): [Improvement, string] {
  const { argument } = source;
  const [years, column, heading] = scaleYears(layout, source);
  requireEveryYear({ years: years.map(({ year }) => year), argument });
  const { labels } = years[0].axis;
  const other = years.find(({ axis }) => axis.labels !== labels && String(axis.labels) !== String(labels));
  if (other)
    refuse(argument, `${show(other.year)} has other ages than ${show(years[0].year)}; give every year the same.`);
  const [rates, first] = readDecimals(
    years.map(({ cells }) => cells(column)),
    heading,
    argument,
    titlesOf("matrices" in layout ? layout.matrices[0] : layout.frame),
  );
  return [
    { ages: labels.slice(first, first + rates[0].length), firstYear: years[0].year, rates: rates.flat() },
    heading,
  ];
}

function scaleYears(layout: HistoryLayout, source: RangeSource): [HistoryYear[], number, string] {
  const several = (): never => refuse(source.argument, "select one scale: the range holds several, or none.");
  if ("matrices" in layout) {
    const [matrix, another] = layout.matrices;
    return another ? several() : [wideYears(matrix, source), 0, matrix.corner];
  }
  const { frame, year, age } = layout;
  const [rates, another] = frame.columns.filter((column) => column !== year && column !== age && column.filled);
  return !rates || another ? several() : [longYears(frame, year, age, source), rates.index, rates.heading];
}
