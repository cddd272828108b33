/** A date as Excel counts it: days since 30 December 1899. */
export type Day = number;

const DAY_MILLISECONDS = 86_400_000;
const UNIX_EPOCH: Day = 25_569;

/** The day with these parts, if the calendar has one. Months count from 1. */
export function dayOf(year: number, month: number, day: number): Day | undefined {
  if (month < 1 || month > 12 || day < 1 || day > daysIn(year, month - 1)) return undefined;
  return Date.UTC(year, month - 1, day) / DAY_MILLISECONDS + UNIX_EPOCH;
}

/** "2025-06-30". */
export function showDay(day: Day): string {
  return dateOf(day).toISOString().slice(0, 10);
}

/** The calendar year that starts on a block's date: that of the next day, so 2026 for 31 December 2025. */
export function yearStartedBy(block: { readonly date?: string } | undefined): number | undefined {
  return block?.date ? Number(block.date.slice(0, 4)) + Number(block.date.endsWith("-12-31")) : undefined;
}

export function dayOfMonth(day: Day): number {
  return dateOf(day).getUTCDate();
}

/**
 * Years from one day to another, negative if that is earlier: the whole months as EDATE counts them, plus the days left
 * over as a share of the next such month, all over 12. So birthdays and monthly payment dates fall exactly.
 */
export function yearsBetween(from: Day, to: Day): number {
  if (to < from) return -yearsBetween(to, from);
  const [start, end] = [dateOf(from), dateOf(to)];
  const [year, month, day] = [start.getUTCFullYear(), start.getUTCMonth(), start.getUTCDate()];
  const monthsOn = (months: number): Day =>
    Date.UTC(year, month + months, Math.min(day, daysIn(year, month + months))) / DAY_MILLISECONDS + UNIX_EPOCH;
  let months = 12 * (end.getUTCFullYear() - year) + end.getUTCMonth() - month;
  if (monthsOn(months) > to) months--;
  const last = monthsOn(months);
  return (months + (to - last) / (monthsOn(months + 1) - last)) / 12;
}

function dateOf(day: Day): Date {
  return new Date((day - UNIX_EPOCH) * DAY_MILLISECONDS);
}

/** The month counts from 0, and may run on into later years. */
function daysIn(year: number, month: number): number {
  return (Date.UTC(year, month + 1, 1) - Date.UTC(year, month, 1)) / DAY_MILLISECONDS;
}
