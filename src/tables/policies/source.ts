import { whyOutOfBounds } from "../cells/arguments";
import { headerKey, isVoid, toNumber, whyNotNumber } from "../cells/cell";
import { type PolicyColumn, COLUMNS } from "./columns";

/** One policy's cells: a row of a block, or a function's own arguments. */
export interface PolicyCells {
  /** A column's cell; undefined where there is no such column or the argument was left out. */
  cell(column: PolicyColumn): unknown;
  /** Refuses the cell. The sentence goes on from its name: "is 3; enter ...". */
  fail(column: PolicyColumn, sentence: string): never;
  /** The row for messages, or 0 for arguments, where a term of 0 means no years rather than for life. */
  readonly row: number;
}

/** A cell's number, or 0 where it is absent, blank or "none". */
export function numberAt(source: PolicyCells, column: PolicyColumn): number {
  const cell = source.cell(column);
  if (cell === undefined || isVoid(cell)) return 0;
  const value = toNumber(cell) ?? (headerKey(cell) === "none" ? 0 : source.fail(column, whyNotNumber(cell)));
  const fault = value === 0 ? undefined : whyOutOfBounds(value, COLUMNS[column].bounds ?? {});
  return fault ? source.fail(column, fault) : value;
}
