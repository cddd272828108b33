// A block as one life (Section 3.1 of the hedge paper): with S(t) = Σ count × amount × survival to t, by death alone,
// the pooled force in year k is ln(S(k − 1) / S(k)).
import { flatCurve } from "../basis/curve";
import type { Mortality } from "../basis/mortality";
import { LIMITS } from "../limits";
import { TIME_TOLERANCE } from "../numerics/steps";
import type { Work } from "../numerics/work";
import type { PolicyList } from "../policy/policy";
import { Forces } from "../valuation/engine/forces";
import { Step } from "../valuation/engine/step";
import { hasTermLeft } from "../valuation/totals";
import { eachPolicy } from "../valuation/value";

// On an open table the years are listed until this share of the block is left.
const NEGLIGIBLE = 1e-15;

/** The pooled force in years 1, 2 ..., for as long as some life is left and no life has run off a table cut short. */
export function* pooledForces(policies: PolicyList, tables: readonly Mortality[]): Work<number[]> {
  const basis = { tables, curve: flatCurve(0) };
  const alive = new Float64Array(LIMITS.years + 1);
  const step = new Step();
  let years: number = LIMITS.years;
  yield* eachPolicy(policies, (policy) => {
    const weight = policy.count * policy.amount;
    if (weight === 0 || !hasTermLeft(policy)) return;
    years = Math.min(years, Math.floor((tables[policy.table].stopsAt ?? Infinity) - policy.age + TIME_TOLERANCE));
    const forces = new Forces(policy, basis, 0, false);
    alive[0] += weight;
    step.time = 0;
    for (let year = 1, survival = 1; year <= years && survival > NEGLIGIBLE ** 2;) {
      forces.write(step);
      if (step.closes) break;
      const end = Math.min(year, forces.nextChange);
      survival *= Math.exp(-step.mortality * (end - step.time));
      step.time = end;
      if (end >= year - TIME_TOLERANCE) alive[year++] += weight * survival;
    }
  });
  const pooled: number[] = [];
  for (let year = 1; year <= years && alive[year] > 0 && alive[year - 1] > NEGLIGIBLE * alive[0]; year++) {
    pooled.push(Math.log(alive[year - 1] / alive[year]));
  }
  return pooled;
}
