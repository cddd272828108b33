// Actual against expected deaths by central exposure. The expected deaths are ∫μ over each life's time at risk. Given
// that, the count of deaths is taken to be Poisson, whose exact limits are quantiles of the chi-square law.
import { flatCurve } from "../basis/curve";
import type { Mortality } from "../basis/mortality";
import type { Bands } from "../change/bands";
import { noncentralChiSquareQuantile } from "../numerics/chi-square";
import { TIME_TOLERANCE, stepAt } from "../numerics/steps";
import type { Work } from "../numerics/work";
import { type Policy, policyNamed } from "../policy/policy";
import { refuse, show } from "../refusal";
import { decrementsOf } from "../valuation/engine/decrements";
import { AgeingLife } from "../valuation/engine/life";

/** One policy's time at risk. */
export interface Spell {
  /** As it stood when the spell began. Spells that share a `lifeId` are on one life. */
  readonly policy: Policy;
  /** When the spell began, in years since the study did. */
  readonly start: number;
  readonly years: number;
  readonly endsInDeath: boolean;
  /** The index of its group. */
  readonly group: number;
}

/** Sums over the lives of one group and band of age. */
export interface Tally {
  exposure: number;
  actual: number;
  expected: number;
  actualAmount: number;
  expectedAmount: number;
}

/** The deaths at which the ratio is within 3% of the truth 9 times in 10: (1.645 / 0.03)². */
export const FULL_CREDIBILITY = 3007;

const SPELLS_BETWEEN_PAUSES = 512;

/** A tally for each group and band, in that order. A life counts once, though each of its amounts does. */
export function* tallyDeaths(
  spells: readonly Spell[],
  tables: readonly Mortality[],
  groups: number,
  { starts }: Pick<Bands, "starts">,
): Work<Tally[][]> {
  const tallies = Array.from({ length: groups }, () => starts.map(() => sumOfTallies([])));
  const basis = { tables, curve: flatCurve(0) };
  const counted = new Map<string | undefined, { until: number; hasDied: boolean }>();
  for (const [index, spell] of [...spells].sort((one, other) => one.start - other.start).entries()) {
    if (index % SPELLS_BETWEEN_PAUSES === 0) yield index / spells.length;
    const { policy, start, years, endsInDeath, group } = spell;
    const { age, count, amount, lifeId } = policy;
    const table = tables[policy.table];
    const seen = counted.get(lifeId) ?? { until: start, hasDied: false };
    const end = start + years;
    const life = new AgeingLife(table, age - start, start);
    life.checkReach(end, policy.row);
    const { origin = 0, loadings = [1] } = decrementsOf(policy, basis) ?? {};
    const bandAt = (time: number): number => stepAt(starts, age + time - start);

    for (let time = start; time < end - TIME_TOLERANCE;) {
      life.moveTo(time);
      if (life.force === Infinity) refusePastClosing(table, policy, age + years);
      const band = bandAt(time);
      const year = Math.min(loadings.length - 1, Math.floor(time - start - origin + TIME_TOLERANCE));
      const isCounted = time < seen.until - TIME_TOLERANCE;
      const next = Math.min(
        end,
        life.nextChange,
        (starts[band + 1] ?? Infinity) - age + start,
        year + 1 < loadings.length ? start + origin + year + 1 : Infinity,
        isCounted ? seen.until : Infinity,
      );
      const tally = tallies[group][band];
      const deaths = count * life.force * loadings[year] * (next - time);
      tally.expectedAmount += amount * deaths;
      if (!isCounted) {
        tally.expected += deaths;
        tally.exposure += count * (next - time);
      }
      time = next;
    }
    if (endsInDeath) {
      const tally = tallies[group][bandAt(end)];
      tally.actualAmount += count * amount;
      if (!seen.hasDied) tally.actual += count;
    }
    if (lifeId !== undefined) {
      counted.set(lifeId, { until: Math.max(seen.until, end), hasDied: seen.hasDied || endsInDeath });
    }
  }
  return tallies;
}

function refusePastClosing({ argument }: Mortality, policy: Policy, age: number): never {
  return refuse(
    argument,
    `it closes before age ${show(Number(age.toFixed(1)))}, which ${policyNamed(policy)} reaches; ` +
      "check that row's dates, or use a table that runs further.",
  );
}

export function sumOfTallies(tallies: readonly Tally[]): Tally {
  const sum = { exposure: 0, actual: 0, expected: 0, actualAmount: 0, expectedAmount: 0 };
  for (const tally of tallies) for (const key of Object.keys(sum) as (keyof Tally)[]) sum[key] += tally[key];
  return sum;
}

/** The exact 95% limits of a Poisson mean: χ²(2.5%, 2d) / 2 and χ²(97.5%, 2d + 2) / 2. */
export function poissonLimits(deaths: number): { low: number; high: number } {
  return {
    low: deaths === 0 ? 0 : noncentralChiSquareQuantile(0.025, 2 * deaths, 0) / 2,
    high: noncentralChiSquareQuantile(0.975, 2 * deaths + 2, 0) / 2,
  };
}

/** The square-root rule of limited fluctuation. */
export function credibilityOf(deaths: number): number {
  return Math.min(1, Math.sqrt(deaths / FULL_CREDIBILITY));
}
