import type { Basis } from "./basis";
import type { Policy } from "../policy/policy";
import { valuePolicy } from "./value";

/** The yearly premium for one life that makes a policy's value 0; undefined if no premium is still to fall due. */
export function fairPremium(policy: Policy, basis: Basis): number | undefined {
  const outgo = valuePolicy({ ...policy, count: 1, premium: 0 }, basis);
  const income = -valuePolicy({ ...policy, count: 1, amount: 0, expense: 0, premium: 1 }, basis);
  return income > 0 ? outgo / income : undefined;
}
