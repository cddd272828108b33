import { errorText, headerKey, toNumber, whyNotNumber } from "../cells/cell";
import { isMissing, readLabel } from "../layout/label";
import { refuse } from "../../core/refusal";
import { type Block, blocksOf, refuseLabel } from "./blocks";
import { sexIn } from "./facets";
import type { Cell } from "./imported";
import { headsAxis, type Location } from "./locate";
import { checkRowLengths, type Sheet } from "./sheet";

/** One column of figures within one block of rows. */
export interface Series extends Block {
  readonly column: number;
  readonly axisColumn: number;
  /** The column's own heading first, then any that span it. */
  readonly headings: readonly string[];
}

export interface Point {
  /** An age or a term. */
  readonly at: number;
  readonly open: boolean;
  readonly value: number | null;
  readonly row: number;
}

const KEY_HEADINGS: readonly (readonly [RegExp, string])[] = [
  [/^((calendar )?year|period|time period|jahr|année)$/, "year"],
  [/^(sex|gender|geschlecht|sexe)$/, "sex"],
  [/\b(date|datum)\b/, "date"],
  [/^(country|geo|location|popname)$/, "country"],
];
const BIRTH_YEAR = /^(cohort|birth[ _]?year|year[ _]of[ _]birth|yob|geburtsjahr(gang)?)$/;

/** Splits a table into its series, whether they stand side by side, are stacked, or both. */
export function collectSeries(sheet: Sheet, location: Location): Series[] {
  const { cells } = sheet;
  const { axes, firstRow, headerRows, noun } = location;
  checkRowLengths(sheet, headerRows, firstRow);
  const headings = cells[0].map((_, column) => headingsOf(cells, location, column));
  const isWord = (cell: Cell): boolean =>
    typeof cell === "string" && !isMissing(cell) && !errorText(cell) && !readLabel(cell);
  const keyColumns = new Map<number, string>();
  const valueColumns: number[] = [];
  const keys = headings.map(([heading]) => KEY_HEADINGS.find(([pattern]) => pattern.test(headerKey(heading)))?.[1]);
  headings.forEach(([heading = ""], column) => {
    if (axes.includes(column)) return;
    const first = cells[firstRow][column];
    const known = keys[column] ?? (BIRTH_YEAR.test(headerKey(heading)) && !keys.includes("year") ? "year" : undefined);
    // To the left, a block's label may stand in its first row only.
    const isLabel =
      column < axes[0] ? isWord(first) : cells.slice(firstRow, firstRow + 3).every((line) => isWord(line[column]));
    if (known) keyColumns.set(column, known);
    else if (isLabel) keyColumns.set(column, sexIn(first) ? "sex" : keyFor(heading));
    else if (cells.some((line, row) => row >= firstRow && typeof line[column] === "number")) valueColumns.push(column);
  });
  // A first row whose age is mistyped would pass for a row of headings.
  const stray = headerRows.find(
    (row) => valueColumns.some((column) => isFraction(cells[row][column])) && !headsAxis(cells[row][axes[0]], noun),
  );
  if (stray !== undefined) refuseLabel(cells[stray][axes[0]], stray, noun);
  return axes.flatMap((axisColumn, index) => {
    const own = valueColumns.filter((column) => (index === 0 || column > axisColumn) && !(column > axes[index + 1]));
    const blocks = blocksOf(cells, location, axisColumn, own, keyColumns);
    if (own.length === 0)
      refuse("file", `it has ${noun}s but no numbers beside them; check the separator and the rates.`);
    return blocks.flatMap((block) =>
      own.map((column) => ({ ...block, column, axisColumn, headings: headings[column] })),
    );
  });
}

/** A column's heading as the key of a choice, apart from the keys of the other choices. */
function keyFor(heading: string): string {
  const key = headerKey(heading).replace(/[.=]/g, "") || "group";
  return /^(as|sheet|table|column|kind|per|compounding|decimal|dates)$/.test(key) ? `${key} column` : key;
}

function isFraction(cell: Cell): boolean {
  return typeof cell === "number" && !Number.isInteger(cell);
}

function headingsOf(cells: readonly Cell[][], { headerRows, axes }: Location, column: number): string[] {
  return headerRows.flatMap((row, height) => {
    // A merged heading stands in the first of the columns that it spans.
    let from = column;
    const start = axes.filter((axis) => axis < column).pop() ?? column;
    while (height > 0 && from > start && cells[row][from] === null) from--;
    const cell = cells[row][from];
    return cell === null || (from !== column && headsAxis(cell, "age")) ? [] : [String(cell)];
  });
}

/** A series' figures in rising order of age or term, without the missing ones at either end. */
export function pointsOf({ cells }: Sheet, { rows, column, axisColumn }: Series, noun: Location["noun"]): Point[] {
  const points = rows.map((row) => {
    const label = readLabel(cells[row][axisColumn]);
    const cell = cells[row][column];
    const value = isMissing(cell) ? null : toNumber(cell);
    if (value === undefined)
      refuse("file", `the figure at ${noun} ${label?.value} in row ${row + 1} ${whyNotNumber(cell)}`);
    return { at: label?.value ?? NaN, open: Boolean(label?.open), value, row };
  });
  points.sort((left, right) => left.at - right.at);
  const repeated = points.find(({ at }, index) => at === points[index - 1]?.at);
  if (repeated) {
    refuse("file", `${noun} ${repeated.at} is repeated in row ${repeated.row + 1}; give each ${noun} once in a table.`);
  }
  while (points[points.length - 1]?.value === null) points.pop();
  const first = points.findIndex(({ value }) => value !== null);
  return points.slice(first);
}
