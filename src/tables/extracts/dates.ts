import { refuse } from "../../core/refusal";
import { singleCell } from "../cells/arguments";
import { errorText, plainCell, showCell, whyNotNumber } from "../cells/cell";
import { parseDate, type WrittenDate } from "../cells/date-text";
import type { OptionalGrid } from "../cells/grid";
import { type Day, dayOf, showDay, yearStartedBy } from "./calendar";

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What a cell with no date reads as. A blank may arrive as 0. */
export const NO_DATE = 0;

// Systems write "never" as a day in the year 9999 or the like, and "unknown" as the first day that they can hold.
const [FIRST_DAY, LAST_DAY] = [3, dayOf(2300, 1, 1)!];
const FIRST_ENDLESS_DAY = dayOf(2999, 1, 1)!;
const LAST_SERIAL = dayOf(9999, 12, 31)!;
const FILLER = /^([0\-/. ]+|9{8}|0001-01-01.*|01\/01\/0001.*)$/;
const WRITE_IT = "write it as 2025-06-30.";

/** A cell's day, or NO_DATE. Otherwise the end of a sentence that says why it is none, with the mend. */
export function readDay(cell: unknown, order: DateOrder | undefined): Day | string {
  const plain = plainCell(cell);
  if (plain === null || plain === 0) return NO_DATE;
  const text = String(plain);
  if (FILLER.test(text)) return NO_DATE;
  const written = parseDigits(text);
  if (!written && /^\d{1,7}(\.\d*)?$/.test(text)) return fromSerial(Number(text));
  if (!written) return errorText(plain) ? whyNotNumber(plain) : `is ${showCell(plain)}, not a date; ${WRITE_IT}`;
  if (written.shortYear) return `is ${showCell(plain)}, whose year could be in either century; give it four digits.`;
  if (written.day === undefined) return `is ${showCell(plain)}, which has no day; ${WRITE_IT}`;
  const used = written.swappable ? (order ?? orderShownBy(written)) : "dmy";
  if (!used && written.day !== written.month && written.day <= 12) {
    return `is ${showCell(plain)}, and no date shows whether the day or the month is first; in the mapping, give date_order as dmy or mdy.`;
  }
  const [month, dayNumber] = used === "mdy" ? [written.day, written.month] : [written.month, written.day];
  const day = dayOf(written.year, month, dayNumber);
  if (day !== undefined) return withinLife(day, plain);
  const inOrder = written.swappable && order ? ` with the ${order === "dmy" ? "day" : "month"} first` : "";
  return `is ${showCell(plain)}, which is no date${inOrder}; ${WRITE_IT}`;
}

/** A date's parts, even where it has no separators and ends in its year: 30062025, or 1062025 without its first 0. */
export function parseDigits(text: string): WrittenDate | undefined {
  const [, day, month, year] = /^(\d\d?)(\d\d)((?:19|20)\d\d)$/.exec(text) ?? [];
  if (year) return { year: Number(year), month: Number(month), day: Number(day), swappable: true };
  return /^\d{1,7}(\.\d*)?$/.test(text) ? undefined : parseDate(text);
}

/** The order that a date such as 30/06/2025 shows by itself. */
export function orderShownBy({ swappable, day = 0, month }: WrittenDate): DateOrder | undefined {
  if (!swappable || day > 12 === month > 12) return undefined;
  return day > 12 ? "dmy" : "mdy";
}

/** An argument that is a date, or undefined if it was left out or blank. */
export function readDateArgument(grid: OptionalGrid, argument: string): Day | undefined {
  const cell = singleCell(grid, argument);
  const day = readDay(cell, undefined);
  if (typeof day === "number") return day === NO_DATE ? undefined : day;
  const readsTwoWays = typeof readDay(cell, "dmy") === "number";
  return refuse(argument, readsTwoWays ? `${showCell(cell)} reads two ways; ${WRITE_IT}` : `it ${day}`);
}

/** The calendar year that starts on a date argument, if there is one. */
export function readYearStarted(grid: OptionalGrid, argument: string): number | undefined {
  const day = readDateArgument(grid, argument);
  return day === undefined ? undefined : yearStartedBy({ date: showDay(day) });
}

function fromSerial(serial: number): Day | string {
  if (serial >= 1800 && serial <= 2300) return `is ${serial}, which looks like a year alone; ${WRITE_IT}`;
  // A number as small as an age or a term is likelier one of those than a day in 1900.
  if ((serial >= FIRST_DAY && serial < 366) || serial > LAST_SERIAL) return `is ${serial}, not a date; ${WRITE_IT}`;
  const day = Math.floor(serial);
  // Between these, a number is likelier a date that has lost its separators, such as 195506.
  return day >= LAST_DAY && day !== LAST_SERIAL && day !== FIRST_ENDLESS_DAY + 364
    ? `is ${serial}, not a date; ${WRITE_IT}`
    : withinLife(day, serial);
}

function withinLife(day: Day, written: unknown): Day | string {
  if (day >= FIRST_ENDLESS_DAY || (day < FIRST_DAY && day >= 0)) return NO_DATE;
  return day >= FIRST_DAY && day < LAST_DAY ? day : `is ${showCell(written)}, which cannot be right; mend its year.`;
}
