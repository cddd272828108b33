import { RISKS } from "../../core/capital/capital";
import type { Gain } from "../../core/hedge/gains";

/** The rows of CAPITAL, and the columns of HEDGE_CAPITAL. */
export const CAPITAL_LINES = [...RISKS, "diversification", "total"] as const;

/** A figure for each side and their total, after the `headings` that label each row. */
export function sidesTable<Row extends Gain>(
  headings: readonly string[],
  rows: readonly Row[],
  labelsOf: (row: Row, index: number) => number[],
): unknown[][] {
  return [
    [...headings, "annuities", "assurances", "total"],
    ...rows.map((row, at) => [...labelsOf(row, at), row.annuities, row.assurances, row.annuities + row.assurances]),
  ];
}
