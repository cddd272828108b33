import { elementsAt, type XmlElement } from "../../tables/formats/xml";
import type { CellLook } from "./book";

/** The number formats that a file refers to by number alone. Dates are given in a form that reads the same anywhere. */
const BUILT_IN: Readonly<Record<string, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0;(#,##0)",
  38: "#,##0;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  49: "@",
};

/** Each of a file's cell styles by its number; undefined where it is plain. */
export function readLooks(styles: XmlElement | undefined): (CellLook | undefined)[] {
  const fonts = elementsAt(styles, "fonts", "font");
  const fills = elementsAt(styles, "fills", "fill");
  const formats = new Map(
    elementsAt(styles, "numFmts", "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elementsAt(styles, "cellXfs", "xf").map((style) => {
    const { fontId, fillId, numFmtId = "" } = style.attributes;
    const font = (name: string): XmlElement | undefined => elementsAt(fonts[Number(fontId)], name)[0];
    const background = elementsAt(fills[Number(fillId)], "patternFill", "fgColor")[0];
    const { horizontal, wrapText } = elementsAt(style, "alignment")[0]?.attributes ?? {};
    const size = Number(font("sz")?.attributes.val);
    // A theme's colours are not kept, and text may be unreadable with only one colour of its two.
    const isReadable = !background || (colourOf(background) && (colourOf(font("color")) || !isDark(background)));
    const look: CellLook = {
      bold: isOn(font("b")),
      italic: isOn(font("i")),
      size: size > 0 && size !== 11 ? size : undefined,
      colour: isReadable ? colourOf(font("color")) : undefined,
      fill: isReadable ? colourOf(background) : undefined,
      align: (["left", "center", "right"] as const).find((side) => side === horizontal),
      wrap: wrapText === "1" || wrapText === "true" || undefined,
      numberFormat: formats.get(numFmtId) ?? BUILT_IN[Number(numFmtId)],
    };
    const entries = Object.entries(look).filter(([, value]) => value !== undefined);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  });
}

function isOn(flag: XmlElement | undefined): true | undefined {
  return (flag && !/^(0|false)$/.test(flag.attributes.val ?? "")) || undefined;
}

function colourOf(colour: XmlElement | undefined): string | undefined {
  return /[\da-f]{6}$/i.exec(colour?.attributes.rgb ?? "")?.[0];
}

function isDark(colour: XmlElement): boolean {
  const green = colourOf(colour)?.slice(2, 4) ?? "";
  return parseInt(green, 16) < 128;
}
