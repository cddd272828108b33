import { refuse, show } from "../../core/refusal";
import { headerKey } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { type Axis, readAxis } from "../layout/axis";
import { isHeaded } from "../layout/columns";
import { findFrame, type UprightRange } from "../layout/frame";
import { findMatrices } from "../layout/matrix";
import { isOneCell } from "../layout/one-cell";
import { cellsBeside, readNumbers } from "../layout/series";
import { toForces } from "./forces";

const WANTED = "q with ages at selection down and policy years across";
const ULTIMATE = /\bult/;
const ATTAINED = /\[x ?[-−–] ?\d|attained/;

/** The forces in each year of the select period, for a life selected at `age`. Blanks at the end shorten the period. */
export function readSelectForces(grid: Grid, age: number, argument: string): number[] {
  const { sheet, axis, columns } = readSelectAges(grid, argument);
  const at = axis.labels.indexOf(age);
  if (at < 0) {
    const span = `${show(axis.labels[0])} to ${show(axis.labels[axis.labels.length - 1])}`;
    refuse("age", `${argument} has no row for age ${show(age)}; choose one of its ages, from ${span}.`);
  }
  const own = { ...axis, labels: [age], rows: [axis.rows[at]] };
  const place = (year: number): string => `at age ${show(age)} in policy year ${year + 1}`;
  const cells = columns.map((column, year) => ({ ...cellsBeside(sheet, own, column), place: () => place(year) }));
  const rates = cells.flatMap((cell) => readNumbers(cell, "q", argument));
  const high = rates.findIndex((rate) => rate > 1);
  if (high >= 0)
    refuse(
      argument,
      `q ${place(high)} is ${show(rates[high])}, above 1; if the table is per 1,000, divide it by 1000.`,
    );
  const { first, forces } = toForces(rates, { cells: { ...cells[0], place }, kind: "qx" }, undefined, { argument });
  if (first > 0 || forces.length === 0) refuse(argument, `q ${place(0)} is blank; fill it in, or choose another age.`);
  return forces;
}

/** The ages at selection, and the column of each policy year. */
export function readSelectAges(
  grid: Grid,
  argument: string,
): { sheet: UprightRange; axis: Axis; columns: readonly number[] } {
  if (isOneCell(grid)) refuse(argument, `one cell is no select table; give ${WANTED}.`);
  const { sheet, ageColumn, columns } = layoutOf(grid, argument);
  return { sheet, axis: readAxis(sheet, ageColumn, columns, "age", { argument }), columns };
}

function layoutOf(
  grid: Grid,
  argument: string,
): { sheet: UprightRange; ageColumn: number; columns: readonly number[] } {
  const [matrix] = findMatrices(grid);
  if (matrix) {
    const { heads, corner } = matrix;
    if (ATTAINED.test(headerKey(corner)) || heads[0] > 1 || heads.some((head, at) => head !== heads[0] + at)) {
      refuse(argument, `give ${WANTED}, counted from 0 or 1 without a gap.`);
    }
    return { sheet: matrix, ageColumn: matrix.labelColumn, columns: matrix.columns };
  }
  const frame = findFrame(grid);
  const [ages, ...rest] = frame.columns.filter((column) => column.filled);
  if (frame.columns.some(({ heading }) => ATTAINED.test(headerKey(heading)))) {
    refuse(argument, `its rows go by attained age; give ${WANTED}.`);
  }
  // A published table ends with the ultimate rate and its attained age.
  const end = rest.findIndex(
    (column) => ULTIMATE.test(headerKey(column.heading)) || isHeaded(column, "age") || /^x ?\+/.test(column.heading),
  );
  const columns = (end < 0 ? rest : rest.slice(0, end)).map(({ index }) => index);
  if (columns.length === 0) refuse(argument, `it has no rates beside its ages; give ${WANTED}.`);
  return { sheet: frame, ageColumn: ages.index, columns };
}
