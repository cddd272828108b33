// The rise that an index gives on an anniversary t is I(t) / I(t − 1) − 1, held within the policy's limits. The limits
// apply to that expected rise, so they have no option value.
import type { Curve } from "../../basis/curve";
import { isSameIndex, type PriceIndex, riseInYearTo } from "../../basis/price-index";
import { TIME_TOLERANCE } from "../../numerics/steps";
import { type IndexLink, type Policy, policyNamed } from "../../policy/policy";
import { refuse } from "../../refusal";
import type { Basis } from "../basis";

/** The factors by which an amount rises on its next anniversaries. The last goes on. */
export interface AnniversaryRises {
  readonly factors: readonly number[];
  /** On a blended basis, how fast the logarithm of each grows with the blend's share. */
  readonly drifts?: readonly number[];
}

/** An amount that follows an index, plus a margin, on `count` anniversaries of `origin`. */
interface Linking {
  readonly link: IndexLink;
  readonly margin: number;
  readonly origin: number;
  readonly count: number;
}

export function risesOf(linking: Linking, policy: Policy, { curve, blend }: Basis): AnniversaryRises {
  if (!blend) return { factors: factorsOn(indexOf(linking.link, policy, curve), linking) };
  const [from, to] = [blend.from, blend.to].map((end) => factorsOn(indexOf(linking.link, policy, end.curve), linking));
  const at = (factors: number[], rise: number): number => factors[Math.min(rise, factors.length - 1)];
  const drifts = (from.length > to.length ? from : to).map((_, rise) => Math.log(at(to, rise) / at(from, rise)));
  return { factors: drifts.map((drift, rise) => at(from, rise) * Math.exp(blend.share * drift)), drifts };
}

/** What the first `count` rises come to together, and the drift of that. */
export function compounded({ factors, drifts }: AnniversaryRises, count: number): { factor: number; drift: number } {
  let [factor, drift] = [1, 0];
  for (let rise = 0; rise < count; rise++) {
    const at = Math.min(rise, factors.length - 1);
    factor *= factors[at];
    drift += drifts?.[at] ?? 0;
  }
  return { factor, drift };
}

function factorsOn(index: PriceIndex, { link, margin, origin, count }: Linking): number[] {
  const { min = -1, max = Infinity } = link;
  const factors: number[] = [];
  // The first year that lies wholly in the index's last step stands for all later ones.
  const settled = index.terms[index.terms.length - 1] + 1 - TIME_TOLERANCE;
  do {
    const rise = riseInYearTo(index, origin + factors.length + 1);
    factors.push(Math.max(Number.MIN_VALUE, 1 + Math.max(min, Math.min(max, rise)) + margin));
  } while (factors.length < count && origin + factors.length < settled);
  return factors;
}

function indexOf(link: IndexLink, policy: Policy, { indices = [], argument }: Curve): PriceIndex {
  const index = indices.find(({ name }) => isSameIndex(name, link.index));
  if (index?.fault) refuse(argument, index.fault, "bad-index");
  if (index) return index;
  const held = indices.length > 0 ? `only ${indices.map(({ name }) => `"${name}"`).join(" and ")}` : "no index";
  return refuse(
    argument,
    `${policyNamed(policy)} rises with "${link.index}", but it holds ${held}; ` +
      `give the policy a fixed rate, or add that index.`,
    "no-index",
  );
}
