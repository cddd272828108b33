import { readMortalityHeading } from "../../mortality/heading";
import { columnNamed } from "../../policies/headings";
import { headerRowOf, readLayout } from "../../policies/layout";
import { Refusal } from "../../../core/refusal";
import type { ImportedCell } from "../imported";
import { headsAxis } from "../locate";
import { checkRowLengths, compact, type SheetRecogniser, type ImportedSheet, titleAbove } from "../sheet";

// These may stand beside rates too.
const INCONCLUSIVE = [undefined, "age", "table", "count", "lapse", "block"];

/** Whether a sheet has a column that only policies have. */
export function hasPolicyColumns({ cells }: ImportedSheet): boolean {
  const header = cells[headerRowOf(cells)] ?? [];
  return header.some((heading) => !INCONCLUSIVE.includes(columnNamed(heading)));
}

/** Whether a sheet has a column that only a table of rates has. */
export function hasRateColumns({ cells }: ImportedSheet): boolean {
  const header = cells[headerRowOf(cells)] ?? [];
  return header.some((heading) => headsAxis(heading, "year") || readMortalityHeading(String(heading)));
}

/** A block of policies. Its columns keep their headings, and the functions judge them. */
export const policies: SheetRecogniser = (sheet) => {
  const top = headerRowOf(sheet.cells);
  if (top < 0 || sheet.cells[top].filter((cell) => typeof cell === "number").length > 1) return undefined;
  return () => {
    checkRowLengths(sheet, [top], top + 1);
    // Numbers that carried their own % sign are decimals now.
    const header = sheet.cells[top].map((heading, column) =>
      sheet.percentColumns.has(column) && columnNamed(heading) ? String(heading).replace(/\s*\(?%\)?/, "") : heading,
    );
    const rows = [header, ...sheet.cells.slice(top + 1)];
    return { holds: "policies", title: titleAbove(sheet, top), grid: compact(rows.slice(0, endOf(rows))), notes: [] };
  };
};

/** Where the notes under a block start. A block that will be refused is kept whole, so that it can be mended. */
function endOf(rows: ImportedCell[][]): number {
  try {
    return readLayout(rows, "policies").end;
  } catch (error) {
    if (error instanceof Refusal) return rows.length;
    throw error;
  }
}
