import { refineCurve } from "../basis/curve";
import { LIMITS } from "../limits";
import { indices, MOMENT } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import { refuse } from "../refusal";
import type { Basis } from "./basis";
import { type Kind, legsOf } from "./engine/legs";
import { cutLeg, Path } from "./engine/path";
import type { Policy } from "../policy/policy";
import { eachPolicy } from "./value";

// An endless policy is followed until this share of its tail's value is left.
const NEGLIGIBLE = 1e-15;

/** The number of whole years, within the horizon, in which a block has money to pay. */
export function* yearsOf(policies: readonly Policy[], basis: Basis, horizon = Infinity): Work<number> {
  let end = 0;
  const path = new Path();
  yield* eachPolicy(policies, (policy) => {
    for (const leg of legsOf(policy, basis)) {
      const { steps, count, cycleStart, cycleLoss, cycleLossOwed } = cutLeg(path, leg, policy, basis, { horizon });
      if (count === 0) continue;
      const last = steps[count - 1];
      const repeats = cycleStart < count ? Math.log(NEGLIGIBLE) / Math.log1p(-Math.min(cycleLoss, cycleLossOwed)) : 0;
      end = Math.max(end, yearOf(last.time) + 1, Math.ceil(last.time + last.length + repeats - MOMENT));
    }
  });
  if (end <= LIMITS.cashflowYears) return Math.max(1, end);
  return refuse(
    basis.tables[0].argument,
    `the policies run on for over ${LIMITS.cashflowYears} years; give a term or use a table that closes.`,
  );
}

/** The index, from 0, of the year that starts at or before `time`. */
export function yearOf(time: number): number {
  return Math.floor(time + MOMENT);
}

/** The same basis, cut so that no step within `years` crosses from one year to the next. */
export function byYear(basis: Basis, years: number): Basis {
  return { ...basis, curve: refineCurve(basis.curve, indices(years + 1)) };
}

/** Today's value of the benefits and expenses less premiums that are expected in each of the first `years` years. */
export function* discountedCashflows(
  policies: readonly Policy[],
  basis: Basis,
  years: number,
  horizon = Infinity,
): Work<Float64Array> {
  return netOf(yield* cashflowsByKind(policies, basis, years, horizon));
}

function netOf({ benefits, expenses, premiums }: Record<Kind, Float64Array>): Float64Array {
  return benefits.map((benefit, year) => benefit + expenses[year] + premiums[year]);
}

/** Premiums are negative. */
function* cashflowsByKind(
  policies: readonly Policy[],
  basis: Basis,
  years: number,
  horizon = Infinity,
): Work<Record<Kind, Float64Array>> {
  const kinds = {
    benefits: new Float64Array(years),
    expenses: new Float64Array(years),
    premiums: new Float64Array(years),
  };
  const path = new Path();
  const yearly = byYear(basis, years);
  const scope = { horizon: Math.min(years, horizon) };
  yield* eachPolicy(policies, (policy) => {
    for (const leg of legsOf(policy, basis)) {
      const { steps, count } = cutLeg(path, leg, policy, yearly, scope);
      const flows = kinds[leg.kind];
      let inForce = policy.count;
      let owed = 0;
      for (let index = 0; index < count && yearOf(steps[index].time) < years; index++) {
        const step = steps[index];
        flows[yearOf(step.time)] += inForce * step.paid + owed * step.paidIfOwed;
        owed = owed * step.staysOwed + inForce * step.moves;
        inForce *= step.stays;
      }
    }
  });
  return kinds;
}

/** A block's net outgo in years 1, 2 ..., as expected and discounted to today, and the expected by kind. */
export function* cashflowsOf(
  policies: readonly Policy[],
  basis: Basis,
): Work<{ expected: Float64Array; discounted: Float64Array; kinds: Record<Kind, Float64Array> }> {
  const years = yield* part(yearsOf(policies, basis), 0, 3);
  const curve = { ...basis.curve, terms: [0], forces: [0] };
  const kinds = yield* part(cashflowsByKind(policies, { ...basis, curve }, years), 1, 3);
  return { expected: netOf(kinds), discounted: yield* part(discountedCashflows(policies, basis, years), 2, 3), kinds };
}
