// Life underwriting risk under Solvency II's standard formula: Delegated Regulation (EU) 2015/35, Articles 136 to 143.
// Each risk is the rise in the policies' value under a stress, and the total is √(Σᵢⱼ Corrᵢⱼ SCRᵢ SCRⱼ).
import { flatImprovement, lighten } from "../basis/improve";
import type { Work } from "../numerics/work";
import type { Policy } from "../policy/policy";
import type { Basis } from "../valuation/basis";
import { eachPolicy, valuePolicy } from "../valuation/value";
import { Valuer } from "../valuation/valuer";
import { catastropheOn } from "./catastrophe";
import { checkNoSurrender, hasLapses, MASS_LAPSE, withFewerLapses, withMoreLapses } from "./lapse";

export const RISKS = ["mortality", "longevity", "lapse", "expense", "catastrophe"] as const;

export type LifeRisk = (typeof RISKS)[number];

/** The capital for each risk. With the `diversification`, which is negative, they add up to the total. */
export type LifeCapital = Record<LifeRisk | "diversification" | "total", number>;

const STRESSES = ["mortality", "longevity", "lapseUp", "lapseDown", "massLapse", "expense", "catastrophe"] as const;

/** The loss under each stress. Unlike capital, these add up over blocks. */
type StressLosses = Record<(typeof STRESSES)[number], number>;

// Article 136(3), in the order of RISKS.
const CORRELATIONS = [
  [1, -0.25, 0, 0.25, 0.25],
  [-0.25, 1, 0.25, 0.25, 0],
  [0, 0.25, 1, 0.5, 0.25],
  [0.25, 0.25, 0.5, 1, 0.25],
  [0.25, 0, 0.25, 0.25, 1],
];

/** Each stress but expense counts only the policies whose value it raises, so `rows` must not have been merged. */
export function* stressLosses(rows: readonly Policy[], basis: Basis, argument: string): Work<StressLosses> {
  for (const row of rows) checkNoSurrender(row, argument);
  const [heavier, lighter] = [withDeathRates(basis, 1.15), withDeathRates(basis, 0.8)];
  const catastrophe = catastropheOn(basis);
  const losses = lossesFrom(() => 0);
  const valuers = new Map([basis, heavier, lighter, catastrophe.shared].map((on) => [on, new Valuer(rows.length, on)]));
  const valueOn = (policy: Policy, on: Basis): number => valuers.get(on)?.value(policy) ?? valuePolicy(policy, on);
  yield* eachPolicy(rows, (policy) => {
    const value = valueOn(policy, basis);
    const lossOn = (stressed: Policy, on: Basis): number => Math.max(0, valueOn(stressed, on) - value);
    losses.mortality += lossOn(policy, heavier);
    losses.longevity += lossOn(policy, lighter);
    losses.catastrophe += lossOn(...catastrophe.of(policy));
    const lapses = hasLapses(policy);
    if (lapses) {
      losses.lapseUp += lossOn(withMoreLapses(policy), basis);
      losses.lapseDown += lossOn(withFewerLapses(policy), basis);
    }
    if (lapses || policy.premium !== 0) losses.massLapse += MASS_LAPSE * Math.max(0, -value);
    if (policy.expense !== 0 || policy.claimExpense) {
      losses.expense += valueOn(withHigherExpenses(policy), basis) - value;
    }
  });
  return losses;
}

/** The losses of one block together with a multiple, of at least 0, of another. */
export function withMultiple(one: StressLosses, other: StressLosses, multiple: number): StressLosses {
  return lossesFrom((stress) => one[stress] + multiple * other[stress]);
}

export function capitalOf(losses: StressLosses): LifeCapital {
  return diversified({
    mortality: losses.mortality,
    longevity: losses.longevity,
    lapse: Math.max(losses.lapseUp, losses.lapseDown, losses.massLapse),
    expense: Math.max(0, losses.expense),
    catastrophe: losses.catastrophe,
  });
}

/** Article 136: the risks together. */
export function diversified(byRisk: Record<LifeRisk, number>): LifeCapital {
  const amounts = RISKS.map((risk) => byRisk[risk]);
  const weighted = (weights: readonly number[]): number =>
    weights.reduce((sum, weight, risk) => sum + weight * amounts[risk], 0);
  const total = Math.sqrt(weighted(CORRELATIONS.map(weighted)));
  return { ...byRisk, diversification: total - amounts.reduce((sum, amount) => sum + amount), total };
}

function lossesFrom(lossUnder: (stress: keyof StressLosses) => number): StressLosses {
  return Object.fromEntries(STRESSES.map((stress) => [stress, lossUnder(stress)])) as StressLosses;
}

/** Articles 137 and 138: every one-year q multiplied for good. */
function withDeathRates(basis: Basis, multiple: number): Basis {
  return { ...basis, tables: basis.tables.map((table) => lighten(table, flatImprovement(1 - multiple))) };
}

/** Article 140: expenses 10% higher, and rising one point faster. */
function withHigherExpenses(policy: Policy): Policy {
  return {
    ...policy,
    expense: 1.1 * policy.expense,
    claimExpense: policy.claimExpense && 1.1 * policy.claimExpense,
    expenseEscalation: (policy.expenseEscalation ?? 0) + 0.01,
  };
}
