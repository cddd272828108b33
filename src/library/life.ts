import type { Grid, OptionalGrid } from "../tables/cells/grid";
import { callFunction } from "../excel/catalogue";
import { excelName } from "../excel/excel-name";
import * as declared from "../excel/functions/index";
import { Refusal } from "../core/refusal";
import { Checked } from "./calls";
import { Result } from "./result";

/** One cell. null is a blank. */
export type Cell = number | string | boolean | null;

/**
 * One value, a column, rows of cells, another function's result, or a typed table, curve, block or model.
 * undefined and null leave the argument out.
 */
export type Argument = Cell | undefined | readonly Cell[] | readonly (readonly Cell[])[] | Result | Checked;

type ArgumentsFor<Grids> = { [Index in keyof Grids]: [NonNullable<Grids[Index]>] extends [never] ? never : Argument };

/** Each Excel function under its name in camel case: ENTROPY_P is `entropyP`. */
export type Life = {
  readonly [Name in keyof typeof declared]: (
    ...values: ArgumentsFor<Parameters<(typeof declared)[Name]>>
  ) => Promise<Result>;
};

/** An argument as Excel would pass it. */
export function gridOf(argument: Argument): OptionalGrid {
  if (argument instanceof Result) return argument.cells;
  if (argument instanceof Checked) return argument.cells as Grid;
  if (argument == null) return null;
  if (typeof argument !== "object") return [[argument]];
  const rows = Array.from<unknown>(argument).map((row) => (Array.isArray(row) ? row : [row]));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width === 0) throw new Refusal("An argument is an empty list; give it cells, or pass undefined to leave it out.");
  return rows.map((row) => (row.length === width ? row : [...row, ...new Array(width - row.length).fill(null)]));
}

/** The Excel functions. They take the same arguments and give the same cells; bad input rejects with a Refusal. */
export const life = Object.fromEntries(
  Object.keys(declared).map((name) => [
    name,
    async (...values: Argument[]) => new Result(await callFunction(excelName(name), values.map(gridOf))),
  ]),
) as unknown as Life;
