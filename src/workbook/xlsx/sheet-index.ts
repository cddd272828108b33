import { type Area, type Place, placesIn } from "../address";
import { checkSheetSize } from "../../tables/formats/size";
import type { BookCell, BookSheet } from "./book";

/** A formula's cell, with the cells that it spills into. */
export function areaFilled({ row, column, spill }: BookCell): Area {
  return { row, column, rows: spill?.rows ?? 1, columns: spill?.columns ?? 1 };
}

/** Finds a sheet's cells by their place. */
export class SheetIndex {
  private readonly cells: (BookCell[] | undefined)[] = [];
  private readonly owners: (BookCell[] | undefined)[] = [];
  private width = 1;

  constructor(sheet: BookSheet) {
    for (const cell of sheet.cells) {
      if (cell.value === undefined && cell.formula === undefined) continue;
      const area = areaFilled(cell);
      this.width = Math.max(this.width, area.column + area.columns);
      checkSheetSize(area.row + area.rows, this.width);
      (this.cells[cell.row] ??= [])[cell.column] = cell;
      if (cell.formula !== undefined)
        for (const { row, column } of placesIn(area)) (this.owners[row] ??= [])[column] = cell;
    }
  }

  at({ row, column }: Place): BookCell | undefined {
    return this.cells[row]?.[column];
  }

  /** The cell whose formula gives this place its value. */
  ownerOf({ row, column }: Place): BookCell | undefined {
    return this.owners[row]?.[column];
  }

  /** Whole columns or rows, cut down to the part of the sheet in use. */
  trim(area: Area): Area {
    const height = Math.max(this.cells.length, this.owners.length, 1);
    const rows = area.rows === Infinity ? height : area.rows;
    const columns = area.columns === Infinity ? this.width : area.columns;
    checkSheetSize(rows, columns);
    return { ...area, rows, columns };
  }
}
