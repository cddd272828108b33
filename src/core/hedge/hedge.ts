// The bases of a natural hedge. A yearly improvement r makes the q of year k into q·(1 − r)ᵏ
// (docs/hedge.md, "The stress").
import { flatImprovement, type Improvement, improve, lighten } from "../basis/improve";
import type { Basis } from "../valuation/basis";
import type { Policy } from "../policy/policy";

/** The change in mortality to hedge against, on top of what is priced. */
export interface Stress {
  /** A further yearly `improvement`, or a one-off fall in q to a new `level`. */
  readonly kind: "improvement" | "level";
  readonly rates: Improvement;
}

/** A side's basis as given, as priced and under the stress. */
export interface SideBases {
  readonly given: Basis;
  readonly priced: Basis;
  readonly stressed: Basis;
}

export interface HedgeSide extends SideBases {
  readonly policies: readonly Policy[];
}

export type BySide<Value> = { readonly annuities: Value; readonly assurances: Value };

/** Each side's policies row by row, for what does not add up over merged rows. */
export type RowsBySide = BySide<readonly Policy[]>;

/** Two blocks, and the years from now over which one is to offset the other. */
export interface Hedge {
  readonly annuities: HedgeSide;
  readonly assurances: HedgeSide;
  /** The yearly improvement allowed for in the prices. */
  readonly priced: number;
  readonly horizon: number;
}

/** The basis under an improvement that counts from now. */
export function improvedBasis(basis: Basis, improvement: Improvement): Basis {
  if (Array.from(improvement.rates).every((rate) => rate === 0)) return basis;
  return { ...basis, tables: basis.tables.map((table) => improve(table, improvement, 0, 1)) };
}

export function basesOf(given: Basis, pricedRate: number, { kind, rates }: Stress): SideBases {
  const priced = improvedBasis(given, flatImprovement(pricedRate));
  const stressed =
    kind === "level"
      ? { ...priced, tables: priced.tables.map((table) => lighten(table, rates)) }
      : improvedBasis(given, { ...rates, rates: Array.from(rates.rates, (rate) => pricedRate + rate) });
  return { given, priced, stressed };
}
