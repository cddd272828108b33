// Members have the names that office.js sends. Any member that is not here is rejected.
import { type Area, placesIn } from "../../../src/workbook/address";
import { referenceTo, SHEET_COLUMNS, SHEET_ROWS } from "../../../taskpane/workbook/reference";
import { type Cell, check, type Sheet } from "./model";

/** An object whose named properties can be set, each handed to `store`. */
export function settable(properties: string[], store: (property: string, value: unknown) => void, members = {}) {
  for (const name of properties) Object.defineProperty(members, name, { set: (value) => store(name, value) });
  return members;
}

const shown = (cell?: Cell) => (typeof cell?.value === "object" ? cell.value.error : (cell?.value ?? ""));
const TYPES = { undefined: "Empty", number: "Double", string: "String", boolean: "Boolean", object: "Error" };

export class Range {
  constructor(
    readonly sheet: Sheet,
    readonly area: Area,
  ) {
    const { row, column, rows, columns } = area;
    check(Math.min(row, column, rows - 1, columns - 1) >= 0, "InvalidArgument");
    check(row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS, "InvalidArgument");
  }

  get Address() {
    return referenceTo({ sheet: this.sheet.name, area: this.area });
  }

  get Values() {
    this.sheet.cellsRead += this.area.rows * this.area.columns;
    return this.each(shown);
  }

  get ValueTypes() {
    return this.each((cell) => TYPES[typeof cell?.value]);
  }

  get Formulas() {
    return this.each((cell) => cell?.formula ?? (cell?.spill ? "" : shown(cell)));
  }

  set Formulas(entries) {
    const { row, column, rows, columns } = this.area;
    check(entries.length === rows && entries.every((line) => line.length === columns), "InvalidArgument");
    for (const place of placesIn(this.area)) this.sheet.enter(place, entries[place.row - row][place.column - column]);
  }

  set NumberFormat(format) {
    check(typeof format === "string", "InvalidArgument");
    this.format("NumberFormat", format);
  }

  get Format() {
    const store = (part: string) => (property: string, value: unknown) => {
      check(property !== "Color" || /^#[0-9A-F]{6}$/i.test(String(value)), "InvalidArgument");
      this.format(`${part}.${property}`, value);
    };
    return settable(
      ["ColumnWidth", "RowHeight", "HorizontalAlignment", "VerticalAlignment", "WrapText"],
      (property, value) =>
        property === "ColumnWidth"
          ? (this.sheet.columnWidths[this.area.column] = Number(value))
          : store("Format")(property, value),
      {
        Font: settable(["Bold", "Italic", "Size", "Color"], store("Font")),
        Fill: settable(["Color"], store("Fill")),
      },
    );
  }

  /** Excel keeps only the first cell's value. */
  Merge() {
    for (const place of [...placesIn(this.area)].slice(1)) this.sheet.enter(place, "");
    this.sheet.merges.push(this.Address);
  }

  // office.js itself uses the next three, to write a large range in bands.
  _ValidateArraySize(rows: number, columns: number) {
    check(rows === this.area.rows && columns === this.area.columns, "InvalidArgument");
  }

  GetRow(index: number) {
    return new Range(this.sheet, { ...this.area, row: this.area.row + index, rows: 1 });
  }

  GetBoundingRect({ area: below }: Range) {
    return new Range(this.sheet, { ...this.area, rows: below.row + below.rows - this.area.row });
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean) {
    const { row, column, rows, columns } = this.area;
    const used = [...this.sheet.cells.values()]
      .filter((cell) => cell.value !== undefined || (!valuesOnly && cell.format))
      .filter(
        (cell) => cell.row >= row && cell.row < row + rows && cell.column >= column && cell.column < column + columns,
      );
    if (used.length === 0) return null;
    const [top, left, bottom, right] = [Math.min, Math.max].flatMap((pick) =>
      ["row", "column"].map((way) => used.reduce((edge, cell) => pick(edge, cell[way]), used[0][way])),
    );
    return new Range(this.sheet, { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 });
  }

  GetSpillingToRangeOrNullObject() {
    const cell = this.only();
    return cell?.formula && cell.spill ? new Range(this.sheet, cell.spill) : null;
  }

  GetSpillParentOrNullObject() {
    const spill = this.only()?.spill;
    return spill ? new Range(this.sheet, { ...spill, rows: 1, columns: 1 }) : null;
  }

  private only() {
    check(this.area.rows * this.area.columns === 1, "InvalidOperation");
    return this.sheet.peek(this.area);
  }

  /** Excel gives null for whole columns and rows. */
  private each(read: (cell?: Cell) => unknown) {
    const { row, column, rows, columns } = this.area;
    if (rows === SHEET_ROWS || columns === SHEET_COLUMNS) return null;
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) =>
        read(this.sheet.peek({ row: row + down, column: column + across })),
      ),
    );
  }

  private format(property: string, value: unknown) {
    for (const place of placesIn(this.area)) (this.sheet.cell(place).format ??= {})[property] = value;
  }
}
