// A report's figure only points at the call behind it, which may stand a few cells away on another sheet.
import { refuse } from "../../core/refusal";
import { addressedArea, type Place, sheetPrefix } from "../address";
import { tokenize } from "../formula/tokens";
import { lifeName } from "../xlsx/call-texts";
import { AUDITED } from "./functions";
import { beyond } from "./input";

/** A cell's formula and its sheet, and where the formula spills, the cell's place in the result. */
export interface FormulaCell {
  readonly formula: string;
  readonly sheet: string;
  readonly offset?: Place;
  /** With its sheet: `Start!B5`. */
  readonly address?: string;
}

const CHOICES = "a value, an entropy, a duration or a hedge ratio";
const MOST_CELLS = 40;
// A report's figure fails when its table does, by reading the table's first cell as well as its own.
const SPILL_GUARD = /IF\(ISERROR\(((?:'(?:[^']|'')*'|[^()'])*)\),\1,/g;

/**
 * The nearest cell with a call that can be audited: this one, or one that it reads. `cellAt` gives the first cell of a
 * reference on a sheet, unless that has no formula.
 */
export async function traceCall(
  start: FormulaCell,
  cellAt: (reference: string) => Promise<FormulaCell | undefined>,
): Promise<FormulaCell> {
  const waiting = [start];
  const seen = new Set<string>();
  let other: string | undefined;
  for (const cell of waiting) {
    const tokens = tokenize(cell.formula.replace(SPILL_GUARD, "("));
    const names = tokens.flatMap((token) => lifeName(token) ?? []);
    if (names.some((name) => AUDITED[name])) return cell;
    other ??= names[0];
    // What another function was given is not the figure.
    if (names.length > 0) continue;
    for (const { kind, text } of tokens) {
      const reference = addressedArea(text) ? sheetPrefix(cell.sheet) + text : text;
      if (kind !== "reference" || seen.has(reference) || seen.size >= MOST_CELLS) continue;
      seen.add(reference);
      const next = await cellAt(reference);
      if (next) waiting.push(next);
    }
  }
  if (other) beyond("formula", `LIFE.${other}`, `select a cell with ${CHOICES}`);
  return refuse("formula", `it has no LIFE function, and reads none; select a cell with ${CHOICES}.`);
}
