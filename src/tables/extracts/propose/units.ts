// The units that a column of figures is in, where its heading or its sizes settle them.
import type { ExtractField } from "../fields";
import { headingWords, periodHeaded, scaleHeaded } from "./heading-words";
import { ask, type Placing, sure, times } from "./meaning";
import type { ColumnProfile } from "./profile";

/** Years or months. Bare figures are years only up to `surelyYears`, and not where all are whole years in months. */
export function placeSpan(field: ExtractField, { heading, numbers }: ColumnProfile, surelyYears: number): Placing {
  const words = headingWords(heading);
  const [years, months] = [times(field, 1), times(field, 1 / 12)];
  if (/ month(ly)? /.test(words)) return sure(months, years);
  if (/ year /.test(words) || numbers.length === 0) return sure(years, months);
  // 999 is a common way to write "for life".
  const longest = Math.max(0, ...numbers.filter((number) => number !== 999));
  const isFractional = numbers.some((number) => !Number.isInteger(number)) && longest < 100;
  const mayBeMonths = numbers.every((number) => number % 6 === 0 && number !== 30);
  if (isFractional || (longest <= surelyYears && !mayBeMonths)) return sure(years, months);
  return ask("Is it in years or in months?", years, months);
}

/** Decimals or percentages. No decimal is above `largest`, and no percentage other than 0 is at or below it. */
export function placeShare(
  field: ExtractField,
  { heading, numbers, hasPercentText }: ColumnProfile,
  largest: number,
): Placing {
  const [decimals, percents] = [times(field, 1), times(field, 0.01)];
  const sizes = numbers.map(Math.abs);
  const saysSo = / (pct|rate|share|proportion) /.test(headingWords(heading));
  // Ones alone may be a flag, and other small whole numbers may be codes.
  const mayBeCodes =
    sizes.every((size) => Number.isInteger(size) && size < 10) && (!saysSo || sizes.every((size) => size === 1));
  if (sizes.length === 0 || (sizes.every((size) => size <= largest) && !mayBeCodes)) return sure(decimals, percents);
  if (sizes.every((size) => size > largest && size <= 100) && !mayBeCodes && !hasPercentText)
    return sure(percents, decimals);
  return ask("Are its figures percentages (3 for 3%) or decimals (0.03)?", percents, decimals);
}

/** Money that is paid year after year. `each` is the field for one payment, where there is one. */
export function placeYearly(field: ExtractField, each: ExtractField | undefined, { heading }: ColumnProfile): Placing {
  const words = headingWords(heading);
  const [period, scale] = [periodHeaded(words), scaleHeaded(words)];
  const [yearly, monthly] = [times(field, scale), times(field, 12 * scale)];
  const payment = each ? [times(each, scale)] : [];
  if (period) return sure(times(field, period * scale), period === 1 ? monthly : yearly, ...payment);
  if (each && / instalment |(per|each) payment /.test(words)) return sure(payment[0], yearly, monthly);
  return ask(`Is it for a year, for a month${each ? ", or each payment" : ""}?`, yearly, monthly, ...payment);
}
