import { areaAddress, cellAddress } from "../address";
import { EXAMPLE_TABLES, type ExampleName } from "./tables";
import { headerFormats } from "../builder/header";
import type { SheetPlan } from "../builder/plan";

const TABLE_COLUMN_WIDTH = 13;
/** A title and a note run on over the cells to their right, so a narrow table leaves them room. */
const CHARACTERS_PER_COLUMN = 16;

/** The plan with example tables added side by side, from `firstColumn` on: each under its title, note and name. */
export function withTables(plan: SheetPlan, tables: readonly ExampleName[], firstColumn = 0): SheetPlan {
  const blocks = [...plan.blocks];
  const formats = [...(plan.formats ?? [])];
  const names = [...(plan.names ?? [])];
  let column = firstColumn;
  for (const name of tables) {
    const { title, note, grid } = EXAMPLE_TABLES[name];
    const columns = grid[0].length;
    blocks.push(
      { at: cellAddress({ row: 0, column }), values: [[title], [note]] },
      { at: cellAddress({ row: 2, column }), values: grid },
    );
    formats.push(
      { range: cellAddress({ row: 0, column }), style: "heading" },
      { range: cellAddress({ row: 1, column }), style: "note" },
      ...headerFormats({ row: 2, column }, grid),
    );
    names.push({ name, range: areaAddress({ row: 2, column, rows: grid.length, columns }) });
    column += Math.max(columns + 1, Math.ceil(note.length / CHARACTERS_PER_COLUMN) + 1);
  }
  const columnWidths = Array.from({ length: column }, (_, index) => plan.columnWidths?.[index] ?? TABLE_COLUMN_WIDTH);
  return { ...plan, blocks, formats, names, columnWidths };
}

/** A sheet that holds only the chosen example tables. */
export function tablesPlan(tables: readonly ExampleName[], name = "Example data"): SheetPlan {
  return withTables({ name, blocks: [] }, tables);
}
