// Cholesky's factorisation of a symmetric matrix, and solving by forward and back substitution.

/** Rows of a square matrix. */
export type Matrix = readonly ArrayLike<number>[];

// A pivot this small beside its diagonal entry is rounding noise: the row depends on those before it.
const SINGULAR = 1e-13;

/**
 * The lower triangle L with L·Lᵀ = `matrix`, or undefined unless the matrix is positive definite. Only the matrix's
 * lower triangle is read, and row i of the result has i + 1 entries.
 */
export function cholesky(matrix: Matrix): Float64Array[] | undefined {
  const lower: Float64Array[] = [];
  for (let row = 0; row < matrix.length; row++) {
    const entries = (lower[row] = new Float64Array(row + 1));
    for (let column = 0; column <= row; column++) {
      const other = lower[column];
      let rest = matrix[row][column];
      for (let index = 0; index < column; index++) rest -= entries[index] * other[index];
      if (column < row) entries[column] = rest / other[column];
      else if (rest > SINGULAR * matrix[row][row]) entries[column] = Math.sqrt(rest);
      else return undefined;
    }
  }
  return lower;
}

/** Solves L·Lᵀ·x = `right`, given L from `cholesky`. */
export function solveCholesky(lower: Matrix, right: ArrayLike<number>): Float64Array {
  const solution = Float64Array.from(right);
  for (let row = 0; row < lower.length; row++) {
    for (let column = 0; column < row; column++) solution[row] -= lower[row][column] * solution[column];
    solution[row] /= lower[row][row];
  }
  for (let row = lower.length - 1; row >= 0; row--) {
    solution[row] /= lower[row][row];
    for (let column = 0; column < row; column++) solution[column] -= lower[row][column] * solution[row];
  }
  return solution;
}
