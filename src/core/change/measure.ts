// What the line integral can explain: E[PV] or Var[PV], each with its gradient (docs/method.md, "A finite change").
import { quietly, type Work } from "../numerics/work";
import type { Basis, Scope } from "../valuation/basis";
import { type Policy, SIZES } from "../policy/policy";
import { type Gradient, gradientOfBlock, valueBlock } from "../valuation/value";
import { gradientOfVariance, varianceOfBlock } from "../valuation/variance/variance";
import { groupBySize } from "../valuation/variance/groups";

/** A figure that depends smoothly on the basis, and whose change can therefore be explained. */
export interface Measure {
  value(basis: Basis): Work<number>;
  gradient(basis: Basis): Work<Gradient>;
  /** The size of the sums that may cancel in the figure, which sets its rounding error where it is near 0. */
  readonly scale: number;
}

// About the most years for which money is paid.
const LIFETIME = 100;

/** The present value of a block. */
export function presentValueOf(policies: readonly Policy[], scope: Scope): Measure {
  return {
    value: (basis) => valueBlock(policies, basis, scope),
    gradient: (basis) => gradientOfBlock(policies, basis, scope),
    scale: policies.reduce((sum, policy) => sum + policy.count * LIFETIME * moneyIn(policy), 0),
  };
}

/** The variance of the present value, for policies that each stand for `count` independent lives. */
export function* varianceOf(rows: readonly Policy[]): Work<Measure> {
  const groups = yield* quietly(groupBySize(rows));
  return {
    value: (basis) => varianceOfBlock(groups, basis),
    gradient: (basis) => gradientOfVariance(groups, basis),
    scale: rows.reduce((sum, policy) => sum + policy.count * (LIFETIME * moneyIn(policy)) ** 2, 0),
  };
}

function moneyIn(policy: Policy): number {
  return SIZES.reduce((sum, size) => sum + Math.abs(policy[size] ?? 0), 0);
}
