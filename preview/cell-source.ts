import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { parseArea } from "../src/workbook/address";
import type { CellSource } from "../taskpane/workbook/read-range";
import { refusals } from "../taskpane/workbook/refusals";
import { SheetCells } from "./sheet-cells";
import { tablesIn } from "./tables";

const same = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

/** The cells of the preview's workbook. */
export function univerCells(book: FWorkbook): CellSource {
  const find = (name: string): FWorksheet | undefined =>
    book.getSheets().find((sheet) => same(sheet.getSheetName(), name));
  const cellsOn = (name: string): SheetCells => {
    const sheet = find(name);
    if (!sheet) throw refusals.noSheet(name);
    return new SheetCells(sheet);
  };
  return {
    sheet: async (name) => find(name)?.getSheetName(),
    async named(name, sheet) {
      const found = book
        .getDefinedNames()
        .filter((one) => (sheet ? one.getLocalSheetId() === find(sheet)?.getSheetId() : one.isWorkbookScope()))
        .find((one) => same(one.getName(), name));
      if (found) return { name: found.getName(), refersTo: found.getFormulaOrRefString() };
      const table = tablesIn(book).find((one) => same(one.name, name));
      if (!table) return undefined;
      const cells = { sheet: table.sheet, area: parseArea(table.range) };
      return { name: table.name, table: cells, hasHeader: table.headerRows > 0, hasTotals: table.totalsRows > 0 };
    },
    spill: async ({ sheet, area }) => cellsOn(sheet).spill(area),
    used: async ({ sheet, area }) => cellsOn(sheet).used(area),
    async values({ sheet, area: { row, column, rows, columns } }) {
      // The page stays responsive between the chunks of a large range.
      if (rows * columns > 10_000) await new Promise((resume) => setTimeout(resume));
      const cells = cellsOn(sheet);
      return Array.from({ length: rows }, (_, down) =>
        Array.from({ length: columns }, (_, across) => cells.value({ row: row + down, column: column + across }) ?? ""),
      );
    },
  };
}
