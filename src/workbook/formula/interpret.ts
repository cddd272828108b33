import type { Grid } from "../../tables/cells/grid";
import { Refusal, refuse } from "../../core/refusal";
import { operate } from "./operators";
import type { Call, Expression } from "./parse";
import { Unevaluable } from "./tokens";
import { WORKSHEET_FUNCTIONS } from "./worksheet-functions";

/** What a formula can reach. The functions come from outside, so that the pane can run them in its worker. */
export interface Interpreter {
  /**
   * The cells behind a name or address as it is written (`annuitants`, `'My data'!$A$1:$B$9`, `A1#`, `Book[#All]`),
   * with blanks as null; undefined where there is no such thing.
   */
  resolve(reference: string): Grid | undefined | Promise<Grid | undefined>;
  /** Calls a function by its name after `LIFE.`. */
  call(name: string, grids: (Grid | null)[]): Grid | Promise<Grid>;
}

/** Works out a parsed formula, or a part of one. */
export async function interpret(expression: Expression, scope: Interpreter): Promise<Grid> {
  const result = await valueOf(expression, scope);
  if (result.length === 1 && result[0].length === 1 && result[0][0] instanceof Refusal) throw result[0][0];
  return result;
}

/** The outermost LIFE calls in a formula, from left to right. */
export function lifeCalls(expression: Expression | null): Call[] {
  if (expression?.kind === "operation") return [expression.left, expression.right].flatMap(lifeCalls);
  if (expression?.kind !== "call") return [];
  return expression.name.startsWith("LIFE.") ? [expression] : expression.parameters.flatMap(lifeCalls);
}

/** The first refused cell of a result. */
export function firstRefusal(result: Grid): Refusal | undefined {
  const isRefusal = (cell: unknown): cell is Refusal => cell instanceof Refusal;
  return result.find((row) => row.some(isRefusal))?.find(isRefusal);
}

async function valueOf(expression: Expression, scope: Interpreter): Promise<Grid> {
  switch (expression.kind) {
    case "constant":
      return expression.values;
    case "reference": {
      const grid = await scope.resolve(expression.text);
      if (!grid) throw new Unevaluable(`formula: ${expression.text} is not a known name or range.`);
      return grid[0]?.length ? grid : [[null]];
    }
    case "operation": {
      const left = await interpret(expression.left, scope);
      return operate(expression.operator, left, await interpret(expression.right, scope));
    }
    case "call":
      return expression.name.startsWith("LIFE.") ? callLife(expression, scope) : callWorksheet(expression, scope);
  }
}

async function argumentsOf(call: Call, scope: Interpreter): Promise<(Grid | null)[]> {
  const grids: (Grid | null)[] = [];
  for (const parameter of call.parameters) grids.push(parameter && (await interpret(parameter, scope)));
  return grids;
}

async function callLife(call: Call, scope: Interpreter): Promise<Grid> {
  const grids = await argumentsOf(call, scope);
  for (const grid of grids) {
    const refusal = grid && firstRefusal(grid);
    if (refusal) throw refusal;
  }
  return scope.call(call.name.slice("LIFE.".length), grids);
}

async function callWorksheet(call: Call, scope: Interpreter): Promise<Grid> {
  const { name, parameters } = call;
  const known = WORKSHEET_FUNCTIONS.get(name);
  if (!known) {
    const others = [...WORKSHEET_FUNCTIONS.keys()].join(", ");
    throw new Unevaluable(`formula: ${name} cannot be worked out here; there are LIFE.NAME functions and ${others}.`);
  }
  if (parameters.length < known.takes[0] || parameters.length > known.takes[1]) {
    refuse("formula", `${name} cannot take ${parameters.length} arguments.`);
  }
  const grids = (await argumentsOf(call, scope)).map((grid) => grid ?? [[0]]);
  return known.apply(grids, name);
}
