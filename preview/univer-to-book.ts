import type { IStyleData, Nullable } from "@univerjs/core";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { Book, BookCell, BookSheet, CellLook } from "../src/workbook/xlsx/book";
import { ALIGNMENTS, PIXELS_PER_CHARACTER, PIXELS_PER_POINT, WRAP } from "./book-to-univer";
import { chartsOn, isPin, pageOf } from "./pins";
import { SheetCells } from "./sheet-cells";
import { tablesIn } from "./tables";
import { ColorKit } from "./univer";

function toHex(colour: Nullable<string>): string | undefined {
  const kit = colour ? new ColorKit(colour) : undefined;
  return kit?.isValid ? kit.toHexString().slice(1, 7).toUpperCase() : undefined;
}

function toLook({ bl, it, fs, cl, bg, ht, tb, n }: IStyleData): CellLook | undefined {
  const look: CellLook = {
    bold: bl === 1,
    italic: it === 1,
    size: fs,
    colour: toHex(cl?.rgb),
    fill: toHex(bg?.rgb),
    align: ht ? ALIGNMENTS[ht - 1] : undefined,
    wrap: tb === WRAP,
    numberFormat: n?.pattern,
  };
  const given = Object.entries(look).filter(([, value]) => value);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

function toSheet(book: FWorkbook, sheet: FWorksheet): BookSheet {
  const source = new SheetCells(sheet);
  const data = sheet.getSheet();
  const cells: BookCell[] = [];
  for (const place of source.places()) {
    const [value, formula] = [source.value(place), source.formula(place)];
    const style = data.getCellRaw(place.row, place.column)?.s;
    const look = style ? toLook(book.getWorkbook().getStyles().get(style) ?? {}) : undefined;
    const area = formula ? source.spill(place) : undefined;
    const spill = area && { rows: area.rows, columns: area.columns };
    if (value !== undefined || formula || look) cells.push({ ...place, value, formula, spill, look });
  }
  const columnWidths: (number | undefined)[] = [];
  for (const [at, column] of Object.entries(data.getConfig().columnData)) {
    if (column?.w) columnWidths[Number(at)] = column.w / PIXELS_PER_CHARACTER;
  }
  const name = sheet.getSheetName();
  const heights = Object.entries(data.getConfig().rowData).flatMap(([at, row]) =>
    row?.h ? [[at, row.h / PIXELS_PER_POINT]] : [],
  );
  return {
    name,
    cells,
    columnWidths: Array.from(columnWidths),
    rowHeights: Object.fromEntries(heights),
    merges: sheet.getMergedRanges().map((range) => range.getA1Notation()),
    charts: chartsOn(book, name),
    page: pageOf(book, name),
  };
}

/** The preview's workbook as it stands, with each formula's exact result. */
export function toBook(book: FWorkbook): Book {
  const names = book.getDefinedNames().flatMap((defined) => {
    const owner = book.getSheetBySheetId(defined.getLocalSheetId() ?? "");
    if (isPin(defined.getName()) || !(owner || defined.isWorkbookScope())) return [];
    const formula = defined.getFormulaOrRefString().replace(/^=?/, "=");
    return [{ name: defined.getName(), formula, sheet: owner?.getSheetName() }];
  });
  return {
    sheets: book.getSheets().map((sheet) => toSheet(book, sheet)),
    names,
    tables: tablesIn(book),
    settings: book.getCustomMetadata()?.settings ?? {},
  };
}
