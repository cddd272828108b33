import type { Grid } from "../../tables/cells/grid";
import { LIMITS } from "../../core/limits";
import { Refusal, refuse } from "../../core/refusal";
import { Unevaluable } from "./tokens";

const OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "^": (left, right) => (left === 0 && right === 0 ? NaN : left ** right),
};

/** A cell in arithmetic. Excel would turn some text into numbers, by rules that depend on where the user lives. */
export function operand(cell: unknown, place: string): number {
  if (typeof cell === "number") return cell;
  if (cell instanceof Refusal) throw cell;
  if (cell === null || typeof cell === "boolean") return Number(cell);
  const found = typeof cell === "string" ? `the text "${cell}"` : "an error";
  throw new Unevaluable(`formula: ${place} is given ${found}, where it needs a number.`);
}

/** Applies `calculate` cell by cell, repeating a single row or column as Excel does. A refused cell stays refused. */
export function elementwise(place: string, grids: readonly Grid[], calculate: (...values: number[]) => number): Grid {
  const height = Math.max(...grids.map((grid) => grid.length));
  const width = Math.max(...grids.map((grid) => grid[0].length));
  if (grids.some((grid) => ![1, height].includes(grid.length) || ![1, width].includes(grid[0].length))) {
    refuse("formula", `the two sides of ${place} differ in size; give ranges that match.`);
  }
  if (height * width > LIMITS.spillCells) refuse("formula", `${place} makes over ${LIMITS.spillCells} cells.`);
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => {
      const cells = grids.map((grid) => grid[row % grid.length][column % grid[0].length]);
      const refused = cells.find((cell) => cell instanceof Refusal);
      if (refused) return refused;
      const values = cells.map((cell) => operand(cell, place));
      const result = calculate(...values);
      return Number.isFinite(result)
        ? result
        : new Refusal(`formula: ${place} has no value at ${values.join(" and ")}.`);
    }),
  );
}

/** A cell joined to text. Excel writes 15 significant digits, and a very large or small number in its own way. */
function textOf(cell: unknown): string {
  if (typeof cell === "string" || cell === null) return cell ?? "";
  if (typeof cell === "boolean") return String(cell).toUpperCase();
  const text = String(Number(operand(cell, "&").toPrecision(15)));
  if (text.includes("e")) throw new Unevaluable(`formula: only Excel can write ${text} as text.`);
  return text;
}

/** Works out `left operator right`. */
export function operate(operator: string, left: Grid, right: Grid): Grid {
  if (operator === "&" && left.length * left[0].length * right.length * right[0].length === 1) {
    return [[textOf(left[0][0]) + textOf(right[0][0])]];
  }
  const calculate = OPERATORS[operator];
  if (!calculate) throw new Unevaluable(`formula: only Excel can work out ${operator}; here there is + - * / ^ and %.`);
  return elementwise(operator, [left, right], calculate);
}
