// A publisher's layout means the same pasted into cells as it does in its file. So a range that is no plain table is
// unfolded as the importer would, with nobody to ask: a question, or a bad cell, leaves the plain reader's refusal standing.
import { Refusal } from "../../core/refusal";
import { plainCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { type RangeSource, UNCLEAR_LAYOUT } from "../cells/source";
import { tryReading } from "../cells/try-reading";
import { readLabel } from "../layout/label";
import { unwrap } from "../layout/unwrap";
import { codedCurves } from "../publishers/coded-curves";
import { isCodedList } from "../publishers/coded-lists";
import { Chooser } from "./chooser";
import { ALL, isPeriod } from "./facets";
import type { ImportedCell, Imported } from "./imported";
import { toSheet } from "./number-cells";
import { byAge } from "./shapes/by-age";

/** What a function's arguments state of a range. */
interface StatedArguments {
  readonly kind?: string;
  readonly column?: string | number;
  readonly year?: number;
  readonly per?: number;
  readonly compounding?: number;
}

type Wanted = "mortality" | "history" | "interest";

/** Reads a range as the plain table that it is, or else as the one that it unfolds to. */
export function readOrUnfold<Options extends StatedArguments, Reading>(
  grid: Grid,
  options: Options,
  wanted: Wanted,
  source: RangeSource,
  read: (grid: Grid, options: Partial<Options>) => Reading,
): Reading {
  try {
    return read(grid ? unwrap(grid) : grid, options);
  } catch (refusal) {
    const isUnclear =
      refusal instanceof Refusal && (refusal.code === UNCLEAR_LAYOUT || wanted === "interest" || isCodedList(grid));
    const table = isUnclear && grid ? tryReading(() => unfolded(grid, options, wanted)) : undefined;
    if (!table) throw refusal;
    source.listener?.forget?.();
    const reading = tryReading(() => read(table.grid, { column: options.column } as Partial<Options>));
    if (!reading) throw refusal;
    table.notes.forEach((note) => source.listener?.note(note));
    table.warnings?.forEach((warning) => source.listener?.warn(warning));
    return reading;
  }
}

function unfolded(
  grid: Grid,
  { kind, per, year, column, compounding }: StatedArguments,
  wanted: Wanted,
): Imported | undefined {
  if (grid.length < 2) return undefined;
  const sheet = toSheet({ name: "", rows: withBlanks(grid) });
  const read = sheet.doubt ? undefined : (wanted === "interest" ? codedCurves : byAge)(sheet);
  const stated = Object.entries({ kind, per, year, compounding }).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, String(value)]],
  );
  const whole = wanted === "history" ? { year: ALL, sex: column?.toString() } : { sex: ALL, column: ALL };
  // With one sex there is no choice of all.
  for (const picks of wanted === "interest" ? [{}] : [whole, { ...whole, sex: undefined }]) {
    const chooser = new Chooser({ ...picks, ...Object.fromEntries(stated) }, false);
    const table = read && tryReading(() => read(chooser));
    const isNamed = !table?.grid[0].some((heading) => /\bcolumn \d/.test(String(heading)));
    if (table?.holds === wanted && isNamed && stated.every(([key]) => chooser.has(key))) return table;
  }
  return undefined;
}

/** Desktop Excel passes a blank as 0. It is one in a row, or in a column, that has no other figure. */
function withBlanks(grid: Grid): ImportedCell[][] {
  const rows = grid.map((cells) =>
    cells.map((cell) => plainCell(cell)).map((cell) => (typeof cell === "boolean" ? String(cell) : cell)),
  );
  const isFigure = (cell: ImportedCell): boolean => typeof cell === "number" && cell !== 0;
  const isData = rows.map((cells) =>
    cells.some((cell) => (isFigure(cell) && !isPeriod(cell)) || readLabel(cell)?.open),
  );
  const hasFigures = rows[0].map((_, column) => rows.some((cells, row) => isData[row] && isFigure(cells[column])));
  // Where ages run across, a 0 before a 1 is an age.
  const isKept = (cells: ImportedCell[], row: number, column: number): boolean =>
    (isData[row] && hasFigures[column]) || (cells[column + 1] === 1 && column > 0);
  return rows.map((cells, row) =>
    cells.map((cell, column) => (cell === 0 && !isKept(cells, row, column) ? null : cell)),
  );
}
