import { LIMITS } from "../../core/limits";
import { part, type Work } from "../../core/numerics/work";
import { Refusal, refuse } from "../../core/refusal";
import { isEmptyText } from "../../tables/cells/arguments";
import type { OptionalGrid, ResultCell } from "../../tables/cells/grid";

type Grids = Record<string, OptionalGrid>;

/** One cell of each argument. It is undefined where the argument was left out, and null where it is blank. */
type CellsOf<Arguments extends Grids> = {
  [Name in keyof Arguments]: Arguments[Name] extends (infer Cell)[][] ? Cell : unknown;
};

const CELLS_BETWEEN_PAUSES = 16;

/**
 * One result for each cell of the arguments: a column against a row gives a grid. Only the cells that fail are
 * errors. The keys name the arguments in messages.
 */
export function* broadcast<Arguments extends Grids>(
  grids: Arguments,
  evaluate: (cells: CellsOf<Arguments>) => number | Work<number>,
): Work<ResultCell[][]> {
  const { height, width } = shapeOf(grids);
  const result: ResultCell[][] = [];
  for (let row = 0; row < height; row++) {
    result.push([]);
    for (let column = 0; column < width; column++) {
      const index = row * width + column;
      if (index % CELLS_BETWEEN_PAUSES === CELLS_BETWEEN_PAUSES - 1) yield index / (height * width);
      try {
        const outcome = evaluate(cellsAt(grids, row, column) as CellsOf<Arguments>);
        const value = typeof outcome === "number" ? outcome : yield* part(outcome, index, height * width);
        result[row].push(Number.isFinite(value) ? value : new Refusal(OVERFLOW));
        if (typeof outcome !== "number") yield (index + 1) / (height * width);
      } catch (error) {
        if (!(error instanceof Refusal) || height * width === 1) throw error;
        result[row].push(error);
      }
    }
  }
  return result;
}

/** The same pairing of cells as a list, row by row. */
export function pairCells<Arguments extends Grids>(grids: Arguments): CellsOf<Arguments>[] {
  const { height, width } = shapeOf(grids);
  const cellsOf = (index: number): unknown => cellsAt(grids, Math.floor(index / width), index % width);
  return Array.from({ length: height * width }, (_, index) => cellsOf(index) as CellsOf<Arguments>);
}

/** Why a result that is not finite is refused. */
export const OVERFLOW = "The result is too large to hold as a number; check the size of the rates and amounts.";

function cellsAt(grids: Grids, row: number, column: number): Record<string, unknown> {
  const cells: Record<string, unknown> = {};
  for (const name in grids) {
    const grid = grids[name];
    if (!grid) continue;
    const line = grid[grid.length === 1 ? 0 : row];
    const cell = line[line.length === 1 ? 0 : column] ?? null;
    if (!isEmptyText(cell)) cells[name] = cell;
  }
  return cells;
}

function shapeOf(grids: Grids): { height: number; width: number } {
  let height = 1;
  let width = 1;
  let largest = "";
  for (const name in grids) {
    const grid = grids[name];
    if (!grid || (grid.length === 1 && grid[0].length === 1)) continue;
    const [rows, columns] = [grid.length, grid[0].length];
    if ((rows > 1 && height > 1 && rows !== height) || (columns > 1 && width > 1 && columns !== width)) {
      refuse(
        name,
        `its ${rows} by ${columns} cells do not line up with those of ${largest}; ` +
          "use ranges of one size, or a column against a row.",
      );
    }
    height = Math.max(height, rows);
    width = Math.max(width, columns);
    largest = name;
  }
  if (height * width > LIMITS.spillCells) {
    refuse(largest, `the result would have over ${LIMITS.spillCells} cells; ask for it in smaller parts.`);
  }
  return { height, width };
}
