// From period rates to cohort rates: a life aged x in the first year meets μ(x + t, first year + t).
import { stepAt } from "../numerics/steps";
import { refuse, show } from "../refusal";
import { type History, indexOfYear, mortalityIn, requireEveryYear } from "./history";
import type { Mortality } from "./mortality";

/** The generational table that follows a history from `firstYear` on. Its last year goes on for ever. */
export function cohortTable(history: History, firstYear: number): Mortality {
  const { argument } = history;
  const years = history.years.slice(indexOfYear(history, firstYear));
  requireEveryYear({ years, argument });
  const tables = years.map((year) => mortalityIn(history, year));
  const firstAge = Math.max(...tables.map(({ ages }) => ages[0]));
  const lastAge = Math.max(...tables.map(({ ages }) => ages[ages.length - 1]));
  const end = Math.min(...tables.map(({ stopsAt }) => stopsAt ?? Infinity));
  const ages = history.ages.filter((age) => age >= firstAge && age <= lastAge && age < end);
  if (ages.length === 0)
    refuse(argument, `no age has a rate in every year from ${show(firstYear)} on; fill in the gaps.`);
  const forces = tables.flatMap((table) => ages.map((age) => table.forces[stepAt(table.ages, age)]));
  return { ages, forces, stopsAt: end < Infinity ? end : undefined, argument };
}
