import { isVoid } from "../../../src/tables/cells/cell";
import type { Grid } from "../../../src/tables/cells/grid";
import type { PolicyColumn } from "../../../src/tables/policies/columns";
import { readLayout } from "../../../src/tables/policies/layout";

type ColumnChange = number | ((cell: unknown) => unknown);

/** A copy of a block with columns set or added in every policy's row, for asking "what if". */
export function amend(block: Grid, changes: Partial<Record<PolicyColumn, ColumnChange>>): Grid {
  const { header, end, columns } = readLayout(block, "policies");
  const headings = [...block[header]];
  const edits = (Object.entries(changes) as [PolicyColumn, ColumnChange][]).map(([column, change]) => ({
    index: columns[column] ?? headings.push(column) - 1,
    change,
  }));
  // A row with no age is a gap between policies, and must stay one.
  const policies = block.slice(header + 1, end).filter((row) => !isVoid(row[columns.age!]) || hasAmount(row));
  const rows = policies.map((row) => {
    const copy = [...row];
    for (const { index, change } of edits) copy[index] = typeof change === "number" ? change : change(row[index]);
    return copy;
  });
  return [headings, ...rows];

  function hasAmount(row: unknown[]): boolean {
    return columns.amount === undefined ? !row.every(isVoid) : !isVoid(row[columns.amount]);
  }
}
