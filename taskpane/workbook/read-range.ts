import type { Grid } from "../../src/tables/cells/grid";
import { LIMITS } from "../../src/core/limits";
import { type Area, sheetPrefix } from "../../src/workbook/address";
import { type CellReference, cellsOf, parseReference, referenceTo, SHEET_COLUMNS, type SheetArea } from "./reference";
import { origins } from "./origins";
import type { RecentReads } from "./recent-reads";
import { refusals } from "./refusals";
import type { RangeContents } from "./workbook";

/** Well within the 5 MB that Excel on the web allows a request. */
const CHUNK_CELLS = 50_000;

/** What a name stands for. */
export type NameTarget =
  | { readonly name: string; readonly refersTo: string }
  | { readonly name: string; readonly table: SheetArea; readonly hasHeader: boolean; readonly hasTotals: boolean };

/** What reading needs of a workbook. Each lookup ignores letter case, and gives undefined if it finds nothing. */
export interface CellSource {
  /** A sheet's name as the workbook spells it. */
  sheet(name: string): Promise<string | undefined>;
  /** A name or table of the whole workbook, or a name of one `sheet`. */
  named(name: string, sheet?: string): Promise<NameTarget | undefined>;
  /** The cells that a formula's result fills. */
  spill(anchor: SheetArea): Promise<Area | undefined>;
  /** The least rectangle that holds every value among some cells. */
  used(cells: SheetArea): Promise<Area | undefined>;
  values(cells: SheetArea): Promise<Grid>;
}

/** An area in bands of whole rows, each small enough for one request. */
export function* chunksOf(area: Area): Generator<Area> {
  const step = Math.ceil(CHUNK_CELLS / area.columns);
  for (let done = 0; done < area.rows; done += step) {
    yield { ...area, row: area.row + done, rows: Math.min(step, area.rows - done) };
  }
}

/** The cells that a reference points to, and the name, if any, by which formulas know them. */
async function resolve(source: CellSource, text: string): Promise<{ target: CellReference; name?: string }> {
  const reference = parseReference(text);
  const sheet = reference.sheet && (await source.sheet(reference.sheet));
  if (reference.sheet && !sheet) throw refusals.noSheet(reference.sheet);
  if (reference.kind !== "name") return { target: { ...reference, sheet: sheet! } };

  const found = await source.named(reference.name, sheet);
  if (!found) throw refusals.noName(reference.name);
  if ("table" in found) {
    if (!found.hasHeader) throw refusals.noHeader(found.name);
    // A row of totals would be valued as one more policy.
    const area = { ...found.table.area, rows: found.table.area.rows - Number(found.hasTotals) };
    const name = found.name + (found.hasTotals ? "[[#Headers],[#Data]]" : "[#All]");
    return { target: { kind: "cells", sheet: found.table.sheet, area }, name };
  }
  const target = cellsOf(found.refersTo);
  if (target ? !(await source.sheet(target.sheet)) : found.refersTo.includes("#REF!"))
    throw refusals.deleted(found.name);
  if (!target) throw refusals.notCells(found.name);
  return { target, name: (sheet ? sheetPrefix(sheet) : "") + found.name };
}

/** Where a reference's cells are, and how a formula refers to them. */
export async function locate(source: CellSource, text: string): Promise<{ cells: SheetArea; formula: string }> {
  const { target, name } = await resolve(source, text);
  const { sheet } = target;
  const address = referenceTo(target, "$");
  if (target.kind === "spill") {
    const area = await source.spill(target);
    if (!area) throw refusals.noSpill(referenceTo(target));
    return { cells: { sheet, area }, formula: name ?? `${address}#` };
  }
  // Of whole columns and other vast ranges, only the cells in use are meant.
  const { rows, columns } = target.area;
  const area = columns === SHEET_COLUMNS || rows * columns > 2 * CHUNK_CELLS ? await source.used(target) : target.area;
  if (!area) throw refusals.empty(text);
  const isWhole = area.rows === rows && area.columns === columns;
  return { cells: { sheet, area }, formula: isWhole ? (name ?? address) : referenceTo({ sheet, area }, "$") };
}

/** Reads a reference a chunk at a time, in the same way from Excel and from the preview. */
export async function readRange(
  source: CellSource,
  reference: string,
  onProgress?: (share: number) => void,
  recent?: RecentReads,
): Promise<RangeContents> {
  const { cells, formula } = await locate(source, reference);
  const { sheet, area } = cells;
  if (area.rows * area.columns > LIMITS.readCells) throw refusals.tooLarge(referenceTo(cells));
  async function read(): Promise<Grid> {
    const values: Grid = [];
    for (const chunk of chunksOf(area)) {
      for (const row of await source.values({ sheet, area: chunk })) values.push(row);
      onProgress?.(values.length / area.rows);
    }
    return values;
  }
  const values = await (recent ? recent.values(sheet, area, read) : read());
  origins.set(values, referenceTo(cells));
  return { values, formula, cells };
}
