import { plainCell, toNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { cellSort, readLabel } from "./label";

/** A range turned so that its table runs down. */
export interface UprightRange {
  readonly rows: Grid;
  /** Whether the user's table runs across, so that a row here is a column there. */
  readonly across: boolean;
  /** The row of headings; -1 if there is none. Rows above it are titles. */
  readonly header: number;
}

export interface HeadedColumn {
  readonly index: number;
  readonly heading: string;
  /** Whether any figure other than 0 stands under the heading. */
  readonly filled: boolean;
}

/** A table found within a range, with those columns that have a heading or figures. */
export interface Frame extends UprightRange {
  readonly columns: readonly HeadedColumn[];
}

interface Run {
  readonly header: number;
  readonly column: number;
  readonly length: number;
}

// A title may have a figure or two under it; a word over this many is a heading.
const CONVINCING_RUN = 3;
const NO_RUN: Run = { header: -1, column: 0, length: 0 };

/** Finds the headings, and whether the table runs down or across, among any titles, notes and empty cells. */
export function findFrame(grid: Grid): Frame {
  const down = headedRun(grid);
  // Words beside the first figures may be the headings of a table that runs across, under a title.
  const isClear = down.length === CONVINCING_RUN && !firstRowOfFigures(grid, down).some(isWord);
  if (isClear) return frameOf(grid, false, lowestHeader(grid, down));
  const turned = transpose(grid);
  const across = headedRun(turned);
  if (runLength(turned, across, Infinity) > runLength(grid, down, Infinity))
    return frameOf(turned, true, across.header);
  return down.length > 0 ? frameOf(grid, false, lowestHeader(grid, down)) : unheadedFrame(grid, turned);
}

/** "row 7", as the user sees it, counted within the range. */
export function rowName(sheet: UprightRange, row: number): string {
  return `${sheet.across ? "column" : "row"} ${row + 1}`;
}

export function transpose(grid: Grid): Grid {
  return Array.from({ length: widthOf(grid) }, (_, column) => grid.map((row) => row[column]));
}

function isWord(cell: unknown): boolean {
  return cellSort(cell) === "word";
}

function widthOf(grid: Grid): number {
  let width = 0;
  for (const row of grid) if (row.length > width) width = row.length;
  return width;
}

/** The first word with a convincing run of figures under it, or else the one with the longest run. */
function headedRun(rows: Grid): Run {
  let best = NO_RUN;
  for (let header = 0; header < rows.length - 1; header++) {
    for (let column = 0; column < rows[header].length; column++) {
      if (cellSort(rows[header][column]) !== "word") continue;
      const length = runLength(rows, { header, column, length: 0 }, CONVINCING_RUN);
      if (length > best.length) best = { header, column, length };
      if (length === CONVINCING_RUN) return hasFiguresAbove(rows, best) ? topOfRun(rows, best) : best;
    }
  }
  return best.length > 0 && hasFiguresAbove(rows, best) ? topOfRun(rows, best) : best;
}

function runLength(rows: Grid, { header, column }: Run, enough: number): number {
  let length = 0;
  for (let row = header + 1; header >= 0 && row < rows.length && length < enough; row++) {
    const sort = cellSort(rows[row][column]);
    if (sort === "word") break;
    if (sort === "figure") length++;
  }
  return length;
}

/** A word straight under a row of nothing but numbers is a slip within a table, and no heading. */
function hasFiguresAbove(rows: Grid, { header, column }: Run): boolean {
  if (header === 0 || !toNumber(rows[header - 1][column])) return false;

  return !rows[header - 1].some(isWord) && rows[header].filter(isWord).length === 1;
}

function topOfRun(rows: Grid, run: Run): Run {
  let header = run.header - 1;
  while (header >= 0 && cellSort(rows[header][run.column]) !== "word") header--;
  return header < 0 ? NO_RUN : { ...run, header };
}

/** Under a header of two rows the ages may be headed in the upper one, while the rates' own headings are in the lower. */
function lowestHeader(rows: Grid, { header, column }: Run): number {
  const [next, under] = [rows[header + 1], rows[header + 2] ?? []];
  if (cellSort(next[column]) !== "empty" || next.some((cell) => cellSort(cell) === "figure")) return header;
  const headsFigures = (cell: unknown, at: number): boolean =>
    at > column && isWord(cell) && cellSort(under[at]) === "figure";
  return next.some(headsFigures) ? header + 1 : header;
}

function firstRowOfFigures(rows: Grid, { header, column }: Run): unknown[] {
  let row = header + 1;
  while (cellSort(rows[row][column]) !== "figure") row++;
  return rows[row];
}

function frameOf(rows: Grid, across: boolean, header: number): Frame {
  const columns: HeadedColumn[] = [];
  for (let index = 0, width = widthOf(rows); index < width; index++) {
    const heading = header < 0 ? "" : headingAt(rows, header, index);
    let filled = false;
    for (let row = header + 1; row < rows.length && !filled; row++) filled = holdsFigure(rows[row], index);
    if (filled || heading) columns.push({ index, heading, filled });
  }
  return { rows, across, header, columns };
}

/** A unit or a column's number in brackets, "(per 1,000)" or "(2)", belongs to the heading above it. */
function headingAt(rows: Grid, header: number, index: number): string {
  const own = String(plainCell(rows[header][index]) || "");
  if (!own.startsWith("(") || !own.endsWith(")") || !isWord(rows[header - 1]?.[index])) return own;
  const above = String(plainCell(rows[header - 1][index]));
  return /^\(\d\d?\)$/.test(own) ? above : `${above} ${own}`;
}

/** Alone in its row, "1 Graduated by eye" is a footnote and no age. */
function holdsFigure(cells: unknown[], index: number): boolean {
  if (cellSort(cells[index]) !== "figure") return false;
  return !readLabel(cells[index])?.loose || cells.filter((cell) => cellSort(cell) === "figure").length > 1;
}

function unheadedFrame(grid: Grid, turned: Grid): Frame {
  const down = frameOf(grid, false, -1);
  const across = frameOf(turned, true, -1);
  const [width, height] = [down.columns.length, across.columns.length];
  if (width === 0) return frameOfZeros(grid, turned);
  if (width === 2 && height === 2) {
    // Ages and terms are whole numbers far more often than rates are.
    const [top, bottom] = across.columns.map((row) => down.columns.map(({ index }) => grid[row.index][index]));
    return top.every(Number.isInteger) && !bottom.some(Number.isInteger) ? across : down;
  }
  if (width === 1 && height === 1) return grid.length === 1 && grid[0].length > 1 ? across : down;
  return width > height && height <= 2 ? across : down;
}

/** With no figure but 0, as in {"i";0}, only the range's shape tells which way it runs. */
function frameOfZeros(grid: Grid, turned: Grid): Frame {
  // A lone row of several words is a header with nothing under it.
  const across = grid.length === 1 && grid[0].length > 1 && grid[0].filter(isWord).length < 2;
  const rows = across ? turned : grid;
  const frame = frameOf(rows, across, rows[0]?.some(isWord) ? 0 : -1);
  return frame.columns.length > 0 ? frame : { ...frame, columns: [{ index: 0, heading: "", filled: false }] };
}
