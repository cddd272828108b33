import { refuse } from "../../core/refusal";
import type { Grid } from "../cells/grid";
import { type Axis, readAxis, withZeroRow } from "./axis";
import { columnName, findLabelColumn, isHeaded, noteIgnored, titlesOf } from "./columns";
import { type HeadedColumn, findFrame, type Frame } from "./frame";
import { findMatrices } from "./matrix";
import { isOneCell, readOneNumber } from "./one-cell";
import { divided, settleScale, yearlyRateEvidence } from "./scale";
import { bareCells, type LabelledCells, cellsBeside, filledSpan, hasPercentText, readNumbers } from "./series";
import { listOf, type RangeSource } from "../cells/source";

/** A rate by age or term. Each holds from its start to the next, and the first and last extend outwards. */
interface RateSchedule {
  readonly starts: number[];
  readonly values: number[];
  /** The heading of the values; empty if they have none. */
  readonly heading: string;
}

/** Reads one number, or ages or terms beside one column of rates. */
export function readSchedule(grid: Grid, from: string | RangeSource, noun: "age" | "term"): RateSchedule {
  const source = typeof from === "string" ? { argument: from } : from;
  const { argument } = source;
  const wanted = `one number, or ${noun}s beside one column of rates`;
  if (isOneCell(grid)) return { starts: [0], values: [readOneNumber(grid, argument, wanted)], heading: "" };
  if (findMatrices(grid).length > 0) refuse(argument, `this table has numbers along its top; pass ${wanted}.`);
  const frame = findFrame(grid);
  const filled = frame.columns.filter((column) => column.filled);
  const columns = filled.length > 1 ? filled : frame.columns;
  const labels = columns.length > 1 ? labelColumn(frame, columns, noun, argument) : undefined;
  const rates = columns.filter((column) => column !== labels);
  if (rates.length > 1)
    refuse(argument, `there are several columns, ${listOf(rates.map(columnName))}; pass ${wanted}.`);
  const [{ index, heading }] = rates;
  const axis = labels && scheduleAxis(readAxis(frame, labels.index, [index], noun, source), source);
  const cells = axis ? cellsBeside(frame, axis, index) : bareCells(frame, index, source);
  const [values, first] = readDecimals([cells], heading, argument, titlesOf(frame));
  if (!axis && values[0].length > 1) refuse(argument, `the rates have no ${noun}s beside them; pass ${wanted}.`);
  noteIgnored(frame, [labels, rates[0]], source);
  return { starts: axis ? axis.labels.slice(first, first + values[0].length) : [0], values: values[0], heading };
}

/** A row of zeros at the top is a rate of 0 from 0, unless it would break a long run of even steps. */
function scheduleAxis(axis: Axis, source: RangeSource): Axis {
  const [first, second, third] = axis.labels;
  const breaksRun = second - first === 1 && third - second === 1 && first !== 1;
  return breaksRun ? axis : withZeroRow(axis, source);
}

/** Columns of rates as decimals, without the blank rows at either end, and the index of the first row kept. */
export function readDecimals(
  columns: LabelledCells[],
  heading: string,
  argument: string,
  titles: string,
): [number[][], number] {
  const numbers = columns.map((cells) => readNumbers(cells, "the rate", argument));
  const [first, end] = filledSpan(
    numbers[0].map((_, row) => (numbers.every((own) => Number.isNaN(own[row])) ? NaN : 0)),
  );
  if (end === 0) refuse(argument, "the range holds no rates; select the whole table.");
  const headed = heading.includes("%") ? 100 : undefined;
  const evidence = yearlyRateEvidence(numbers.flat(), headed, "give decimals, with no % in the heading", titles);
  const per = columns.some(hasPercentText) ? 1 : settleScale(evidence, { argument });
  const decimals = numbers.map((own, at) =>
    own.slice(first, end).map((number, row) => {
      if (Number.isNaN(number))
        refuse(argument, `the rate ${columns[at].place(first + row)} is blank; fill it in, with 0 if that is meant.`);
      return divided(number, per);
    }),
  );
  return [decimals, first];
}

function labelColumn(
  frame: Frame,
  columns: readonly HeadedColumn[],
  noun: "age" | "term",
  argument: string,
): HeadedColumn | undefined {
  const headed = columns.find((column) => isHeaded(column, noun));
  if (headed) return headed;
  const other = columns.find((column) => isHeaded(column, noun === "age" ? "term" : "age"));
  if (other)
    refuse(argument, `the rates go by ${columnName(other)}, where they must go by ${noun}; put ${noun}s beside them.`);
  return findLabelColumn(frame, columns, columns[columns.length - 1], noun, argument);
}
