import type { XlsxTable } from "../../tables/formats/xlsx";
import { parseArea, placesIn } from "../address";
import { isFormula, refersTo, type SheetPlan, sheetsOf } from "../builder/plan";
import { LOOKS } from "../builder/styles";
import type { Book, BookCell, BookName, BookSheet } from "./book";

type DraftCell = { -readonly [Key in keyof BookCell]: BookCell[Key] };

/** A workbook of planned sheets, whose formulas have no results yet. */
export function bookFromPlans(plans: readonly SheetPlan[]): Book {
  const tables = plans.flatMap(tablesFromPlan);
  const names = plans.flatMap(namesFromPlan);
  return {
    sheets: plans.flatMap(sheetsOf).map(sheetFromPlan),
    names,
    ...(tables.length > 0 && { tables }),
    settings: {},
  };
}

/** A planned sheet's cells, each with its look. */
export function sheetFromPlan(plan: SheetPlan): BookSheet {
  const { name, blocks, formats = [], columnWidths, charts, rows, rowHeights, page } = plan;
  const cells: DraftCell[] = [];
  const byRow: DraftCell[][] = [];
  const cellAt = (row: number, column: number): DraftCell =>
    ((byRow[row] ??= [])[column] ??= cells[cells.push({ row, column }) - 1]);
  for (const { at, values } of blocks) {
    const corner = parseArea(at);
    values.forEach((line, row) =>
      line.forEach((value, column) => {
        if (value === null) return;
        const cell = cellAt(corner.row + row, corner.column + column);
        if (isFormula(value)) cell.formula = value.formula;
        else cell.value = value;
      }),
    );
  }
  for (const { range, style, numberFormat, align, wrap } of formats) {
    const added = {
      ...(style && LOOKS[style]),
      ...(numberFormat && { numberFormat }),
      ...(align && { align }),
      ...(wrap && { wrap }),
    };
    for (const { row, column } of placesIn(parseArea(range))) {
      const cell = cellAt(row, column);
      cell.look = cell.look ? { ...cell.look, ...added } : added;
    }
  }
  const merges = formats.flatMap(({ range, wrap }) => (wrap && range.includes(":") ? range : []));
  return {
    name,
    cells,
    columnWidths,
    charts,
    ...(rows && { rows }),
    ...(rowHeights && { rowHeights }),
    ...(merges.length > 0 && { merges }),
    ...(page && { page }),
  };
}

function namesFromPlan({ name: sheet, names = [] }: SheetPlan): BookName[] {
  return names.map(({ name, range }) => ({ name, formula: refersTo(sheet, range) }));
}

function tablesFromPlan({ name: sheet, blocks, tables = [] }: SheetPlan): XlsxTable[] {
  return tables.map(({ name, range }) => {
    const { row, column, columns: width } = parseArea(range);
    const columns = Array.from({ length: width }, (_, across) => {
      const found = blocks.map(({ at, values }) => {
        const corner = parseArea(at);
        return values[row - corner.row]?.[column + across - corner.column];
      });
      return found.find((cell) => typeof cell === "string") ?? `Column${across + 1}`;
    });
    return { name, sheet, range, columns, headerRows: 1, totalsRows: 0 };
  });
}
