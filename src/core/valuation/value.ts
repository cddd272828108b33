// The expected present value of a block, Σ count × Σ the value of each leg, and its gradient
// (docs/method.md, "One valuation and its gradient").
import type { Work } from "../numerics/work";
import type { Basis, Scope } from "./basis";
import type { Policy, PolicyList } from "../policy/policy";
import type { Exposures, DerivativeTotals } from "./engine/thiele";
import { Valuer } from "./valuer";

export { valueLeg } from "./valuer";

/** A value and its exact derivative in every force of the basis. A closing force is not perturbed: its entry is 0. */
export interface Gradient {
  value: number;
  /** One array for each table, laid out like its `forces`. */
  readonly mortality: readonly Float64Array[];
  /** Laid out like the curve's `forces`. */
  readonly interest: Float64Array;
  /** On a blended basis, the derivative in its share: one number for the indices, then the select factors by force. */
  readonly blend?: readonly Float64Array[];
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
  const value = new Valuer(1, basis, scope).value(policy, gradient && derivativeTotalsOf(gradient, policy));
  if (gradient) gradient.value += value;
  return value;
}

/** The parts of a gradient that a policy adds to. */
export function derivativeTotalsOf(
  { mortality, interest, blend }: Gradient,
  { table, spouseTable }: Policy,
  exposures?: Exposures,
): DerivativeTotals {
  return {
    life: mortality[table],
    spouse: mortality[spouseTable],
    interest,
    inflation: blend?.[0],
    selection: blend?.[1 + table],
    exposures,
  };
}

/** The value of a block. */
export function* valueBlock(policies: PolicyList, basis: Basis, scope: Scope = {}): Work<number> {
  let value = 0;
  const valuer = new Valuer(policies.length, basis, scope);
  yield* eachPolicy(policies.fleeting ?? policies, (policy) => void (value += valuer.value(policy)));
  return value;
}

/** Each policy's own value, for all its lives. */
export function* valuesOfEach(policies: PolicyList, basis: Basis, scope: Scope = {}): Work<Float64Array> {
  const values = new Float64Array(policies.length);
  const valuer = new Valuer(policies.length, basis, scope);
  yield* eachPolicy(policies, (policy, index) => void (values[index] = valuer.value(policy)));
  return values;
}

/** The value of a block with its derivatives. */
export function* gradientOfBlock(policies: PolicyList, basis: Basis, scope: Scope = {}): Work<Gradient> {
  const gradient = emptyGradient(basis);
  const valuer = new Valuer(policies.length, basis, scope);
  yield* eachPolicy(
    policies.fleeting ?? policies,
    (policy) => void (gradient.value += valuer.value(policy, derivativeTotalsOf(gradient, policy))),
  );
  return gradient;
}

/** The gradient of no policies. */
export function emptyGradient({ tables, curve, blend }: Basis): Gradient {
  const byForce = (): Float64Array[] => tables.map((table) => new Float64Array(table.forces.length));
  return {
    value: 0,
    mortality: byForce(),
    interest: new Float64Array(curve.forces.length),
    ...(blend && { blend: [new Float64Array(1), ...byForce()] }),
  };
}
