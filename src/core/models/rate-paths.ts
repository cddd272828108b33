import { type Curve, refineCurve } from "../basis/curve";
import type { Random } from "../numerics/random";
import { indices } from "../numerics/steps";
import { CURVE_YEARS, expectedRate, forwardsOf, type InterestModel, nextRate } from "./interest-model";

/** Interest in a simulation: a model, or one curve that never moves. */
export type Interest = InterestModel | Curve;

/** The curves of a simulation. All share their steps, and have one at each break. */
export interface RatePaths {
  readonly today: Curve;
  /** The curve as it stands after each year, given a standard normal shock for each. */
  curvesAfter(shocks: readonly number[], random: Random): Curve[];
  /** The forwards from today when each year's shock is known from the start of that year. */
  forwardsUnder(shocks: readonly number[], random: Random): Curve;
}

export function ratePathsOf(interest: Interest, breaks: readonly number[] = []): RatePaths {
  if (!("speed" in interest)) {
    const today = refineCurve(interest, breaks);
    return { today, curvesAfter: (shocks) => shocks.map(() => today), forwardsUnder: () => today };
  }
  const forceAt = forwardsOf(interest);
  // Refining a curve of year numbers tells the year that each step lies in.
  const steps = refineCurve(
    {
      terms: indices(CURVE_YEARS),
      forces: indices(CURVE_YEARS),
      argument: interest.argument,
      indices: interest.indices,
    },
    breaks,
  );
  const years = Array.from(steps.forces);
  const curveOf = (force: (year: number) => number): Curve => ({ ...steps, forces: years.map(force) });
  const curveAt = (rate: number): Curve => curveOf((year) => forceAt(rate, year));
  return {
    today: curveAt(interest.rate),
    curvesAfter(shocks, random) {
      let { rate } = interest;
      return shocks.map((shock) => curveAt((rate = nextRate(interest, rate, shock, random))));
    },
    forwardsUnder(shocks, random) {
      let { rate } = interest;
      // Only the unexpected part of a year's move is news: the curve allows for the rest already.
      const shocked = shocks.map((shock) => {
        const before = rate;
        rate = nextRate(interest, before, shock, random);
        return before + (rate - expectedRate(interest, before, 1));
      });
      const last = shocked.length - 1;
      return curveOf((year) => (year < last ? forceAt(shocked[year], 0) : forceAt(shocked[last], year - last)));
    },
  };
}
