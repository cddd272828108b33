import { refuse } from "../../../core/refusal";
import { preferredKind } from "../../interest/columns";
import { compoundingNoted, mentionsReal, readInterestHeading } from "../../interest/heading";
import { indexNamedIn } from "../../interest/inflation";
import { isSegmentHeading } from "../../interest/segments";
import { termInYears } from "../../layout/columns";
import { unwrap } from "../../layout/unwrap";
import type { Chooser } from "../chooser";
import { readDates } from "../dates";
import { latestFirst, narrow, narrowByKeys } from "../facets";
import type { ImportedCell } from "../imported";
import { locate, locateBare } from "../locate";
import { chooseConvention, curveTable, type Quoted, type StatedConvention, statedBy, withIndex } from "../quotes";
import { collectSeries, pointsOf, type ImportedSeries } from "../series";
import { type SheetRecogniser, type ImportedSheet, textOf, titleAbove } from "../sheet";

/** A user's own curve, or several: terms down, beside a column of rates for each. */
export const byTerm: SheetRecogniser = (original) => {
  const sheet = { ...original, cells: unwrap(original.cells) as ImportedCell[][] };
  const location = locate(sheet, "term") ?? locateBare(sheet, "term");
  if (!location || locate(sheet, "age")) return undefined;
  const [header = location.firstRow] = location.headerRows;
  const title = titleAbove(sheet, header);
  return (chooser) => {
    const all = ofOneDate(narrowByKeys(collectSeries(sheet, location), chooser, ["date"]), chooser);
    const statedOf = (series: ImportedSeries): StatedConvention =>
      statedIn(series, title, sheet.percentColumns.has(series.column));
    const indices = all.filter((series) => indexNamedIn(series.headings[0] ?? ""));
    const rates = all.filter((series) => !indices.includes(series));
    const known = rates.filter((series) => statedOf(series).kind);
    const series = ofOneColumn(known.length > 0 ? known : rates.length > 0 ? rates : indices, chooser);
    if (readInterestHeading(series.headings.join(" "))?.flat) {
      refuse("file", "flat rates have no terms; remove the terms, or the word flat.");
    }
    const quotesIn = (one: ImportedSeries): Quoted => quotesOf(sheet, one, sheet.cells[header]?.[one.axisColumn]);
    const quoted = quotesIn(series);
    const convention = chooseConvention(chooser, withNotes(statedOf(series), series, sheet, header), [quoted]);
    // Indices beside a curve stay beside it.
    const beside = indices.includes(series) ? [] : indices;
    const table = beside.reduce(
      (curve, index) => withIndex(curve, quotesIn(index), statedOf(index), convention.per, chooser),
      curveTable(quoted, convention),
    );
    return { title, ...table };
  };
};

function statedIn({ headings }: ImportedSeries, title: string, signed: boolean): StatedConvention {
  const text = headings.join(" ");
  const heading = readInterestHeading(text);
  const stated = statedBy(heading, text, signed);
  if (isSegmentHeading(headings[0] ?? "")) return { ...stated, kind: "segment", compounding: 1 };
  const index = indexNamedIn(text) ?? indexNamedIn(title);
  // An index is quoted as yearly effective rates from now, unless its heading says otherwise.
  return index && !heading && indexNamedIn(text)
    ? { ...stated, index, kind: "spot", compounding: 1 }
    : { ...stated, index };
}

/** A compounding in a title or a note may be that of other rates, so it is asked about. */
function withNotes(
  stated: StatedConvention,
  { headings }: ImportedSeries,
  { cells }: ImportedSheet,
  header: number,
): StatedConvention {
  const text = headings.join(" ");
  const isOpen = readInterestHeading(text)?.compounding === undefined && compoundingNoted(cells) !== undefined;
  const compounding = isOpen ? undefined : stated.compounding;
  return { ...stated, compounding, real: mentionsReal(text), titles: textOf(cells.slice(0, header)) };
}

function ofOneDate(series: ImportedSeries[], chooser: Chooser): ImportedSeries[] {
  const firstRows = new Map<ImportedCell, number>(series.map(({ keys, rows }) => [keys.date ?? null, rows[0]]));
  if (firstRows.size < 2 && chooser.answerTo("date") === undefined) return series;
  if (firstRows.has(null)) return series;
  const written = [...firstRows.keys()];
  const dates = new Map(readDates(written, [...firstRows.values()], chooser).map((date, at) => [written[at], date]));
  const dateOf = ({ keys }: ImportedSeries): string | undefined => dates.get(keys.date ?? null);
  return narrow(series, dateOf, (values) => chooser.pick("date", "Date", latestFirst(values)));
}

/** Of one curve quoted in several ways, the kind that a formula would use comes first. */
function ofOneColumn(series: ImportedSeries[], chooser: Chooser): ImportedSeries {
  const headings = series.map((one) => [...one.headings].reverse().join(" "));
  const titled = series.map((one, at) => [...one.titles, headings[at]].join(" "));
  const isTelling = (names: string[], at: number): boolean =>
    names[at] !== "" && names.indexOf(names[at]) === names.lastIndexOf(names[at]);
  const names = series.map(
    ({ column }, at) => [headings, titled].find((naming) => isTelling(naming, at))?.[at] ?? `column ${column + 1}`,
  );
  if (series.length === 1) {
    chooser.confirm("column", "Column", names);
    return series[0];
  }
  const kinds = series.map((one) => readInterestHeading(one.headings.join(" "))?.kind);
  const best = names.filter((_, at) => kinds[at] && kinds[at] === preferredKind(kinds, chooser.answerTo("kind")));
  const options = [...new Set([...best, ...names])].map((value) => ({ value }));
  const name = best.length === 1 ? chooser.offer("column", "Column", options) : chooser.pick("column", "Column", names);
  return series[names.indexOf(name)];
}

function quotesOf(sheet: ImportedSheet, series: ImportedSeries, heading: ImportedCell | undefined): Quoted {
  return pointsOf(sheet, series, "term")
    .map(({ at, value, row }) => ({
      term: termInYears(sheet.cells[row][series.axisColumn], heading),
      rate:
        value ?? refuse("file", `the rate at term ${at} in row ${row + 1} is blank; fill it in, or remove the row.`),
    }))
    .sort((left, right) => left.term - right.term);
}
