import { headerKey, showCell } from "../../cells/cell";
import { readInterestHeading } from "../../interest/heading";
import { listOf } from "../../cells/source";
import { mean } from "../../../core/numerics/statistics";
import { refuse } from "../../../core/refusal";
import type { Chooser } from "../chooser";
import { isDate, monthOf, readDates } from "../dates";
import { ALL, latestFirst } from "../facets";
import type { ImportedCell } from "../imported";
import { headsAxis, MOST_TITLE_ROWS } from "../locate";
import { chooseRatePer, statedBy } from "../quotes";
import { type SheetRecogniser, type ImportedSheet, titleAbove } from "../sheet";
import { indexNamedIn } from "../../interest/inflation";
import { divided, dividedNote } from "../../layout/scale";
import { readTermCode } from "../../publishers/term-codes";
import { checkDatesDiffer, isYear, rateAt, rowsWithFigures, startsDatedRow } from "./dated-rows";

const KINDS = [
  { value: "i", label: "Annual effective rates" },
  { value: "delta", label: "Forces of interest (continuous)" },
];
const SUMMARIES = [
  { value: "mean", label: "The mean of its rates" },
  { value: "last", label: "Its last rate" },
];
const OF_A_POLICY = /birth|geburt|naissance|entry|retire|commence|issue/i;

/** One rate for each year, month or day, such as a long bond's yield. */
export const rateByDate: SheetRecogniser = (sheet) => {
  const { cells } = sheet;
  const dateColumnIn = (line: ImportedCell[], row: number): number =>
    line.findIndex(
      (heading, column) =>
        (headsAxis(heading, "year") || /dat(e|um)|^month$|^period\\/i.test(`${heading}`)) &&
        !OF_A_POLICY.test(`${heading}`) &&
        cells.slice(row + 1, row + 4).some((below) => startsDatedRow(below[column], heading)),
    );
  const top = cells.slice(0, MOST_TITLE_ROWS);
  const header = top.findIndex((line, row) => dateColumnIn(line, row) >= 0 && !line.some(isDate));
  const line = cells[header] ?? [];
  const dateColumn = dateColumnIn(line, header);
  const hasNumbers = (column: number): boolean =>
    cells.some((below, row) => row > header && typeof below[column] === "number");
  const monthColumn = line.findIndex(
    (heading, column) => column !== dateColumn && /^(month|monat|mois)$/.test(headerKey(heading)),
  );
  const every = line.flatMap((heading, column) =>
    heading === null ||
    column === dateColumn ||
    column === monthColumn ||
    !hasNumbers(column) ||
    indexNamedIn(String(heading))
      ? []
      : [column],
  );
  const hasAxis = every.some(
    (column) =>
      typeof line[column] === "number" ||
      headsAxis(line[column], "age") ||
      (headsAxis(line[column], "term") && !/rate|yield/i.test(`${line[column]}`)),
  );
  if (dateColumn < 0 || every.length === 0 || hasAxis) return undefined;

  return (chooser) => {
    // A list's other numbers only describe its figures.
    const values = every.filter((column) => headerKey(line[column]) === "obs value");
    const columns = values.length > 0 ? values : every;
    const names = columns.map((column) => String(line[column]));
    const name = names.length > 1 ? chooser.pick("column", "Column", names) : names[0];
    chooser.confirm("column", "Column", [name]);
    const column = columns[names.indexOf(name)];
    const heading = readInterestHeading(name);
    // A series' code stands above its column, or in each row of a list.
    const coded = [...cells.slice(0, header + 1).map((above) => above[column]), ...(cells[header + 1] ?? [])]
      .map((cell) => readTermCode(cell)?.stated)
      .find((one) => one?.kind);
    const stated =
      coded?.compounding === Infinity
        ? "delta"
        : heading?.kind === "delta" || (heading?.kind === "i" && !heading.compounding)
          ? heading.kind
          : undefined;
    const kind = stated
      ? chooser.assume("kind", "Kind of rate", KINDS, stated)
      : chooser.ask("kind", `What are the figures under "${name}"?`, KINDS);
    // A row with words in place of its rate is kept, so that it is refused and not lost.
    const figured = new Set(rowsWithFigures(sheet, header, header + 1, [column]));
    const isRated = (row: number): boolean =>
      startsDatedRow(cells[row][dateColumn], line[dateColumn]) && rateAt(sheet, row, column) !== undefined;
    const rows = cells.flatMap((_, row) => (row > header && (figured.has(row) || isRated(row)) ? [row] : []));
    const dates = datesOf(sheet, rows, dateColumn, monthColumn, chooser);
    checkDatesDiffer(dates, rows);
    const rates = rows.map((row) => rateAt(sheet, row, column) ?? NaN);
    const said = statedBy(heading, name, sheet.percentColumns.has(column));
    const { per, warnings } = chooseRatePer(chooser, { ...said, per: said.per ?? coded?.per }, rates);
    const about = { title: titleAbove(sheet, header), notes: per === 1 ? [] : [dividedNote(per)], warnings };
    if (chooser.answerTo("date") !== undefined && dates[0].length > 4) {
      const rate = rates[dates.indexOf(chooser.pick("date", "Date", latestFirst(dates)))];
      return { ...about, holds: "interest", grid: [[kind], [divided(rate, per)]] };
    }
    const { byYear, notes } = yearlyRates(dates, rates, chooser);
    const years = latestFirst([...byYear.keys()].map(String));
    const year = chooser.offer("year", "Year", [
      { value: ALL, label: "All years, as a history" },
      ...years.map((value) => ({ value })),
    ]);
    const table = { ...about, notes: [...about.notes, ...notes] };
    if (year !== ALL)
      return { ...table, holds: "interest", grid: [[kind], [divided(byYear.get(Number(year)) ?? NaN, per)]] };
    return {
      ...table,
      holds: "interest history",
      grid: [["year", kind], ...[...byYear].map(([each, rate]) => [each, divided(rate, per)])],
    };
  };
};

