import { isVoid, plainCell } from "../../tables/cells/cell";
import type { Grid } from "../../tables/cells/grid";
import { plainName } from "../../tables/layout/names";
import type { PolicyColumn } from "../../tables/policies/columns";
import { columnNamed } from "../../tables/policies/headings";
import { headerRowOf } from "../../tables/policies/layout";

/** The distinct entries of some columns, as each was first spelt. */
export function entriesOf(rows: Grid, columns: readonly number[]): string[] {
  const cells = new Set(columns.flatMap((column) => rows.map((row) => row[column])));
  const entries = new Map<string, string>();
  for (const cell of cells) {
    const text = String(plainCell(cell));
    if (!isVoid(cell) && !entries.has(plainName(text))) entries.set(plainName(text), text);
  }
  return [...entries.values()];
}

/** The tables that a block's lives and their spouses name. */
export function classesOf(policies: Grid): string[] {
  return entriesUnder(policies, ["table", "spouse_table"]);
}

/** The indices that a block's increases follow: "RPI" for "RPI max 5%". */
export function indicesOf(policies: Grid): string[] {
  const names = entriesUnder(policies, ["escalation", "revaluation"]).map((entry) => [
    /^\p{L}[\p{L}\d]*/u.exec(entry)?.[0],
  ]);
  return entriesOf(names, [0]);
}

function entriesUnder(policies: Grid, wanted: readonly PolicyColumn[]): string[] {
  const header = headerRowOf(policies);
  if (header < 0) return [];
  const named = policies[header].map((heading) => columnNamed(heading));
  const columns = wanted.map((column) => named.indexOf(column)).filter((at) => at >= 0);
  return entriesOf(policies.slice(header + 1), columns);
}
