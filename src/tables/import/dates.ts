import { showCell } from "../cells/cell";
import { monthNamed, parseDate, type WrittenDate } from "../cells/date-text";
import { refuse } from "../../core/refusal";
import { numberAsShown } from "../formats/xlsx-styles";
import type { Chooser } from "./chooser";
import type { ImportedCell } from "./imported";

export type DayMonthOrder = "day-first" | "month-first";

/** A month from 1 to 12, by its number or its name. */
export function monthOf(cell: ImportedCell): number | undefined {
  return monthNamed(String(cell));
}

/** Whether a cell is a date written as text. */
export function isDate(cell: ImportedCell): boolean {
  return typeof cell === "string" && spelling(cell) !== undefined;
}

/**
 * A column of dates as "2024-06-25", or "2024-06" for months. Where days and months could change places it asks, unless
 * the publisher has a `usual` order.
 */
export function readDates(
  cells: readonly ImportedCell[],
  rows: readonly number[],
  chooser: Chooser,
  usual?: DayMonthOrder,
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

function spelling(cell: ImportedCell): WrittenDate | undefined {
  // A workbook counts days from 1900; these are the years 1927 to 2119.
  const counted = typeof cell === "number" && cell >= 10_000 && cell < 80_000;
  return parseDate(String(counted ? numberAsShown(cell, "date", false) : cell));
}
