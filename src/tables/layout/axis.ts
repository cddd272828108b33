import { LIMITS } from "../../core/limits";
import { refuse, show } from "../../core/refusal";
import { headerKey, showCell, toNumber, whyNotNumber } from "../cells/cell";
import { type RangeSource, UNCLEAR_LAYOUT } from "../cells/source";
import { rowName, type UprightRange } from "./frame";
import { cellSort, readLabel } from "./label";

export type AxisNoun = "age" | "term" | "year";

/** The ages, terms or years of a table, ascending, with the row that each stands in. */
export interface Axis {
  readonly noun: AxisNoun;
  readonly labels: number[];
  readonly rows: number[];
  /** Whether the last label is marked as going on for ever: "85+". */
  readonly open: boolean;
  /** A row of zeros just above the first: either a rate of 0 at 0, or an empty row from desktop Excel. */
  readonly zeroRow?: number;
}

const LAST_YEAR = 9999;
const FOOTER = /total|sum|average|mean|source|note|check|date|updated|version|year|:/;

/** Reads a column of labels beside some columns of values, passing over empty rows and notes. */
export function readAxis(
  sheet: UprightRange,
  column: number,
  beside: readonly number[],
  noun: AxisNoun,
  source: RangeSource,
): Axis {
  // Growing these one cell at a time would take a fifth of the time to read a table.
  const room = Math.min(sheet.rows.length, LIMITS.gridSteps);
  const labels = new Array<number>(room);
  const rows = new Array<number>(room);
  let count = 0;
  const others: number[] = [];
  const highest = noun === "year" ? LAST_YEAR : LIMITS.years;
  let [openAt, zeroRow] = [NaN, -1];
  for (let row = sheet.header + 1; row < sheet.rows.length; row++) {
    const cells = sheet.rows[row];
    let value = cells[column];
    const first = cells[beside[0]];
    if (!(typeof value === "number" && value > 0 && typeof first === "number" && first > 0)) {
      const hasFigure = beside.some((index) => isFigure(cells[index]));
      const label = readLabel(value);
      if (!hasFigure && cellSort(value) === "empty" && beside.every((index) => cellSort(cells[index]) === "empty")) {
        if (count === 0) zeroRow = label && toNumber(first) === 0 ? row : -1;
        continue;
      }
      const isFootnote =
        label &&
        cellSort(first) === "word" &&
        count > 1 &&
        (label.value - labels[count - 1]) * (labels[1] - labels[0]) <= 0;
      // A 0 beside a note is a blank, unless it is the very next label of a table that descends.
      const isApart = count > 0 && (row > rows[count - 1] + 1 || (count > 1 && labels[count - 1] > 1));
      const isAside = isApart && !label?.value && hasNewWord(cells, sheet.rows[rows[0]]);
      if (!label || isAside || (!hasFigure && (label.loose || label.value > highest || isFootnote))) {
        others.push(row);
        continue;
      }
      if (label.open) openAt = label.value;
      value = label.value;
    }
    labels[count] = value as number;
    rows[count++] = row;
  }
  labels.length = rows.length = count;
  for (const row of others) passOver(sheet, row, column, beside, noun, rows, source);
  checkOrder(sheet, labels, rows, noun, highest, source.argument);
  const descending = labels[0] > labels[1];
  if (descending) [labels, rows].forEach((list) => list.reverse());
  const open = openAt === labels[labels.length - 1];
  return { noun, labels, rows, open, zeroRow: zeroRow >= 0 && !descending && labels[0] > 0 ? zeroRow : undefined };
}

/** The axis with its row of zeros taken as a rate of 0 at 0. */
export function withZeroRow(axis: Axis, { listener }: RangeSource): Axis {
  if (axis.zeroRow === undefined) return axis;
  listener?.warn(`The first row is read as a rate of 0 at ${axis.noun} 0; if it is an empty row, remove it.`);
  return { ...axis, labels: [0, ...axis.labels], rows: [axis.zeroRow, ...axis.rows], zeroRow: undefined };
}

/** The same, but only where 0 continues the even steps of the other labels. */
export function withEvenZeroRow(axis: Axis, source: RangeSource): Axis {
  return axis.labels[1] === 2 * axis.labels[0] ? withZeroRow(axis, source) : axis;
}

/** Whether a cell is a figure, and not a note that starts with one: "1. Rates are graduated". */
function isFigure(cell: unknown): boolean {
  return cellSort(cell) === "figure" && !readLabel(cell)?.loose;
}

/** Whether a row has a word where the table's own rows have none. */
function hasNewWord(cells: unknown[], tableRow: unknown[]): boolean {
  const isWord = (cell: unknown): boolean => cellSort(cell) !== "empty" && !isFigure(cell);
  return cells.some((cell, index) => isWord(cell) && !isWord(tableRow[index]));
}

/** A row without a label is a note, unless it holds a figure that would be lost. */
function passOver(
  sheet: UprightRange,
  row: number,
  column: number,
  beside: readonly number[],
  noun: AxisNoun,
  rows: readonly number[],
  { argument, listener }: RangeSource,
): void {
  const cells = sheet.rows[row];
  const hasFigure = beside.some((index) => isFigure(cells[index]));
  const distance = row - rows[rows.length - 1];
  const isFooter =
    distance > 1 ? hasNewWord(cells, sheet.rows[rows[0]]) : distance > 0 && FOOTER.test(headerKey(cells[column]));
  if (hasFigure && !isFooter) {
    refuse(argument, `the ${noun} in ${rowName(sheet, row)} ${whyNotNumber(cells[column])}`);
  }
  listener?.note(`Ignored ${rowName(sheet, row)}: ${showCell(cells.find((cell) => cellSort(cell) !== "empty"))}.`);
}

function checkOrder(
  sheet: UprightRange,
  labels: number[],
  rows: number[],
  noun: AxisNoun,
  highest: number,
  argument: string,
): void {
  if (labels.length === 0) refuse(argument, `the table has no ${noun}s; select the rows under its header too.`);
  if (labels.length > LIMITS.gridSteps) {
    refuse(argument, `the table has over ${LIMITS.gridSteps} ${noun}s; use longer steps.`);
  }
  const direction = labels[1] < labels[0] ? -1 : 1;
  for (let index = 0; index < labels.length; index++) {
    const label = labels[index];
    const inRange = label >= 0 && label <= highest;
    if (inRange && (index === 0 || (label - labels[index - 1]) * direction > 0)) continue;
    const place = `${noun} ${show(label)} in ${rowName(sheet, rows[index])}`;
    if (!inRange) refuse(argument, `${place} is not between 0 and ${highest}; give ${noun}s in years, not as dates.`);
    if (labels.indexOf(label) < index) {
      const stack =
        noun === "age" ? " Mortality may name each row's table in a column headed sex or table, beside age." : "";
      refuse(argument, `${place} is repeated; select one table, with each ${noun} once.${stack}`, UNCLEAR_LAYOUT);
    }
    refuse(argument, `${place} is out of order after ${show(labels[index - 1])}; mend it, or sort by ${noun}.`);
  }
}
