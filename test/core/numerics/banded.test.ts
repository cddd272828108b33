import { Banded } from "../../../src/core/numerics/banded";
import { cholesky, solveCholesky } from "../../../src/core/numerics/cholesky";
import { cubicSplines } from "../../../src/core/numerics/splines";
import { indices } from "../../../src/core/numerics/steps";
import { about } from "../../support/cells";

const [SIZE, REACH] = [9, 3];

function both(entry) {
  const dense = indices(SIZE).map((row) =>
    indices(SIZE).map((column) => (Math.abs(row - column) > REACH ? 0 : entry(row, column))),
  );
  const banded = new Banded(SIZE, REACH);
  for (const row of indices(SIZE)) {
    for (let column = Math.max(0, row - REACH); column <= row; column++) banded.add(row, column, dense[row][column]);
  }
  return { dense, banded };
}

test("a banded matrix solves, and gives a trace, as the dense one does", () => {
  const matrix = both((row, column) => (row === column ? 8 + row : Math.sin(row * column + 1)));
  const other = both((row, column) => Math.cos(row + column));
  const [lower, dense] = [matrix.banded.factor(), cholesky(matrix.dense)];
  expect([...lower.solve(indices(SIZE))]).toEqual(about([...solveCholesky(dense, indices(SIZE))]));
  const trace = other.dense.reduce((sum, column, at) => sum + solveCholesky(dense, column)[at], 0);
  expect(lower.traceOfSolving(other.banded)).toBeCloseTo(trace, 12);
  expect(other.banded.factor()).toBeUndefined();
});

test("cubic B-splines are 1/6, 2/3, 1/6 at a knot, and 1/48, 23/48 midway", () => {
  const { count, firsts, weights } = cubicSplines([60, 67.5, 70], 5);
  expect([count, firsts]).toEqual([5, [0, 1, 1]]);
  expect([...weights]).toEqual(about([8, 32, 8, 0, 1, 23, 23, 1, 0, 8, 32, 8].map((weight) => weight / 48)));
});
