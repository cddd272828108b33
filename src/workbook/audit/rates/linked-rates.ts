import type { Origin } from "../../../tables/layout/series";
import type { PlanValue } from "../../builder/plan";
import type { ReportSheets } from "../../builder/report";
import type { PlacedTable } from "../../builder/section";
import { fixed, formula, NEAR, NEVER } from "../cells";
import type { AuditInput } from "../input";

export const UNTIL = `Until (${NEVER}: no end)`;

/** The rate at `index` among those in use: a link to the user's cell, or its value where that holds no plain number. */
export function linkedRate(
  { values, link }: AuditInput,
  { cells, rates, first, supplied }: Origin,
  index: number,
): PlanValue {
  const rate = rates[first + index];
  if (supplied?.includes(first + index)) return rate;
  const [along, across] = [cells.rows[first + index], cells.column];
  const place = cells.sheet.across ? { row: across, column: along } : { row: along, column: across };
  const isNumber = (at: number): boolean => typeof cells.sheet.rows[cells.rows[at]][cells.column] === "number";
  const cell = link?.(place);
  if (!cell || typeof values[place.row][place.column] !== "number") return rate;
  // A heading may say that the rates are in percent, or per 1,000.
  const sample = rates.findIndex((other, at) => other !== 0 && isNumber(at));
  const per = sample < 0 ? 1 : Math.round(Number(cells.sheet.rows[cells.rows[sample]][cells.column]) / rates[sample]);
  return formula(per === 1 ? cell : `${cell}/${per}`);
}

/** Warns of the rates in a table that do not follow the user's cells. */
export function warnOfCopies({ warnings }: ReportSheets, title: string, rates: readonly PlanValue[]): void {
  const copied = rates.filter((rate) => typeof rate === "number").length;
  if (copied === 0) return;
  const which = copied === rates.length ? "the rates are" : `${copied} of the rates ${copied > 1 ? "are" : "is"}`;
  warnings.paragraph(`${title}: ${which} copied, not linked to your cells.`, "warning");
}

/** A column's entry at an age or a term, in a table whose first column says where each row starts. */
export function lookUp(table: PlacedTable, heading: string | number, point: string): string {
  const column = fixed(table.column(heading));
  return table.rows === 1 ? column : `LOOKUP(${point}+${NEAR},${fixed(table.column(0))},${column})`;
}

/** All of a table's cells from one column on. */
export function bodyFrom(table: PlacedTable, column: number): string {
  return fixed(`${table.cell(column, 0)}:${table.cell(table.header.length - 1, table.rows - 1)}`);
}
