import { LIMITS } from "../../core/limits";
import { refuse } from "../../core/refusal";
import { isOmitted, numberIn, YEARS } from "../../tables/cells/arguments";
import { isBlank } from "../../tables/cells/cell";
import type { OptionalGrid } from "../../tables/cells/grid";

/** The inner boundaries of bands, in any order. Blank cells make no band. */
export function readBreaks(grid: OptionalGrid, argument: string): number[] {
  if (isOmitted(grid)) return [];
  const cells = grid.flat().filter((cell) => cell !== 0 && !isBlank(cell));
  if (cells.length > LIMITS.bands) refuse(argument, `it has over ${LIMITS.bands} breaks; use wider bands.`);
  return cells.map((cell) => numberIn(cell, argument, { most: YEARS.most }));
}

/** The arguments `age_breaks` and `term_breaks`. */
export function readBands(ages: OptionalGrid, terms: OptionalGrid): { ageBreaks: number[]; termBreaks: number[] } {
  return { ageBreaks: readBreaks(ages, "age_breaks"), termBreaks: readBreaks(terms, "term_breaks") };
}
