import { Refusal } from "../../../src/core/refusal";
import type { Area } from "../../../src/workbook/address";
import { refusals } from "../refusals";

type Batch<Result> = (context: Excel.RequestContext) => Promise<Result>;

/** Excel's code for a failure, if it is one of Excel's. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** Throws a failure of Excel's again, as a sentence for the user. */
export function explain(error: unknown): never {
  const code = codeOf(error);
  if (code === undefined) throw error;
  if (code === "InvalidOperationInCellEditMode") throw refusals.editing();
  if (code === "InvalidSelection") throw refusals.noCells();
  if (code === "AccessDenied")
    throw new Refusal("The workbook is protected or read-only; allow editing, then try again.");
  throw new Refusal(`Excel could not do that, and said "${(error as Error).message}" (${code}); try again.`);
}

/** Runs what the user has just asked for. It is refused while a cell is being edited, since waiting would look like a hang. */
export function runNow<Result>(batch: Batch<Result>): Promise<Result> {
  return Excel.run(batch).catch(explain);
}

/** Runs work that the pane does by itself, which waits until the user has finished editing a cell. */
export function runWhenFree<Result>(batch: Batch<Result>): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, batch).catch(explain);
}

export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}
