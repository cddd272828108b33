import { refuse } from "../../core/refusal";
import type { Product } from "../../core/policy/policy";
import { isVoid, plainCell, showCell, toNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { columnEndedBy, columnHinted, columnMeant, namesOtherUnit, WORD_COLUMNS } from "./headings";
import type { Layout } from "./layout";
import { isTimingWord, productDescribed } from "./words";

/** Whether any filled cell under a heading passes a test. */
export function columnHolds(
  grid: Grid,
  index: number,
  { header, end }: Pick<Layout, "header" | "end">,
  test: (cell: unknown, cells: unknown[]) => boolean,
): boolean {
  for (let row = header + 1; row < end; row++) {
    if (!isVoid(grid[row][index]) && test(grid[row][index], grid[row])) return true;
  }
  return false;
}

/** Whether a cell is a number, or a sum of money typed as text. */
export function looksNumeric(cell: unknown): boolean {
  return (
    toNumber(cell) !== undefined || /^(\p{Sc}|R|[A-Z]{3} )?\s*\d[\d\s,.']*(\p{Sc}|k|m)?$/u.test(String(plainCell(cell)))
  );
}

/** Refuses an unknown column that seems meant to affect the value. `usual` is the product of rows that state none. */
export function checkIgnored(grid: Grid, index: number, layout: Layout, argument: string, usual?: Product): void {
  const { columns } = layout;
  const heading = grid[layout.header][index];
  const holds = (test: (cell: unknown, cells: unknown[]) => boolean): boolean => columnHolds(grid, index, layout, test);
  const column = isVoid(heading) ? `column ${index + 1}, which has no heading,` : `the column ${showCell(heading)}`;
  const hinted = columnHinted(heading);
  const meant = columnMeant(heading) ?? (hinted && columns[hinted] === undefined ? hinted : undefined);
  if (meant && (WORD_COLUMNS.includes(meant) || meant.endsWith("frequency") || holds(looksNumeric))) {
    const unit = namesOtherUnit(heading) ? "convert it to years or a yearly amount and " : "";
    refuse(argument, `${column} is not known but looks like ${meant}; ${unit}head it "${meant}", or leave it out.`);
  }
  if (columns.amount === undefined && holds(looksNumeric)) {
    refuse(
      argument,
      `${column} holds numbers, but no column gives the amount; head the amounts "amount", "pension" or ` +
        '"sum assured", or leave the column out to value 1 for each policy.',
    );
  }
  const span = columnEndedBy(heading);
  const isAhead = (cell: unknown, cells: unknown[]): boolean => toNumber(cell)! > toNumber(cells[columns.age!])!;
  if (span && columns[span] === undefined && holds(isAhead)) {
    refuse(
      argument,
      `${column} is not known but holds ages still to come; give the years as "${span}", or leave it out.`,
    );
  }
  const holdsProducts = (): boolean =>
    !holds((cell) => !productDescribed(cell)) && holds((cell) => productDescribed(cell) !== usual);
  if (usual && columns.product === undefined && holdsProducts()) {
    refuse(argument, `${column} is not known but holds the product; head it "product", or leave it out.`);
  }
  if (columns.timing === undefined && !holds((cell) => !isTimingWord(cell)) && holds(isTimingWord)) {
    refuse(argument, `${column} is not known but holds the timing; head it "timing", or leave it out.`);
  }
}
