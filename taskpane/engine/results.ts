import type { ResultCell } from "../../src/tables/cells/grid";
import { Refusal } from "../../src/core/refusal";
import type { StandIn } from "../../src/core/stand-in/revaluation";

/** What a LIFE function returns. A table's first row is its header. */
export type ResultCells = ResultCell[][];

/** Cells, with the stand-in that they rest on if there is one. */
export type WithStandIn<Cells> = Cells & { standIn?: StandIn };

export function standInOf(result: ResultCells): StandIn | undefined {
  return (result as WithStandIn<ResultCells>).standIn;
}

/** A cell as a number; NaN where it is empty, text or refused, which charts leave out and formats show as a dash. */
export function numberIn(cell: ResultCell | undefined): number {
  return typeof cell === "number" ? cell : NaN;
}

/** A result that is one number. */
export function onlyNumber([[cell]]: ResultCells): number {
  if (cell instanceof Refusal) throw cell;
  return numberIn(cell);
}
