// One step function on other steps. No force changes, so nor does any chance of survival.
import { LIMITS } from "../limits";
import { indices, TIME_TOLERANCE, stepAt } from "../numerics/steps";
import { refuse } from "../refusal";
import { type Mortality, yearCount } from "./mortality";

/** Ages from `first` by `step` up to `last`, without the noise that turns 0.3 into 0.30000000000000004. */
export function evenAges(first: number, last: number, step: number, argument: string): number[] {
  const count = Math.floor((last - first + TIME_TOLERANCE) / step) + 1;
  if (count > LIMITS.gridSteps)
    refuse(argument, `the table would have over ${LIMITS.gridSteps} ages; use longer steps.`);
  return indices(count).map((index) => Number((first + index * step).toPrecision(15)));
}

/** The same table on the longest even steps, of a year or a fraction of one, that start at each of its ages. */
export function onEvenSteps(mortality: Mortality): Mortality {
  const old = Array.from(mortality.ages);
  const fits = (perYear: number): boolean =>
    old.every((age) => Math.abs(age - old[0] - Math.round((age - old[0]) * perYear) / perYear) < TIME_TOLERANCE);
  const perYear = indices(LIMITS.frequency).findIndex((index) => fits(index + 1)) + 1;
  if (perYear === 0)
    refuse(mortality.argument, "its ages fit no even steps; use whole ages, or simple fractions of a year.");
  const last = mortality.stopsAt === undefined ? old[old.length - 1] : mortality.stopsAt - 1 / perYear;
  const ages = evenAges(old[0], last, 1 / perYear, mortality.argument);
  const steps = ages.map((age) => stepAt(old, age));
  requireRoom(mortality, ages.length);
  const forces = indices(yearCount(mortality)).flatMap((year) =>
    steps.map((step) => mortality.forces[year * old.length + step]),
  );
  return { ...mortality, ages, forces };
}

/** Refuses to rebuild a table on so many ages that it could not be shown. */
export function requireRoom(mortality: Mortality, ages: number): void {
  if (ages <= LIMITS.gridSteps && ages * yearCount(mortality) <= LIMITS.spillCells) return;
  refuse(mortality.argument, `the result would have ${ages} ages, which is too many to show; use longer steps.`);
}