function datesOf(
  { cells }: ImportedSheet,
  rows: readonly number[],
  dateColumn: number,
  monthColumn: number,
  chooser: Chooser,
): string[] {
  const written = rows.map((row) => cells[row][dateColumn]);
  if (!written.every(isYear)) return readDates(written, rows, chooser);
  if (monthColumn < 0) return written.map(String);
  return rows.map((row) => {
    const cell = cells[row][monthColumn];
    const month =
      monthOf(cell) ??
      refuse("file", `${showCell(cell)} in row ${row + 1} is not a month; write 1 to 12, or Jan to Dec.`);
    return `${cells[row][dateColumn]}-${String(month).padStart(2, "0")}`;
  });
}

function yearlyRates(
  dates: readonly string[],
  rates: readonly number[],
  chooser: Chooser,
): { byYear: Map<number, number>; notes: string[] } {
  const order = dates.map((_, index) => index).sort((left, right) => (dates[left] < dates[right] ? -1 : 1));
  const lists = new Map<number, number[]>();
  for (const index of order) {
    const year = parseInt(dates[index], 10);
    if (!lists.get(year)?.push(rates[index])) lists.set(year, [rates[index]]);
  }
  const summary = lists.size < dates.length ? chooser.assume("yearly", "A year takes", SUMMARIES, "mean") : undefined;
  const summarise = (list: number[]): number => (summary === "mean" ? mean(list) : list[list.length - 1]);
  const span = `${dates[order[0]]} to ${dates[order[order.length - 1]]}`;
  const notes = summary
    ? [
        `Each year has ${summary === "mean" ? "the mean of its rates" : "its last rate"} in the file, which runs from ${span}.`,
      ]
    : [];
  const partial = [...lists].filter(([, list]) => list.length < 12).map(([year]) => year);
  if (summary && partial.length > 0) notes.push(`There are fewer than 12 rates in ${listOf(partial)}.`);
  return { byYear: new Map([...lists].map(([year, list]) => [year, summarise(list)])), notes };
}
