import type { Grid } from "../../tables/cells/grid";
import { refuse } from "../../core/refusal";
import { elementwise, operand } from "./operators";

interface WorksheetFunction {
  /** The fewest and most arguments. */
  readonly takes: readonly [number, number];
  readonly apply: (grids: readonly Grid[], name: string) => Grid;
}

function ofOneNumber(calculate: (value: number) => number): WorksheetFunction {
  return { takes: [1, 1], apply: (grids, name) => elementwise(name, grids, calculate) };
}

/** Like Excel's, these skip the text and blanks in a range. */
function ofAllNumbers(combine: (left: number, right: number) => number): WorksheetFunction {
  const apply = (grids: readonly Grid[], name: string): Grid => {
    const counted = grids.flatMap((grid) => {
      const cells = grid.flat().filter((cell) => cell !== null);
      return cells.length === 1 ? cells : cells.filter((cell) => typeof cell !== "string" && typeof cell !== "boolean");
    });
    const values = counted.map((cell) => operand(cell, name));
    const result = values.length > 0 ? values.reduce((left, right) => combine(left, right)) : 0;
    return elementwise(name, [[[result]]], (value) => value);
  };
  return { takes: [1, 255], apply };
}

function index([grid, ...places]: readonly Grid[]): Grid {
  if (places.some((place) => place.flat().length > 1)) refuse("formula", "INDEX takes one row and one column here.");
  const numbers = places.map((place) => Math.trunc(operand(place[0][0], "INDEX")));
  if (numbers.length === 1 && grid.length > 1 && grid[0].length > 1) refuse("formula", "give INDEX a column too.");
  const [row, column = 0] = numbers.length === 1 && grid.length === 1 ? [0, numbers[0]] : numbers;
  if (row < 0 || row > grid.length || column < 0 || column > grid[0].length) {
    refuse("formula", `INDEX reaches outside its ${grid.length} rows and ${grid[0].length} columns.`);
  }
  return (row ? [grid[row - 1]] : grid).map((cells) => (column ? [cells[column - 1]] : cells));
}

/** The few of Excel's own functions that commonly stand in or around a LIFE call. */
export const WORKSHEET_FUNCTIONS: ReadonlyMap<string, WorksheetFunction> = new Map([
  ["LN", ofOneNumber(Math.log)],
  ["EXP", ofOneNumber(Math.exp)],
  ["SQRT", ofOneNumber(Math.sqrt)],
  ["ABS", ofOneNumber(Math.abs)],
  ["SUM", ofAllNumbers((left, right) => left + right)],
  ["MIN", ofAllNumbers(Math.min)],
  ["MAX", ofAllNumbers(Math.max)],
  ["INDEX", { takes: [2, 3], apply: index }],
]);
