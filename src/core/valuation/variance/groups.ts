import type { Work } from "../../numerics/work";
import type { Policy } from "../../policy/policy";
import { eachPolicy } from "../value";

/** The sums of money in a policy. Its present value is linear in each. */
export const SIZES = ["amount", "premium", "expense"] as const;

/** Lives whose policies differ only in size. */
export interface Group {
  readonly terms: Policy;
  /** The sum over the lives of each product of two sizes, at first × 3 + second. */
  readonly products: number[];
}

/** Gathers rows so that each set of terms is valued once. Sizes do not add up in a variance, but their products do. */
export function* groupBySize(rows: readonly Policy[]): Work<Group[]> {
  const groups = new Map<string, Group>();
  yield* eachPolicy(rows, (row) => {
    const terms = { ...row, amount: 0, premium: 0, expense: 0, count: 1, row: 0 };
    const key = Object.values(terms).join();
    let group = groups.get(key);
    if (!group) groups.set(key, (group = { terms: { ...terms, row: row.row }, products: new Array(9).fill(0) }));
    const sizes = [row.amount, row.premium, row.expense];
    for (let pair = 0; pair < 9; pair++)
      group.products[pair] += row.count * sizes[Math.floor(pair / 3)] * sizes[pair % 3];
  });
  return [...groups.values()];
}
