import { refuse } from "../../core/refusal";
import { headerKey, showCell } from "../cells/cell";
import { remember } from "../cells/remember";
import { listOf, type RangeSource, UNCLEAR_LAYOUT } from "../cells/source";
import type { AxisNoun } from "./axis";
import { type HeadedColumn, type Frame, rowName, type UprightRange } from "./frame";
import { cellSort, readLabel } from "./label";
import { DAYS, folded, MONTHS, namesDimension, WEEKS } from "./vocabulary";

// The other columns of a life table, which are never its ages.
const DERIVED = /(^| )n?([adelt]|[cmnrs])( ?\(?x\)?)$|^[aden]$|expectan|expectation|deaths|exposure/;
const OLDEST = 200;

/** Whether a heading says that its column holds ages, terms or years. */
export function isHeaded(column: HeadedColumn, noun: AxisNoun): boolean {
  return namesDimension(column.heading, noun);
}

/** The column of ages or terms for a column of values, under any heading; undefined if there is none. */
export function findLabelColumn(
  frame: Frame,
  others: readonly HeadedColumn[],
  values: HeadedColumn,
  noun: AxisNoun,
  argument: string,
): HeadedColumn | undefined {
  const headed = others.filter((column) => isHeaded(column, noun) && (column.filled || !frame.across));
  if (headed.length === 1) return headed[0];
  if (headed.length > 1) {
    // Tables side by side may each have their own ages. "Age from" and "Age to" are one table's.
    const steady = headed.filter((column) => stepsOf(frame, column) !== "none");
    const [first = headed[0]] = steady;
    const own = headed.filter((column) => column.heading === first.heading && column.index < values.index);
    return own.pop() ?? first;
  }
  const unknown = others.filter((column) => column.filled && !DERIVED.test(headerKey(column.heading)));
  const [only] = unknown;
  // Under a title, "Spot curve", the first column seems to be headed and the rates beside it seem to be its terms.
  const mayBeRates =
    only && !only.heading && only.index > values.index && labelsOf(frame, only).some((label) => label % 0.25);
  if (unknown.length <= 1 && !mayBeRates) return only;
  if (unknown.length === 1)
    refuse(
      argument,
      `a column has no heading; head the ${noun}s ${noun}, and the rates with their kind.`,
      UNCLEAR_LAYOUT,
    );
  const even = unknown.filter((column) => hasEvenSteps(frame, column));
  const likely = even.length > 0 ? even : unknown.filter((column) => stepsOf(frame, column) === "uneven");
  if (likely.length === 1) return likely[0];
  return refuse(argument, `it is unclear which column holds the ${noun}s; head that column ${noun}.`, UNCLEAR_LAYOUT);
}

/** Tells a listener of the titles and columns that play no part. */
export function noteIgnored(
  frame: Frame,
  used: readonly (HeadedColumn | undefined)[],
  { listener }: RangeSource,
): void {
  if (!listener) return;
  frame.rows.slice(0, Math.max(frame.header, 0)).forEach((cells, row) => {
    const title = cells.find((cell) => cellSort(cell) !== "empty");
    if (title !== undefined) listener.note(`Ignored ${rowName(frame, row)}: ${showCell(title)}.`);
  });
  const ignored = frame.columns.filter((column) => !used.includes(column)).map(columnName);
  if (ignored.length > 0) listener.note(`Ignored the ${frame.across ? "rows" : "columns"} ${listOf(ignored)}.`);
}

/** The words above a table's header, on one line. */
export function titlesOf({ rows, header }: UprightRange): string {
  return rows
    .slice(0, Math.max(header, 0))
    .flatMap((cells) => cells.filter((cell) => typeof cell === "string"))
    .join(" ");
}

const SHORT_UNIT = new RegExp(`\\b(mths?|${MONTHS}|${WEEKS}|${DAYS})\\b`);
// The market that quotes terms in business days counts 252 to a year.
const BUSINESS_DAYS = /\b(business days|working days|dias uteis)\b/;

const termsPerYear = remember((heading) => {
  if (BUSINESS_DAYS.test(folded(heading))) return 252;
  const unit = SHORT_UNIT.exec(folded(heading))?.[0];
  return unit ? 1 / (readLabel(`1 ${unit}`)?.value ?? 1) : 1;
});

/** A term in years, where its column's heading may give it in months, weeks or days. */
export function termInYears(cell: unknown, heading: unknown): number {
  const { value = NaN, hasUnit } = readLabel(cell) ?? {};
  return hasUnit || typeof heading !== "string" ? value : value / termsPerYear(heading);
}

export function columnName(column: HeadedColumn): string {
  return column.heading ? showCell(column.heading) : `number ${column.index + 1}`;
}

/** Whether a column could be a table's ages or terms: small numbers, round or evenly spaced, that only rise or only fall. */
export function hasEvenSteps(frame: Frame, column: HeadedColumn): boolean {
  return stepsOf(frame, column) === "even";
}

function labelsOf(frame: Frame, { index }: HeadedColumn): number[] {
  return frame.rows.slice(frame.header + 1).flatMap((row) => readLabel(row[index])?.value || []);
}

function stepsOf(frame: Frame, column: HeadedColumn): "even" | "uneven" | "none" {
  const labels = labelsOf(frame, column);
  const steps = labels.slice(1).map((label, at) => label - labels[at]);
  if (labels.length === 0 || labels.some((label) => label < 0 || label > OLDEST)) return "none";
  if (!steps.every((step) => step * steps[0] > 0)) return "none";
  const isRound = labels.every((label) => Number.isInteger(label * 4));
  return isRound || (steps.length > 1 && steps.every((step) => Math.abs(step - steps[0]) < 1e-6)) ? "even" : "uneven";
}
