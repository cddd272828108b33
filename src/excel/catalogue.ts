import type { OptionalGrid, ResultCell } from "../tables/cells/grid";
import { Refusal } from "../core/refusal";
import { addAdvice } from "./advice";
import { excelName } from "./excel-name";
import { guard } from "./guard";
import * as declared from "./functions/index";
import type { Invocation } from "./perform";

type Implementation = (...parameters: unknown[]) => unknown[][] | Promise<unknown[][]>;

const implementations = new Map(
  Object.entries(declared).map(([name, implementation]) => [excelName(name), implementation as Implementation]),
);

/** Every function's Excel name. */
export const FUNCTION_NAMES: readonly string[] = [...implementations.keys()];

/**
 * Calls a function by its Excel name, and throws a Refusal for bad input. Excel, the pane, the preview and the
 * command line all come through here. A long function returns a promise.
 */
export function callFunction(
  name: string,
  grids: readonly OptionalGrid[],
  invocation?: Invocation,
): ResultCell[][] | Promise<ResultCell[][]> {
  const implementation = implementations.get(name);
  if (!implementation) throw new Error(`There is no function LIFE.${name}.`);
  // A long function takes its invocation last, after any arguments that were left out.
  const count = implementation.length - (isLong(implementation) ? 1 : 0);
  if (grids.length > count) throw new Refusal(`LIFE.${name} takes at most ${count} arguments; remove the rest.`);
  const parameters: unknown[] = grids.slice();
  while (parameters.length < count) parameters.push(null);
  try {
    const result = implementation(...parameters, invocation);
    return Array.isArray(result) ? guard(result) : result.then(guard, (error) => Promise.reject(addAdvice(error)));
  } catch (error) {
    throw addAdvice(error);
  }
}

/** Whether a function may take long. */
export function mayTakeLong(name: string): boolean {
  return isLong(implementations.get(name)!);
}

function isLong(implementation: Implementation): boolean {
  return implementation.constructor.name === "AsyncFunction";
}
