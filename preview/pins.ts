// Univer has no tables or charts of its own, so their ranges would not follow inserted rows or a renamed sheet.
// Its names do, so each such range is pinned by a hidden name.
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { Book, BookName } from "../src/workbook/xlsx/book";
import { areaAddress, parseArea } from "../src/workbook/address";
import type { PlanChart } from "../src/workbook/builder/plan";
import { cellsOf, referenceTo, type SheetArea } from "../taskpane/workbook/reference";

const PIN = "_preview_pin_";
let pinCount = 0;

export function isPin(name: string): boolean {
  return name.startsWith(PIN);
}

function changeRanges(chart: PlanChart, change: (range: string) => string): PlanChart {
  const series = chart.series.map((one) => ({ ...one, values: change(one.values) }));
  return { ...chart, categories: change(chart.categories), series, place: change(chart.place) };
}

/** The book with a pin's name in place of each range of its tables and charts. */
export function withPins(book: Book): Book {
  const names: BookName[] = [...book.names];
  const pin = (sheet: string, range: string): string => {
    const name = PIN + pinCount++;
    names.push({ name, formula: `=${referenceTo({ sheet, area: parseArea(range) }, "$")}` });
    return name;
  };
  const sheets = book.sheets.map((sheet) => ({
    ...sheet,
    charts: sheet.charts?.map((chart) => changeRanges(chart, (range) => pin(sheet.name, range))),
  }));
  const tables = book.tables?.map((table) => ({ ...table, range: pin(table.sheet, table.range) }));
  return { ...book, sheets, tables, names };
}

/** Where pinned cells are now, unless they have been deleted. */
export function pinned(book: FWorkbook, pin: string): SheetArea | undefined {
  const cells = cellsOf(book.getDefinedName(pin)?.getFormulaOrRefString() ?? "");
  return cells && book.getSheetByName(cells.sheet) ? cells : undefined;
}

/** A sheet's charts with their ranges as they are now. One that has lost a range is left out. */
export function chartsOn(book: FWorkbook, sheet: string): PlanChart[] {
  const charts: PlanChart[] = book.getSheetByName(sheet)?.getCustomMetadata()?.charts ?? [];
  return charts.flatMap((chart) => {
    let isWhole = true;
    const current = changeRanges(chart, (pin) => {
      const cells = pinned(book, pin);
      isWhole &&= cells?.sheet === sheet;
      return cells ? areaAddress(cells.area) : "";
    });
    return isWhole ? [current] : [];
  });
}
