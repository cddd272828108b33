import { perform } from "../../../../src/excel/perform";
import { headingsOfBlock } from "../../../../src/tables/extracts/block";
import { type Day, showDay } from "../../../../src/tables/extracts/calendar";
import type { Extract } from "../../../../src/tables/extracts/extract";
import type { MappingRow } from "../../../../src/tables/extracts/mapping";
import { withRealDates } from "../../../../src/tables/extracts/real-dates";
import { blockNames, blockPlans } from "../../../../src/workbook/builder/block-plans";
import { type Catalogue, sameName } from "../../../catalogue";
import type { LifeCaller } from "../../../hooks";
import type { Workbook } from "../../../workbook/workbook";
import { holdsOf } from "./use-draft";

interface NewBlock {
  readonly name: string;
  readonly extract: Extract;
  readonly mapping: readonly MappingRow[];
  readonly date?: Day;
  readonly source: string;
  /** How a formula refers to the extract, where it is a table in the workbook already. */
  readonly table?: string;
}

/** The first of `stem`, `stem_2` and so on for which a block's names are all free. */
export function freeBlockName(stem: string, taken: readonly string[]): string {
  const isTaken = (name: string): boolean =>
    Object.values(blockNames(name)).some((own) => taken.some((other) => sameName(own, other)));
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}_${number}`;
  return name;
}

/** Adds a block's sheets and lists it in the catalogue. Gives the name that it took. */
export async function insertBlock(
  life: LifeCaller,
  workbook: Workbook,
  { addBlock }: Catalogue,
  block: NewBlock,
): Promise<string> {
  const { extract, mapping, date, source, table } = block;
  // Another file may have taken the name since it was offered.
  const name = freeBlockName(block.name, await workbook.names());
  const parts = new Set(mapping.map(({ part }) => part).filter(Boolean)).size || 1;
  const plans = blockPlans({
    name,
    extract: table ?? (await perform(() => withRealDates(extract, mapping))),
    mapping,
    date,
    source,
    headings: headingsOfBlock(extract, mapping),
    rows: parts * (extract.grid.length - extract.header - 1),
  });
  for (const [index, plan] of plans.entries()) {
    life.progress(index / plans.length);
    await workbook.addSheet(plan);
  }
  addBlock({ name, holds: holdsOf(mapping), date: date ? showDay(date) : "", extract: table ?? "" });
  return name;
}
