import { readPolicyTable } from "../tables/policies/table";
import { calculate, type Cells, Checked, type Control, instance, known, listed, rectangle, rowsOf } from "./calls";
import { Contract } from "./contracts";

/** One contract, several, or a block. */
export type Policies = Contract | readonly Contract[] | Block;

/** An extract's mapping, and its valuation date as "2025-06-30". */
export interface ExtractOptions extends Control {
  readonly mapping: Cells;
  readonly date?: string;
}

/** A problem in an extract, or one of its control totals. */
export interface ExtractRemark {
  readonly severity: "error" | "warning" | "note";
  readonly row: number | null;
  readonly column: string | null;
  readonly message: string;
}

/** Policies that are valued together. */
export class Block extends Checked {
  /** Any headed range that a formula takes as `policies`. */
  static from(cells: Cells): Block {
    const grid = rectangle(cells, "policies");
    readPolicyTable(grid, undefined, "policies");
    return new Block(grid as Cells);
  }

  static of(policies: Policies): Block {
    if (policies instanceof Block) return policies;
    const rows = listed([policies].flat(), "policies").map((contract) => instance(contract, Contract, "policies").row);
    const columns = [...new Set(rows.flatMap(Object.keys))] as (keyof Contract["row"])[];
    // As text, a newborn's age cannot be taken for a blank.
    const cells = rows.map((row) =>
      columns.map((column) => (column === "age" && row.age === 0 ? "0" : (row[column] ?? null))),
    );
    return new Block([columns, ...cells]);
  }

  /** The policies of an administration extract that are in force at a date. */
  static async fromExtract(extract: Cells, options: ExtractOptions): Promise<Block> {
    return new Block((await calculate("block", extractArguments(extract, options), options)) as Cells);
  }
}

/** What each column of an extract seems to mean, with "?" wherever that is unsure. */
export async function proposeMapping(extract: Cells): Promise<Cells> {
  return (await calculate("mapping", { extract: rectangle(extract, "extract") })) as Cells;
}

/** Every problem in an extract at once, and then its control totals. */
export async function checkExtract(extract: Cells, options: ExtractOptions): Promise<ExtractRemark[]> {
  return rowsOf(await calculate("dataCheck", extractArguments(extract, options), options));
}

function extractArguments(extract: Cells, options: ExtractOptions): Record<string, unknown> {
  const { mapping, date } = known(options, ["mapping", "date"]);
  return { extract: rectangle(extract, "extract"), mapping: rectangle(mapping, "mapping"), date };
}
