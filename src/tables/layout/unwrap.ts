// A long table is printed in blocks that stand side by side, each going on where the one before stopped.
import { headerKey } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { transpose } from "./frame";
import { cellSort, readLabel } from "./label";
import { folded, namesDimension } from "./vocabulary";

/** Some columns that start with their own ages or terms. */
interface ColumnRun {
  readonly start: number;
  readonly end: number;
  readonly rows: readonly number[];
  readonly labels: readonly number[];
}

const MOST_TITLE_ROWS = 60;
const GOES_ON = /contin|cont['.]|suite|fortsetzung|vervolg|segue|\d ?(-|–|to) ?\d/;

/** The grid with each wrapped table's blocks put under one another; the same grid if it has none. */
export function unwrap(grid: Grid): Grid {
  const down = unwrapDown(grid);
  if (down !== grid || grid.length < 4 || grid.length > MOST_TITLE_ROWS) return down;
  // A table that runs across is wrapped into bands.
  if (grid.filter((cells) => isAxisHeading(cells[0])).length < 2) return grid;
  const turned = transpose(grid);
  const joined = unwrapDown(turned);
  return joined === turned ? grid : joined;
}

function isAxisHeading(cell: unknown): cell is string {
  return namesDimension(cell, "age") || namesDimension(cell, "term");
}

function unwrapDown(grid: Grid): Grid {
  for (let header = 0; header < Math.min(grid.length, MOST_TITLE_ROWS); header++) {
    const cells = grid[header];
    if (cells.every((cell) => typeof cell === "number") && cells.some((cell) => cell)) break;
    const first = cells.find(isAxisHeading);
    if (first === undefined) continue;
    const starts = cells.flatMap((cell, column) =>
      typeof cell === "string" && folded(cell) === folded(first) ? [column] : [],
    );
    if (starts.length > 1) return joined(grid, header, starts);
  }
  return grid;
}

function joined(grid: Grid, header: number, starts: readonly number[]): Grid {
  const width = grid.reduce((most, cells) => Math.max(most, cells.length), 0);
  const blocks = starts.map((start, at) => blockAt(grid, header, start, starts[at + 1] ?? width));
  if (!blocks.every((block) => block !== undefined)) return grid;
  const top = Math.min(...blocks.map(({ rows }) => rows[0] ?? Infinity));
  const tables: ColumnRun[][] = [];
  for (const block of blocks) {
    const table = tables.at(-1);
    if (table && follows(grid, table.at(-1)!, block, header, top))
      table.push(block.labels[0] === table.at(-1)!.labels.at(-1) ? { ...block, rows: block.rows.slice(1) } : block);
    else tables.push([block]);
  }
  if (tables.length === blocks.length) return grid;
  const part = (row: number | undefined, start: number, length: number): unknown[] =>
    Array.from({ length }, (_, column) => (row === undefined ? null : (grid[row][start + column] ?? null)));
  const widths = tables.map(([{ start, end }]) => end - start);
  const bodies = tables.map((table, at) =>
    table.flatMap(({ rows, start, end }) =>
      rows.map((row) => [
        ...part(row, start, Math.min(end - start, widths[at])),
        ...part(undefined, 0, widths[at] - (end - start)),
      ]),
    ),
  );
  const above = grid
    .slice(0, top)
    .map((_, row) => [
      ...part(row, 0, starts[0]),
      ...tables.flatMap(([{ start }], at) => part(row, start, widths[at])),
    ]);
  const below = Array.from({ length: Math.max(...bodies.map(({ length }) => length)) }, (_, row) => [
    ...part(undefined, 0, starts[0]),
    ...bodies.flatMap((body, at) => body[row] ?? part(undefined, 0, widths[at])),
  ]);
  // Columns to the left of the ages, such as a sex or a year, belong to every block, and would be lost.
  const hasKeys = blocks[0].rows.some((row) => part(row, 0, starts[0]).some((cell) => cellSort(cell) !== "empty"));
  return hasKeys ? grid : [...above, ...below];
}

/** Undefined where a row has figures but no label, which the readers must be left to find. */
function blockAt(grid: Grid, header: number, start: number, end: number): ColumnRun | undefined {
  const [rows, labels]: number[][] = [[], []];
  for (let row = header + 1; row < grid.length; row++) {
    const hasFigure = grid[row]
      .slice(start + 1, end)
      .some((cell) => cellSort(cell) === "figure" && !readLabel(cell)?.loose);
    const label = readLabel(grid[row][start]);
    if (hasFigure && !label) return undefined;
    // A row of zeros after the last is an empty one from desktop Excel.
    if (!label || (!hasFigure && (label.loose || !label.value))) continue;
    rows.push(row);
    labels.push(label.value);
  }
  return { start, end, rows, labels };
}

/** Whether a block goes on from the one before, under the same headings and no other name. */
function follows(grid: Grid, before: ColumnRun, block: ColumnRun, header: number, top: number): boolean {
  const textOf = (row: number, { start, end }: ColumnRun): string =>
    grid[row]
      .slice(start, end)
      .map((cell) => (cellSort(cell) === "empty" ? "" : headerKey(cell)))
      .join("|")
      .replace(/\|+$/, "");
  // A block may start by printing the last row of the one before again.
  const repeats =
    block.rows.length > 1 &&
    before.rows.length > 1 &&
    textOf(block.rows[0], block) === textOf(before.rows.at(-1)!, before);
  if (!(block.labels[repeats ? 1 : 0] > before.labels.at(-1)!)) return false;
  return grid.slice(0, top).every((_, row) => {
    const text = textOf(row, block);
    return text === textOf(row, before) || (row < header && (text === "" || GOES_ON.test(text)));
  });
}
