import { areaAddress, cellAddress } from "../address";
import type { BookCell, BookSheet, BookValue } from "./book";
import { storedFormula, worksOnArrays } from "./stored-formula";
import type { StyleTable } from "./style-table";
import { element, escapeCellText, listElement, MAIN, RELATIONSHIPS } from "./xml-text";

/** The errors that a cell can hold without further parts. Newer ones, such as #SPILL!, are stored as #VALUE!. */
const CLASSIC_ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

/** A worksheet's part. `ending` is the XML that follows its cells; with no `styles`, cells are plain. */
export function sheetXml(sheet: BookSheet, styles?: StyleTable, ending = ""): string {
  const rows = new Map<number, string[]>();
  for (const cell of [...sheet.cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
    if (!rows.has(cell.row)) rows.set(cell.row, []);
    rows.get(cell.row)!.push(cellXml(cell, styles));
  }
  const columns = (sheet.columnWidths ?? []).flatMap((width, index) =>
    width === undefined ? [] : element("col", { min: index + 1, max: index + 1, width, customWidth: 1 }),
  );
  const data = [...rows].map(([row, cells]) => element("row", { r: row + 1 }, cells.join("")));
  return element(
    "worksheet",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    '<sheetViews><sheetView workbookViewId="0"/></sheetViews>',
    listElement("cols", columns),
    element("sheetData", {}, data.join("")),
    ending,
  );
}

function cellXml(cell: BookCell, styles?: StyleTable): string {
  const { value, formula, spill, look } = cell;
  const r = cellAddress(cell);
  const isText = typeof value === "string" && formula === undefined;
  const staysText = isText && /^\s*([-+=@'#.\d]|(true|false)$)/i.test(value);
  const s = look || staysText ? styles?.numberOf(look ?? {}, staysText) : undefined;
  if (isText) return `<c r="${r}"${s ? ` s="${s}"` : ""} t="inlineStr">${inlineText(value)}</c>`;
  const [t, text] = value === undefined ? [] : storedValue(value);
  const content = text === undefined ? "" : `<v>${text}</v>`;
  if (formula === undefined) return element("c", { r, s, t }, content);
  const stored = escapeCellText(storedFormula(formula));
  if (!spill && !worksOnArrays(formula)) return element("c", { r, s, t }, `<f>${stored}</f>`, content);
  const ref = areaAddress({ ...cell, rows: 1, columns: 1, ...spill });
  return element("c", { r, s, t, cm: 1 }, element("f", { t: "array", ref }, stored), content);
}

function inlineText(text: string): string {
  return `<is><t xml:space="preserve">${escapeCellText(text)}</t></is>`;
}

function storedValue(value: BookValue): [type: string | undefined, text: string] {
  if (typeof value === "number") return Number.isFinite(value) ? [undefined, String(value)] : ["e", "#NUM!"];
  if (typeof value === "string") return ["str", escapeCellText(value)];
  if (typeof value === "boolean") return ["b", value ? "1" : "0"];
  return ["e", CLASSIC_ERROR.test(value.error) ? value.error : "#VALUE!"];
}
