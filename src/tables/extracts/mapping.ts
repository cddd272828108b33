import { refuse } from "../../core/refusal";
import { missing, choiceOf } from "../cells/arguments";
import { errorText, headerKey, isVoid, plainCell, showCell, toNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";

/** What stands in a mapping where something has yet to be answered. */
export const UNSURE = "?";

/** The code of a cell that is blank or 0. */
export const BLANK_CODE = "(blank)";

/** One line of a mapping: what a column, one of its codes, or a constant means. */
export interface MappingRow {
  /** The extract's heading; "" for a constant. */
  readonly column: string;
  readonly field: string;
  readonly times?: number;
  readonly code?: string;
  readonly value?: string | number;
  readonly part?: string;
  /** Where it stood in its range, counted from 1. */
  readonly row?: number;
}

const HEADINGS = ["column", "field", "times", "code", "value", "part"] as const;
const REMARKS = /^(notes?|comments?|meaning|description|remarks?|question|)$/;

/** A code in the one form that all its spellings share, whatever its letter case, spacing and leading zeros. */
export function codeKey(cell: unknown): string {
  const plain = plainCell(cell);
  const number = toNumber(plain);
  if (plain === null || number === 0) return BLANK_CODE;
  return number === undefined ? headerKey(plain).replaceAll(" ", "") : String(number);
}

/** Reads the cells of a mapping. What its rows mean is checked against an extract. */
export function readMapping(grid: Grid): MappingRow[] {
  if (!grid) missing("mapping");
  const header = grid.findIndex((cells) => ["column", "field"].every((word) => cells.map(headerKey).includes(word)));
  if (header < 0) {
    refuse("mapping", 'it needs the headings "column" and "field"; select them too, or start from LIFE.MAPPING.');
  }
  const headings = grid[header].map((cell) => (isVoid(cell) ? "" : headerKey(cell)));
  const stray = headings.findIndex(
    (heading, at) => !REMARKS.test(heading) && (!HEADINGS.includes(heading as never) || headings.indexOf(heading) < at),
  );
  if (stray >= 0) {
    const heading = showCell(grid[header][stray]);
    refuse("mapping", `the heading ${heading} is repeated or not known; use ${choiceOf(HEADINGS)}, or "note".`);
  }
  return grid.slice(header + 1).flatMap((cells, index) => {
    const row = header + index + 2;
    const [column, field, times, code, value, part] = HEADINGS.map((heading) => {
      const cell = plainCell(cells[headings.indexOf(heading)]);
      if (errorText(cell)) refuse("mapping", `${heading} in row ${row} is the error ${cell}; mend that cell first.`);
      return cell === null || cell === 0 ? undefined : typeof cell === "boolean" ? showCell(cell) : cell;
    });
    // A row with one cell is a remark. If that is a heading, its column is then found to be missing.
    if ([field, times, code, value, part].every((cell) => cell === undefined)) return [];
    return {
      column: String(column ?? ""),
      field: String(field ?? UNSURE),
      times: times === undefined ? undefined : readTimes(times, row),
      code: code?.toString(),
      value,
      part: part?.toString(),
      row,
    };
  });
}

/** A mapping as cells. */
export function mappingCells(mapping: readonly MappingRow[]): (string | number)[][] {
  return [[...HEADINGS], ...mapping.map((row) => HEADINGS.map((heading) => row[heading] ?? ""))];
}

function readTimes(cell: string | number, row: number): number {
  const [, above = cell, below = 1] = /^(.+)\/(.+)$/.exec(String(cell)) ?? [];
  const times = (toNumber(above) ?? NaN) / (toNumber(below) ?? NaN);
  if (Number.isFinite(times) && times !== 0) return times;
  return refuse("mapping", `times in row ${row} is ${showCell(cell)}; enter a number, such as 12 or 0.01.`);
}
