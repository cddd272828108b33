import { plainCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
import type { UprightRange } from "./frame";
import { cellSort, readLabel } from "./label";

/** A two-way table: labels down one column, and numbers such as years along the header. */
export interface TwoWayTable extends UprightRange {
  readonly corner: string;
  readonly labelColumn: number;
  readonly heads: readonly number[];
  /** The column under each head. */
  readonly columns: readonly number[];
}

const MOST_TITLE_ROWS = 60;
const LAST_YEAR = 9999;

/** The two-way tables that stand side by side in a range; none if its columns are headed by words. */
export function findMatrices(rows: Grid): TwoWayTable[] {
  let underHeadings = false;
  for (let header = 0; header < rows.length - 1 && header < MOST_TITLE_ROWS; header++) {
    let [words, figures] = [0, 0];
    for (const cell of rows[header]) {
      const sort = cellSort(cell);
      if (sort === "word") words++;
      else if (sort === "figure") figures++;
    }
    if (figures > 0 && words === 0 && underHeadings) break;
    if (figures > 0) {
      const found = blocksOf(rows, header).filter(isMatrix);
      if (found.length > 0 && !(underHeadings && isRecord(rows, found[0]))) return found;
    }
    if (figures + words > 0) underHeadings = words > 1 && figures === 0;
  }
  return [];
}

/** Each word in the row is a corner, and the numbers after it are its heads. The first corner may be blank. */
function blocksOf(rows: Grid, header: number): TwoWayTable[] {
  const blocks: (TwoWayTable & { heads: number[]; columns: number[] })[] = [];
  const start = (corner: string, labelColumn: number): number =>
    blocks.push({ rows, across: false, header, corner, labelColumn, heads: [], columns: [] });
  rows[header].forEach((cell, column) => {
    const label = readLabel(cell);
    if (cellSort(cell) === "word" || label?.loose) return void start(String(plainCell(cell)), column);
    if (blocks.length === 0 && label?.value) start("", column - 1);
    const block = blocks[blocks.length - 1];
    // A 0 is a head only straight after its corner; anywhere else it is a blank.
    if (!block || !label || (label.value === 0 && column !== block.labelColumn + 1)) return;
    block.heads.push(label.value);
    block.columns.push(column);
  });
  return blocks;
}

function isMatrix({ rows, header, corner, labelColumn, heads, columns }: TwoWayTable): boolean {
  if (!heads.some(Boolean) || heads.some((head) => head < 0 || head > LAST_YEAR)) return false;
  if (!corner && (heads.length < 2 || !heads.every(Number.isInteger))) return false;
  for (let row = header + 1; row < rows.length; row++) {
    const sort = cellSort(rows[row][labelColumn]);
    const isNote = readLabel(rows[row][labelColumn])?.loose && cellSort(rows[row][columns[0]]) !== "figure";
    if (sort !== "empty") return sort === "figure" && !isNote;
    if (cellSort(rows[row][columns[0]]) === "word") return false;
  }
  return false;
}

/** A row under a full set of headings is one of that table's own rows, with a slip in it. */
function isRecord(rows: Grid, { header, labelColumn, columns }: TwoWayTable): boolean {
  return [labelColumn, ...columns].every((column) => cellSort(rows[header - 1][column]) === "word");
}
