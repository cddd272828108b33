import { addressedArea, type Area, parseArea, type Place, splitReference } from "../address";
import type { XlsxTable } from "../../tables/formats/xlsx";
import type { Book, BookName } from "./book";

/** A cell on a named sheet. */
export interface SheetCell extends Place {
  readonly sheet: string;
}

/** What a reference stands for. A whole column has Infinity for its rows, and a whole row for its columns. */
type Target = { readonly sheet: string; readonly area: Area; readonly isSpill?: boolean } | BookName;

function same(first: string | undefined, second: string | undefined): boolean {
  return first?.toLowerCase() === second?.toLowerCase();
}

/** The name that a reference means in a formula on `home`: the sheet's own comes before the workbook's. */
export function nameMeant(names: readonly BookName[], reference: string, home?: string): BookName | undefined {
  const { sheet = home, rest } = splitReference(reference);
  const candidates = names.filter(({ name }) => same(name, rest));
  return candidates.find((name) => same(name.sheet, sheet)) ?? candidates.find((name) => name.sheet === undefined);
}

/** Finds what a reference in the formula at `from` stands for. */
export function locate(book: Book, reference: string, from: SheetCell): Target | undefined {
  const { sheet: wanted = from.sheet, rest } = splitReference(reference);
  const sheet = book.sheets.find(({ name }) => same(name, wanted))?.name;
  if (sheet === undefined) return undefined;
  const area = addressedArea(rest);
  if (area) return { sheet, area, isSpill: rest.endsWith("#") };
  const [name] = rest.split("[");
  const table = book.tables?.find((candidate) => same(candidate.name, name));
  return table ? tablePart(table, rest.slice(name.length), from) : nameMeant(book.names, reference, from.sheet);
}

/** `[#All]`, `[age]`, `[[#This Row],[age]:[amount]]` and their like. */
function tablePart(table: XlsxTable, brackets: string, from: SheetCell): Target | undefined {
  const whole = parseArea(table.range);
  const firstData = whole.row + table.headerRows;
  const totals = whole.row + whole.rows - table.totalsRows;
  const spans: Record<string, number[] | undefined> = {
    "#all": [whole.row, whole.row + whole.rows],
    "#headers": [whole.row, firstData],
    "#data": [firstData, totals],
    "#totals": [totals, whole.row + whole.rows],
    "#this row": from.row >= firstData && from.row < totals ? [from.row, from.row + 1] : undefined,
  };
  const items = [...brackets.matchAll(/\[([^[\]]+)\]/g)].map((match) => match[1].toLowerCase());
  const parts = items.filter((item) => item.startsWith("#"));
  const rows = (parts.length > 0 ? parts : ["#data"]).flatMap((part) => spans[part] ?? NaN);
  const named = items
    .filter((item) => !item.startsWith("#"))
    .map((item) => table.columns.findIndex((column) => same(column, item.replace(/'(.)/g, "$1"))));
  const columns = named.length > 0 ? named : [0, whole.columns - 1];
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  const area = {
    row,
    rows: Math.max(...rows) - row,
    column: whole.column + column,
    columns: Math.max(...columns) - column + 1,
  };
  return area.rows > 0 && column >= 0 ? { sheet: table.sheet, area } : undefined;
}
