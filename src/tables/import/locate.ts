import { headerKey } from "../cells/cell";
import { folded, namesDimension, YEAR_UNIT } from "../layout/vocabulary";
import { readLabel } from "../layout/label";
import { readMortalityHeading } from "../mortality/heading";
import { isPeriod } from "./facets";
import type { ImportedCell } from "./imported";
import { isEmptyRow, type ImportedSheet } from "./sheet";

/** Where a table that runs down by age or by term stands on its sheet. */
export interface Location {
  readonly noun: "age" | "term";
  /** The columns of ages or terms: several, where tables stand side by side. */
  readonly axes: readonly number[];
  readonly firstRow: number;
  /** The rows that head the columns, the lowest first. */
  readonly headerRows: readonly number[];
  /** Higher rows that hold several titles, each over its own group of columns. */
  readonly titleRows: readonly number[];
}

/** Titles and notes seldom run longer than this above a table. */
export const MOST_TITLE_ROWS = 60;
const MOST_HEADER_ROWS = 6;
const LONGEST_HEADING = 60;
const HIGHEST = 200;
const WORDED_AGE = new RegExp(`^\\d+ (?!y$|yrs?$)(${YEAR_UNIT})$`);

/** An age or a term, in years or in the unit of its heading. Years of the calendar are neither. */
export function axisValue(cell: ImportedCell, noun: Location["noun"]): number | undefined {
  const value = readLabel(cell)?.value;
  return value !== undefined && value >= 0 && value <= (noun === "age" ? HIGHEST : 7 * HIGHEST) ? value : undefined;
}

export function headsAxis(cell: ImportedCell, noun: Location["noun"] | "year"): boolean {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADING || !namesDimension(cell, noun)) return false;
  return cell.length < 2 || !(readMortalityHeading(cell) || (noun !== "age" && /\brates?\b/i.test(cell)));
}

export function filledIn(row: readonly ImportedCell[]): ImportedCell[] {
  return row.filter((cell) => cell !== null);
}

/** Finds the ages or terms: under a heading, in the corner of a table by year, or by their own words. */
export function locate({ cells }: ImportedSheet, noun: Location["noun"]): Location | undefined {
  const top = cells.slice(0, MOST_TITLE_ROWS);
  const startBelow = (row: number, column: number): number =>
    top.findIndex(
      (line, at) =>
        at > row && at < row + 12 && axisValue(line[column], noun) !== undefined && filledIn(line).length > 1,
    );
  for (const [row, line] of top.entries()) {
    const filled = filledIn(line);
    if (filled.length < 2) continue;
    const worded =
      noun === "age" ? line.findIndex((cell) => typeof cell === "string" && WORDED_AGE.test(folded(cell))) : -1;
    // "10 years" is a term where its heading says so.
    const isTerm = (above: readonly ImportedCell[]): boolean =>
      headsAxis(above[worded], "term") && !headsAxis(above[worded], "age") && !headsAxis(above[worded], "year");
    if (worded >= 0 && typeof line[worded + 1] === "number" && !top.slice(0, row).some(isTerm))
      return at(cells, noun, [worded], row);
    let column = line.findIndex((cell, index) => headsAxis(cell, noun) && startBelow(row, index) >= 0);
    if (column < 0 && noun === "age" && filled.length > 2 && filled.slice(1).every(isPeriod)) {
      column = line.findIndex(isPeriod) - 1;
    }
    if (column < 0 || startBelow(row, column) < 0) continue;
    const isTwin = (cell: ImportedCell): boolean => cell !== null && headerKey(cell) === headerKey(line[column]);
    const axes = line.flatMap((cell, index) => (index === column || isTwin(cell) ? [index] : []));
    return at(cells, noun, axes, startBelow(row, column));
  }
  return undefined;
}

/** A table with no header at all: figures beside whole numbers or quarters that rise or fall steadily. */
export function locateBare({ cells }: ImportedSheet, noun: Location["noun"]): Location | undefined {
  const firstRow = cells.findIndex((line) => filledIn(line).length > 1);
  const labels = cells.flatMap((line) => (filledIn(line).length > 1 ? (axisValue(line[0], noun) ?? NaN) : []));
  const isSteady = (label: number, index: number): boolean =>
    Number.isInteger(4 * label) && (index === 0 || (label - labels[index - 1]) * (labels[1] - labels[0]) > 0);
  const isBare =
    labels.length > 2 && labels.every(isSteady) && cells[firstRow].slice(1).every((cell) => typeof cell !== "string");
  return isBare ? { noun, axes: [0], firstRow, headerRows: [], titleRows: [] } : undefined;
}

function at(
  cells: readonly ImportedCell[][],
  noun: Location["noun"],
  axes: number[],
  firstRow: number,
): Location | undefined {
  const sample = cells.slice(0, firstRow + 100).filter((line) => !isEmptyRow(line));
  // A page of notes may quote a few ages.
  const isPoint = (line: ImportedCell[]): boolean =>
    axisValue(line[axes[0]], noun) !== undefined && filledIn(line).length > 1;
  if (sample.length > 20 && sample.filter(isPoint).length < sample.length / 3) return undefined;
  const above = cells.slice(0, firstRow).flatMap((line, row) => (isEmptyRow(line) ? [] : [row]));
  const isWide = (row: number): boolean =>
    filledIn(cells[row]).length > 1 || filledIn(cells[row].slice(axes[0] + 1)).length > 0;
  const [lowest, ...higher] = above
    .slice(-2 * MOST_HEADER_ROWS)
    .filter(isWide)
    .reverse();
  // Words above the only column of ages start a title, which heads no column.
  const isTitle = (row: number): boolean =>
    axes.length === 1 && filledIn(cells[row].slice(0, axes[0] + 1)).length > 0 && !headsAxis(cells[row][axes[0]], noun);
  const headerRows = lowest === undefined ? [] : [lowest, ...higher.filter((row) => !isTitle(row))];
  const titleRows = higher.filter(isTitle);
  return { noun, axes, firstRow, headerRows: headerRows.slice(0, MOST_HEADER_ROWS), titleRows };
}
