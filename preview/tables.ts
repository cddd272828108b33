// The Excel tables of a workbook that was opened from a file.
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { XlsxTable } from "../src/tables/formats/xlsx";
import { areaAddress, parseArea } from "../src/workbook/address";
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
