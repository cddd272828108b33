import { missing } from "./arguments";
import type { Grid } from "./grid";

const MOST_RANGES = 16;
const MOST_CELLS = 500_000;

/** A copy of a range's cells. NaN among the numbers stands for the next of the `others`. */
interface Copy {
  readonly height: number;
  readonly width: number;
  readonly numbers: Float64Array;
  readonly others: readonly unknown[];
}

/**
 * Keeps the latest readings of a reader that depends on its cells and its argument's name alone. Excel passes a new
 * array to every formula, so a range is known by comparing every cell with a copy, and no reading can be stale.
 */
export function rememberRanges<Reading>(
  read: (grid: Grid, argument: string) => Reading,
): (grid: Grid, argument: string) => Reading {
  const kept: { copy: Copy; argument: string; reading: Reading }[] = [];
  return (grid, argument) => {
    if (!grid) missing(argument);
    const found = kept.findIndex((entry) => entry.argument === argument && isCopyOf(entry.copy, grid));
    if (found > 0) kept.unshift(...kept.splice(found, 1));
    if (found >= 0) return kept[0].reading;
    const reading = read(grid, argument);
    const copy = copyOf(grid);
    if (!copy) return reading;
    kept.unshift({ copy, argument, reading });
    const cells = (): number => kept.reduce((sum, entry) => sum + entry.copy.numbers.length, 0);
    while (kept.length > MOST_RANGES || cells() > MOST_CELLS) kept.pop();
    return reading;
  };
}

/** Undefined for a range that is too large, is no rectangle, or holds a rich value, which could change unseen. */
function copyOf(grid: Grid): Copy | undefined {
  const [height, width] = [grid.length, grid[0]?.length ?? 0];
  if (height * width > MOST_CELLS) return undefined;
  const numbers = new Float64Array(height * width);
  const others: unknown[] = [];
  for (let row = 0; row < height; row++) {
    if (grid[row].length !== width) return undefined;
    for (let column = 0; column < width; column++) {
      const cell = grid[row][column];
      if ((typeof cell === "object" && cell !== null) || Number.isNaN(cell)) return undefined;
      numbers[row * width + column] = typeof cell === "number" ? cell : NaN;
      if (typeof cell !== "number") others.push(cell);
    }
  }
  return { height, width, numbers, others };
}

function isCopyOf({ height, width, numbers, others }: Copy, grid: Grid): boolean {
  if (grid.length !== height) return false;
  for (let row = 0, place = 0, other = 0; row < height; row++) {
    const cells = grid[row];
    if (cells.length !== width) return false;
    for (let column = 0; column < width; column++, place++) {
      const cell = cells[column];
      if (typeof cell === "number") {
        if (cell !== numbers[place]) return false;
      } else if (!Number.isNaN(numbers[place]) || cell !== others[other++]) return false;
    }
  }
  return true;
}
