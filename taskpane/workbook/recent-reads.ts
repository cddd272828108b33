import type { Grid } from "../../src/tables/cells/grid";
import type { Area, Place } from "../../src/workbook/address";

/** A smaller range costs one request, and is simply read again. */
const LEAST_KEPT_CELLS = 2000;

interface KeptRead {
  readonly sheet: string;
  readonly area: Area;
  /** Held weakly once it is read, so that it goes when no field uses it. */
  values: Promise<Grid> | WeakRef<Grid>;
}

/** Large ranges that nothing has touched since they were read. A sheet is known by its id, which outlasts a renaming. */
export class RecentReads {
  private readonly kept = new Map<string, KeptRead>();

  constructor(private readonly idOf: (sheet: string) => Promise<string>) {}

  /** An area's values: the same array as last time, unless they may have changed. */
  async values(name: string, area: Area, read: () => Promise<Grid>): Promise<Grid> {
    if (area.rows * area.columns < LEAST_KEPT_CELLS) return read();
    const sheet = await this.idOf(name);
    const key = [sheet, area.row, area.column, area.rows, area.columns].join();
    const before = this.kept.get(key)?.values;
    const known = before instanceof WeakRef ? before.deref() : before;
    if (known) return known;
    const reading = read();
    const entry: KeptRead = { sheet, area, values: reading };
    this.kept.set(key, entry);
    try {
      const values = await reading;
      entry.values = new WeakRef(values);
      // Cells that are still being calculated are about to change.
      if (isBusy(values[0]?.[0])) this.kept.delete(key);
      return values;
    } catch (error) {
      this.kept.delete(key);
      throw error;
    }
  }

  /**
   * Forgets what a change may have touched: everything, or all of a sheet, or what lies below and to the right of a
   * place, since a formula there may spill that far.
   */
  forget(sheet?: string, from: Place = { row: 0, column: 0 }): void {
    for (const [key, { sheet: own, area }] of this.kept) {
      const isReached = from.row < area.row + area.rows && from.column < area.column + area.columns;
      if (sheet === undefined || (own === sheet && isReached)) this.kept.delete(key);
    }
  }
}

function isBusy(cell: unknown): boolean {
  return (cell as { error?: string } | undefined)?.error === "#BUSY!";
}
