import { addAdvice } from "./advice";
import { OVERFLOW } from "./arguments/broadcast";
import type { ResultCell } from "../tables/cells/grid";
import { LIMITS } from "../core/limits";
import { Refusal } from "../core/refusal";

/** Lets through only what a cell can show. Excel would show NaN or an infinity as 0: a plausible wrong number. */
export function guard(result: unknown[][]): ResultCell[][] {
  const width = result[0]?.length ?? 0;
  if (width === 0 || result.some((row) => row.length !== width)) throw new Error("A result must be a rectangle.");
  if (result.length * width > LIMITS.spillCells) {
    throw new Refusal(`The result has over ${LIMITS.spillCells} cells; ask for it in smaller parts.`);
  }
  for (const row of result) {
    for (const cell of row) {
      if (typeof cell === "number") {
        if (!Number.isFinite(cell)) throw new Refusal(OVERFLOW);
      } else if (cell instanceof Refusal) {
        addAdvice(cell);
      } else if (typeof cell !== "string" && typeof cell !== "boolean") {
        throw new Error(`A result cannot hold ${String(cell)}.`);
      }
    }
  }
  if (result.length === 1 && width === 1 && result[0][0] instanceof Refusal) throw result[0][0];
  return result as ResultCell[][];
}
