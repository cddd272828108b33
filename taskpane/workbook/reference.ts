import { Refusal } from "../../src/core/refusal";
import {
  addressedArea,
  type Area,
  areaAddress,
  columnLetters,
  sheetPrefix,
  splitReference,
} from "../../src/workbook/address";
import { refusals } from "./refusals";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** Cells on a named sheet. */
export interface SheetArea {
  readonly sheet: string;
  readonly area: Area;
}

/** Cells, or the spill that starts at a cell. */
export interface CellReference extends SheetArea {
  readonly kind: "cells" | "spill";
}

/** What the user typed: an address, or the name of a range or table. */
type Reference = CellReference | { readonly kind: "name"; readonly name: string; readonly sheet?: string };

const NAME = /^([\p{L}_\\][\p{L}\p{N}_.\\]*)(?:\[#All\]|\[\[#Headers\], ?\[#Data\]\])?$/iu;

/** "B3:C9", "B:C" or "3:9", if it lies on a sheet. */
function readArea(address: string): Area | undefined {
  const area = address.endsWith("#") ? undefined : addressedArea(address.replace(/\$/g, ""));
  if (!area) return undefined;
  const rows = area.rows === Infinity ? SHEET_ROWS : area.rows;
  const columns = area.columns === Infinity ? SHEET_COLUMNS : area.columns;
  const fits = area.row + rows <= SHEET_ROWS && area.column + columns <= SHEET_COLUMNS;
  return fits ? { ...area, rows, columns } : undefined;
}

/** Reads a reference as a formula would hold it. */
export function parseReference(text: string): Reference {
  const typed = text.trim().replace(/^=\s*/, "");
  if (typed.includes("#REF!")) throw refusals.deleted(typed);
  if (/[,;]/.test(typed.replace(/'[^']*'|\[.*\]/g, ""))) throw refusals.severalAreas();
  const { sheet, rest } = splitReference(typed);
  const area = readArea(rest.replace(/#$/, ""));
  if (area) {
    // The active sheet changes as the user works, and the same address there would give a plausible wrong number.
    if (!sheet) throw new Refusal(`${typed} does not say which sheet it is on; write it as in Sheet1!${typed}.`);
    if (!rest.endsWith("#")) return { kind: "cells", sheet, area };
    if (area.rows * area.columns === 1) return { kind: "spill", sheet, area };
  }
  const name = NAME.exec(rest)?.[1];
  if (name) return { kind: "name", name, sheet };
  throw new Refusal(`"${typed}" is not a range; give an address such as Sheet1!A1:B9, or a range's or table's name.`);
}

/** The cells that a formula points to, if it is no more than their address. */
export function cellsOf(formula: string): CellReference | undefined {
  try {
    const reference = parseReference(formula);
    return reference.kind === "name" ? undefined : reference;
  } catch {
    return undefined;
  }
}

/** `'My data'!A1:B9`, with whole columns as `A:B` and whole rows as `1:9`. */
export function referenceTo({ sheet, area }: SheetArea, mark: "" | "$" = ""): string {
  const { row, column, rows, columns } = area;
  const between = (first: unknown, last: unknown): string => `${sheetPrefix(sheet)}${mark}${first}:${mark}${last}`;
  if (rows === SHEET_ROWS) return between(columnLetters(column), columnLetters(column + columns - 1));
  if (columns === SHEET_COLUMNS) return between(row + 1, row + rows);
  return sheetPrefix(sheet) + areaAddress(area, mark);
}
