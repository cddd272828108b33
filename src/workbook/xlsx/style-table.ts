import type { CellLook } from "./book";
import { element, listElement, MAIN } from "./xml-text";

const FIRST_OWN_FORMAT = 164;

/** A list that holds each entry once. */
class DistinctList {
  private readonly places = new Map<string, number>();

  constructor(...first: string[]) {
    first.forEach((entry) => this.placeOf(entry));
  }

  placeOf(entry: string): number {
    if (!this.places.has(entry)) this.places.set(entry, this.places.size);
    return this.places.get(entry)!;
  }

  all(): string[] {
    return [...this.places.keys()];
  }
}

function colourXml(name: string, colour: string | undefined): string {
  return colour && /^[\da-f]{6}$/i.test(colour) ? element(name, { rgb: `FF${colour.toUpperCase()}` }) : "";
}

function fontXml({ bold, italic, size = 11, colour }: CellLook): string {
  const weight = `${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}`;
  return `<font>${weight}${element("sz", { val: size })}${colourXml("color", colour)}<name val="Calibri"/></font>`;
}

function fillXml(patternType: string, colour = ""): string {
  return element("fill", {}, element("patternFill", { patternType }, colour));
}

/** The looks in a workbook, numbered as its cells refer to them. */
export class StyleTable {
  private readonly fonts = new DistinctList(fontXml({}));
  // The format reserves the first two fills.
  private readonly fills = new DistinctList(fillXml("none"), fillXml("gray125"));
  private readonly numberFormats = new DistinctList();
  private readonly styles = new DistinctList();

  constructor() {
    this.numberOf({});
  }

  /** `staysText` keeps text such as "=A1" or "007" as text when the user edits the cell. */
  numberOf(look: CellLook, staysText = false): number {
    const { numberFormat = "General", align, wrap } = look;
    const fill = colourXml("fgColor", look.fill);
    const alignment =
      align || wrap
        ? element("alignment", {
            horizontal: align,
            vertical: wrap ? "top" : undefined,
            wrapText: wrap ? 1 : undefined,
          })
        : "";
    const attributes = {
      numFmtId: /^(General)?$/i.test(numberFormat) ? 0 : FIRST_OWN_FORMAT + this.numberFormats.placeOf(numberFormat),
      fontId: this.fonts.placeOf(fontXml(look)),
      fillId: fill ? this.fills.placeOf(fillXml("solid", fill)) : 0,
      borderId: 0,
      xfId: 0,
      quotePrefix: staysText ? 1 : undefined,
      applyNumberFormat: 1,
      applyFont: 1,
      applyFill: 1,
      applyAlignment: alignment ? 1 : undefined,
    };
    return this.styles.placeOf(element("xf", attributes, alignment));
  }

  xml(): string {
    const numberFormats = this.numberFormats
      .all()
      .map((formatCode, index) => element("numFmt", { numFmtId: FIRST_OWN_FORMAT + index, formatCode }));
    return element(
      "styleSheet",
      { xmlns: MAIN },
      listElement("numFmts", numberFormats, true),
      listElement("fonts", this.fonts.all(), true),
      listElement("fills", this.fills.all(), true),
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      listElement("cellXfs", this.styles.all(), true),
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    );
  }
}
