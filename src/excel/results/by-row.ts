import { missing } from "../../tables/cells/arguments";
import type { Work } from "../../core/numerics/work";
import { refuse } from "../../core/refusal";
import type { Basis } from "../../core/valuation/basis";
import type { Policy } from "../../core/policy/policy";
import type { Grid } from "../../tables/cells/grid";
import { readCurve } from "../../tables/interest/interest";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { isBlock, readBlocks, readingBlock } from "../../tables/policies/policies";

/** Policies one by one, with the index of the header row and the height of a result that lines up with them. */
export function* readRows(
  mortality: Grid,
  interest: Grid,
  policies: Grid,
): Work<{ basis: Basis; rows: Policy[]; header: number; height: number }> {
  if (!policies) missing("policies");
  const tables = readMortalityTables(mortality, "mortality");
  const basis = { tables, curve: readCurve(interest, "interest") };
  if (isBlock(policies)) {
    const { each, layout } = yield* readingBlock(policies, tables, "policies", { isLazy: true });
    return { basis, rows: yield* each(), header: layout?.header ?? 0, height: policies.length };
  }
  if (policies.length > 1 && policies[0].length > 1) {
    refuse("policies", 'it has several columns but no header; select the block with its header row, which has "age".');
  }
  // Bare ages have no header of their own, so their results start a row further down.
  const ages = (yield* readBlocks(policies, tables)).flat();
  const rows = ages.map((blockOf, index) => ({ ...blockOf().policies[0], row: index + 2 }));
  return { basis, rows, header: 0, height: rows.length + 1 };
}

/** Results on the rows that their policies came from, with `blank` on the others. */
export function besideRows<Cell>(
  rows: readonly Policy[],
  height: number,
  blank: Cell[],
  resultOf: (index: number) => Cell[],
): Cell[][] {
  const results = new Array<Cell[]>(height).fill(blank);
  rows.forEach((policy, index) => (results[policy.row - 1] = resultOf(index)));
  return results;
}
