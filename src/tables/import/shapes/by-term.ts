import { headerKey } from "../../cells/cell";
import { readInterestHeading } from "../../interest/heading";
import { readLabel } from "../../layout/label";
import { refuse } from "../../../core/refusal";
import type { Chooser } from "../chooser";
import { readDates } from "../dates";
import { latestFirst, narrow, narrowByKeys } from "../facets";
import type { Cell } from "../imported";
import { locate, locateBare } from "../locate";
import { chooseConvention, curveTable, type Quoted, statedBy } from "../quotes";
import { collectSeries, pointsOf, type Series } from "../series";
import { type Shape, type Sheet, titleAbove } from "../sheet";

/** A user's own curve, or several: terms down, beside a column of rates for each. */
export const byTerm: Shape = (sheet) => {
  const location = locate(sheet, "term") ?? locateBare(sheet, "term");
  if (!location || locate(sheet, "age")) return undefined;
  const [header = location.firstRow] = location.headerRows;
  return (chooser) => {
    const all = collectSeries(sheet, location);
    const headingOf = ({ headings }: Series): ReturnType<typeof readInterestHeading> =>
      readInterestHeading(headings.join(" "));
    const known = all.filter(headingOf);
    const dated = ofOneDate(narrowByKeys(known.length > 0 ? known : all, chooser, ["date"]), chooser);
    const series = ofOneColumn(dated, chooser);
    const text = series.headings.join(" ");
    if (headingOf(series)?.flat) refuse("file", "flat rates have no terms; remove the terms, or the word flat.");
    const stated = statedBy(headingOf(series), text, sheet.percentColumns.has(series.column));
    const quoted = quotesOf(sheet, series, /\bmonths?\b/.test(headerKey(sheet.cells[header]?.[series.axisColumn])));
    return { title: titleAbove(sheet, header), ...curveTable(quoted, chooseConvention(chooser, stated, [quoted])) };
  };
};

function ofOneDate(series: Series[], chooser: Chooser): Series[] {
  const firstRows = new Map<Cell, number>(series.map(({ keys, rows }) => [keys.date ?? null, rows[0]]));
  if (firstRows.size < 2) return series;
  const written = [...firstRows.keys()];
  const dates = new Map(readDates(written, [...firstRows.values()], chooser).map((date, at) => [written[at], date]));
  const dateOf = ({ keys }: Series): string | undefined => dates.get(keys.date ?? null);
  return narrow(series, dateOf, (values) => chooser.pick("date", "Date", latestFirst(values)));
}

function ofOneColumn(series: Series[], chooser: Chooser): Series {
  if (series.length === 1) return series[0];
  const headings = series.map((one) => [...one.headings].reverse().join(" "));
  const isTelling = (name: string): boolean => name !== "" && headings.indexOf(name) === headings.lastIndexOf(name);
  const names = headings.map((name, at) => (isTelling(name) ? name : `column ${series[at].column + 1}`));
  return series[names.indexOf(chooser.pick("column", "Column", names))];
}

function quotesOf(sheet: Sheet, series: Series, inMonths: boolean): Quoted {
  return pointsOf(sheet, series, "term")
    .map(({ at, value, row }) => ({
      term: inMonths && !readLabel(sheet.cells[row][series.axisColumn])?.hasUnit ? at / 12 : at,
      rate:
        value ?? refuse("file", `the rate at term ${at} in row ${row + 1} is blank; fill it in, or remove the row.`),
    }))
    .sort((left, right) => left.term - right.term);
}
