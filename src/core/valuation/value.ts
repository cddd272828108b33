import type { Work } from "../numerics/work";
import type { Basis, Scope } from "./basis";
import { legsOf } from "./engine/legs";
import { cutLeg } from "./engine/path";
import type { Policy, PolicyList } from "../policy/policy";
import { addDerivatives, rollBack } from "./engine/thiele";

/** A value and its exact derivative in every force of the basis. A closing force is not perturbed: its entry is 0. */
export interface Gradient {
  value: number;
  /** One array for each table, laid out like its `forces`. */
  readonly mortality: readonly Float64Array[];
  /** Laid out like the curve's `forces`. */
  readonly interest: Float64Array;
}

const POLICIES_BETWEEN_PAUSES = 64;

/** Visits each policy, pausing now and then. */
export function* eachPolicy(policies: PolicyList, visit: (policy: Policy, index: number) => void): Work<void> {
  for (let first = 0; first < policies.length; first += POLICIES_BETWEEN_PAUSES) {
    if (first > 0) yield first / policies.length;
    const end = Math.min(policies.length, first + POLICIES_BETWEEN_PAUSES);
    for (let index = first; index < end; index++) visit(policies.at(index)!, index);
  }
}

/** Benefits and expenses less premiums, for all the policy's lives. Its derivatives are added to `gradient` if given. */
export function valuePolicy(policy: Policy, basis: Basis, scope: Scope = {}, gradient?: Gradient): number {
  let value = 0;
  for (const leg of legsOf(policy)) {
    const path = cutLeg(leg, policy, basis, scope);
    value += rollBack(path);
    if (!gradient) continue;
    const { mortality, interest } = gradient;
    addDerivatives(path, policy.count, {
      life: mortality[policy.table],
      spouse: mortality[policy.spouseTable],
      interest,
    });
  }
  if (gradient) gradient.value += policy.count * value;
  return policy.count * value;
}

/** The value of a block. */
export function* valueBlock(policies: PolicyList, basis: Basis, scope: Scope = {}): Work<number> {
  let value = 0;
  yield* eachPolicy(policies, (policy) => void (value += valuePolicy(policy, basis, scope)));
  return value;
}

/** The value of a block with its derivatives. */
export function* gradientOfBlock(policies: PolicyList, basis: Basis, scope: Scope = {}): Work<Gradient> {
  const gradient = emptyGradient(basis);
  yield* eachPolicy(policies, (policy) => void valuePolicy(policy, basis, scope, gradient));
  return gradient;
}

/** The gradient of no policies. */
export function emptyGradient({ tables, curve }: Basis): Gradient {
  return {
    value: 0,
    mortality: tables.map((table) => new Float64Array(table.forces.length)),
    interest: new Float64Array(curve.forces.length),
  };
}
