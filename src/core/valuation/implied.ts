// Solves value(setting) = price, as for a bond's yield or spread.
import { shiftCurve } from "../basis/curve";
import { flatImprovement, improve } from "../basis/improve";
import { scaleMortality } from "../basis/mortality";
import { findRoot } from "../numerics/roots";
import type { Work } from "../numerics/work";
import { Refusal } from "../refusal";
import type { Basis } from "./basis";
import type { Policy } from "../policy/policy";
import { valueBlock } from "./value";

/** A spread on δ, a multiplier on μ, or a yearly improvement. */
type Unknown = "interest" | "mortality" | "improvement";

interface Search {
  readonly range: { start: number; step: number; low: number; high: number };
  apply(basis: Basis, setting: number): Basis;
}

/** How far each unknown is searched, and what it does to the basis. */
export const SEARCHES: Record<Unknown, Search> = {
  interest: {
    range: { start: 0, step: 0.005, low: -1, high: 1 },
    apply: (basis, spread) => ({ ...basis, curve: shiftCurve(basis.curve, spread) }),
  },
  mortality: {
    range: { start: 1, step: 0.1, low: 0, high: 1000 },
    apply: (basis, multiplier) => ({
      ...basis,
      tables: basis.tables.map((table) => scaleMortality(table, multiplier)),
    }),
  },
  improvement: {
    range: { start: 0, step: 0.005, low: -0.5, high: 0.5 },
    apply: (basis, rate) => ({
      ...basis,
      tables: basis.tables.map((table) => improve(table, flatImprovement(rate), 0, 1)),
    }),
  },
};

/** The setting nearest to the given basis at which a block is worth `price`; undefined if there is none. */
export function* impliedSetting(
  policies: readonly Policy[],
  basis: Basis,
  price: number,
  unknown: Unknown,
): Work<number | undefined> {
  const { range, apply } = SEARCHES[unknown];
  return yield* findRoot(function* (setting) {
    try {
      yield 0;
      return (yield* valueBlock(policies, apply(basis, setting))) - price;
    } catch (error) {
      // Away from the given basis the value may diverge, which only bounds the search.
      if (error instanceof Refusal && setting !== range.start) return NaN;
      throw error;
    }
  }, range);
}
