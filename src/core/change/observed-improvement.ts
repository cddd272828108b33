// Improvement over n years: 1 − (q₁ / q₀)^(1/n) compound, and ρ = ln(μ₀ / μ₁) / n continuous.
import { type Mortality, qFromForce } from "../basis/mortality";
import { stepLength } from "../basis/table-end";
import { TIME_TOLERANCE } from "../numerics/steps";
import { pairTables } from "./common-grid";

/** The yearly fall in mortality at one age. Both rates are undefined where either table has no deaths. */
interface ObservedImprovement {
  readonly age: number;
  /** Compound, in the one-year q. */
  readonly improvement?: number;
  /** Continuous, in μ. */
  readonly rho?: number;
}

/** The improvement between two period tables that are `years` apart, at each age for which both state a rate. */
export function observedImprovement(earlier: Mortality, later: Mortality, years: number): ObservedImprovement[] {
  const { from, to } = pairTables(earlier, later, []);
  const end = Math.min(endOfRates(earlier), endOfRates(later));
  return Array.from(from.ages).flatMap((age, step) => {
    const [before, after] = [from.forces[step], to.forces[step]];
    if (age > end - TIME_TOLERANCE || before === Infinity) return [];
    if (before === 0 || after === 0) return { age };
    const improvement = 0 - Math.expm1(Math.log(qFromForce(after) / qFromForce(before)) / years);
    return { age, improvement, rho: Math.log(before / after) / years };
  });
}

/** Past its last step a table only repeats its last rate, which is no observation. */
function endOfRates({ ages, ageless }: Mortality): number {
  return ageless === "constant" ? Infinity : ages[ages.length - 1] + stepLength(ages, ages.length - 1);
}
