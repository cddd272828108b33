// The equivalence principle: premium = value of benefits and expenses / value of a premium of 1, net of the share
// spent.
import type { Policy } from "../policy/policy";
import type { Basis } from "./basis";
import { legsOf } from "./engine/legs";
import { valueLeg } from "./value";

/** The `premium` for one life that makes a policy's value 0. Undefined if nothing is still to come in. */
export function fairPremium(policy: Policy, basis: Basis): number | undefined {
  const unit = { ...policy, premium: 1 };
  let [outgo, income] = [0, 0];
  for (const leg of legsOf(unit, basis)) {
    const value = valueLeg(leg, unit, basis, {});
    if (leg.size === "premium") income -= value;
    else outgo += value;
  }
  return income > 0 ? outgo / income : undefined;
}
