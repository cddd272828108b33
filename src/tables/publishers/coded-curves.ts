import { headerKey } from "../cells/cell";
import { readInterestHeading } from "../interest/heading";
import { indexNamedIn } from "../interest/inflation";
import { refuse } from "../../core/refusal";
import type { Chooser } from "../import/chooser";
import { isDate } from "../import/dates";
import { distinct } from "../import/facets";
import type { ImportedCell } from "../import/imported";
import { MOST_TITLE_ROWS } from "../import/locate";
import { statedBy } from "../import/quotes";
import { readDatedCurves } from "../import/shapes/curves-by-date";
import { startsDatedRow } from "../import/shapes/dated-rows";
import { rateByDate } from "../import/shapes/rate-by-date";
import { type SheetRecogniser, type ImportedSheet, titleAbove } from "../import/sheet";
import { readTermCode, type TermCode } from "./term-codes";

const DATES = /^(time period|date)$/;
const VALUES = /^(obs )?value$/;

/** Dates down, and a series in each column. */
interface Wide {
  readonly sheet: ImportedSheet;
  readonly first: number;
  readonly dateColumn: number;
  readonly codes: readonly (TermCode & { readonly column: number })[];
  /** A row of a list that gives a series' figure for one date again. */
  readonly repeated?: number;
}

/** Curves whose terms stand inside codes: a column for each series, or a list with one figure a row. */
export const codedCurves: SheetRecogniser = (original) => {
  const wide = listed(original) ?? headed(original);
  if (!wide) return undefined;
  const { sheet, first, dateColumn } = wide;
  const usable = wide.codes.filter(({ stated }) => stated);
  const curves = distinct(usable.map(({ curve }) => curve))
    .map((name) => usable.filter(({ curve }) => curve === name))
    .filter((codes) => distinct(codes.map(({ term }) => term)).length === codes.length && codes.length > 1);
  if (curves.length === 0) return undefined;
  return (chooser) => {
    // One series on its own is a history of that rate.
    const single = chooser.answerTo("column") === undefined ? undefined : rateByDate(original);
    if (single) return single(chooser);
    if (wide.repeated) {
      refuse("file", `row ${wide.repeated} repeats a series and a date; keep one curve, or the column of full keys.`);
    }
    const codes = chooseCurve(curves, chooser).sort((left, right) => left.term - right.term);
    const [{ curve, label, stated }] = codes;
    const signed = codes.some(({ column }) => sheet.percentColumns.has(column));
    // An unknown code may name the kind, but its compounding is anyone's guess.
    const guessed = {
      ...statedBy(undefined, "", signed),
      kind: readInterestHeading(curve)?.kind,
      index: indexNamedIn(curve),
    };
    const layout = { header: first - 1, first, dateColumn, terms: codes };
    const table = readDatedCurves(
      sheet,
      layout,
      stated?.kind ? { ...stated, ...(signed && { per: 1 }) } : guessed,
      chooser,
    );
    return { ...table, title: stated?.kind ? label : titleAbove(sheet, first - 1) };
  };
};

/** A file's one curve of spot rates is what it is for, since its par yields say the same. */
function chooseCurve<Codes extends readonly TermCode[]>(curves: readonly Codes[], chooser: Chooser): Codes {
  const spots = curves.filter(([{ stated }]) => stated?.kind === "spot");
  const asked = curves.filter(([{ stated }]) => stated?.kind === chooser.answerTo("kind"));
  const usual = chooser.answerTo("kind") && asked.length === 1 ? asked : spots;
  const options = distinct([...usual, ...curves]).map(([{ curve, label }]) => ({ value: curve, label }));
  const name = usual.length === 1 ? chooser.offer("curve", "Curve", options) : chooser.pick("curve", "Curve", options);
  return curves.find(([{ curve }]) => curve === name) ?? curves[0];
}

/** The codes may head the columns from any row above the first date. */
function headed(sheet: ImportedSheet): Wide | undefined {
  const top = sheet.cells.slice(0, MOST_TITLE_ROWS);
  for (const [row, line] of top.entries()) {
    const codes = line.flatMap((cell, column) => {
      const code = readTermCode(cell);
      return code ? { ...code, column } : [];
    });
    if (codes.length < 2) continue;
    const dateIn = (below: ImportedCell[]): number =>
      below.findIndex(
        (cell, column) => (column < codes[0].column || isDate(cell)) && startsDatedRow(cell, line[column]),
      );
    const first = top.findIndex((below, at) => at > row && at < row + 8 && dateIn(below) >= 0);
    if (first >= 0) return { sheet, first, dateColumn: dateIn(top[first]), codes };
  }
  return undefined;
}

/** The European Central Bank's list, which is laid out afresh with a column for each series. */
function listed(sheet: ImportedSheet): Wide | undefined {
  const columnIn = (cells: ImportedCell[], pattern: RegExp): number =>
    cells.findIndex((cell) => typeof cell === "string" && pattern.test(headerKey(cell)));
  const top = sheet.cells
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((cells) => columnIn(cells, VALUES) >= 0 && columnIn(cells, DATES) >= 0);
  if (top < 0) return undefined;
  const [header, ...rows] = sheet.cells.slice(top);
  const [dates, values] = [columnIn(header, DATES), columnIn(header, VALUES)];
  const sample = rows.slice(0, 20_000);
  const coded = header.findIndex((_, column) =>
    sample.some((cells) => !isDate(cells[column]) && readTermCode(cells[column])?.stated),
  );
  if (coded < 0) return undefined;
  const columns = new Map<ImportedCell, number>();
  const lines = new Map<ImportedCell, ImportedCell[]>();
  let repeated: number | undefined;
  rows.forEach((cells, row) => {
    const [key, date] = [cells[coded], cells[dates]];
    if (key === null || date === null) return;
    if (!columns.has(key)) columns.set(key, columns.size + 1);
    if (!lines.has(date)) lines.set(date, [date]);
    const line = lines.get(date)!;
    if (line[columns.get(key)!] !== undefined) repeated ??= top + row + 2;
    line[columns.get(key)!] = cells[values];
  });
  const keys = [...columns.keys()];
  const codes = keys.flatMap((key, at) => {
    const code = readTermCode(key);
    return code ? { ...code, column: at + 1 } : [];
  });
  const cells = [
    ["date", ...keys],
    ...[...lines.values()].map((line) => [null, ...keys].map((_, at) => line[at] ?? null)),
  ];
  const percentColumns = new Set(sheet.percentColumns.has(values) ? columns.values() : []);
  return { sheet: { name: sheet.name, cells, percentColumns }, first: 1, dateColumn: 0, codes, repeated };
}
