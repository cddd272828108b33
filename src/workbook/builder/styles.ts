import type { CellStyle } from "./plan";

/** Colours are six hexadecimal digits and sizes are in points. */
export interface StyleLook {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
}

/** How each style of a plan looks, whether in Excel, in the preview or in a file. */
export const LOOKS: Readonly<Record<CellStyle, StyleLook>> = {
  title: { bold: true, size: 14, colour: "0F4C5C" },
  conclusion: { bold: true, size: 12 },
  heading: { bold: true, size: 12, colour: "0F4C5C" },
  header: { bold: true, colour: "FFFFFF", fill: "0F4C5C" },
  note: { italic: true, colour: "595959" },
  input: { colour: "0000FF", fill: "FFF8E1" },
  warning: { colour: "9C4500" },
  result: { bold: true, fill: "E3F1F3" },
};

/** The palette of a sheet's charts. */
export const CHART_COLOURS = ["0F6E84", "D9730D", "3F8F4F", "5B4B9A", "B03A48", "6B6B6B"];

/** A printed page's margins in inches, and its foot in Excel's codes: the sheet's name, and "1 / 3". */
export const PAGE = { margin: 0.6, footMargin: 0.3, leftFoot: "&A", rightFoot: "&P / &N" } as const;
