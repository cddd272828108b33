import { areaAddress, cellAddress } from "../address";
import type { PageSetup } from "../builder/plan";
import { PAGE } from "../builder/styles";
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
  const data = [...rows].map(([row, cells]) => {
    const ht = sheet.rowHeights?.[row];
    return element("row", { r: row + 1, ht, customHeight: ht && 1 }, cells.join(""));
  });
  const { page, merges = [] } = sheet;
  return element(
    "worksheet",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    page && !page.percent ? '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' : "",
    element("sheetViews", {}, element("sheetView", { showGridLines: page && 0, workbookViewId: 0 })),
    listElement("cols", columns),
    element("sheetData", {}, data.join("")),
    listElement(
      "mergeCells",
      merges.map((ref) => element("mergeCell", { ref })),
      true,
    ),
    page ? pageXml(page) : "",
    ending,
  );
}

function pageXml({ percent, breaks = [] }: PageSetup): string {
  const { margin, footMargin, leftFoot, rightFoot } = PAGE;
  const margins = { left: margin, right: margin, top: margin, bottom: margin, header: footMargin, footer: footMargin };
  const starts = breaks.map((id) => element("brk", { id, max: 16_383, man: 1 }));
  return [
    element("pageMargins", margins),
    element("pageSetup", { scale: percent, orientation: "portrait" }),
    element("headerFooter", {}, element("oddFooter", {}, escapeCellText(`&L${leftFoot}&R${rightFoot}`))),
    starts.length > 0 ? element("rowBreaks", { count: starts.length, manualBreakCount: starts.length }, ...starts) : "",
  ].join("");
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
