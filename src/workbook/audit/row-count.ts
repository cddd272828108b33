import type { Curve } from "../../core/basis/curve";
import type { Mortality } from "../../core/basis/mortality";
import { indices, mergeSteps } from "../../core/numerics/steps";
import type { Policy } from "../../core/policy/policy";
import type { Improving } from "./stream";

const SPARE_YEARS = 5;
const MOST_ROOMY_ROWS = 300;

/** The rows to give a policy: those that it needs, and more so that its age and term can change. */
export function rowsFor(policy: Policy, mortality: Mortality, curve: Curve, improving?: Improving): number {
  const count = ({ age, term, deferral, guarantee, frequency }: Policy, horizon: number, spare: number): number => {
    const lastAge = mortality.ages[mortality.ages.length - 1] - age;
    const isClosed = mortality.forces[mortality.forces.length - 1] === Infinity;
    const lastChange = Math.max(0, lastAge, deferral + guarantee);
    const settled = isClosed
      ? lastChange
      : Math.max(lastChange, curve.terms[curve.terms.length - 1], improving?.lastYear ?? 0);
    const end = Math.min(horizon, deferral + term);
    const until = Math.ceil(isClosed || end === Infinity ? Math.min(end, settled + 1) : end) + spare;
    const dates = indices(Math.max(0, Math.ceil((until - deferral) * frequency))).map(
      (date) => deferral + date / frequency,
    );
    const birthdays = Array.from(mortality.ages, (start) => start - age);
    const cuts = [...dates, ...birthdays, ...Array.from(curve.terms), end, deferral + guarantee];
    return mergeSteps(
      indices(until),
      cuts.filter((time) => time < until),
    ).length;
  };
  const needed = count(policy, improving?.horizon?.years ?? Infinity, SPARE_YEARS);
  // A lone policy of a few rows can afford to run from the table's first age to its end.
  const youngest = policy.age - Math.floor(policy.age - mortality.ages[0]);
  const roomy = policy.row === 0 ? count({ ...policy, age: youngest, term: Infinity }, Infinity, 0) : 0;
  return roomy <= MOST_ROOMY_ROWS ? Math.max(needed, roomy) : needed;
}
