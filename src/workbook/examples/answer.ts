import type { Grid } from "../../tables/cells/grid";
import { evaluateFormula } from "../formula/evaluate";
import { EXAMPLE_TABLES, type ExampleName } from "./tables";

/** What a formula on the example tables gives. The build prints these in the reference. */
export function exampleAnswer(formula: string): Promise<Grid> {
  return evaluateFormula(formula, { resolve: (name) => EXAMPLE_TABLES[name as ExampleName]?.grid });
}
