// Univer has no tables or charts of its own, so their ranges would not follow inserted rows or a renamed sheet.
// Its names do, so each such range is pinned by a hidden name.
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { Book, BookName } from "../src/workbook/xlsx/book";
import { areaAddress, parseArea, sheetPrefix } from "../src/workbook/address";
import type { PageSetup, PlanChart } from "../src/workbook/builder/plan";
import { cellsOf, referenceTo, type SheetArea } from "../taskpane/workbook/reference";

const PIN = "_preview_pin_";
let pinCount = 0;

export function isPin(name: string): boolean {
  return name.startsWith(PIN);
}

function changeRanges(chart: PlanChart, change: (range: string) => string, changePlace = change): PlanChart {
  const series = chart.series.map((one) => ({ ...one, values: change(one.values) }));
  return { ...chart, categories: change(chart.categories), series, place: changePlace(chart.place) };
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
    charts: sheet.charts?.map((chart) => {
      const data = chart.dataSheet ? cellsOf(`${chart.dataSheet}A1`)!.sheet : sheet.name;
      return changeRanges(
        chart,
        (range) => pin(data, range),
        (range) => pin(sheet.name, range),
      );
    }),
    page: sheet.page && {
      ...sheet.page,
      area: pin(sheet.name, sheet.page.area),
    },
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
    const on =
      (home?: string) =>
      (pin: string): string => {
        const cells = pinned(book, pin);
        isWhole &&= cells !== undefined && cells.sheet === home;
        return cells ? areaAddress(cells.area) : "";
      };
    const data = pinned(book, chart.categories)?.sheet ?? sheet;
    const current = changeRanges(chart, on(data), on(sheet));
    return isWhole ? [{ ...current, dataSheet: data === sheet ? undefined : sheetPrefix(data) }] : [];
  });
}

/** How a sheet prints, with its area as it is now. */
export function pageOf(book: FWorkbook, sheet: string): PageSetup | undefined {
  const page: PageSetup | undefined = book.getSheetByName(sheet)?.getCustomMetadata()?.page;
  const cells = page && pinned(book, page.area);
  return cells && { ...page, area: areaAddress(cells.area) };
}
