import { refuse } from "../../core/refusal";
import type { Chooser } from "./chooser";
import type { ImportedCell, Imported } from "./imported";

/** A worksheet or a text file, split into cells. */
export interface RawSheet {
  readonly name: string;
  readonly rows: readonly (readonly ImportedCell[])[];
  /** Left out for a worksheet. */
  readonly separator?: string;
}

/** A sheet's cells as a rectangle, with text trimmed and numbers read. */
export interface ImportedSheet extends Omit<RawSheet, "rows"> {
  readonly cells: ImportedCell[][];
  /** The columns whose numbers carried a % sign. They are decimals now. */
  readonly percentColumns: ReadonlySet<number>;
  /** The first number such as 1,250 or 1.250 whose meaning nothing in the sheet settles. */
  readonly doubt?: { readonly text: string; readonly row: number };
}

/** Recognises one way of laying out a sheet, and returns the way to read it. */
export type SheetRecogniser = (sheet: ImportedSheet) => TableReader | undefined;

/** Takes one table from a file. `exposures` reads a second file, where the user gave one. */
export type TableReader = (chooser: Chooser, exposures?: (sex: string) => Imported) => Imported;

export function isEmptyRow(row: readonly ImportedCell[]): boolean {
  return row.every((cell) => cell === null);
}

/** The words of some rows, on one line. */
export function textOf(rows: readonly (readonly ImportedCell[])[]): string {
  const words = rows.flatMap((row) => row.filter((cell) => typeof cell === "string"));
  return words.join(" ").replace(/\s+/g, " ");
}

/** The first line of text above a table's header. */
export function titleAbove(sheet: ImportedSheet, headerRow: number): string {
  const first = sheet.cells.slice(0, headerRow).find((row) => row.some((cell) => typeof cell === "string"));
  return textOf(first ? [first] : []).slice(0, 200);
}

/** The cells without their empty rows and columns. */
export function compact(cells: readonly ImportedCell[][]): ImportedCell[][] {
  const rows = cells.filter((row) => !isEmptyRow(row));
  const used = (rows[0] ?? []).map((_, column) => rows.some((row) => row[column] !== null));
  return used.every(Boolean) ? rows : rows.map((row) => row.filter((_, column) => used[column]));
}

/** Whether a row's label marks a total or a note, which is no part of the table. */
export function isSummary(label: ImportedCell): boolean {
  return /^(total|sum|average|mean|all ages|source|note)/i.test(String(label));
}

/** Refuses a row whose cells may have slid under the wrong headings: 65,12,000 would be read as 12. */
export function checkRowLengths(
  { cells, separator }: ImportedSheet,
  headerRows: readonly number[],
  firstRow: number,
): void {
  if (headerRows.length === 0) return;
  let width = cells[0].length;
  while (width > 0 && headerRows.every((row) => cells[row][width - 1] === null)) width--;
  const isFigure = (cell: ImportedCell | undefined): boolean => /^-?\d/.test(String(cell));
  const find = (test: (line: ImportedCell[]) => boolean): number =>
    cells.findIndex((line, row) => row >= firstRow && test(line));
  const hasExtra = (line: ImportedCell[]): boolean =>
    isFigure(line[width]) || (line[width] !== null && isFigure(line[width - 1]) && cells[firstRow]?.[width] === null);
  const long =
    (separator === "," || separator === " ") && width < cells[0].length
      ? find((line) => hasExtra(line) && line.some((cell) => typeof cell === "number"))
      : -1;
  if (long >= 0) {
    refuse(
      "file",
      `row ${long + 1} has more cells than the header; put quotes round a number that holds a ${separator === "," ? "comma" : "space"}.`,
    );
  }
  const short =
    separator === " " ? find((line) => line[width - 1] === null && isFigure(line[0]) && isFigure(line[1])) : -1;
  if (short >= 0)
    refuse("file", `row ${short + 1} has fewer cells than the header; put a full stop for each missing figure.`);
}
