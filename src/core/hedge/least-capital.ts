// Capital between the sizes at which it was worked out. Each stress's loss is linear in the size of the hedge, so this
// is exact except where the worst lapse stress changes. The total is convex, so it has one minimum.
import { type LifeCapital, diversified, type LifeRisk, RISKS } from "../capital/capital";
import { stepAt } from "../numerics/steps";

/** Capital at two or more ascending sizes of hedge. */
export type CapitalCurve = readonly ({ readonly size: number } & LifeCapital)[];

export function capitalAt(curve: CapitalCurve, size: number): LifeCapital {
  const sizes = curve.map((point) => point.size);
  const step = Math.min(stepAt(sizes, size), curve.length - 2);
  const [from, to] = [curve[step], curve[step + 1]];
  const along = (size - from.size) / (to.size - from.size);
  const risks = RISKS.map((risk) => [risk, from[risk] + along * (to[risk] - from[risk])]);
  return diversified(Object.fromEntries(risks) as Record<LifeRisk, number>);
}

/** The size of least total capital, between the curve's ends. */
export function sizeOfLeastCapital(curve: CapitalCurve): number {
  const ends = [curve[0].size, curve[curve.length - 1].size];
  const total = (size: number): number => capitalAt(curve, size).total;
  let [low, high] = ends;
  while (high - low > 1e-9 * (ends[1] - ends[0])) {
    const third = (high - low) / 3;
    if (total(low + third) <= total(high - third)) high -= third;
    else low += third;
  }
  return ends.find((end) => total(end) <= total(low) * (1 + 1e-13)) ?? low;
}
