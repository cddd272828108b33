import { remember } from "./remember";

/** A date's parts as they are written. In 01/02/2024 either number may be the day; with points, it is the first. */
export interface WrittenDate {
  readonly year: number;
  readonly month: number;
  readonly day?: number;
  readonly swappable?: boolean;
  /** The year had two digits, so its century is a guess. */
  readonly shortYear?: boolean;
}

const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt"];
const LONGEST = 50;
// A year of two digits lies in the hundred years from this one.
const FIRST_YEAR_OF_TWO_DIGITS = 1950;

let monthNames: string[][] | undefined;

/** A month from 1 to 12, by its number or by its name or the start of it in a western European language. */
export const monthNamed = remember((written): number | undefined => {
  const text = written.toLowerCase().replace(/\.$/, "");
  if (/^(0?[1-9]|1[0-2])$/.test(text)) return Number(text);
  monthNames ??= Array.from({ length: 12 }, (_, month) =>
    LANGUAGES.map((language) => new Date(2000, month, 15).toLocaleString(language, { month: "long" }).toLowerCase()),
  );
  const named = (names: string[]): boolean => text.length >= 3 && names.some((name) => name.startsWith(text));
  return monthNames.filter(named).length === 1 ? monthNames.findIndex(named) + 1 : undefined;
});

/** The parts of a date typed as text. They are not checked against the calendar. */
export function parseDate(written: string): WrittenDate | undefined {
  if (written.length > LONGEST) return undefined;
  const text = written.replace(/[T :]\d{1,2}:\d\d.*$/, "").replace(/^\p{L}{3,},\s*/u, "");
  let parts = /^(\d{4})[-/.M年](\d\d?)(?:[-/.月](\d\d?)日?)?$/.exec(text) ?? /^([12]\d{3})(\d\d)(\d\d)$/.exec(text);
  if (parts) return { year: Number(parts[1]), month: Number(parts[2]), day: parts[3] ? Number(parts[3]) : undefined };
  parts = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/.exec(text);
  if (parts) return inYear(parts[4], Number(parts[3]), Number(parts[1]), parts[2] !== ".");
  parts = /^(\d\d?)[-/](\d{4})$/.exec(text);
  if (parts) return { year: Number(parts[2]), month: Number(parts[1]) };
  return withMonthName(text.replace(/(\d)(st|nd|rd|th)\b/, "$1"));
}

function withMonthName(text: string): WrittenDate | undefined {
  const [words, numbers] = [text.match(/\p{L}+/gu) ?? [], text.match(/\d+/g) ?? []];
  if (words.length !== 1 || numbers.length < 1 || numbers.length > 2) return undefined;
  const month = monthNamed(words[0]);
  const [year, day] = numbers[0]?.length === 4 ? numbers : [...numbers].reverse();
  // Excel's "25-Jun" has no year, though its "Jun-25" has.
  if (numbers.length === 1 && year?.length === 2 && !/^\p{L}+-/u.test(text)) return undefined;
  if (!month || !year || ![2, 4].includes(year.length) || (day?.length ?? 0) > 2) return undefined;
  return inYear(year, month, day === undefined ? undefined : Number(day), false);
}

function inYear(digits: string, month: number, day: number | undefined, swappable: boolean): WrittenDate {
  const [written, shortYear] = [Number(digits), digits.length === 2];
  const year = shortYear ? FIRST_YEAR_OF_TWO_DIGITS + ((written + 2000 - FIRST_YEAR_OF_TWO_DIGITS) % 100) : written;
  return { year, month, day, swappable, shortYear };
}
