import { evaluateFormula } from "../../src/workbook/formula/evaluate";
import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";

/** Evaluates a formula, whose names are the example tables or those in `tables`, to a grid. */
export function spill(formula, tables = {}) {
  return evaluateFormula(formula, { resolve: (name) => tables[name] ?? EXAMPLE_TABLES[name]?.grid });
}

/** The one number that a formula gives. */
export async function valueOf(formula, tables = {}) {
  const grid = await spill(formula, tables);
  expect(grid).toEqual([[expect.any(Number)]]);
  return grid[0][0];
}

/** A result's rows as objects, keyed by its header. */
export async function rowsOf(formula, tables = {}) {
  const [header, ...rows] = await spill(formula, tables);
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
}
