// Univer 1.6.3 walks and copies every cell for each edit, which freezes the page over a block of 100,000 policies.
// These give the same results sooner. They replace its own members, so Univer stays pinned.
import type { ICellData, IWorksheetData, Nullable, ObjectMatrix as Matrix } from "@univerjs/core";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { BookSheet } from "../src/workbook/xlsx/book";
import { toSheetData } from "./book-to-univer";
import { DefinedNamesService, FormulaDataModel, ObjectMatrix } from "./univer";

type CellMatrix = Matrix<Nullable<ICellData>>;
type Rows = Record<number, Record<number, unknown>>;

/** So many cells take a few hundredths of a second to convert. */
export const SLICE_CELLS = 50_000;

/** Lets the page paint. */
export const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume));

/** The rows that hold a formula, or all of them if a formula has a fixed range, whose other cells then matter. */
function formulaRows(cells: CellMatrix): CellMatrix {
  const all = cells.getMatrix();
  const rows: typeof all = {};
  for (const row in all) {
    for (const cell of Object.values(all[row] ?? {})) {
      if (cell?.ref) return cells;
      if (cell?.f || cell?.si) rows[row] = all[row];
    }
  }
  return new ObjectMatrix(rows);
}

function scanOnlyFormulas(): void {
  const model = FormulaDataModel.prototype as unknown as Record<string, (...given: unknown[]) => unknown>;
  for (const name of ["initSheetFormulaData", "_initSheetArrayFormulaData"]) {
    const scan = model[name];
    model[name] = function (...given) {
      return scan.call(this, ...given.slice(0, -1), formulaRows(given.at(-1) as CellMatrix));
    };
  }
}

/** Each reference in a formula may be a name. Asked for one sheet's, Univer goes through them all; otherwise it has an index. */
function lookUpNamesByIndex(): void {
  const { getValueByName } = DefinedNamesService.prototype;
  DefinedNamesService.prototype.getValueByName = function (unit, name, sheet) {
    return getValueByName.call(this, unit, name) && getValueByName.call(this, unit, name, sheet);
  };
}

/** A deep copy of JSON's kinds of value. */
function copy(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copy);
  const twin: Record<string, unknown> = {};
  for (const key in value) {
    const part = (value as Record<string, unknown>)[key];
    if (part !== undefined) twin[key] = typeof part === "object" ? copy(part) : part;
  }
  return twin;
}

export function speedUpLargeSheets(): void {
  scanOnlyFormulas();
  lookUpNamesByIndex();
  // Its own goes by way of JSON text.
  ObjectMatrix.prototype.clone = function () {
    return copy(this.getMatrix()) as ReturnType<CellMatrix["clone"]>;
  };
}

/** Adds a sheet. Of a large one, only the rows with formulas go through Univer's command, which copies and scans them. */
export async function insertSheet(book: FWorkbook, source: BookSheet): Promise<FWorksheet> {
  if (source.cells.length <= SLICE_CELLS) return book.insertSheet(source.name, { sheet: toSheetData(source) });
  const rows: Rows = {};
  const withFormulas: Rows = {};
  let data: Partial<IWorksheetData> = {};
  for (let start = 0; start < source.cells.length; start += SLICE_CELLS) {
    await pause();
    const cells = source.cells.slice(start, start + SLICE_CELLS);
    const slice = toSheetData({ ...source, cells });
    for (const row in slice.cellData) rows[+row] = Object.assign(slice.cellData[+row], rows[+row]);
    for (const { row, formula } of cells) if (formula) withFormulas[row] = {};
    const most = (size: "rowCount" | "columnCount"): number => Math.max(slice[size]!, data[size] ?? 0);
    data = { ...slice, rowCount: most("rowCount"), columnCount: most("columnCount") };
  }
  for (const row in withFormulas) {
    withFormulas[row] = rows[row];
    delete rows[row];
  }
  const sheet = book.insertSheet(source.name, {
    sheet: { ...data, cellData: withFormulas as IWorksheetData["cellData"] },
  });
  Object.assign(sheet.getSheet().getCellMatrix().getMatrix(), rows);
  sheet.refreshCanvas();
  return sheet;
}
