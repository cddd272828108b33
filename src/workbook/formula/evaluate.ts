import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { callFunction, FUNCTION_NAMES } from "../../excel/catalogue";
import { refuse } from "../../core/refusal";
import { interpret, type Interpreter } from "./interpret";
import { parseFormula } from "./parse";

export { firstRefusal } from "./interpret";

/** The names and ranges that a formula can see, and anyone who wants to hear of each call that it makes. */
export interface FormulaScope extends Pick<Interpreter, "resolve"> {
  readonly onCall?: (name: string, grids: readonly OptionalGrid[]) => void;
}

/**
 * Works out a formula of LIFE calls and arithmetic. Rejects with a Refusal for bad input, and with the kind of Refusal
 * called Unevaluable for anything that it does not know. As in Excel, single cells of a result may be refusals.
 */
export async function evaluateFormula(formula: string, scope: FormulaScope): Promise<Grid> {
  return interpret(parseFormula(formula), {
    resolve: (reference) => scope.resolve(reference),
    call(name, grids) {
      if (!FUNCTION_NAMES.includes(name)) refuse("formula", `there is no function LIFE.${name}; check its spelling.`);
      scope.onCall?.(name, grids);
      return callFunction(name, grids);
    },
  });
}
