import { refuse } from "../../core/refusal";
import { errorText, isBlank, showCell, toNumber, whyNotNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { cellSort } from "./label";

/** Whether a range has one cell at most. A required argument that was left out arrives as null. */
export function isOneCell(grid: Grid | null): boolean {
  return !grid || grid.length === 0 || (grid.length === 1 && grid[0].length <= 1);
}

/** The number in a one-cell range. A blank cell is 0 on every platform, while "" counts as left out. */
export function readOneNumber(grid: Grid | null, argument: string, wanted: string): number {
  const cell = grid?.[0]?.[0];
  if (cell === undefined || (typeof cell === "string" && isBlank(cell))) {
    refuse(argument, `nothing was given; pass ${wanted}.`);
  }
  const number = isBlank(cell) ? 0 : toNumber(cell);
  if (number !== undefined) return number;
  if (errorText(cell) || cellSort(cell) === "figure") refuse(argument, `the value ${whyNotNumber(cell)}`);
  return refuse(argument, `${showCell(cell)} is not a number or a range; pass ${wanted}.`);
}
