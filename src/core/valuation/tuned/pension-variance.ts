// The variance of a pension, from the factors on each date. A date pays Z = I + ρ·J·(1 − I), where I and J show that the
// life and the spouse survive, with chances X and Y. For dates s ≤ t,
//
//     E[Z(s) · Z(t)] = X(t) + ρ·Y(t) · [X(s) − X(t) + ρ · (1 − X(s))]
//
// so the sum of the covariances over all pairs needs only running totals over s.
import type { Policy } from "../../policy/policy";
import { ownLegsOf } from "../engine/legs";
import type { FlatBasis } from "./flat-basis";
import { Pension } from "./pension";

/** A variance is a second moment less a squared mean. Below this share of them it is only their rounding. */
export const ROUNDING = 1e-14;

const pension = new Pension();

/** The variance for one life of a policy that is only an annuity on dates; undefined for any other. */
export function pensionVariance(policy: Policy, flat: FlatBasis): number | undefined {
  const { product, timing, table, spouseTable, reversion } = policy;
  if (product !== "annuity" || timing === "continuous" || policy.amount === 0) return undefined;
  // On an open table a square can outlast the money itself.
  const isOpen = (index: number): boolean => flat.table(index).leastLastForce < Infinity;
  if (isOpen(table) || (reversion > 0 && isOpen(spouseTable))) return undefined;
  const legs = ownLegsOf(policy, flat.basis);
  if (legs.length > 1 || !pension.begin(legs[0], policy, flat)) return undefined;
  pension.walk(flat.interest, "factors");
  const { all: worths, ofLife, ofSpouse, count } = pension;
  let variance = 0;
  // Over the earlier dates: the worth of each, times X, times 1 − X, and times its mean Z.
  let living = 0;
  let dead = 0;
  let expected = 0;
  for (let date = 0; date < count; date++) {
    const worth = worths[date];
    const alive = ofLife[date];
    const spouse = ofSpouse[date];
    const mean = alive + spouse * (1 - alive);
    const certain = living + dead;
    const earlier = alive * certain + spouse * (living - alive * certain + reversion * dead) - mean * expected;
    const own = alive + spouse * reversion * (1 - alive) - mean * mean;
    variance += worth * (2 * earlier + worth * own);
    living += worth * alive;
    dead += worth * (1 - alive);
    expected += worth * mean;
  }
  return variance < ROUNDING * expected * expected ? 0 : variance;
}
