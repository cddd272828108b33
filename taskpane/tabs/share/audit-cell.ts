import { auditFormula } from "../../../src/workbook/audit/audit-formula";
import { hasOwnNames } from "../../../src/workbook/xlsx/call-texts";
import { tokenize } from "../../../src/workbook/formula/tokens";
import { Refusal } from "../../../src/core/refusal";
import { parseArea, sheetPrefix } from "../../../src/workbook/address";
import type { SheetPlan } from "../../../src/workbook/builder/plan";
import { cellsBehind } from "../../explain-cell/references";
import type { Life } from "../../hooks";
import type { Workbook } from "../../workbook/workbook";

/** The audit sheet for the figure in the active cell. */
export async function auditActiveCell(workbook: Workbook, life: Life): Promise<SheetPlan> {
  const { sheet, address, formula: own, spilledFrom } = await workbook.activeCell();
  const typed = spilledFrom?.formula ?? own;
  if (!typed)
    throw new Refusal(`${sheetPrefix(sheet)}${address} has no formula; select the cell with the figure to audit.`);
  const tokens = tokenize(typed);
  if (hasOwnNames(tokens)) {
    throw new Refusal(
      "A formula with LET or LAMBDA is beyond the audit sheet; put the LIFE call in a cell of its own.",
    );
  }
  let formula = "";
  for (const { kind, text } of tokens)
    formula += kind === "reference" ? await fromAnywhere(workbook, sheet, text) : text;
  const [here, anchor] = [address, spilledFrom?.address ?? address].map(parseArea);
  return auditFormula(
    { formula, sheet, offset: { row: here.row - anchor.row, column: here.column - anchor.column } },
    { resolve: (reference) => cellsBehind(workbook, sheet, reference), call: (name, grids) => life(name, ...grids) },
  );
}

/** A reference as another sheet must write it: a sheet's own name says whose it is, and whole columns are trimmed. */
async function fromAnywhere(workbook: Workbook, sheet: string, reference: string): Promise<string> {
  if (reference.includes("[")) return reference;
  for (const candidate of reference.includes("!") ? [reference] : [sheetPrefix(sheet) + reference, reference]) {
    const found = await workbook.read(candidate).catch(() => undefined);
    // A table is read with its header, which its bare name leaves out.
    if (found) return found.formula.includes("[") ? reference : found.formula;
  }
  return reference;
}
