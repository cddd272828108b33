import type { Work } from "../../core/numerics/work";
import { Refusal } from "../../core/refusal";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { checkData } from "../../tables/extracts/check";
import { showTotal } from "../../tables/extracts/control-totals";
import { readDateArgument } from "../../tables/extracts/dates";
import { readMapping } from "../../tables/extracts/mapping";

const HEADER = ["severity", "row", "column", "message"];

/** An extract's problems and then its control totals, as cells. What would be a refusal is one more error. */
export function* dataCheckCells(extract: Grid, mapping: Grid, date: OptionalGrid): Work<Grid> {
  try {
    const { problems, totals } = yield* checkData(extract, readMapping(mapping), readDateArgument(date, "date"));
    return [
      HEADER,
      ...problems.map(({ severity, row = "", column = "", message }) => [severity, row, column, message]),
      ...totals.map(({ name, value, column = "" }) => ["note", "", column, `${name}: ${showTotal(value)}`]),
    ];
  } catch (error) {
    if (error instanceof Refusal) return [HEADER, ["error", "", "", error.message]];
    throw error;
  }
}
