import type { Place } from "../../../src/workbook/address";
import { cellsOf } from "../reference";

/** Hears of a change to anything, to a sheet known by its id, or to that sheet from a place on. */
type ChangeListener = (sheet?: string, from?: Place) => void;

/** The top left corner of each area of an event's address. Where that cannot be read, the corner of the sheet. */
function cornersOf(address: string | undefined): (Place | undefined)[] {
  return (address ?? "").split(",").map((part) => cellsOf(`Sheet!${part.replace(/^.*!/, "").trim()}`)?.area);
}

/** Asks Excel to announce whatever can change a cell's value. */
export async function watchChanges(context: Excel.RequestContext, listener: ChangeListener): Promise<void> {
  const { onChanged, onCalculated, onRowSorted, onColumnSorted, onAdded, onDeleted } = context.workbook.worksheets;
  const within = (sheet: string, address?: string): void => cornersOf(address).forEach((from) => listener(sheet, from));
  // Inserting or deleting cells moves others, which the address does not list.
  onChanged.add(async (event) => within(event.worksheetId, event.changeType === "RangeEdited" ? event.address : ""));
  onCalculated.add(async ({ worksheetId, address }) => within(worksheetId, address));
  for (const event of [onRowSorted, onColumnSorted, onAdded])
    event.add(async ({ worksheetId }) => listener(worksheetId));
  onDeleted.add(async () => listener());
  await context.sync();
}
