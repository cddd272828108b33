import { showCell } from "../cells/cell";
import { refuse } from "../../core/refusal";
import { numberAsShown } from "../formats/xlsx-styles";
import type { Chooser } from "./chooser";
import type { Cell } from "./imported";

/** A date's parts. In 01/02/2024 either number may be the day; with points, it is the first. */
interface Spelling {
  readonly year: number;
  readonly month: number;
  readonly day?: number;
  readonly swappable?: boolean;
}

export type DateOrder = "day-first" | "month-first";

const LANGUAGES = ["en", "de", "fr", "es", "it", "nl"];
const LONGEST = 50;
// A year of two digits lies in the hundred years from this one.
const FIRST_YEAR_OF_TWO_DIGITS = 1950;

let monthNames: string[][] | undefined;

/** A month from 1 to 12, by its number or by its name or the start of it in a western European language. */
export function monthOf(cell: Cell): number | undefined {
  const text = String(cell).toLowerCase().replace(/\.$/, "");
  if (/^(0?[1-9]|1[0-2])$/.test(text)) return Number(text);
  monthNames ??= Array.from({ length: 12 }, (_, month) =>
    LANGUAGES.map((language) => new Date(2000, month, 15).toLocaleString(language, { month: "long" }).toLowerCase()),
  );
  const named = (names: string[]): boolean => text.length >= 3 && names.some((name) => name.startsWith(text));
  return monthNames.filter(named).length === 1 ? monthNames.findIndex(named) + 1 : undefined;
}

/** Whether a cell is a date written as text. */
export function isDate(cell: Cell): boolean {
  return typeof cell === "string" && spelling(cell) !== undefined;
}

/**
 * A column of dates as "2024-06-25", or "2024-06" for months. Where days and months could change places it asks, unless
 * the publisher has a `usual` order.
 */
export function readDates(
  cells: readonly Cell[],
  rows: readonly number[],
  chooser: Chooser,
  usual?: DateOrder,
): string[] {
  const bad = (index: number): never =>
    refuse("file", `${showCell(cells[index])} in row ${rows[index] + 1} is not a date; write it as 2024-12-31.`);
  const spellings = cells.map((cell, index) => spelling(cell) ?? bad(index));
  const swappable = spellings.filter((date) => date.swappable);
  let monthFirst = swappable.some(({ month, day = 0 }) => month > 12 && day <= 12);
  const doubtful = spellings.findIndex((date) => date.swappable && date.day !== date.month);
  if (!monthFirst && doubtful >= 0 && !swappable.some(({ day = 0 }) => day > 12)) {
    const options = [
      { value: "day-first", label: "The day" },
      { value: "month-first", label: "The month" },
    ];
    const question = `Which comes first in ${cells[doubtful]} (row ${rows[doubtful] + 1})?`;
    const order = usual ? chooser.assume("dates", question, options, usual) : chooser.ask("dates", question, options);
    monthFirst = order === "month-first";
  }
  return spellings.map((date, index) => {
    const [month = 0, day] = date.swappable && monthFirst ? [date.day, date.month] : [date.month, date.day];
    const made = new Date(Date.UTC(date.year, month - 1, day ?? 1));
    if (made.getUTCMonth() !== month - 1 || made.getUTCFullYear() !== date.year) bad(index);
    return made.toISOString().slice(0, day === undefined ? 7 : 10);
  });
}

function spelling(cell: Cell): Spelling | undefined {
  // A workbook counts days from 1900; these are the years 1927 to 2119.
  const counted = typeof cell === "number" && cell >= 10_000 && cell < 80_000;
  const written = String(counted ? numberAsShown(cell, "date", false) : cell);
  if (written.length > LONGEST) return undefined;
  const text = written.replace(/[T ]\d{1,2}:\d\d.*$/, "").replace(/^\p{L}{3,},\s*/u, "");
  let parts = /^(\d{4})[-/.M](\d\d?)(?:[-/.](\d\d?))?$/.exec(text) ?? /^([12]\d{3})(\d\d)(\d\d)$/.exec(text);
  if (parts) return { year: Number(parts[1]), month: Number(parts[2]), day: parts[3] ? Number(parts[3]) : undefined };
  parts = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/.exec(text);
  if (parts)
    return { year: fullYear(parts[4]), month: Number(parts[3]), day: Number(parts[1]), swappable: parts[2] !== "." };
  parts = /^(\d\d?)[-/](\d{4})$/.exec(text);
  if (parts) return { year: Number(parts[2]), month: Number(parts[1]) };
  return withMonthName(text.replace(/(\d)(st|nd|rd|th)\b/, "$1"));
}

function withMonthName(text: string): Spelling | undefined {
  const [words, numbers] = [text.match(/\p{L}+/gu) ?? [], text.match(/\d+/g) ?? []];
  if (words.length !== 1 || numbers.length < 1 || numbers.length > 2) return undefined;
  const month = monthOf(words[0]);
  const [year, day] = numbers[0]?.length === 4 ? numbers : [...numbers].reverse();
  // Excel's "25-Jun" has no year, though its "Jun-25" has.
  if (numbers.length === 1 && year?.length === 2 && !/^\p{L}+-/u.test(text)) return undefined;
  if (!month || !year || ![2, 4].includes(year.length) || (day?.length ?? 0) > 2) return undefined;
  return { year: fullYear(year), month, day: day === undefined ? undefined : Number(day) };
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : FIRST_YEAR_OF_TWO_DIGITS + ((year + 2000 - FIRST_YEAR_OF_TWO_DIGITS) % 100);
}
