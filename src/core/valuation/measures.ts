import type { Work } from "../numerics/work";
import type { Basis, Scope } from "./basis";
import type { Policy } from "../policy/policy";
import { eachPolicy, emptyGradient, type Gradient, valuePolicy } from "./value";

/** Minus the change in value per unit of a proportional (P) or constant (C) rise in mortality or interest. */
export interface Exposures {
  readonly entropyP: number;
  readonly entropyC: number;
  readonly durationP: number;
  readonly durationC: number;
}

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
  policies: readonly Policy[],
  basis: Basis,
  scope: Scope,
): Work<(Exposures & { value: number })[]> {
  const measures: (Exposures & { value: number })[] = [];
  const gradient = emptyGradient(basis);
  yield* eachPolicy(policies, (policy) => {
    for (const derivatives of [...gradient.mortality, gradient.interest]) derivatives.fill(0);
    const value = valuePolicy(policy, basis, scope, gradient);
    measures.push({ value, ...exposuresOf(gradient, basis) });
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
