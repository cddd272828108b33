// Excel's tables, which Univer does not have.
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { ICellData, IObjectMatrixPrimitiveType } from "@univerjs/core";
import type { FUniver } from "@univerjs/presets";
import { referenceTo } from "../taskpane/workbook/reference";
import type { XlsxTable } from "../src/tables/formats/xlsx";
import { type Area, areaAddress, parseArea } from "../src/workbook/address";
import { pinned } from "./pins";
import { SheetCells } from "./sheet-cells";
import { ISuperTableService } from "./univer";

function openedTables(book: FWorkbook): XlsxTable[] {
  return book.getCustomMetadata()?.tables ?? [];
}

/** Each table where it is now, under its present headings. */
export function tablesIn(book: FWorkbook): XlsxTable[] {
  return openedTables(book).flatMap((table) => {
    const place = pinned(book, table.range);
    if (!place) return [];
    const { sheet, area } = place;
    const cells = new SheetCells(book.getSheetByName(sheet)!);
    const columns = Array.from({ length: area.columns }, (_, at) => {
      const heading = table.headerRows ? cells.value({ row: area.row, column: area.column + at }) : table.columns[at];
      return heading === undefined ? `Column${at + 1}` : String(heading);
    });
    return [{ ...table, sheet, range: areaAddress(area), columns }];
  });
}

/** Adds tables whose ranges are pinned. */
export function addTables(book: FWorkbook, tables: readonly XlsxTable[]): void {
  book.setCustomMetadata({ ...book.getCustomMetadata(), tables: [...openedTables(book), ...tables] });
  registerTables(book);
}

/** Drops tables whose sheet is about to go. */
export function forgetTables(book: FWorkbook, names: readonly string[]): void {
  const service = book.getActiveSheet().getInject().get(ISuperTableService);
  for (const name of names) service.remove(book.getId(), name);
  const tables = openedTables(book).filter(({ name }) => !names.includes(name));
  book.setCustomMetadata({ ...book.getCustomMetadata(), tables });
}

type EnteredCells = IObjectMatrixPrimitiveType<ICellData | null>;

/** Makes a table take in what is typed or pasted just under it or to its right, as Excel's does. Returns the way to stop. */
export function growTables(api: FUniver, book: FWorkbook): () => void {
  const listening = api.addEvent(api.Event.CommandExecuted, ({ id, params, options }) => {
    // Formulas' results are written by the same command.
    if (id !== "sheet.mutation.set-range-values" || options?.onlyLocal || options?.fromFormula) return;
    const { subUnitId, cellValue = {} } = params as { subUnitId: string; cellValue?: EnteredCells };
    const sheet = book.getSheetBySheetId(subUnitId)?.getSheetName();
    for (const table of openedTables(book)) {
      const place = pinned(book, table.range);
      if (!place || place.sheet !== sheet) continue;
      const area = grown(place.area, cellValue, table.totalsRows === 0);
      if (area.rows === place.area.rows && area.columns === place.area.columns) continue;
      queueMicrotask(() => book.getDefinedName(table.range)?.setRef(referenceTo({ sheet, area }, "$")));
    }
  });
  return () => listening.dispose();
}

function grown(area: Area, entries: EnteredCells, growsDown: boolean): Area {
  let { rows, columns } = area;
  const isFilled = (cell?: ICellData | null): boolean => Boolean(cell?.f || cell?.p) || (cell?.v ?? "") !== "";
  const fills = (line: Record<number, ICellData | null | undefined> = {}, first: number, count: number): boolean =>
    Object.entries(line).some(([at, cell]) => Number(at) >= first && Number(at) < first + count && isFilled(cell));
  while (growsDown && fills(entries[area.row + rows], area.column, columns)) rows++;
  const beside = Object.entries(entries).filter(([at]) => Number(at) >= area.row && Number(at) < area.row + rows);
  while (beside.some(([, line]) => isFilled(line[area.column + columns]))) columns++;
  return { ...area, rows, columns };
}

/** Lets formulas such as `Book[#All]` find the tables. */
export function registerTables(book: FWorkbook): void {
  const service = book.getActiveSheet().getInject().get(ISuperTableService);
  for (const { name } of openedTables(book)) service.remove(book.getId(), name);
  for (const { name, sheet, range, columns, headerRows, totalsRows } of tablesIn(book)) {
    const { row, column, rows } = parseArea(range);
    service.registerTable(book.getId(), name, {
      sheetId: book.getSheetByName(sheet)!.getSheetId(),
      titleMap: new Map(columns.map((heading, at) => [heading, at])),
      range: { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns.length - 1 },
      showHeader: headerRows > 0,
      showFooter: totalsRows > 0,
    });
  }
}
