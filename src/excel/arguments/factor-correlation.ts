import type { Factor } from "../../core/importance/model";
import type { Matrix } from "../../core/numerics/cholesky";
import { refuse } from "../../core/refusal";
import { type Bounds, isOmitted, choiceOf } from "../../tables/cells/arguments";
import { isVoid, showCell, toNumber } from "../../tables/cells/cell";
import { factorNamed, levelIn } from "./factors";
import type { OptionalGrid } from "../../tables/cells/grid";

const COEFFICIENT: Bounds = { above: -1, below: 1, hint: "otherwise the matrix is not positive definite" };

/** Reads rows of factor, factor and coefficient, with or without a header; undefined if no pair is correlated. */
export function readFactorCorrelation(grid: OptionalGrid, factors: readonly Factor[]): Matrix | undefined {
  if (isOmitted(grid) || grid.every((row) => row.every(isVoid))) return undefined;
  const names = factors.map(({ name }) => name);
  if (grid[0].length !== 3) {
    const example = `{"${names[0]}","${names[names.length - 1]}",0.6}`;
    refuse("correlation", `it needs three columns, two factors and their coefficient; give rows like ${example}.`);
  }
  const matrix = names.map((_, row) => names.map((_, column) => (row === column ? 1 : 0) as number));
  const given = new Set<string>();
  grid.forEach((row, index) => {
    const isHeading = (cell: unknown): boolean =>
      isVoid(cell) || (toNumber(cell) === undefined && !names.includes(factorNamed(cell)));
    if (row.every(isVoid) || (given.size === 0 && index < grid.length - 1 && row.every(isHeading))) return;
    const [first, second] = row.slice(0, 2).map((cell) => {
      const place = names.indexOf(factorNamed(cell));
      if (place >= 0) return place;
      return refuse(
        "correlation",
        `${showCell(cell)} in row ${index + 1} is an unknown factor; use ${choiceOf(names)}.`,
      );
    });
    if (first === second) {
      refuse("correlation", `row ${index + 1} pairs ${names[first]} with itself; name two different factors.`);
    }
    const pair = `${names[Math.min(first, second)]} and ${names[Math.max(first, second)]}`;
    const coefficient = levelIn(row[2], `the coefficient of ${pair}`, COEFFICIENT, "correlation");
    if (given.has(pair) && matrix[first][second] !== coefficient) {
      refuse("correlation", `row ${index + 1} gives ${pair} a second coefficient; keep one row for each pair.`);
    }
    given.add(pair);
    matrix[first][second] = matrix[second][first] = coefficient;
  });
  return matrix.some((row, index) => row.slice(0, index).some(Boolean)) ? matrix : undefined;
}
