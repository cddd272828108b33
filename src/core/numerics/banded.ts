// Cholesky's factorisation within a band, in size × reach² steps.

/**
 * The lower half of a symmetric matrix whose entries lie within `reach` of the diagonal. Each row holds the
 * `reach + 1` entries that end at the diagonal, so entry (row, column) is at `(row + 1) * reach + column`.
 */
export class Banded {
  readonly entries: Float64Array;

  constructor(
    readonly size: number,
    readonly reach: number,
  ) {
    this.entries = new Float64Array(size * (reach + 1));
  }

  /** Adds to an entry on or below the diagonal. */
  add(row: number, column: number, value: number): void {
    this.entries[(row + 1) * this.reach + column] += value;
  }

  /** Adds `weight` times the squared second differences of `count` unknowns that lie `stride` apart. */
  addRoughness(first: number, count: number, stride: number, weight: number): void {
    const signs = [1, -2, 1];
    for (let start = first; start < first + (count - 2) * stride; start += stride) {
      for (let one = 0; one < 3; one++) {
        for (let other = 0; other <= one; other++) {
          this.add(start + one * stride, start + other * stride, weight * signs[one] * signs[other]);
        }
      }
    }
  }

  /** Cholesky's lower triangle L, with L·Lᵀ equal to this matrix; undefined unless that is positive definite. */
  factor(): Banded | undefined {
    const { size, reach, entries } = this;
    const result = new Banded(size, reach);
    const lower = result.entries;
    for (let row = 0; row < size; row++) {
      const [own, first] = [(row + 1) * reach, Math.max(0, row - reach)];
      for (let column = first; column <= row; column++) {
        const other = (column + 1) * reach;
        let rest = entries[own + column];
        for (let index = first; index < column; index++) rest -= lower[own + index] * lower[other + index];
        if (column < row) lower[own + column] = rest / lower[other + column];
        else if (rest > 0) lower[own + row] = Math.sqrt(rest);
        else return undefined;
      }
    }
    return result;
  }

  /** Solves L·Lᵀ·x = `right`, where this is L. */
  solve(right: ArrayLike<number>): Float64Array {
    const { size, reach, entries } = this;
    const solution = Float64Array.from(right);
    for (let row = 0; row < size; row++) {
      const own = (row + 1) * reach;
      for (let at = Math.max(0, row - reach); at < row; at++) solution[row] -= entries[own + at] * solution[at];
      solution[row] /= entries[own + row];
    }
    for (let row = size - 1; row >= 0; row--) {
      const own = (row + 1) * reach;
      solution[row] /= entries[own + row];
      for (let at = Math.max(0, row - reach); at < row; at++) solution[at] -= entries[own + at] * solution[row];
    }
    return solution;
  }

  /**
   * The trace of (L·Lᵀ)⁻¹·`other`, where this is L. Only the inverse's entries within the band matter, and
   * Takahashi's recurrence gives those without the rest.
   */
  traceOfSolving(other: Banded): number {
    const { size, reach, entries } = this;
    const inverse = new Float64Array(entries.length);
    const [ratios, sums] = [new Float64Array(size), new Float64Array(size)];
    let trace = 0;
    for (let column = size - 1; column >= 0; column--) {
      const diagonal = (column + 1) * reach + column;
      const end = Math.min(size, column + reach + 1);
      for (let row = column + 1; row < end; row++) {
        const own = (row + 1) * reach;
        const ratio = (ratios[row] = entries[own + column] / entries[diagonal]);
        let sum = inverse[own + row] * ratio;
        for (let at = column + 1; at < row; at++) {
          sum += inverse[own + at] * ratios[at];
          sums[at] += inverse[own + at] * ratio;
        }
        sums[row] = sum;
      }
      inverse[diagonal] = 1 / entries[diagonal] ** 2;
      for (let row = column + 1; row < end; row++) {
        inverse[(row + 1) * reach + column] = -sums[row];
        inverse[diagonal] += sums[row] * ratios[row];
        trace -= 2 * sums[row] * other.entries[(row + 1) * reach + column];
      }
      trace += inverse[diagonal] * other.entries[diagonal];
    }
    return trace;
  }
}
