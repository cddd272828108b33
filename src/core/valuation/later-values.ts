// Prospective reserves: V(t) is the value at t of the money from t on, given that the policy is then in force.
import { indices } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import type { Policy } from "../policy/policy";
import type { Basis } from "./basis";
import { ownLegsOf } from "./engine/legs";
import { eachPolicy, valueBlock } from "./value";
import { flatBasisFor } from "./valuer";
import { LaterValues } from "./yearly/later";
import { YearlyWalk } from "./yearly/walk";

const walk = new YearlyWalk();

/** A block's value at each of the years 0 to `years`, with every policy still in force then. */
export function* valuesByYear(
  policies: readonly Policy[],
  basis: Basis,
  years: number,
  horizon: number,
): Work<number[]> {
  const flat = flatBasisFor(policies.length, basis, { horizon });
  const later = new LaterValues(years);
  // What the yearly path cannot take in one pass is valued once for each year.
  const others: Policy[] = [];
  const onePass = eachPolicy(policies, (policy) => {
    if (!(flat && walk.addLaterValues(policy, ownLegsOf(policy, basis), flat, later))) others.push(policy);
  });
  yield* part(onePass, 0, 2);
  const values: number[] = [];
  for (const at of indices(years + 1)) {
    const walked = later.sums[at] && later.sums[at] * Math.exp(flat!.grid!.discounts[at]);
    const rest =
      others.length > 0 ? yield* part(valueBlock(others, basis, { at, horizon }), years + 1 + at, 2 * years + 2) : 0;
    values.push(walked + rest);
    yield (years + 2 + at) / (2 * years + 2);
  }
  return values;
}
