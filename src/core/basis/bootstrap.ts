// The bootstrap of a yield curve, from the shortest term up. Between two terms δ = ln(P(s) / P(t)) / (t − s), and a par
// bond's forward solves coupon × Σ accrual × P(date) + P(maturity) = 1.
import { LIMITS } from "../limits";
import { TIME_TOLERANCE } from "../numerics/steps";
import { refuse, show } from "../refusal";
import type { Curve } from "./curve";

/** The force equal to a yearly rate that is compounded `periods` times a year; Infinity is continuously. */
export function forceFromRate(rate: number, periods = 1): number {
  return periods === Infinity ? rate : periods * Math.log1p(rate / periods);
}

/** Flat forwards between points of the integrated force, −ln(discount factor), at terms above 0. */
export function curveThrough(terms: readonly number[], integrals: readonly number[], argument: string): Curve {
  const forces = terms.map((term, at) => (integrals[at] - (integrals[at - 1] ?? 0)) / (term - (terms[at - 1] ?? 0)));
  return { terms: [0, ...terms.slice(0, -1)], forces, argument };
}

// A forward force is looked for within this distance of 0.
const WIDEST_FORCE = 2;
const HALVINGS = 60;

/**
 * Flat forwards that price at par a bond at each term, with `periods` coupons a year counted back from its maturity.
 * A short first period earns its share of a coupon, so a bill's rate is simple interest.
 */
export function curveFromPar(
  terms: readonly number[],
  rates: readonly number[],
  periods: number,
  argument: string,
): Curve {
  if (terms.length > LIMITS.parTerms) refuse(argument, `there are over ${LIMITS.parTerms} par rates; use fewer terms.`);
  const starts = [0, ...terms.slice(0, -1)];
  const forces: number[] = [];
  const discounts = [1];
  terms.forEach((maturity, last) => {
    const coupons = (step: number, force: number): number =>
      discounts[step] * couponValue(starts[step], terms[step], force, maturity, periods);
    const earlier = forces.reduce((sum, force, step) => sum + coupons(step, force), 0);
    const redemption = (force: number): number => discounts[last] * Math.exp(-force * (maturity - starts[last]));
    const isAbovePar = (force: number): boolean =>
      rates[last] * (earlier + coupons(last, force)) + redemption(force) > 1;
    let [low, high] = [-Math.min(WIDEST_FORCE, 500 / maturity), WIDEST_FORCE];
    if (!isAbovePar(low) || isAbovePar(high)) {
      refuse(
        argument,
        `no forward rate gives the par rate at term ${show(maturity)}; check it against the one before.`,
      );
    }
    for (let round = 0; round < HALVINGS; round++) {
      const middle = (low + high) / 2;
      if (isAbovePar(middle)) low = middle;
      else high = middle;
    }
    forces.push(high);
    discounts.push(redemption(high));
  });
  return { terms: starts, forces, argument };
}

/** The value at `start` of coupons of 1 a year that fall after it and up to `end`. */
function couponValue(start: number, end: number, force: number, maturity: number, periods: number): number {
  if (periods === Infinity) return force === 0 ? end - start : -Math.expm1(-force * (end - start)) / force;
  const latest = Math.ceil((maturity - end - TIME_TOLERANCE) * periods);
  const earliest = Math.ceil((maturity - start - TIME_TOLERANCE) * periods) - 1;
  const count = earliest - latest + 1;
  if (count <= 0) return 0;
  const first = maturity - earliest / periods;
  const sum = force === 0 ? count : Math.expm1((-force * count) / periods) / Math.expm1(-force / periods);
  const unearned = Math.max(0, 1 / periods - first);
  return Math.exp(-force * (first - start)) * (sum / periods - unearned);
}
