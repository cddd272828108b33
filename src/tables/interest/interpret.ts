import { refuse } from "../../core/refusal";
import type { Grid } from "../cells/grid";
import { findRateColumn, type InterestOptions } from "./columns";
import { compoundingNoted, type InterestKind, mentionsReal, REAL_RATES } from "./heading";
import { checkRate, headedScale, type Quotes } from "./rates";
import { readAxis, withZeroRow } from "../layout/axis";
import { findLabelColumn, noteIgnored, termInYears } from "../layout/columns";
import { type HeadedColumn, findFrame, type Frame } from "../layout/frame";
import { isCalendarYear, readLabel } from "../layout/label";
import { findMatrices } from "../layout/matrix";
import { isOneCell, readOneNumber } from "../layout/one-cell";
import {
  bareCells,
  type LabelledCells,
  cellsBeside,
  filledSpan,
  type Origin,
  readNumbers,
  rearranged,
} from "../layout/series";
import { divided } from "../layout/scale";
import { readOrUnfold } from "../import/unfold";
import { listOf, type RangeSource } from "../cells/source";

/** The rates in a range. Flat rates are separate curves, which run `across` or down. */
export interface InterestReading extends Quotes {
  readonly flat: boolean;
  readonly across: boolean;
  readonly origin?: Origin;
}

export const WANTED = "a force such as LN(1.04), or terms beside a column headed spot";

/** The one reader of interest, with all that CURVE may state and INSPECT may hear. */
export function interpretInterest(grid: Grid, options: InterestOptions, source: RangeSource): InterestReading {
  if (isOneCell(grid)) grid = [[readOneNumber(grid, source.argument, WANTED)]];
  return readOrUnfold(grid, options, "interest", source, (cells, stated) => {
    const reading = readPlainCurve(cells, stated, source);
    return cells === grid ? reading : { ...reading, origin: rearranged(reading.origin) };
  });
}

function readPlainCurve(grid: Grid, options: InterestOptions, source: RangeSource): InterestReading {
  const { argument, listener } = source;
  if (findMatrices(grid).length > 0) refuseHistory(argument);
  const frame = findFrame(grid);
  const [column, heading, others] = findRateColumn(frame, options, argument);
  const { kind, flat } = heading;
  const termColumn = flat ? undefined : findLabelColumn(frame, others, column, "term", argument);
  const [cells, allTerms] = termColumn
    ? besideTerms(frame, termColumn, column, kind, source)
    : [bareCells(frame, column.index, source)];
  const numbers = readNumbers(cells, "the rate", argument);
  // No discount factor is 0, so those at the end are blanks.
  while (kind === "discount" && numbers.length > 0 && !numbers[numbers.length - 1]) numbers.pop();
  const [first, end] = filledSpan(numbers);
  if (end === 0) refuse(argument, `the range holds no rates; pass ${WANTED}.`);
  const per = options.per ?? headedScale(heading, numbers, [cells], source);
  const rates = numbers.slice(0, end).map((number) => divided(number, per));
  // A spot curve may start late, but a rate for an interval would be stretched back over the blanks.
  const start = kind === "delta" || kind === "i" ? 0 : first;
  for (let at = start; at < end; at++) checkRate(rates[at], kind, () => cells.place(at), argument);
  if (!flat && rates.some(Boolean)) {
    if (!allTerms && rates[end - 1] === 0) {
      refuse(
        argument,
        "the range ends in zeros, which may be blank cells; select only the rates, or put terms beside them.",
      );
    }
    const zeros = listener ? rates.flatMap((rate, at) => (rate === 0 ? [cells.place(at)] : [])) : [];
    if (zeros.length > 0) listener?.warn(`The rate is 0 ${listOf(zeros)}; desktop Excel passes a blank cell as 0.`);
  }
  noteIgnored(frame, [column, termColumn], source);
  const terms = (allTerms ?? rates.map((_, at) => at + 1)).slice(start, end);
  const compounding = options.compounding ?? heading.compounding;
  if (compounding === undefined && (kind === "spot" || kind === "i")) checkNotes(grid, kind, argument);
  if (listener && mentionsReal(column.heading)) listener.warn(REAL_RATES);
  const origin = { cells, rates, first: start };
  return { kind, compounding, terms, rates: rates.slice(start), flat, across: frame.across, origin };
}

/** A note may be about other rates than these, so it is neither followed nor passed over. */
function checkNotes(grid: Grid, kind: InterestKind, argument: string): void {
  const periods = compoundingNoted(grid);
  if (periods === undefined) return;
  const stated = periods === Infinity ? '"continuous"' : periods;
  refuse(
    argument,
    `a title or note gives a compounding that the heading does not; if it holds, use LIFE.CURVE(range, "${kind}", ${stated}), and if not, leave it out of the range.`,
  );
}

function besideTerms(
  frame: Frame,
  terms: HeadedColumn,
  rates: HeadedColumn,
  kind: InterestKind,
  source: RangeSource,
): [LabelledCells, number[]] {
  const labels = frame.rows.slice(frame.header + 1).map((cells) => readLabel(cells[terms.index])?.value);

  if (isCalendarYear(labels.find(Boolean))) refuseHistory(source.argument);
  const onlyZero = labels[0] === 0 && !labels.some(Boolean) && !rates.filled;
  if (onlyZero) return [{ sheet: frame, rows: [frame.header + 1], column: rates.index, place: () => "at term 0" }, [0]];
  const read = readAxis(frame, terms.index, [rates.index], "term", source);
  const axis = kind === "delta" || kind === "i" ? withZeroRow(read, source) : read;
  const years = axis.rows.map((row) => termInYears(frame.rows[row][terms.index], terms.heading));
  return [cellsBeside(frame, axis, rates.index), years];
}

function refuseHistory(argument: string): never {
  return refuse(
    argument,
    "this is a history by calendar year, where one curve is needed; give one year's rate, or terms from now beside its rates.",
  );
}
