import { Refusal } from "../../../src/core/refusal";
import { parseArea, sheetPrefix } from "../../../src/workbook/address";
import { auditFormula, type AuditScope } from "../../../src/workbook/audit/audit-formula";
import { type FormulaCell, traceCall } from "../../../src/workbook/audit/trace";
import type { SheetPlan } from "../../../src/workbook/builder/plan";
import { tokenize } from "../../../src/workbook/formula/tokens";
import { hasOwnNames } from "../../../src/workbook/xlsx/call-texts";
import { cellsBehind } from "../../explain-cell/references";
import type { LifeCaller } from "../../hooks";
import type { ActiveCell, RangeContents, Workbook } from "../../workbook/workbook";

/** The cells behind a reference, if it is one that the pane can follow. */
type Find = (reference: string) => Promise<RangeContents | undefined>;

/** The audit sheet for the figure in the active cell. `pick` names the policies to rebuild. */
export async function auditActiveCell(workbook: Workbook, life: LifeCaller, pick = ""): Promise<SheetPlan> {
  const active = await workbook.activeCell();
  const selected = sheetPrefix(active.sheet) + active.address;
  const start = withFormula(active);
  if (!start) throw new Refusal(`${selected} has no formula; select the cell with the figure to audit.`);

  // Each range is read once, however large it is and however often it is asked for.
  const reads = new Map<string, Promise<RangeContents>>();
  const read = (reference: string): Promise<RangeContents> =>
    reads.get(reference) ?? reads.set(reference, workbook.read(reference)).get(reference)!;
  const find: Find = (reference) => read(reference).catch(() => undefined);
  const cell = await traceCall(start, async (reference) => {
    const found = await find(reference);
    return found && withFormula(await workbook.activeCell(found.cells));
  });
  const { sheet } = cell;
  const tokens = tokenize(cell.formula);
  if (hasOwnNames(tokens)) {
    throw new Refusal(
      "A formula with LET or LAMBDA is beyond the audit sheet; put the LIFE call in a cell of its own.",
    );
  }
  let formula = "";
  for (const { kind, text } of tokens) formula += kind === "reference" ? await fromAnywhere(find, sheet, text) : text;
  const scope: AuditScope = {
    resolve: (reference) => cellsBehind({ read }, sheet, reference),
    call: (name, grids) => life(name, ...grids),
    firstRow: (reference) => find(reference).then((found) => found && found.cells.area.row + 1),
  };
  return auditFormula({ ...cell, formula }, scope, { pick, selected: cell === start ? undefined : selected });
}

function withFormula({ sheet, address, formula: own, spilledFrom }: ActiveCell): FormulaCell | undefined {
  const formula = spilledFrom?.formula ?? own;
  const [here, anchor] = [address, spilledFrom?.address ?? address].map(parseArea);
  const offset = { row: here.row - anchor.row, column: here.column - anchor.column };
  return formula ? { formula, sheet, offset, address: sheetPrefix(sheet) + address } : undefined;
}

/** A reference as another sheet must write it: a sheet's own name says whose it is, and whole columns are trimmed. */
async function fromAnywhere(find: Find, sheet: string, reference: string): Promise<string> {
  if (reference.includes("[")) return reference;
  for (const candidate of reference.includes("!") ? [reference] : [sheetPrefix(sheet) + reference, reference]) {
    const found = await find(candidate);
    // A table is read with its header, which its bare name leaves out.
    if (found) return found.formula.includes("[") ? reference : found.formula;
  }
  return reference;
}
