import { MOMENT } from "../../numerics/steps";
import type { Policy, Timing } from "../../policy/policy";

/**
 * What a stream of money depends on.
 * - `survival`: paid while the life is in force.
 * - `death`: paid once, at the moment of death or, in arrears, at the end of that period.
 * - `guarantee`: paid after death, whoever survives.
 * - `spouse`: paid after death, while the spouse lives.
 */
export type Contingency = "survival" | "death" | "guarantee" | "spouse";

/** One stream of money. Every policy is a sum of a few legs. All times are years from now. */
export interface Leg {
  contingency: Contingency;
  /** `maturity` is a single payment at `end`. */
  timing: Timing | "maturity";
  frequency: number;
  /** Each payment or claim, or the yearly rate of a continuous one, in the year from `origin`. Premiums are negative. */
  amount: number;
  /** Payment dates and anniversaries count from here. */
  origin: number;
  /** The factor by which the amount rises on each anniversary. */
  growth: number;
  /** The stream runs from `start` to `end`. */
  start: number;
  end: number;
  /** Only a death between these times sets the stream off. */
  deathsFrom: number;
  deathsUntil: number;
}

/** The streams that make up a policy, for one life. */
export function legsOf(policy: Policy): Leg[] {
  const legs = policy.amount === 0 ? [] : benefitLegs(policy);
  const end = policy.deferral + policy.term;
  if (policy.premium !== 0) {
    legs.push(yearlyLeg(policy, -policy.premium, policy.premiumFrequency, Math.min(end, policy.premiumTerm)));
  }
  if (policy.expense !== 0) legs.push(yearlyLeg(policy, policy.expense, 1, end));
  return legs;
}

/** Whether a leg's money falls due some time after the death that sets it off. */
export function paysAfterDeath(leg: Leg): boolean {
  return leg.contingency === "death" ? leg.timing === "arrears" : leg.contingency !== "survival";
}

function benefitLegs(policy: Policy): Leg[] {
  const { product, timing, frequency, elapsed, deferral } = policy;
  const start = deferral - elapsed;
  const end = start + policy.term;
  const rises = policy.revaluation === 0 ? 0 : Math.max(0, wholeYears(deferral) - wholeYears(elapsed));
  const amount = rises === 0 ? policy.amount : policy.amount * (1 + policy.revaluation) ** rises;
  const main: Leg = {
    contingency: product === "annuity" ? "survival" : "death",
    timing,
    frequency,
    amount: product === "annuity" && timing !== "continuous" ? amount / frequency : amount,
    // The amount is today's, so rises count from the latest anniversary.
    origin: start < 0 ? start + wholeYears(-start) : start,
    growth: 1 + policy.escalation,
    start,
    end,
    deathsFrom: start,
    deathsUntil: end,
  };
  if (product === "annuity") return [main, ...survivorLegs(policy, main)];
  if (product === "assurance") return [main];
  const maturity: Leg = {
    ...main,
    contingency: "survival",
    timing: "maturity",
    frequency: 1,
    amount: amount * main.growth ** wholeYears(end - main.origin),
    origin: end,
    growth: 1,
  };
  return product === "endowment" ? [main, maturity] : [maturity];
}

/** What an annuity goes on paying after the annuitant's death. */
function survivorLegs({ guarantee, reversion }: Policy, annuity: Leg): Leg[] {
  const legs: Leg[] = [];
  const guaranteeEnd = Math.min(annuity.start + guarantee, annuity.end);
  if (guarantee > 0) legs.push({ ...annuity, contingency: "guarantee", end: guaranteeEnd });
  if (reversion > 0) {
    const spouse: Leg = { ...annuity, contingency: "spouse", amount: annuity.amount * reversion, deathsFrom: 0 };
    legs.push({ ...spouse, start: guaranteeEnd });
    // A death in deferment sets off no guarantee, so the spouse's pension starts without waiting for it.
    if (guarantee > 0 && annuity.start > 0) legs.push({ ...spouse, end: guaranteeEnd, deathsUntil: annuity.start });
  }
  return legs;
}

/** A level yearly amount paid in advance from when the policy began until `term` years after. */
function yearlyLeg({ elapsed }: Policy, yearly: number, frequency: number, term: number): Leg {
  const end = term - elapsed;
  return {
    contingency: "survival",
    timing: "advance",
    frequency,
    amount: yearly / frequency,
    origin: -elapsed,
    growth: 1,
    start: -elapsed,
    end,
    deathsFrom: 0,
    deathsUntil: end,
  };
}

function wholeYears(years: number): number {
  return Math.floor(years + MOMENT);
}
