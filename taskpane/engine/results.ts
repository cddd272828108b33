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

function cellsUnder([header, ...rows]: ResultCells, heading: string): ResultCell[] {
  const index = header.indexOf(heading);
  if (index < 0) throw new Error(`The result has no column "${heading}".`);
  return rows.map((row) => row[index]);
}

/** The numbers under a heading. */
export function column(table: ResultCells, heading: string): number[] {
  return cellsUnder(table, heading).map(numberIn);
}

/** The cells under a heading, as text. */
export function labels(table: ResultCells, heading: string): string[] {
  return cellsUnder(table, heading).map(String);
}

/** The header and the rows that have `value` under a heading. */
export function rowsWhere(table: ResultCells, heading: string, value: ResultCell): ResultCells {
  const cells = cellsUnder(table, heading);
  return table.filter((_, index) => index === 0 || cells[index - 1] === value);
}
