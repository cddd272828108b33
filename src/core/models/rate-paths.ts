// Curves along a path of the short rate. On a given curve, δ = the given forward + the model's change in it, as in Hull
// and White (1990).
import { type Curve, refineCurve } from "../basis/curve";
import type { Random } from "../numerics/random";
import { indices, stepAt } from "../numerics/steps";
import { CURVE_YEARS, expectedRate, forwardsOf, type ShortRateModel, nextRate } from "./interest-model";

/** Interest in a simulation: a model, or one curve that never moves. */
export type Interest = ShortRateModel | Curve;

/** The curves of a simulation. All share their steps, and have one at each break. */
interface RatePaths {
  readonly today: Curve;
  /** The short rate now; undefined where it never moves, and every list below is then empty. */
  readonly rate?: number;
  /** The short rate after each year, given a standard normal shock for each. */
  ratesAfter(shocks: readonly number[], random: Random): number[];
  /** The unexpected part of each of those moves. Only that is news: the curve allows for the rest already. */
  surprisesUnder(shocks: readonly number[], random: Random): number[];
  curveAt(rate?: number): Curve;
  /** The forwards from today when each year's surprise is known from the start of that year. */
  forwardsUnder(surprises: ArrayLike<number>): Curve;
}

/** A curve of one's `own` is today's; without it, the model's is. */
export function ratePathsOf(interest: Interest, breaks: readonly number[] = [], own?: Curve): RatePaths {
  const given = own && { ...own, indices: own.indices?.length ? own.indices : interest.indices };
  if (!("speed" in interest)) {
    const today = refineCurve(given ?? interest, breaks);
    return { today, ratesAfter: () => [], surprisesUnder: () => [], curveAt: () => today, forwardsUnder: () => today };
  }
  const forceAt = forwardsOf(interest);
  const terms = indices(CURVE_YEARS);
  const forces = terms.map((year) => forceAt(interest.rate, year));
  const modelled = { terms, forces, argument: interest.argument, indices: interest.indices };
  const today = refineCurve(given ?? modelled, [...terms, ...breaks]);
  const years = Array.from(today.terms, (term) => stepAt(terms, term));
  const curveOf = (force: (year: number) => number): Curve => ({
    ...today,
    forces: years.map((year, step) => (given ? today.forces[step] + (force(year) - forces[year]) : force(year))),
  });
  function ratesAfter(shocks: readonly number[], random: Random): number[] {
    let { rate } = model;
    return shocks.map((shock) => (rate = nextRate(model, rate, shock, random)));
  }
  const model = interest;
  return {
    today,
    rate: model.rate,
    ratesAfter,
    surprisesUnder: (shocks, random) =>
      ratesAfter(shocks, random).map(
        (rate, year, rates) => rate - expectedRate(model, rates[year - 1] ?? model.rate, 1),
      ),
    curveAt: (rate = model.rate) => curveOf((year) => forceAt(rate, year)),
    forwardsUnder(surprises) {
      let { rate } = model;
      const shocked = Array.from(surprises, (surprise) => {
        const before = rate;
        rate = expectedRate(model, before, 1) + surprise;
        return before + surprise;
      });
      const last = shocked.length - 1;
      return curveOf((year) => (year < last ? forceAt(shocked[year], 0) : forceAt(shocked[last], year - last)));
    },
  };
}
