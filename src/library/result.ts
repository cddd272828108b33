import type { ResultCell } from "../tables/cells/grid";
import { Refusal } from "../core/refusal";

/** What a function returned: the cells that it would fill in Excel. */
export class Result {
  /** Where arguments broadcast, each cell that failed holds its Refusal. */
  constructor(readonly cells: ResultCell[][]) {}

  /** The answer of a function that gives one number. */
  get value(): number {
    const [[first, ...across], ...down] = this.cells;
    if (typeof first === "number" && across.length + down.length === 0) return first;
    throw new Refusal("The result is not one number; read its cells or its records.");
  }

  /** The rows of a table, each keyed by the table's header. */
  get records(): Record<string, ResultCell>[] {
    const [header, ...rows] = this.cells;
    if (typeof header[0] !== "string") throw new Refusal("The result has no header; read its cells or its value.");
    return rows.map((row) => Object.fromEntries(row.map((cell, column) => [String(header[column]), cell])));
  }
}
