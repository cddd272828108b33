// The models whose factors are ranked: a Gompertz annuity, and any block's value
// (docs/drivers.md, "Factors and models").
import type { Basis } from "../valuation/basis";
import type { Policy, PolicyList } from "../policy/policy";
import { valueBlock } from "../valuation/value";
import { gompertzValue } from "./gompertz";
import type { Factor, Model } from "./model";
import { MovingTable, type Stay } from "./moving-table";

export const GOMPERTZ_FACTORS = ["mu", "c", "alpha", "delta"] as const;

export const BLOCK_FACTORS = ["mortality", "slope", "improvement", "interest", "escalation", "lapse"] as const;

// More policies than this meet most of a table, and following each life through it would cost more than it saves.
const MOST_FOLLOWED = 400;

/** The continuous annuity with force mu·exp((c − alpha)·t). `factors` holds all of GOMPERTZ_FACTORS, in any order. */
export function gompertzModel(factors: readonly Factor[]): Model {
  const [mu, c, alpha, delta] = placesOf(GOMPERTZ_FACTORS, factors);
  return (levels) => gompertzValue(levels[mu], levels[c] - levels[alpha], levels[delta]);
}

/** The value of a block as any of BLOCK_FACTORS move. It reuses its tables, so finish one run before the next. */
export function blockModel(factors: readonly Factor[], basis: Basis, block: readonly Policy[]): Model {
  const moveTo = movingBlock(factors, basis, block);
  return (levels) => valueBlock(...moveTo(levels));
}

/** Gives a block and its basis at any levels of BLOCK_FACTORS. Each call overwrites what the last one gave. */
export function movingBlock(
  factors: readonly Factor[],
  { tables, curve }: Basis,
  block: readonly Policy[],
): (levels: Float64Array) => [PolicyList, Basis] {
  const [mortality, slope, improvement, interest, escalation, lapse] = placesOf(BLOCK_FACTORS, factors);
  const moving = tables.map(
    (table, index) =>
      new MovingTable(table, block.length > MOST_FOLLOWED ? undefined : staysOn(index, block), improvement >= 0),
  );
  const forces = Float64Array.from(curve.forces);
  const basis = { tables: moving.map(({ table }) => table), curve: { ...curve, forces } };
  const changesTerms = escalation >= 0 || lapse >= 0;

  return (levels) => {
    const level = (place: number, neutral = 0): number => (place < 0 ? neutral : levels[place]);
    for (const table of moving) table.moveTo(level(mortality, 1), level(slope), level(improvement));
    for (let step = 0; step < forces.length; step++) forces[step] = curve.forces[step] + level(interest);
    if (!changesTerms) return [block, basis];
    const [rise, lapses] = [level(escalation), level(lapse)];
    const at = (index: number): Policy => {
      const policy = block[index];
      return { ...policy, escalation: policy.escalation + rise, lapse: policy.lapse + lapses };
    };
    return [{ length: block.length, at }, basis];
  };
}

/** Where each name stands among the factors; −1 if it is not there. */
function placesOf(names: readonly string[], factors: readonly Factor[]): number[] {
  return names.map((name) => factors.findIndex((factor) => factor.name === name));
}

/** The lives and spouses on one table, each age once. */
function staysOn(table: number, block: readonly Policy[]): Stay[] {
  const longest = new Map<number, number>();
  for (const policy of block) {
    // A claim in arrears can fall up to a year after the term.
    const years = policy.deferral + policy.term - policy.elapsed + 1;
    const follow = (age: number): unknown => longest.set(age, Math.max(years, longest.get(age) ?? 0));
    if (policy.table === table) follow(policy.age);
    if (policy.reversion > 0 && policy.spouseTable === table) follow(policy.spouseAge);
  }
  return Array.from(longest, ([age, years]) => ({ age, years }));
}
