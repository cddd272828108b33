// Univer makes an object of every cell that a function takes or gives. For a large range that is done here instead,
// more simply and in slices, so that the page keeps painting.
import type * as Engine from "@univerjs/engine-formula";
import type { Grid } from "../src/tables/cells/grid";
import { pause, SLICE_CELLS } from "./large-sheets";
import { CellValueType } from "./univer";

/** Makes each of `rows` rows, with a pause after each slice. */
export async function inSlices<Row>(rows: number, columns: number, make: (row: number) => Row): Promise<Row[]> {
  const step = Math.ceil(SLICE_CELLS / columns);
  const made: Row[] = [];
  for (let row = 0; row < rows; row++) {
    if (row > 0 && row % step === 0) await pause();
    made.push(make(row));
  }
  return made;
}

export function isLarge(range: Engine.BaseReferenceObject): boolean {
  return range.getRowCount() * range.getColumnCount() > SLICE_CELLS;
}

/** A range's cells. `otherwise` converts those that are not plain numbers or text. */
export function largeGrid(
  range: Engine.BaseReferenceObject,
  otherwise: (value: Engine.BaseValueObject) => unknown,
): Promise<Grid> {
  const { startRow, endRow, startColumn, endColumn } = range.getRangePosition();
  return inSlices(endRow - startRow + 1, endColumn - startColumn + 1, (row) => {
    const line: unknown[] = [];
    for (let column = startColumn; column <= endColumn; column++) {
      const cell = range.getCellData(startRow + row, column);
      const isText = cell?.t === CellValueType.STRING || cell?.t === CellValueType.FORCE_STRING;
      if (!cell || (cell.v == null && !cell.p)) line.push(null);
      else if (cell.p) line.push(otherwise(range.getCellValueObject(cell)));
      else if (cell.t === CellValueType.NUMBER && typeof cell.v === "number") line.push(cell.v);
      else if (isText && typeof cell.v === "string" && cell.v[0] !== "#") line.push(cell.v);
      else line.push(otherwise(range.getCellValueObject(cell)));
    }
    return line;
  });
}
