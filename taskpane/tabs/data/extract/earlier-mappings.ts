import { Refusal } from "../../../../src/core/refusal";
import { columnHeaded, type Extract } from "../../../../src/tables/extracts/extract";
import { readMapping } from "../../../../src/tables/extracts/mapping";
import { blockNames } from "../../../../src/workbook/builder/block-plans";
import type { NamedBlock } from "../../../catalogue";
import type { Workbook } from "../../../workbook/workbook";
import type { KnownMapping } from "../sources";

/** The share of columns that must match, each way, for an extract to be taken for a later one of the same kind. */
const LIKENESS = 0.7;

/** The mappings of a workbook's blocks as their cells now stand, the latest first. */
export async function mappingsIn(workbook: Workbook, blocks: readonly NamedBlock[]): Promise<KnownMapping[]> {
  const mappings: KnownMapping[] = [];
  for (const { name, date } of blocks) {
    try {
      mappings.unshift({ from: name, date, rows: readMapping((await workbook.read(blockNames(name).mapping)).values) });
    } catch (error) {
      // A block need have no mapping, and a damaged one shows in its own check.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return mappings;
}

/** Those that were made for an extract with much the same headings. */
export function fitting(mappings: readonly KnownMapping[], extract: Extract): KnownMapping[] {
  return mappings.filter(({ rows }) => {
    const headings = [...new Set(rows.flatMap(({ column }) => column || []))];
    const found = headings.filter((heading) => columnHeaded(extract, heading)).length;
    return found >= LIKENESS * Math.max(headings.length, extract.columns.length);
  });
}
