import { elementsAt, type XmlElement } from "./xml";

/** What a number's format says that it is. */
export type NumberStyle = "date" | "percent" | undefined;

const BUILT_IN: Readonly<Record<string, string>> = { 9: "%", 10: "%", 14: "d", 15: "d", 16: "d", 17: "y", 22: "d" };
const DAY_MILLISECONDS = 86_400_000;
const LAST_DAY = 2_958_465;

/** The meaning of each of a workbook's cell styles, by its number. */
export function readNumberStyles(styles: XmlElement | undefined): NumberStyle[] {
  const own = new Map(
    elementsAt(styles, "numFmts", "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elementsAt(styles, "cellXfs", "xf").map(({ attributes: { numFmtId } }) => {
    const code = own.get(numFmtId) ?? BUILT_IN[Number(numFmtId)] ?? "";
    const marks = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
    return /[dy]|mmm/i.test(marks) ? "date" : marks.includes("%") ? "percent" : undefined;
  });
}

/** A date or a percentage as text that loses nothing; any other number as it is. */
export function numberAsShown(value: number, style: NumberStyle, from1904: boolean): number | string {
  if (style === "percent") {
    const [digits, exponent] = value.toExponential().split("e");
    return `${digits}e${Number(exponent) + 2}%`;
  }
  if (style !== "date" || value < 0 || value > LAST_DAY - 1462) return value;
  const origin = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(origin + Math.floor(value) * DAY_MILLISECONDS).toISOString().slice(0, 10);
}
