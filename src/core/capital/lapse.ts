// The lapse stresses of Article 142, for policies that pay nothing when they lapse.
import { TIME_TOLERANCE } from "../numerics/steps";
import { lapseRatesOf, type Policy, policyNamed } from "../policy/policy";
import { refuse } from "../refusal";
import { hasTermLeft } from "../valuation/totals";

/** The share of policies that leave at once. */
export const MASS_LAPSE = 0.4;

// A rate of 1 would be an infinite force.
const HIGHEST_RATE = 1 - 1e-12;

/** Whether the policy has a lapse rate in this policy year or a later one. */
export function hasLapses(policy: Policy): boolean {
  const rates = lapseRatesOf(policy);
  return rates.slice(Math.min(rates.length - 1, Math.floor(policy.elapsed + TIME_TOLERANCE))).some((rate) => rate > 0);
}

export function withMoreLapses(policy: Policy): Policy {
  return withRates(policy, (rate) => Math.max(rate, Math.min(HIGHEST_RATE, 1.5 * rate)));
}

export function withFewerLapses(policy: Policy): Policy {
  return withRates(policy, (rate) => rate - Math.min(0.2, rate / 2));
}

function withRates(policy: Policy, stress: (rate: number) => number): Policy {
  if (!policy.lapseByYear) return { ...policy, lapse: stress(policy.lapse) };
  return { ...policy, lapse: 0, lapseByYear: lapseRatesOf(policy).map(stress) };
}

/** A saver who leaves takes a surrender value. With none, each lapse would count as a gain of the whole reserve. */
export function checkNoSurrender(policy: Policy, argument: string): void {
  const { product, deferral, elapsed, count } = policy;
  const saves = product === "annuity" ? deferral > elapsed + TIME_TOLERANCE : product !== "assurance";
  if (!saves || count === 0 || !hasTermLeft(policy) || !hasLapses(policy)) return;
  refuse(
    argument,
    `${policyNamed(policy)} is a savings contract (${product === "annuity" ? "deferred annuity" : product}) with ` +
      "lapses, and its lapse risk depends on surrender values, which are not modelled; leave it out, or set its " +
      "lapse to 0 and assess that risk apart.",
    "savings-with-lapses",
  );
}
