// Sobol's low-discrepancy sequence (1967), under Owen's nested scrambling (1995).
import type { Random } from "../numerics/random";
import { indices } from "../numerics/steps";
import { DIRECTION_NUMBERS } from "./direction-numbers";

/**
 * The first `count` points, as one column for each dimension. Every point is uniform strictly inside the unit cube, yet
 * together they fill it far more evenly than independent draws; most evenly where `count` is a power of 2.
 */
export function scrambledSobol(dimensions: number, count: number, random: Random): Float64Array[] {
  const bits = 32 - Math.clz32(Math.max(1, count - 1));
  const cells = new Int32Array(1 << bits);
  return indices(dimensions).map((dimension) => {
    shuffleCells(cells, random);
    return columnOf(count, directionsOf(dimension, bits), cells, Math.floor(random() * 2 ** 32) | 0);
  });
}

function columnOf(count: number, directions: Int32Array, cells: Int32Array, key: number): Float64Array {
  const column = new Float64Array(count);
  const width = 1 / cells.length;
  for (let index = 0, cell = 0; index < count; index++) {
    // In Gray-code order each point differs from the last by one direction.
    if (index > 0) cell ^= directions[31 - Math.clz32(index & -index)];
    // No two points share a cell, so scrambling the further digits is the same as a uniform draw within it.
    column[index] = (cells[cell] + (hash(key ^ index) + 0.5) * 2 ** -24) * width;
  }
  return column;
}

/** 24 well-mixed bits, by MurmurHash3's last step. A call of the generator would cost a third of a quick model's run. */
function hash(key: number): number {
  const once = Math.imul(key ^ (key >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 8;
}

/** A dimension's direction numbers, as binary fractions of `bits` digits. */
export function directionsOf(dimension: number, bits: number): Int32Array {
  const numbers = new Int32Array(bits).fill(1);
  if (dimension > 0) {
    const [polynomial, ...initial] = DIRECTION_NUMBERS[dimension - 1];
    const degree = initial.length;
    for (let index = 0; index < bits; index++) {
      let number = index < degree ? initial[index] : numbers[index - degree];
      for (let lag = 1; index >= degree && lag <= degree; lag++) {
        if ((polynomial >> (degree - lag)) & 1) number ^= numbers[index - lag] << lag;
      }
      numbers[index] = number;
    }
  }
  return numbers.map((number, index) => number << (bits - 1 - index));
}

const TOSSES_IN_A_DRAW = 30;

/** Owen's permutation of equal cells: swaps the two halves on the toss of a coin, then likewise within each half. */
function shuffleCells(cells: Int32Array, random: Random): void {
  let tosses = 0;
  let left = 0;
  cells[0] = 0;
  for (let size = 1; size < cells.length; size *= 2) {
    for (let cell = size - 1; cell >= 0; cell--, left--, tosses >>= 1) {
      if (left === 0) [tosses, left] = [(random() * (1 << TOSSES_IN_A_DRAW)) | 0, TOSSES_IN_A_DRAW];
      const first = (cells[cell] << 1) | (tosses & 1);
      cells[2 * cell] = first;
      cells[2 * cell + 1] = first ^ 1;
    }
  }
}
