import { headerKey } from "../../cells/cell";
import { compoundingNoted, mentionsReal, readInterestHeading } from "../../interest/heading";
import { indexNamedIn } from "../../interest/inflation";
import { termInYears } from "../../layout/columns";
import { readLabel } from "../../layout/label";
import { refuse } from "../../../core/refusal";
import type { Chooser } from "../chooser";
import { type DayMonthOrder, isDate, readDates } from "../dates";
import { ALL, latestFirst } from "../facets";
import type { ImportedCell, Imported } from "../imported";
import { filledIn, MOST_TITLE_ROWS } from "../locate";
import { chooseConvention, curveTable, historyTable, type StatedConvention, statedBy } from "../quotes";
import { type SheetRecogniser, type ImportedSheet, textOf, titleAbove } from "../sheet";
import { checkDatesDiffer, isYear, rateAt, rowsWithFigures, startsDatedRow } from "./dated-rows";

interface DatedCurvesLayout {
  readonly header: number;
  readonly first: number;
  readonly dateColumn: number;
  readonly terms: readonly { readonly column: number; readonly term: number }[];
}

type Published = StatedConvention & { readonly publisher?: string; readonly dates?: DayMonthOrder };

const BANK_OF_ENGLAND: Published = {
  publisher: "(Bank of England layout)",
  kind: "spot",
  compounding: Infinity,
  per: 100,
};
const US_TREASURY: Published = {
  publisher: "Par yields (US Treasury layout)",
  kind: "par",
  compounding: 2,
  dates: "month-first",
  per: 100,
};

/** Dates down and terms across, as the Bank of England and the US Treasury publish curves. */
export const curvesByDate: SheetRecogniser = (sheet) => {
  const layout = findLayout(sheet);
  if (!layout) return undefined;
  const preamble = textOf(sheet.cells.slice(0, layout.header + 1));
  // The force at an instant is not the rate for an interval, and such files have a spot curve too.
  if (/instantaneous/i.test(preamble)) return undefined;
  const { publisher, ...quoted } = statedIn(sheet, layout, preamble);
  const index = indexNamedIn(preamble);
  // The Bank of England's inflation is implied by gilts, which are linked to the Retail Prices Index.
  const stated = {
    ...quoted,
    index: index && publisher === BANK_OF_ENGLAND.publisher ? "RPI" : index,
    real: mentionsReal(preamble),
  };
  const title = [titleAbove(sheet, layout.header), publisher].filter(Boolean).join(" ");
  return (chooser) => ({ title, ...readDatedCurves(sheet, layout, stated, chooser) });
};

/** One date's curve, or each year's last as a history. */
export function readDatedCurves(
  sheet: ImportedSheet,
  layout: DatedCurvesLayout,
  stated: Published,
  chooser: Chooser,
): Omit<Imported, "title"> {
  const { header, first, dateColumn, terms } = layout;
  const columns = terms.map(({ column }) => column);
  const rows = rowsWithFigures(sheet, header, first, columns);
  const written = rows.map((row) => sheet.cells[row][dateColumn]);
  const yearly = written.every(isYear);
  const dates = yearly ? written.map(String) : readDates(written, rows, chooser, stated.dates);
  checkDatesDiffer(dates, rows);
  const ordered = latestFirst(dates);
  const lastOfYear = new Map([...ordered].reverse().map((date) => [parseInt(date, 10), date]));
  const history = lastOfYear.size > 1 && !stated.index ? [{ value: ALL, label: "Every year, as a history" }] : [];
  const options = [...history, ...ordered.map((value) => ({ value }))];
  const date =
    yearly && !stated.index
      ? chooser.offer("year", "Year", options)
      : chooser.pick(yearly ? "year" : "date", yearly ? "Year" : "Date", options, ordered[0]);
  if (date !== ALL) chooser.confirm("year", "Year", [date.slice(0, 4)]);

  const days = date === ALL ? [...lastOfYear.values()] : [date];
  const curves = days.map((day) =>
    terms.flatMap(({ column, term }) => {
      const rate = rateAt(sheet, rows[dates.indexOf(day)], column);
      return rate === undefined ? [] : [{ term, rate }];
    }),
  );
  const convention = chooseConvention(chooser, stated, curves);
  // A spot or par curve may skip a term, but a rate for an interval would be stretched over the blank.
  const gapped = curves.findIndex((curve) => curve.some(({ term }, at) => term !== terms[at].term));
  if (gapped >= 0 && ["i", "delta"].includes(convention.kind)) {
    refuse("file", `a rate for an interval is blank on ${days[gapped]}; fill it in.`);
  }
  if (date !== ALL) return curveTable(curves[0], convention);
  const byYear = new Map(days.map((day, at) => [parseInt(day, 10), curves[at]]));
  const { notes, ...table } = historyTable(byYear, convention);
  const taken = yearly ? [] : [`Each year has its last curve in the file; the latest is of ${ordered[0]}.`];
  return { ...table, notes: [...taken, ...notes] };
}

