// The workbook inside the stand-in for Excel. It calculates nothing: a test gives a formula its result.
import { type Area, cellAddress, type Place, placesIn } from "../../../src/workbook/address";
import { type CellReference, cellsOf, type SheetArea } from "../../../taskpane/workbook/reference";

export type Value = number | string | boolean | { error: string };

export interface Cell extends Place {
  value?: Value;
  formula?: string;
  /** The same for every cell of a spill. */
  spill?: Area;
  format?: Record<string, unknown>;
}

export interface Chart {
  type: string;
  series: { name: string; values?: string; categories?: string; fill?: string | null }[];
  /** Whatever else has been set, by its path: "Title.Text". */
  settings: Record<string, unknown>;
}

/** A failure that Excel itself would report, by its code. */
export class ExcelError extends Error {}

export function check(condition: unknown, code: string): asserts condition {
  if (!condition) throw new ExcelError(code);
}

export const sameName = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

/** What Excel makes of an entry: it reads text as if it had been typed. */
function interpret(entry: string | number | boolean): Pick<Cell, "value" | "formula"> {
  if (typeof entry !== "string") return { value: entry };
  if (entry === "") return {};
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (Number.isFinite(Number(entry.replace(/%$/, ""))))
    return { value: parseFloat(entry) / (entry.endsWith("%") ? 100 : 1) };
  if (/^[=+-]./.test(entry)) return { formula: entry.replace(/^=?/, "="), value: { error: "#BUSY!" } };
  if (/^(true|false)$/i.test(entry)) return { value: sameName(entry, "true") };
  if (/^#(N\/A|[A-Z/0]+[!?])$/.test(entry)) return { value: { error: entry } };
  const looksLikeDate = /^\d+[-/]\d+([-/]\d+)?$/.test(entry);
  return { value: looksLikeDate ? 45_000 : entry };
}

export class Sheet {
  readonly cells = new Map<string, Cell>();
  readonly charts: Chart[] = [];
  readonly columnWidths: number[] = [];
  readonly merges: string[] = [];
  /** How it prints, by the names that office.js sends. */
  readonly page: Record<string, unknown> & { breaks: number[] } = { breaks: [] };

  /** How many values have been sent to the add-in. */
  cellsRead = 0;

  constructor(readonly name: string) {}

  peek(place: Place): Cell | undefined {
    return this.cells.get(cellAddress(place));
  }

  cell(place: Place): Cell {
    if (!this.peek(place)) this.cells.set(cellAddress(place), { row: place.row, column: place.column });
    return this.peek(place);
  }

  /** null leaves the cell as it is. */
  enter(place: Place, entry: string | number | boolean | null) {
    if (entry !== null) Object.assign(this.cell(place), { value: undefined, formula: undefined }, interpret(entry));
  }

  /** Gives the formula at a place its result. */
  calculate(anchor: Place, result: Value[][]) {
    const area = { row: anchor.row, column: anchor.column, rows: result.length, columns: result[0].length };
    const spill = area.rows * area.columns > 1 ? area : undefined;
    for (const place of placesIn(area)) {
      Object.assign(this.cell(place), { value: result[place.row - area.row][place.column - area.column], spill });
    }
  }
}

export class Model {
  sheets = [new Sheet("Sheet1")];
  names: { name: string; formula: string; sheet?: string; hidden?: boolean; worksOutAs?: string }[] = [];
  tables: { name: string; address: string; showHeaders: boolean; showTotals: boolean }[] = [];
  /** Addresses with their sheet. There are none while a chart is selected. */
  selected = ["Sheet1!A1"];
  isProtected = false;
  /** The decimal and thousands separators of the system, and any that the user has set in Excel's options. */
  separators: { system: string[]; own?: string[] } = { system: [".", ","] };
  /** The files handed to Excel.createWorkbook. */
  readonly opened: Uint8Array[] = [];

  sheet(name: string): Sheet | undefined {
    return this.sheets.find((sheet) => sameName(sheet.name, name));
  }

  find(address: string): CellReference & { home: Sheet } {
    const cells = cellsOf(address);
    check(cells && this.sheet(cells.sheet), "InvalidArgument");
    return { ...cells, home: this.sheet(cells.sheet) };
  }

  addSheet(name: string): Sheet {
    check(!this.isProtected, "AccessDenied");
    check(name.length <= 31 && !/[\\/?*[\]:]|^'|'$|^$|^history$/i.test(name), "InvalidArgument");
    check(!this.sheet(name), "ItemAlreadyExists");
    this.sheets.push(new Sheet(name));
    return this.sheet(name);
  }

  deleteSheet(name: string) {
    this.sheets = this.sheets.filter((sheet) => sheet.name !== name);
    const isThere = (cells?: SheetArea) => cells?.sheet === name;
    this.tables = this.tables.filter(({ address }) => !isThere(cellsOf(address)));
    for (const named of this.names) if (isThere(cellsOf(named.formula))) named.formula = "=#REF!$A$1";
  }
}
