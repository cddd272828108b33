import type { InterestHistory } from "../../core/basis/history";
import { refuse, show } from "../../core/refusal";
import type { Grid } from "../cells/grid";
import { findRateColumn } from "../interest/columns";
import { type InterestHeading, type InterestKind, readInterestHeading } from "../interest/heading";
import { checkRate, curveFromQuotes, headedScale } from "../interest/rates";
import { readAxis } from "../layout/axis";
import { findLabelColumn, isHeaded, noteIgnored } from "../layout/columns";
import { findFrame, type UprightRange, transpose } from "../layout/frame";
import { isCalendarYear } from "../layout/label";
import { findMatrices } from "../layout/matrix";
import { isOneCell } from "../layout/one-cell";
import { divided } from "../layout/scale";
import { cellsBeside, filledSpan, readNumbers } from "../layout/series";
import { listOf, type RangeSource } from "../cells/source";

/** An interest history as its table quotes it. */
interface QuotedHistory {
  readonly kind: InterestKind;
  readonly compounding?: number;
  readonly years: readonly number[];
  /** Left out where each year has one rate, for all terms. */
  readonly terms?: readonly number[];
  /** For each year, its rates by term. NaN stands before a year's first term and after its last. */
  readonly rates: readonly (readonly number[])[];
}

interface InterestHistoryLayout {
  readonly sheet: UprightRange;
  readonly heading: InterestHeading;
  readonly yearColumn: number;
  readonly columns: readonly number[];
  readonly terms?: readonly number[];
}

const WANTED = "year beside a column headed i or delta, or years down and terms across";

/** Reads an interest history as a curve for each year. */
export function readInterestHistory(grid: Grid, argument: string): InterestHistory {
  return historyFromQuotes(readQuotedHistory(grid, { argument }), argument);
}

export function historyFromQuotes(quoted: QuotedHistory, argument: string): InterestHistory {
  const { years, terms = [1] } = quoted;
  const curves = quoted.rates.map((rates, at) => {
    const [first, end] = filledSpan(rates);
    const quotes = { ...quoted, terms: terms.slice(first, end), rates: rates.slice(first, end) };
    return { ...curveFromQuotes(quotes, `${argument} in ${show(years[at])}`), argument };
  });
  return { years, curves, argument };
}

/** Reads an interest history and keeps its own kind of rate. */
export function readQuotedHistory(grid: Grid, source: RangeSource): QuotedHistory {
  const { argument, listener } = source;
  if (isOneCell(grid)) refuse(argument, `one cell is not a history; give ${WANTED}.`);
  const { sheet, heading, yearColumn, columns, terms } = wideLayout(grid, argument) ?? longLayout(grid, source);
  const { kind, compounding } = heading;
  if (kind === "par")
    refuse(argument, "par rates cannot be read as a history; give spot rates, from LIFE.CURVE if need be.");
  const axis = readAxis(sheet, yearColumn, columns, "year", source);
  const fraction = axis.labels.find((year) => !Number.isInteger(year));
  if (fraction !== undefined) refuse(argument, `${show(fraction)} is not a calendar year; give one row for each year.`);
  const cells = columns.map((column, at) => cellsBeside(sheet, axis, column, terms && ` at term ${show(terms[at])}`));
  const numbers = cells.map((own) => readNumbers(own, "the rate", argument));
  const per = headedScale(heading, numbers.flat(), cells, source);
  const all = axis.labels.map((_, row) =>
    dropBlankEnds(
      numbers.map((column) => divided(column[row], per)),
      kind,
    ),
  );
  const [firstYear, endYear] = filledSpan(all.map((rates) => (rates.every(Number.isNaN) ? NaN : 0)));
  if (endYear === 0) refuse(argument, `the range holds no rates; give ${WANTED}.`);
  for (let row = firstYear; row < endYear; row++) {
    const [first, end] = filledSpan(all[row]);
    for (let at = first; at < Math.max(end, 1); at++)
      checkRate(all[row][at], kind, () => cells[at].place(row), argument);
  }
  const zeros = listener ? axis.labels.filter((_, row) => all[row].includes(0)) : [];
  if (zeros.length > 0) listener?.warn(`A rate is 0 in ${listOf(zeros)}; desktop Excel passes a blank cell as 0.`);
  return {
    kind,
    compounding,
    terms,
    years: axis.labels.slice(firstYear, endYear),
    rates: all.slice(firstYear, endYear),
  };
}

/** An interest history as cells, in the layout and kind that it is quoted in. */
export function interestHistoryCells({ kind, compounding, years, terms, rates }: QuotedHistory): Grid {
  const manner = kind === "delta" || !compounding ? "" : compounding === Infinity ? "continuous " : "semiannual ";
  const header = terms ? [manner + kind, ...terms] : ["year", manner + kind];
  return [header, ...years.map((year, at) => [year, ...rates[at].map((rate) => (Number.isNaN(rate) ? "" : rate))])];
}

/** Published curves are shorter in some years, and desktop Excel passes those blanks as zeros beside other rates. */
function dropBlankEnds(rates: number[], kind: InterestKind): number[] {
  if (!rates.some(Boolean)) return rates;
  for (let at = rates.length - 1; !rates[at]; at--) rates[at] = NaN;
  // A short rate of 0 is ordinary, unless the next one is far from it.
  const first = rates.findIndex(Boolean);
  return kind === "discount" || Math.abs(rates[first]) > 0.02 ? rates.fill(NaN, 0, first) : rates;
}

function wideLayout(grid: Grid, argument: string): InterestHistoryLayout | undefined {
  let [sheet] = findMatrices(grid);
  if (!sheet) return undefined;
  if (isCalendarYear(sheet.heads[0])) {
    const [turned] = findMatrices(transpose(grid.slice(sheet.header)));
    if (!turned) refuse(argument, `this is not an interest history; give ${WANTED}.`);
    sheet = { ...turned, across: true };
  }
  const heading = readInterestHeading(sheet.corner);
  if (!heading) {
    refuse(
      argument,
      "the corner cell, above the years and before the terms, names no kind; put spot, forward, delta or discount there.",
    );
  }
  const terms = sheet.heads;
  const back = terms.findIndex((term, at) => at > 0 && term <= terms[at - 1]);
  if (back > 0) refuse(argument, `term ${show(terms[back])} follows ${show(terms[back - 1])}; terms must rise.`);
  return { sheet, heading, yearColumn: sheet.labelColumn, columns: sheet.columns, terms };
}

function longLayout(grid: Grid, source: RangeSource): InterestHistoryLayout {
  const { argument } = source;
  const frame = findFrame(grid);
  const [column, heading, others] = findRateColumn(frame, {}, argument);
  const year = findLabelColumn(frame, others, column, "year", argument);
  if (!year || (!isHeaded(year, "year") && isHeaded(year, "term"))) {
    refuse(argument, `there is no column of calendar years; give ${WANTED}.`);
  }
  if (heading.kind === "discount") refuse(argument, `discount factors need terms; give ${WANTED}.`);
  noteIgnored(frame, [column, year], source);
  return { sheet: frame, heading, yearColumn: year.index, columns: [column.index] };
}
