import { missing } from "../cells/arguments";
import { LIMITS } from "../../core/limits";
import { refuse } from "../../core/refusal";
import { headerKey, isVoid, plainCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { conceptOf } from "./propose/vocabulary";

/** One column of an extract. */
export interface ExtractColumn {
  /** As it is written. A column with none is "Column 7", and a repeated one is "Amount (2)". */
  readonly heading: string;
  readonly index: number;
}

/** Policy data as an administration system exports it. */
export interface Extract {
  readonly grid: Grid;
  /** The index of the header row. Rows above it are titles. */
  readonly header: number;
  /** Without those that have neither a heading nor a cell. */
  readonly columns: readonly ExtractColumn[];
}

/** What a row under the header is. A `remark` is a line of words, or the header again on a new page. */
export type RowKind = "record" | "blank" | "remark" | "total";

const MOST_TITLE_ROWS = 50;
const TOTAL =
  /^\W*((grand|sub|control|scheme|report)[ -]?)?totals?\b|\btotals?\W*$|^(sum|summe|summa|suma|somme|gesamt|gesamtsumme|insgesamt|zwischensumme|totaal|totale|totales|totaux)\W*$/i;
const TRAILER =
  /^\W*(trailer|end of|eof\b|(record|row)s? count|(number|no\.?) of (records|rows)|\(?[\d,]+ (rows|records))/i;

/** Finds the header and the columns in a range. */
export function readExtract(grid: Grid, argument = "extract"): Extract {
  if (!grid) missing(argument);
  if (grid.length > LIMITS.rows) refuse(argument, `it has over ${LIMITS.rows} rows; take it in parts.`);
  const header = headerRowOfExtract(grid);
  if (header < 0 || header === grid.length - 1) {
    refuse(argument, "it needs a row of headings with the policies under it; select both, as in Table1[#All].");
  }
  const taken = new Set<string>();
  const columns = grid[header].flatMap((cell, index) => {
    if (isVoid(cell) && !grid.some((cells, row) => row > header && !isVoid(cells[index]))) return [];
    const written = isVoid(cell) ? `Column ${index + 1}` : String(plainCell(cell)).replace(/\s+/g, " ");
    let heading = written;
    for (let repeat = 2; taken.has(headerKey(heading)); repeat++) heading = `${written} (${repeat})`;
    taken.add(headerKey(heading));
    return { heading, index };
  });
  return { grid, header, columns };
}

/** The row that is most like a header, by its words and above all by those that are known headings; −1 if none is. */
export function headerRowOfExtract(grid: readonly (readonly unknown[])[]): number {
  const top = grid.slice(0, MOST_TITLE_ROWS);
  const widths = top.map((cells) => cells.filter((cell) => !isVoid(cell)).length);
  const widest = Math.max(...widths);
  const scores = top.map((cells, row) => {
    const words = cells.map(plainCell).filter((cell) => typeof cell === "string" && /\p{L}/u.test(cell));
    if (2 * words.length < widths[row] || 2 * widths[row] < widest) return 0;
    return words.length + 2 * words.filter((word) => conceptOf(String(word))).length;
  });
  // Words in a record may pass for headings ("Monthly", "Spouse"), so a later row must be clearly the better.
  const best = Math.max(0, ...scores);
  return best === 0 ? -1 : scores.findIndex((score) => score > 0.75 * best);
}

/** Tells policies from totals and remarks. A row with anything under `lives`, the ages or births, is seldom either. */
export function kindOfRow({ grid, header, columns }: Extract, row: number, lives: readonly number[]): RowKind {
  const cells = grid[row];
  const isWords = (cell: unknown): boolean => typeof cell === "string" && /^\D*\p{L}{3}\D*$/u.test(cell);
  if (lives.some((index) => !isVoid(cells[index]) && !isWords(cells[index]))) {
    // A record count may stand in any column.
    return TRAILER.test(String(cells[columns[0].index])) ? "remark" : "record";
  }
  const filled = cells.map(plainCell).filter((cell) => !isVoid(cell));
  if (filled.length === 0) return "blank";
  const texts = filled.filter((cell) => typeof cell === "string");
  if (texts.some((text) => TRAILER.test(text))) return "remark";
  if (texts.some((text) => TOTAL.test(text))) return "total";
  if (cells.every((cell, index) => headerKey(cell || "") === headerKey(grid[header][index] || ""))) return "remark";
  const isProse = filled.length === 1 && columns.length > 1 && /\p{L}{2}.*\s\S*\p{L}{2}|^\W+$|:/u.test(texts[0] ?? "");
  return isProse ? "remark" : "record";
}

/** The column under a heading, whatever its letter case and spacing, or failing that its punctuation. */
export function columnHeaded({ columns }: Pick<Extract, "columns">, heading: string): ExtractColumn | undefined {
  const spellings = [headerKey, (text: string) => headerKey(text).replace(/ /g, ""), lettersOf];
  const matches = spellings.map((spell) => columns.filter((column) => spell(column.heading) === spell(heading)));
  return matches.find((found) => found.length === 1)?.[0];
}

function lettersOf(text: string): string {
  return headerKey(text).replace(/[^\p{L}\p{N}]/gu, "");
}
