// Select factors and indices stand in further columns of a table. They are taken off before the rest is read.
import { isVoid, plainCell } from "../cells/cell";
import type { Grid } from "../cells/grid";

const MOST_TITLE_ROWS = 60;

/** The first row with a heading that matches, and the columns that do. */
export function findHeadings(grid: Grid, pattern: RegExp): { header: number; columns: number[] } | undefined {
  for (let header = 0; header < Math.min(grid.length, MOST_TITLE_ROWS); header++) {
    const columns: number[] = [];
    const cells = grid[header];
    for (let column = 0; column < cells.length; column++) {
      if (typeof cells[column] !== "number" && pattern.test(headingIn(cells[column]))) columns.push(column);
    }
    // Words that stand alone in their row are a title.
    if (columns.length > 0 && cells.filter((cell) => !isVoid(cell)).length > 1) return { header, columns };
  }
  return undefined;
}

export function headingIn(cell: unknown): string {
  return String(plainCell(cell) ?? "")
    .slice(0, 200)
    .replace(/[\s_]+/g, " ");
}

/** The grid with some columns emptied, and without the rows that only they filled. Every other cell keeps its place. */
export function withoutColumns(grid: Grid, header: number, columns: readonly number[]): Grid {
  const taken = new Set(columns);
  let width = grid[header].length;
  while (taken.has(width - 1)) width--;
  const rest = grid.map((cells) => cells.slice(0, width).map((cell, column) => (taken.has(column) ? null : cell)));
  while (rest.length > header + 2 && rest[rest.length - 1].every(isVoid)) rest.pop();
  return rest;
}

/** The grid with further columns on its right. */
export function withColumns(grid: Grid, columns: readonly (readonly unknown[])[]): Grid {
  if (columns.length === 0) return grid;
  const height = columns.reduce((most, { length }) => Math.max(most, length), grid.length);
  const blank = grid[0].map(() => "");
  return Array.from({ length: height }, (_, row) => [
    ...(grid[row] ?? blank),
    ...columns.map((cells) => cells[row] ?? ""),
  ]);
}
