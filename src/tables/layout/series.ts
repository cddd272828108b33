import { LIMITS } from "../../core/limits";
import { refuse, show } from "../../core/refusal";
import { plainCell, showCell, toNumber, whyNotNumber } from "../cells/cell";
import { type Comma, commaMeaning, parseNumber } from "../cells/number-text";
import type { RangeSource } from "../cells/source";
import type { Axis } from "./axis";
import { rowName, type UprightRange } from "./frame";
import { cellSort, isMissing } from "./label";
import { isOneCell } from "./one-cell";

/** Some rows of a column, and what to call each in a message: "at age 70". */
export interface LabelledCells {
  readonly sheet: UprightRange;
  readonly rows: readonly number[];
  readonly column: number;
  place(index: number): string;
}

/** Where a reader found its rates: `rates[k]` is from `cells.rows[k]`, and those in use start at `first`. */
export interface Origin {
  readonly cells: LabelledCells;
  readonly rates: readonly number[];
  readonly first: number;
  /** The rates that were worked out or moved, so that no one cell of the range holds them. */
  readonly supplied?: readonly number[];
}

/** The origin of rates that were read from a rearranged copy of the range. */
export function rearranged(origin: Origin | undefined): Origin | undefined {
  return origin && { ...origin, supplied: origin.rates.map((_, at) => at) };
}

/** The cells of a column that stand beside an axis. `within` adds to each place: " in 1950". */
export function cellsBeside(sheet: UprightRange, axis: Axis, column: number, within = ""): LabelledCells {
  const word = axis.noun === "year" ? "in" : `at ${axis.noun}`;
  return { sheet, rows: axis.rows, column, place: (index) => `${word} ${show(axis.labels[index])}${within}` };
}

/** The cells of a column with no labels, without the blanks around it and the notes under it. */
export function bareCells(sheet: UprightRange, column: number, { argument, listener }: RangeSource): LabelledCells {
  let [first, end] = [sheet.header + 1, sheet.rows.length];
  const cellAt = (row: number): unknown => sheet.rows[row][column];
  while (first < end && isMissing(cellAt(first))) first++;
  // Zeros between the figures and a note are empty rows.
  for (let row = end - 1, noted = false; row >= first && cellSort(cellAt(row)) !== "figure"; row--) {
    if (cellSort(cellAt(row)) === "word") {
      listener?.note(`Ignored ${rowName(sheet, row)}: ${showCell(cellAt(row))}.`);
      [noted, end] = [true, row];
    } else if (row === end - 1 && (noted || isMissing(cellAt(row)))) end = row;
  }
  if (end - first > LIMITS.gridSteps) refuse(argument, `the range has over ${LIMITS.gridSteps} rates; use fewer.`);
  const rows = Array.from({ length: end - first }, (_, index) => first + index);
  return {
    sheet,
    rows,
    column,
    place: (index) => (isOneCell(sheet.rows) ? "given" : `in ${rowName(sheet, rows[index])}`),
  };
}

/** The numbers in some cells, with NaN for a blank. Other cells may settle what the comma in "1,000" means. */
export function readNumbers(cells: LabelledCells, what: string, argument: string, likelyComma?: Comma): number[] {
  const { sheet, rows, column } = cells;
  const numbers = new Array<number>(rows.length);
  let comma: Comma | undefined;
  for (let index = 0; index < rows.length; index++) {
    const cell = sheet.rows[rows[index]][column];
    let number = toNumber(cell);
    if (number === undefined && !isMissing(cell)) {
      comma ??= commaMeaning(rows.map((row) => plainCell(sheet.rows[row][column]))) ?? likelyComma;
      number = parseNumber(String(plainCell(cell)), comma);
      if (number === undefined) refuse(argument, `${what} ${cells.place(index)} ${whyNotNumber(cell)}`);
    }
    numbers[index] = number ?? NaN;
  }
  return numbers;
}

/** Whether the cells carry their own percent signs, so that a heading's sign must not be applied again. */
export function hasPercentText({ sheet, rows, column }: LabelledCells): boolean {
  return rows.some(
    (row) => typeof sheet.rows[row][column] !== "number" && /[%‰]$/.test(String(plainCell(sheet.rows[row][column]))),
  );
}

/** The index of the first number, and the one after the last, where NaN is a blank. */
export function filledSpan(numbers: ArrayLike<number>): [number, number] {
  let [first, end] = [0, numbers.length];
  while (end > 0 && Number.isNaN(numbers[end - 1])) end--;
  while (first < end && Number.isNaN(numbers[first])) first++;
  return [first, end];
}
