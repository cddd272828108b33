// Two step functions on the union of their steps, so that μ₁ − μ₀ has a meaning on each
// (docs/method.md, "A finite change").
import { type Curve, refineCurve } from "../basis/curve";
import { type Mortality, yearCount } from "../basis/mortality";
import { LIMITS } from "../limits";
import { mergeSteps, TIME_TOLERANCE, stepAt } from "../numerics/steps";
import { refuse } from "../refusal";

/** Two tables with the same steps and years, each closed wherever either was. */
interface TablePair {
  readonly from: Mortality;
  readonly to: Mortality;
  /** For each of the two, the ages at which it was closed, in some year, only because the other is. */
  readonly fromCuts: readonly number[];
  readonly toCuts: readonly number[];
}

/** Puts two tables on one grid, which starts where both have begun and has a step at each of `breaks`. */
export function pairTables(from: Mortality, to: Mortality, breaks: readonly number[]): TablePair {
  const [later, earlier] = from.ages[0] >= to.ages[0] ? [from, to] : [to, from];
  const ages = agesWithin(mergeSteps(later.ages, [...Array.from(earlier.ages), ...breaks]), [from, to]);
  const years = Math.max(yearCount(from), yearCount(to));
  const fromForces = forcesOn(from, ages, years);
  const toForces = forcesOn(to, ages, years);
  const fromCuts: number[] = [];
  const toCuts: number[] = [];
  for (let cell = 0; cell < fromForces.length; cell++) {
    if ((fromForces[cell] === Infinity) === (toForces[cell] === Infinity)) continue;
    (toForces[cell] === Infinity ? fromCuts : toCuts).push(ages[cell % ages.length]);
    fromForces[cell] = toForces[cell] = Infinity;
  }
  return { from: { ...from, ages, forces: fromForces }, to: { ...to, ages, forces: toForces }, fromCuts, toCuts };
}

/** The same table with a step starting at each of `breaks` too. */
export function refineTable(table: Mortality, breaks: readonly number[]): Mortality {
  const ages = agesWithin(mergeSteps(table.ages, breaks), [table]);
  if (ages.length === table.ages.length && ages.every((age, step) => age === table.ages[step])) return table;
  return { ...table, ages, forces: forcesOn(table, ages, yearCount(table)) };
}

/** Puts two curves on one grid, with a step at each of `breaks`. */
export function pairCurves(from: Curve, to: Curve, breaks: readonly number[]): [Curve, Curve] {
  const refined = refineCurve(from, [...Array.from(to.terms), ...breaks]);
  return [refined, { ...to, terms: refined.terms, forces: valuesOn(to.terms, to.forces, refined.terms) }];
}

/** A step function's value at each of `points`. */
export function valuesOn(starts: ArrayLike<number>, values: ArrayLike<number>, points: ArrayLike<number>): number[] {
  return Array.from(points).map((point) => values[stepAt(starts, point)]);
}

/** A table's forces on finer steps and more years. */
function forcesOn(table: Mortality, ages: readonly number[], years: number): Float64Array {
  if (ages.length * years > LIMITS.spillCells) {
    refuse(table.argument, `by age and year it would hold over ${LIMITS.spillCells} rates; use longer steps of age.`);
  }
  const steps = ages.map((age) => stepAt(table.ages, age));
  const lastYear = yearCount(table) - 1;
  const forces = new Float64Array(ages.length * years);
  for (let year = 0, cell = 0; year < years; year++) {
    const first = Math.min(year, lastYear) * table.ages.length;
    for (let step = 0; step < steps.length; step++) forces[cell++] = table.forces[first + steps[step]];
  }
  return forces;
}

/** Drops the steps after a table has closed or stopped, each of which would read as a later end. */
function agesWithin(ages: number[], tables: readonly Mortality[]): number[] {
  return ages.slice(0, stepAt(ages, Math.min(...tables.map(lastAge))) + 1);
}

function lastAge({ ages, forces, stopsAt }: Mortality): number {
  if (stopsAt !== undefined) return stopsAt - 2 * TIME_TOLERANCE;
  for (let cell = ages.length - 1; cell < forces.length; cell += ages.length) {
    if (forces[cell] !== Infinity) return Infinity;
  }
  return ages[ages.length - 1];
}