/** The first header row wins: a curve's short end is headed in months, and again in years that are rounded. */
function findLayout({ cells }: ImportedSheet): DatedCurvesLayout | undefined {
  for (const [header, line] of cells.slice(0, MOST_TITLE_ROWS).entries()) {
    const terms = termsIn(line);
    if (terms.length < 2) continue;
    const below = cells.slice(header + 1, header + 6);
    const dateColumn = line.findIndex(
      (heading, column) =>
        !readLabel(heading) && !isDate(heading) && below.some((row) => startsDatedRow(row[column], heading)),
    );
    if (dateColumn < 0) continue;
    const first = header + 1 + below.findIndex((row) => startsDatedRow(row[dateColumn], line[dateColumn]));
    return { header, first, dateColumn, terms };
  }
  return undefined;
}

/** The terms in a header row, if it is mostly terms. */
function termsIn(line: readonly ImportedCell[]): DatedCurvesLayout["terms"] {
  const inMonths = line.some((cell) => /^months?\b/.test(headerKey(cell)));
  const terms = line.flatMap((cell, column) => {
    const label = readLabel(cell);
    if (!label || label.loose || label.value < 0 || label.value > (inMonths ? 1200 : 200)) return [];
    return [{ column, term: termInYears(cell, inMonths ? "months" : "") }];
  });
  terms.sort((left, right) => left.term - right.term);
  const differ = terms.every(({ term }, at) => term !== terms[at - 1]?.term);
  return differ && 2 * terms.length > filledIn(line).length ? terms : [];
}

function statedIn(sheet: ImportedSheet, { header, dateColumn, terms }: DatedCurvesLayout, preamble: string): Published {
  const line = sheet.cells[header];
  const signed = terms.some(({ column }) => sheet.percentColumns.has(column));
  const isTreasury = terms.every(({ column }) => /^[\d.]+ (mo|month|yr)$/.test(headerKey(line[column])));
  const isBank = /^(years|months):$/.test(headerKey(line[dateColumn])) && /\bspot\b/i.test(preamble);
  if (isBank || (isTreasury && terms.length >= 4 && !readInterestHeading(preamble))) {
    return { ...(isBank ? BANK_OF_ENGLAND : US_TREASURY), ...(signed && { per: 1 }) };
  }
  const corner = readInterestHeading(String(line[dateColumn] ?? ""));
  const isNoted = corner?.compounding === undefined && compoundingNoted(sheet.cells.slice(0, header));
  // A title may name the kind, but a published curve's compounding is anyone's guess.
  return corner
    ? { ...statedBy(corner, "", signed), titles: preamble, ...(isNoted && { compounding: undefined }) }
    : { ...statedBy(undefined, preamble, signed), kind: /\b(spot|zero)\b/i.test(preamble) ? "spot" : undefined };
}
