import type { Work } from "../../numerics/work";
import type { Basis } from "../basis";
import { legsOf } from "../engine/legs";
import { emptyGradient, type Gradient, valuePolicy } from "../value";
import { chainOf } from "./chains";
import { type Group, SIZES } from "./groups";
import { timelineOf } from "./timeline";
import { walkChain } from "./walk";

// A variance is a second moment less a squared mean. Below this share of them it is only their rounding.
const ROUNDING = 1e-14;

/** The variance of a block's present value, where lives are independent. */
export function* varianceOfBlock(groups: readonly Group[], basis: Basis, gradient?: Gradient): Work<number> {
  let variance = 0;
  for (const [index, group] of groups.entries()) {
    variance += varianceOfGroup(group, basis, gradient);
    if (index % 4 === 3) yield index / groups.length;
  }
  return variance;
}

/** The variance with its exact derivative in every force. */
export function* gradientOfVariance(groups: readonly Group[], basis: Basis): Work<Gradient> {
  const gradient = emptyGradient(basis);
  const value = yield* varianceOfBlock(groups, basis, gradient);
  return { ...gradient, value };
}

function varianceOfGroup({ terms, products }: Group, basis: Basis, gradient?: Gradient): number {
  const product = (first: number, second: number): number => products[first * SIZES.length + second];
  const units = SIZES.flatMap((name, size) =>
    product(size, size) > 0 ? { size, policy: { ...terms, [name]: 1 } } : [],
  );
  const means = units.map(({ policy }) => valuePolicy(policy, basis));
  let [variance, gross] = [0, 0];
  units.forEach(({ size, policy }, index) => {
    const others = units.reduce((sum, other, at) => sum + product(size, other.size) * means[at], 0);
    variance -= means[index] * others;
    if (gradient) valuePolicy({ ...policy, count: -2 * others }, basis, {}, gradient);
  });

  const sized = units.flatMap(({ size, policy }) => legsOf(policy).map((leg) => ({ size, leg })));
  const legs = sized.map(({ leg }) => leg);
  const course = { ...timelineOf(legs, terms, basis), legs, argument: basis.curve.argument };
  const sinks = gradient && {
    life: gradient.mortality[terms.table],
    spouse: gradient.mortality[terms.spouseTable],
    interest: gradient.interest,
  };
  for (let first = 0; first < legs.length; first++) {
    for (let second = 0; second < legs.length; second++) {
      const chain = chainOf(legs, first, second);
      if (!chain) continue;
      const weight = chain.multiple * product(sized[first].size, sized[second].size);
      const moment = walkChain(chain.stages, course, weight, sinks);
      variance += moment;
      gross += Math.abs(moment);
    }
  }
  return variance < ROUNDING * gross ? 0 : variance;
}
