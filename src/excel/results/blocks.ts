import { stretch, type Work } from "../../core/numerics/work";
import { refuse } from "../../core/refusal";
import type { Basis } from "../../core/valuation/basis";
import { type Exposures, exposuresOf } from "../../core/valuation/measures";
import { gradientOfBlock } from "../../core/valuation/value";
import { broadcast } from "../arguments/broadcast";
import { READING_SHARE } from "../perform";
import { baseOf } from "./change";
import type { Grid, OptionalGrid, ResultCell } from "../../tables/cells/grid";
import { readCurves } from "../../tables/interest/interest";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { type PolicyTable, readBlocks } from "../../tables/policies/policies";
import { atIn } from "../arguments/valuation-inputs";

/** One number for a block; or one for each age, flat rate and cell of the `others`, which broadcast. */
export function* forEachBlock<Name extends string>(
  [mortality, interest, policies]: [Grid, Grid, OptionalGrid],
  others: Record<Name, OptionalGrid>,
  evaluate: (block: PolicyTable, basis: Basis, cells: Record<Name, unknown>) => number | Work<number>,
): Work<ResultCell[][]> {
  const tables = readMortalityTables(mortality, "mortality");
  const shared = {
    interest: readCurves(interest, "interest"),
    policies: yield* stretch(readBlocks(policies, tables, "policies", { isLazy: true }), 0, READING_SHARE),
  };
  return yield* broadcast({ ...shared, ...(others as object) }, (cells) =>
    evaluate(cells.policies(), { tables, curve: cells.interest }, cells as Record<string, unknown>),
  );
}

/** An entropy or a duration. */
export function relativeSensitivity(
  measure: keyof Exposures,
  inputs: [Grid, Grid, OptionalGrid],
  at: OptionalGrid,
): Work<ResultCell[][]> {
  return forEachBlock(inputs, { at }, function* ({ list }, basis, cells) {
    const gradient = yield* gradientOfBlock(list, basis, { at: atIn(cells.at, list, basis) });
    if (baseOf(gradient.value, list) === 0) {
      refuse("policies", "the value is 0, so a relative change has no meaning; LIFE.SENSITIVITIES gives the amounts.");
    }
    return exposuresOf(gradient, basis)[measure] / gradient.value;
  });
}
