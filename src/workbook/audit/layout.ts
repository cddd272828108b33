import { areaAddress, cellAddress } from "../address";
import type { CellStyle, PlanBlock, PlanFormat, PlanValue, SheetPlan } from "../builder/plan";

/** A column's heading and number format, by the key that formulas know it by. Long text is aligned left. */
export type Columns<Key extends string> = Partial<
  Record<Key, readonly [heading: string, numberFormat?: string, align?: "left"]>
>;

/** The addresses of one row's cells, by column. */
export type Cells<Key extends string> = Readonly<Record<Key, string>>;

export const FIGURE = "#,##0.000000";

/** A planned formula, from its text with no "=". */
export function formula(text: string): PlanValue {
  return { formula: `=${text}` };
}

/** A table with a place on the sheet, so that formulas can refer to it before it is filled in. */
export class Table<Key extends string> {
  readonly values: PlanValue[][];

  constructor(
    private readonly keys: readonly Key[],
    private readonly top: number,
    readonly rows: number,
    private readonly formats: PlanFormat[],
  ) {
    this.values = Array.from({ length: rows }, () => keys.map(() => null));
  }

  /** One row's addresses; with `mark` "$" they are absolute. */
  row(index: number, mark: "" | "$" = "$"): Cells<Key> {
    const entries = this.keys.map((key, column) => [key, cellAddress({ row: this.top + index, column }, mark)]);
    return Object.fromEntries(entries);
  }

  column(key: Key): string {
    return areaAddress({ row: this.top, column: this.keys.indexOf(key), rows: this.rows, columns: 1 }, "$");
  }

  /** Fills in cells of a row. Keys that the table has no column for are passed over. */
  set(index: number, cells: Partial<Record<Key, PlanValue>>, style?: CellStyle): void {
    this.keys.forEach((key, column) => {
      const value = cells[key];
      if (value === undefined) return;
      this.values[index][column] = value;
      if (style) this.formats.push({ range: cellAddress({ row: this.top + index, column }), style });
    });
  }
}

/** A sheet of tables, one under another. */
export class Layout {
  private readonly blocks: PlanBlock[] = [];
  private readonly formats: PlanFormat[] = [];
  private row = 0;
  private width = 0;

  line(text: string, style: CellStyle): void {
    const at = cellAddress({ row: this.row++, column: 0 });
    this.blocks.push({ at, values: [[text]] });
    this.formats.push({ range: at, style });
  }

  table<Key extends string>(heading: string, columns: Columns<Key>, rows: number, notes: string[] = []): Table<Key> {
    this.row++;
    this.line(heading, "heading");
    for (const note of notes) this.line(note, "note");
    const keys = Object.keys(columns) as Key[];
    const header = { row: this.row, column: 0, rows: 1, columns: keys.length };
    const table = new Table(keys, this.row + 1, rows, this.formats);
    this.blocks.push({ at: cellAddress(header), values: [keys.map((key) => columns[key]![0]), ...table.values] });
    this.formats.push({ range: areaAddress(header), style: "header" });
    for (const [column, key] of keys.entries()) {
      const [, numberFormat, align] = columns[key]!;
      // Each heading stands over its figures. A first column with no format holds labels.
      if (!align && (column > 0 || numberFormat)) {
        this.formats.push({ range: areaAddress({ ...header, column, rows: rows + 1, columns: 1 }), align: "right" });
      }
      if (numberFormat) this.formats.push({ range: table.column(key).replaceAll("$", ""), numberFormat });
    }
    this.row += rows + 1;
    this.width = Math.max(this.width, keys.length);
    return table;
  }

  plan(name: string): SheetPlan {
    const columnWidths = Array.from({ length: this.width }, (_, column) => (column === 0 ? 30 : 19));
    return { name, blocks: this.blocks, formats: this.formats, columnWidths };
  }
}
