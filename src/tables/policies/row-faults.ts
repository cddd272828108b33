import type { Product } from "../../core/policy/policy";
import { type PolicyColumn, COLUMN_NAMES, COLUMNS } from "./columns";
import { numberAt, type PolicyCells } from "./source";
import { readTerms } from "./terms";

/** What is wrong with one cell. The sentence goes on from the column's name: "is 3; enter ...". */
export class CellFault {
  constructor(
    readonly column: PolicyColumn,
    readonly sentence: string,
  ) {}
}

const SIZES = COLUMN_NAMES.filter(
  (column) => COLUMNS[column].kind === "money" || column === "count" || column === "retention",
);

/** Every fault in one row's cells that can be found without the tables, at most one for each column. */
export function faultsOfRow(cells: Partial<Record<PolicyColumn, unknown>>, usual: Product = "annuity"): CellFault[] {
  const faults: CellFault[] = [];
  const isFaulty = (column: PolicyColumn): boolean => faults.some((fault) => fault.column === column);
  const source: PolicyCells = {
    row: 1,
    cell: (column) => (faults.length > 0 && isFaulty(column) ? undefined : cells[column]),
    // No Error, whose stack would cost more than the check.
    fail: (column, sentence) => {
      throw new CellFault(column, sentence);
    },
  };
  for (;;) {
    try {
      for (const column of SIZES) numberAt(source, column);
      readTerms(source, numberAt(source, "age"), usual);
      return faults;
    } catch (fault) {
      if (!(fault instanceof CellFault)) throw fault;
      if (isFaulty(fault.column)) return faults;
      faults.push(fault);
      // What the other cells may hold depends on these two.
      if (fault.column === "product" || fault.column === "timing") return faults;
    }
  }
}
