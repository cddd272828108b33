import { columnIndex, columnLetters } from "../tables/cells/column-letters";

export { columnIndex, columnLetters };

/** A cell's place on a sheet, counted from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, from its top left corner. */
export interface Area extends Place {
  readonly rows: number;
  readonly columns: number;
}

/** "B3", or with `mark` "$", "$B$3". */
export function cellAddress({ row, column }: Place, mark: "" | "$" = ""): string {
  return `${mark}${columnLetters(column)}${mark}${row + 1}`;
}

/** "B3:C9", or "B3" for one cell. */
export function areaAddress(area: Area, mark: "" | "$" = ""): string {
  const first = cellAddress(area, mark);
  const last = cellAddress({ row: area.row + area.rows - 1, column: area.column + area.columns - 1 }, mark);
  return first === last ? first : `${first}:${last}`;
}

/** Reads "B3" or "$B$3:$C$9", with no sheet name. */
export function parseArea(address: string): Area {
  const match = /^\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/i.exec(address);
  if (!match) throw new Error(`${address} is not the address of a cell or a range.`);
  const rows = [Number(match[2]) - 1, Number(match[4] ?? match[2]) - 1];
  const columns = [columnIndex(match[1]), columnIndex(match[3] ?? match[1])];
  return {
    row: Math.min(...rows),
    column: Math.min(...columns),
    rows: Math.abs(rows[1] - rows[0]) + 1,
    columns: Math.abs(columns[1] - columns[0]) + 1,
  };
}

const CELLS = /^\$?[A-Z]{1,3}\$?[1-9]\d*(:\$?[A-Z]{1,3}\$?[1-9]\d*)?#?$/i;

/** Parts `'My data'!A1` into its sheet, if it names one, and the rest. */
export function splitReference(reference: string): { sheet?: string; rest: string } {
  const [, quoted, plain, rest = reference] = /^(?:'((?:[^']|'')+)'|([^'![:]+))!(.*)$/.exec(reference) ?? [];
  return { sheet: quoted?.replace(/''/g, "'") ?? plain, rest };
}

/** The cells of an address with no sheet: "B3:C9", "B3#", "B:C" or "3:9". */
export function addressedArea(address: string): Area | undefined {
  if (CELLS.test(address)) return parseArea(address.replace("#", ""));
  const lines = /^\$?([A-Z]{1,3}):\$?([A-Z]{1,3})$/i.exec(address) ?? /^\$?([1-9]\d*):\$?([1-9]\d*)$/.exec(address);
  if (!lines) return undefined;
  const areRows = /\d/.test(address);
  const ends = lines.slice(1).map((end) => (areRows ? Number(end) - 1 : columnIndex(end)));
  const [first, count] = [Math.min(...ends), Math.abs(ends[1] - ends[0]) + 1];
  return areRows
    ? { row: first, rows: count, column: 0, columns: Infinity }
    : { row: 0, rows: Infinity, column: first, columns: count };
}

/** Every cell of an area, row by row. */
export function* placesIn(area: Area): Generator<Place> {
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) yield { row, column };
  }
}

/** How a formula on another sheet names this one, with the "!": quoted unless it is a plain word. */
export function sheetPrefix(name: string): string {
  const isPlain = /^[A-Z_][A-Z_\d]*$/i.test(name) && !/^([A-Z]{1,3}\d+|R\d*C?\d*|C\d*|TRUE|FALSE)$/i.test(name);
  return isPlain ? `${name}!` : `'${name.replace(/'/g, "''")}'!`;
}
