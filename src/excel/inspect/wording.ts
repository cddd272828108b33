import { show } from "../../core/refusal";
import { listOf, type RangeSource } from "../../tables/cells/source";

/** "50 to 120", from the ends of an ascending list. */
export function span(points: ArrayLike<number>): string {
  const [first, last] = [points[0], points[points.length - 1]].map((point) => show(Number(point.toFixed(3))));
  return first === last ? first : `${first} to ${last}`;
}

export function percent(rate: number): string {
  return `${show(Number((100 * rate).toFixed(3)))}%`;
}

/** "1.2% to 4%", from the lowest rate to the highest. */
export function percentSpan(rates: readonly number[]): string {
  const low = percent(rates.reduce((least, rate) => Math.min(least, rate)));
  const high = percent(rates.reduce((most, rate) => Math.max(most, rate)));
  return low === high ? low : `${low} to ${high}`;
}

/** "1 year", "5 years". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function warnOfGaps(years: readonly number[], { listener }: RangeSource): void {
  const gaps = years.slice(1).flatMap((year, at) => (year > years[at] + 1 ? [span([years[at] + 1, year - 1])] : []));
  if (gaps.length > 0) listener?.warn(`The history skips ${listOf(gaps)}.`);
}
