// Var(PV) = E[PV²] − E[PV]² for each life, summed over independent lives (docs/method.md, "The variance").
import type { Work } from "../../numerics/work";
import { copyOf, SIZES } from "../../policy/policy";
import type { Basis } from "../basis";
import { legsOf } from "../engine/legs";
import { emptyGradient, type Gradient, derivativeTotalsOf, valueLeg } from "../value";
import { leadingRow } from "../one-life";
import type { FlatBasis } from "../tuned/flat-basis";
import { pensionVariance, ROUNDING } from "../tuned/pension-variance";
import { flatBasisFor } from "../valuer";
import { chainOf } from "./chains";
import type { SizeGroup } from "./groups";
import { timelineOf } from "./timeline";
import { walkChain } from "./walk";

/** The variance of a block's present value. */
export function* varianceOfBlock(groups: readonly SizeGroup[], basis: Basis, gradient?: Gradient): Work<number> {
  let variance = 0;
  const flat = gradient ? undefined : flatBasisFor(groups.length, basis, {});
  for (const [index, group] of groups.entries()) {
    variance += (flat && varianceOfPensions(group, flat)) ?? varianceOfGroup(group, basis, gradient);
    if (index % 4 === 3) yield index / groups.length;
  }
  return variance;
}

/** The variance with its exact derivative in every force. */
export function* gradientOfVariance(groups: readonly SizeGroup[], basis: Basis): Work<Gradient> {
  const gradient = emptyGradient(basis);
  const value = yield* varianceOfBlock(groups, basis, gradient);
  return { ...gradient, value };
}

/** Undefined unless each of a group's lives has one pension and no other money. */
function varianceOfPensions({ rows, products }: SizeGroup, flat: FlatBasis): number | undefined {
  if (rows.length > 1 || products.some((product, pair) => pair > 0 && product !== 0)) return undefined;
  const unit = copyOf(rows[0]);
  unit.amount = 1;
  const variance = pensionVariance(unit, flat);
  return variance && products[0] * variance;
}

function varianceOfGroup({ rows, products }: SizeGroup, basis: Basis, gradient?: Gradient): number {
  const product = (first: number, second: number): number => products[first * rows.length * SIZES.length + second];
  const lead = leadingRow(rows, basis);
  const sized = rows.flatMap((row, index) => {
    const first = index * SIZES.length;
    const unit = { ...row };
    SIZES.forEach((name, size) => (unit[name] = product(first + size, first + size) > 0 ? 1 : 0));
    return legsOf(unit, basis).map((leg) => ({ size: first + SIZES.indexOf(leg.size), leg, unit }));
  });
  const sinks = gradient && derivativeTotalsOf(gradient, lead);
  const means = sized.map(({ leg, unit }) => valueLeg(leg, unit, basis, {}));
  let [variance, gross] = [0, 0];
  sized.forEach(({ size, leg, unit }, index) => {
    const others = sized.reduce((sum, other, at) => sum + product(size, other.size) * means[at], 0);
    variance -= means[index] * others;
    if (sinks) valueLeg(leg, { ...unit, count: -2 * others }, basis, {}, sinks);
  });

  const legs = sized.map(({ leg }) => leg);
  const course = { ...timelineOf(legs, lead, basis), legs, argument: basis.curve.argument };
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
