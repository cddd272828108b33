import { headerKey, toNumber } from "../../tables/cells/cell";
import type { Grid } from "../../tables/cells/grid";
import { findHistory } from "../../tables/history/layout";
import { readInterestHeading } from "../../tables/interest/heading";
import { isInterestModel } from "../../tables/models/interest-model";
import { isHeaded } from "../../tables/layout/columns";
import { type HeadedColumn, findFrame, type Frame } from "../../tables/layout/frame";
import { cellSort, isCalendarYear, readLabel } from "../../tables/layout/label";
import { findMatrices, type TwoWayTable } from "../../tables/layout/matrix";
import { isModelTable } from "../../tables/models/model-table";
import { headedTables } from "../../tables/mortality/columns";
import { readMortalityHeading } from "../../tables/mortality/heading";
import { columnNamed } from "../../tables/policies/headings";
import { headerRowOf } from "../../tables/policies/layout";
import { isCodedList } from "../../tables/publishers/coded-lists";
import { readTermCode } from "../../tables/publishers/term-codes";
import type { ExpectedKind } from "./describe";
import { splitIndices } from "../../tables/interest/indices";
import { isSegmentHeading } from "../../tables/interest/segments";
import { hasSelectColumns } from "../../tables/mortality/selection";

/** What a range may be meant as, likeliest first, going by its headings and its shape. */
export function guessKinds(range: Grid): ExpectedKind[] {
  if (hasSelectColumns(range)) return ["mortality"];
  const grid = listsLives(range) ? range : splitIndices(range, "range").rest;
  if (isModelTable(grid)) return [isInterestModel(grid, "range") ? "interest model" : "model"];
  if (listsLives(grid)) return ["policies"];
  if (grid.slice(0, 20).some((cells) => cells.some((cell) => readTermCode(cell)?.stated?.kind))) return ["interest"];
  if (isCodedList(grid)) return ["mortality", "history", "counts"];
  const [frame, matrices] = [findFrame(grid), findMatrices(grid)];
  if (matrices.length > 0) return guessTwoWay(matrices[0]);
  const has = (test: (heading: string) => unknown): boolean => frame.columns.some(({ heading }) => test(heading));
  const hasMortality = headedTables(frame).length > 0;
  if (has((heading) => /improvement|^level/.test(headerKey(heading)))) return ["improvement"];
  if (findHistory(frame, matrices)) return ["history", "counts"];
  if (hasMortality)
    return frame.columns.some((column) => isHeaded(column, "age")) ? ["mortality"] : ["mortality", "interest"];
  if (has(isSegmentHeading)) return ["interest"];
  if (has(readInterestHeading))
    return [frame.columns.some((column) => holdsYears(frame, column)) ? "interest history" : "interest"];
  if (has((heading) => headerKey(heading) === "low")) return ["factors"];
  if (frame.columns.some((column) => isHeaded(column, "term"))) return ["interest"];
  if (frame.header < 0) return ["mortality", "interest"];
  if (frame.columns.every(({ heading }) => columnNamed(heading))) return ["policies"];
  return frame.columns.length > 3 ? ["mortality", "causes"] : ["mortality"];
}

/** Goes by the row that heads the ages, since a short block may seem to run across, with a row of rates headed "m". */
function listsLives(grid: Grid): boolean {
  const top = headerRowOf(grid);
  const header = grid[top] ?? [];
  if (header.some((cell) => cellSort(cell) === "figure" || readMortalityHeading(String(cell)))) return false;
  const named = header.map(columnNamed);
  if (named.some((column) => column && column !== "age" && column !== "table")) return true;
  const holdsRates = (column: number): boolean =>
    grid.slice(top + 1).some((cells) => (toNumber(cells[column]) ?? 0) % 1 !== 0);
  const isCounts = header.some((cell) => /death|expos/.test(headerKey(cell)));
  return named.includes("table") && !isCounts && named.every((column, index) => column || !holdsRates(index));
}

function guessTwoWay({ corner, heads, rows, header, labelColumn }: TwoWayTable): ExpectedKind[] {
  if (readMortalityHeading(corner)?.generational) return ["mortality"];
  if (readMortalityHeading(corner) && heads[0] > 1) return ["history"];
  if (readInterestHeading(corner)) return ["interest history"];
  if (/improvement/.test(headerKey(corner))) return ["improvement"];
  if (heads[0] <= 1 && !isCalendarYear(readLabel(rows[header + 1][labelColumn])?.value)) return ["select rates"];
  return /death|expos/.test(headerKey(corner)) ? ["counts"] : ["history", "improvement", "counts"];
}

function holdsYears(frame: Frame, { index }: HeadedColumn): boolean {
  return frame.rows.slice(frame.header + 1).some((cells) => isCalendarYear(readLabel(cells[index])?.value));
}
