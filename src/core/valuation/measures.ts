// Entropies and durations, times the value: Hᵖ = −Σ μ·∂V/∂μ, Hᶜ = −Σ ∂V/∂μ, and Dᵖ and Dᶜ likewise in δ
// (docs/method.md, "Sensitivities").
import type { Work } from "../numerics/work";
import type { Basis, Scope } from "./basis";
import type { PolicyList } from "../policy/policy";
import type { Exposures } from "./engine/thiele";
import { eachPolicy, emptyGradient, type Gradient, derivativeTotalsOf } from "./value";
import { Valuer } from "./valuer";

export type { Exposures };

/** The four first-order sensitivities as amounts. Divided by the value, they are the entropies and durations. */
export function exposuresOf(gradient: Gradient, { tables, curve }: Basis): Exposures {
  let entropyP = 0;
  let entropyC = 0;
  tables.forEach((table, index) => {
    entropyP -= weightedSum(gradient.mortality[index], table.forces);
    entropyC -= sum(gradient.mortality[index]);
  });
  const durationP = 0 - weightedSum(gradient.interest, curve.forces);
  return { entropyP, entropyC, durationP, durationC: 0 - sum(gradient.interest) };
}

/** Each policy's own value and sensitivities, as amounts. */
export function* measuresOfEach(
  policies: PolicyList,
  basis: Basis,
  scope: Scope,
): Work<(Exposures & { value: number })[]> {
  const measures: (Exposures & { value: number })[] = [];
  const unread = emptyGradient(basis);
  const valuer = new Valuer(policies.length, basis, scope);
  yield* eachPolicy(policies, (policy) => {
    const exposures = { value: 0, entropyP: 0, entropyC: 0, durationP: 0, durationC: 0 };
    exposures.value = valuer.value(policy, derivativeTotalsOf(unread, policy, exposures));
    measures.push(exposures);
  });
  return measures;
}

function sum(derivatives: Float64Array): number {
  let total = 0;
  for (let index = 0; index < derivatives.length; index++) total += derivatives[index];
  return total;
}

function weightedSum(derivatives: Float64Array, forces: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < derivatives.length; index++) {
    // A closing force is infinite and has no derivative.
    if (derivatives[index] !== 0) total += derivatives[index] * forces[index];
  }
  return total;
}
