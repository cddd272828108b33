// A variance is a quadratic form in a policy's sums: Var(Σ sᵢ·Xᵢ) = Σ sᵢ·sⱼ·Cov(Xᵢ, Xⱼ).
import type { Work } from "../../numerics/work";
import { type Policy, SIZES } from "../../policy/policy";
import { rowsByLife } from "../one-life";

/** Lives whose policies differ only in size. */
export interface SizeGroup {
  /** The rows of the first such life. */
  readonly rows: readonly Policy[];
  /**
   * The sum over the lives of each product of two sizes. Size s of row r is number r × SIZES.length + s, and with n of
   * them in all, a pair is at first × n + second.
   */
  readonly products: number[];
}

const LIVES_BETWEEN_PAUSES = 64;

/** Gathers lives so that each set of terms is valued once. Sizes do not add up in a variance, but their products do. */
export function* groupBySize(all: readonly Policy[]): Work<SizeGroup[]> {
  const groups = new Map<string, SizeGroup>();
  const lives = rowsByLife(all);
  for (const [index, rows] of lives.entries()) {
    const key = rows.map(termsKey).join();
    const sizes: number[] = [];
    for (const row of rows) for (const size of SIZES) sizes.push(row[size] ?? 0);
    let group = groups.get(key);
    if (!group) groups.set(key, (group = { rows, products: new Array(sizes.length ** 2).fill(0) }));
    for (let first = 0; first < sizes.length; first++) {
      if (sizes[first] === 0) continue;
      for (let second = 0; second < sizes.length; second++) {
        group.products[first * sizes.length + second] += rows[0].count * sizes[first] * sizes[second];
      }
    }
    if (index % LIVES_BETWEEN_PAUSES === LIVES_BETWEEN_PAUSES - 1) yield index / lives.length;
  }
  return [...groups.values()];
}

function termsKey(row: Policy): string {
  const sizeless = { amount: 0, premium: 0, expense: 0, initialExpense: 0, claimExpense: 0, count: 1, row: 0 };
  // Whether there is a maturity amount decides what `amount` pays.
  return JSON.stringify(Object.values({ ...row, ...sizeless, maturityAmount: !row.maturityAmount, lifeId: 0 }));
}
