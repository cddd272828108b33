import { toNumber, whyNotNumber } from "../../cells/cell";
import { isMissing } from "../../layout/label";
import { refuse } from "../../../core/refusal";
import { isDate } from "../dates";
import type { ImportedCell } from "../imported";
import { checkRowLengths, isSummary, type ImportedSheet } from "../sheet";

export function isYear(cell: ImportedCell): boolean {
  return typeof cell === "number" && Number.isInteger(cell) && cell >= 1500 && cell < 2300;
}

/** Whether a cell could start a row of a table by date. A bare number counts as a date only under that heading. */
export function startsDatedRow(cell: ImportedCell, heading: ImportedCell): boolean {
  return (
    isDate(cell) || isYear(cell) || (typeof cell === "number" && cell >= 10_000 && /dat(e|um)/i.test(`${heading}`))
  );
}

/** The rows from `first` on that hold a number in one of `columns`. */
export function rowsWithFigures(
  sheet: ImportedSheet,
  header: number,
  first: number,
  columns: readonly number[],
): number[] {
  checkRowLengths(sheet, [header], first);
  const rows = sheet.cells.flatMap((line, row) =>
    row >= first && !isSummary(line[0]) && columns.some((column) => typeof line[column] === "number") ? [row] : [],
  );
  return rows.length > 0 ? rows : refuse("file", "it has dates but no rates; check the separator and the rates.");
}

/** A rate, or undefined where the publisher gives none. */
export function rateAt({ cells }: ImportedSheet, row: number, column: number): number | undefined {
  const cell = cells[row][column];
  if (isMissing(cell) || cell === "ND" || cell === "NaN") return undefined;
  return toNumber(cell) ?? refuse("file", `the rate in row ${row + 1}, column ${column + 1} ${whyNotNumber(cell)}`);
}

/** Refuses a date that two rows have. */
export function checkDatesDiffer(dates: readonly string[], rows: readonly number[]): void {
  const seen = new Set<string>();
  const again = dates.findIndex((date) => seen.size === seen.add(date).size);
  if (again >= 0) refuse("file", `${dates[again]} is repeated in row ${rows[again] + 1}; give each date once.`);
}
