import type { ICellData, IObjectMatrixPrimitiveType, IRange, Nullable } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { BookValue } from "../src/workbook/xlsx/book";
import type { Area, Place } from "../src/workbook/address";
import { CellValueType, ErrorType, FormulaDataModel } from "./univer";

const ERRORS = new Set<unknown>(Object.values(ErrorType));

function holds(area: Area, { row, column }: Place): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

function valueOf(cell: Nullable<ICellData>): BookValue | undefined {
  if (!cell) return undefined;
  if (cell.v == null) return cell.p?.body?.dataStream.replace(/\r\n$/, "").replace(/\r/g, "\n") || undefined;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  if (cell.t !== CellValueType.FORCE_STRING && ERRORS.has(cell.v)) return { error: String(cell.v) };
  return cell.v as BookValue;
}

/** One sheet's cells as they stand. Univer keeps spilled results apart, and its own getters round them to 12 digits. */
export class SheetCells {
  private readonly model: FormulaDataModel;
  private readonly unit: string;
  private readonly id: string;
  private readonly entered: IObjectMatrixPrimitiveType<Nullable<ICellData>>;
  private readonly spilled: IObjectMatrixPrimitiveType<Nullable<ICellData>>;
  private readonly spillRanges: IObjectMatrixPrimitiveType<IRange>;

  constructor(sheet: FWorksheet) {
    this.model = sheet.getInject().get(FormulaDataModel);
    this.unit = sheet.getWorkbook().getUnitId();
    this.id = sheet.getSheetId();
    this.entered = sheet.getSheet().getCellMatrix().getMatrix();
    this.spilled = this.model.getArrayFormulaCellData()?.[this.unit]?.[this.id] ?? {};
    this.spillRanges = this.model.getArrayFormulaRange()?.[this.unit]?.[this.id] ?? {};
  }

  value({ row, column }: Place): BookValue | undefined {
    return valueOf(this.spilled[row]?.[column]) ?? valueOf(this.entered[row]?.[column]);
  }

  /** A cell that was filled from another holds only a pointer to that one's formula. */
  formula({ row, column }: Place): string | undefined {
    const cell = this.entered[row]?.[column];
    if (!cell?.f && !cell?.si) return undefined;
    return cell.f || this.model.getFormulaStringByCell(row, column, this.id, this.unit) || undefined;
  }

  /** The sentence that came with a formula's error. */
  message(place: Place): string | undefined {
    const { row, column } = place;
    const result = this.spilled[row]?.[column] ?? (this.formula(place) ? this.entered[row][column] : undefined);
    return (typeof valueOf(result) === "object" && result?.custom?.message) || undefined;
  }

  /** The cells that a formula's result fills, unless they are blocked. */
  spill(anchor: Place): Area | undefined {
    const { row, column } = anchor;
    const range = this.spillRanges[row]?.[column];
    const value = this.value(anchor);
    if (!range || !this.formula(anchor) || (typeof value === "object" && value.error === ErrorType.SPILL)) return;
    return { row, column, rows: range.endRow - row + 1, columns: range.endColumn - column + 1 };
  }

  /** The spill that covers a cell. */
  spillAround(place: Place): Area | undefined {
    return Object.entries(this.spillRanges)
      .flatMap(([row, line]) => Object.keys(line).map((at) => this.spill({ row: Number(row), column: Number(at) })))
      .find((area) => area && holds(area, place));
  }

  /** Each place that has a value, a formula or a style. */
  *places(): Generator<Place> {
    for (const row of Object.keys({ ...this.entered, ...this.spilled }).map(Number)) {
      for (const column of Object.keys({ ...this.entered[row], ...this.spilled[row] })) {
        yield { row, column: Number(column) };
      }
    }
  }

  /** The least rectangle that holds every value within an area. */
  used(within: Area): Area | undefined {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    for (const place of this.places()) {
      if (!holds(within, place) || this.value(place) === undefined) continue;
      [top, bottom] = [Math.min(top, place.row), Math.max(bottom, place.row)];
      [left, right] = [Math.min(left, place.column), Math.max(right, place.column)];
    }
    return bottom < 0 ? undefined : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }
}
