import { areaAddress, cellAddress, parseArea, type Place, placesIn, sheetPrefix } from "../address";
import { isFormula, type SheetPlan } from "../builder/plan";
import { LOOKS } from "../builder/styles";
import type { Book, BookCell, BookName, BookSheet } from "./book";

/** A workbook of planned sheets, whose formulas have no results yet. */
export function bookFromPlans(plans: readonly SheetPlan[]): Book {
  return { sheets: plans.map(sheetFromPlan), names: plans.flatMap(namesFromPlan), settings: {} };
}

/** A planned sheet's cells, each with its look. */
export function sheetFromPlan({ name, blocks, formats = [], columnWidths, charts }: SheetPlan): BookSheet {
  const cells = new Map<string, BookCell>();
  const update = (place: Place, change: (cell: BookCell) => Partial<BookCell>): void => {
    const cell = cells.get(cellAddress(place)) ?? place;
    cells.set(cellAddress(place), { ...cell, ...change(cell) });
  };
  for (const { at, values } of blocks) {
    const corner = parseArea(at);
    for (const [row, line] of values.entries()) {
      for (const [column, value] of line.entries()) {
        if (value === null) continue;
        update({ row: corner.row + row, column: corner.column + column }, () => (isFormula(value) ? value : { value }));
      }
    }
  }
  for (const { range, style, numberFormat, align } of formats) {
    const added = { ...(style && LOOKS[style]), ...(numberFormat && { numberFormat }), ...(align && { align }) };
    for (const place of placesIn(parseArea(range))) update(place, ({ look }) => ({ look: { ...look, ...added } }));
  }
  return { name, cells: [...cells.values()], columnWidths, charts };
}

function namesFromPlan({ name: sheet, names = [] }: SheetPlan): BookName[] {
  return names.map(({ name, range }) => ({
    name,
    formula: `=${sheetPrefix(sheet)}${areaAddress(parseArea(range), "$")}`,
  }));
}
