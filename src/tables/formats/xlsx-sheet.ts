import { refuse } from "../../core/refusal";
import { columnIndex } from "../cells/column-letters";
import { checkSheetSize } from "./size";
import { unescapeCellText } from "./xlsx-strings";
import { numberAsShown, type NumberStyle } from "./xlsx-styles";
import { type ParsedAttributes, scanXml, type XmlListener } from "./xml";

/** A cell's saved value. A blank is null. */
export type XlsxValue = number | string | boolean | null | { readonly error: string };

interface XlsxFormula {
  readonly row: number;
  readonly column: number;
  /** As stored, with no leading =: `_xldudf_LIFE_ANNUITY(A1:B9,0.03)`. */
  readonly formula: string;
  /** The cells that an array formula or a spill covered when it was saved: "G1:H2". */
  readonly spill?: string;
  /** The cell that this one was filled from. `formula` is then as it reads there. */
  readonly filledFrom?: { readonly row: number; readonly column: number };
}

export interface SheetContents {
  /** A rectangle from A1 to the last cell in use. */
  readonly values: XlsxValue[][];
  readonly formulas: XlsxFormula[];
}

/** What a workbook's sheets share. */
export interface SheetContext {
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  readonly from1904: boolean;
}

/** Reads a worksheet's XML. */
export function readSheet(xml: string, context: SheetContext, asShown: boolean): SheetContents {
  const reader = new SheetReader(context, asShown);
  scanXml(xml, reader);
  const { rows, width, formulas } = reader;
  const values = Array.from(rows, (cells = []) => {
    const row = new Array<XlsxValue>(width).fill(null);
    cells.forEach((cell, column) => (row[column] = cell));
    return row;
  });
  return { values, formulas };
}

class SheetReader implements XmlListener {
  readonly rows: (XlsxValue[] | undefined)[] = [];
  readonly formulas: XlsxFormula[] = [];
  width = 0;

  private readonly shared = new Map<string | undefined, XlsxFormula>();
  private row = -1;
  private column = -1;
  private cell?: ParsedAttributes;
  private formula?: ParsedAttributes;
  private inside = "";
  private phonetic = false;
  private valueText = "";
  private formulaText = "";

  constructor(
    private readonly context: SheetContext,
    private readonly asShown: boolean,
  ) {}

  open(name: string, attributes: ParsedAttributes): void {
    this.inside = name;
    if (name === "c") this.openCell(attributes);
    else if (name === "f") this.formula = attributes;
    else if (name === "rPh") this.phonetic = true;
    else if (name === "row") [this.row, this.column] = [attributes.r ? Number(attributes.r) - 1 : this.row + 1, -1];
  }

  text(text: string): void {
    if (this.inside === "v" || (this.inside === "t" && !this.phonetic)) this.valueText += text;
    else if (this.inside === "f") this.formulaText += text;
  }

  close(name: string): void {
    this.inside = "";
    if (name === "rPh") this.phonetic = false;
    if (name !== "c" || !this.cell) return;
    const value = this.value(this.cell);
    this.cell = undefined;
    if (value === null && !this.formula) return;
    if (!Number.isInteger(this.row) || this.row < 0) damaged();
    this.width = Math.max(this.width, this.column + 1);
    checkSheetSize(Math.max(this.rows.length, this.row + 1), this.width);
    (this.rows[this.row] ??= [])[this.column] = value;
    if (this.formula) this.keepFormula(this.formula);
  }

  private openCell(cell: ParsedAttributes): void {
    const address = cell.r === undefined ? undefined : (/^([A-Z]{1,3})(\d+)$/i.exec(cell.r) ?? damaged());
    this.column = address ? columnIndex(address[1]) : this.column + 1;
    if (address) this.row = Number(address[2]) - 1;
    this.cell = cell;
    this.formula = undefined;
    this.valueText = this.formulaText = "";
  }

  private value({ t: type = "n", s: style }: ParsedAttributes): XlsxValue {
    const text = this.valueText;
    if (type === "str" || type === "inlineStr") return unescapeCellText(text);
    if (text.trim() === "") return null;
    if (type === "s") return this.context.strings[Number(text)] ?? damaged();
    if (type === "b") return text === "1" || text === "true";
    if (type === "e") return { error: text };
    if (type === "d") return text.slice(0, 10);
    const number = Number(text);
    if (!Number.isFinite(number)) return { error: "#NUM!" };
    return this.asShown ? numberAsShown(number, this.context.styles[Number(style)], this.context.from1904) : number;
  }

  private keepFormula({ t: type, si: group, ref }: ParsedAttributes): void {
    const { row, column, formulaText } = this;
    if (this.asShown) return;
    // A formula that was filled down or across is stored once, in its first cell.
    const first = type === "shared" && formulaText === "" ? this.shared.get(group) : undefined;
    const formula = first?.formula ?? formulaText;
    if (formula === "") return;
    const kept = { row, column, formula, spill: type === "array" ? ref : undefined, filledFrom: first };
    if (type === "shared" && !first) this.shared.set(group, kept);
    this.formulas.push(kept);
  }
}

function damaged(): never {
  refuse("file", "one of its sheets is damaged; open it in Excel and save it again.");
}
