// The straight line between two bases: μ(θ) = μ₀ + θ·(μ₁ − μ₀), and likewise δ (docs/method.md, "A finite change").
import type { Basis } from "../valuation/basis";
import type { Gradient } from "../valuation/value";

/** One number for every force of a basis: an array for each table, then one for the curve, then any blend's. */
export type ForceVector = readonly ArrayLike<number>[];

/** A basis's own forces. */
export function forcesOf({ tables, curve, blend }: Basis): ForceVector {
  const forces = [...tables.map((table) => table.forces), curve.forces];
  if (!blend) return forces;
  // The share moves like a force, and stands once for each part of its derivative.
  return [...forces, [blend.share], ...tables.map((table) => new Float64Array(table.forces.length).fill(blend.share))];
}

/** A gradient's derivatives. */
export function derivativesOf({ mortality, interest, blend = [] }: Gradient): ForceVector {
  return [...mortality, interest, ...blend];
}

/** The rise in each force between two bases on one grid. A closing force does not move. */
export function changeBetween(from: Basis, to: Basis): ForceVector {
  const ends = forcesOf(to);
  return forcesOf(from).map((starts, index) => {
    const change = new Float64Array(starts.length);
    for (let cell = 0; cell < change.length; cell++) {
      if (starts[cell] !== Infinity) change[cell] = ends[index][cell] - starts[cell];
    }
    return change;
  });
}

/** The basis after a `share` of the change. */
export function basisAlong(from: Basis, change: ForceVector, share: number): Basis {
  const forces = forcesOf(from).map((starts, index) => {
    const moved = new Float64Array(starts.length);
    const rises = change[index];
    for (let cell = 0; cell < moved.length; cell++) moved[cell] = starts[cell] + share * rises[cell];
    return moved;
  });
  return {
    tables: from.tables.map((table, index) => ({ ...table, forces: forces[index] })),
    curve: { ...from.curve, forces: forces[from.tables.length] },
    blend: from.blend && { ...from.blend, share: forces[from.tables.length + 1][0] },
  };
}

/** The sum of products of two fields, over the arrays that both have. A weight of 0 silences a closing force. */
export function dot(weights: ForceVector, values: ForceVector): number {
  let sum = 0;
  for (let index = 0; index < Math.min(weights.length, values.length); index++) {
    const left = weights[index];
    const right = values[index];
    for (let cell = 0; cell < left.length; cell++) if (left[cell] !== 0) sum += left[cell] * right[cell];
  }
  return sum;
}

/** A field of zeros shaped like another. */
export function zerosLike(field: ForceVector): Float64Array[] {
  return field.map((values) => new Float64Array(values.length));
}

/** Adds a multiple of one field to another. */
export function addTo(sums: readonly Float64Array[], multiple: number, field: ForceVector): void {
  sums.forEach((sum, index) => {
    const values = field[index];
    for (let cell = 0; cell < sum.length; cell++) sum[cell] += multiple * values[cell];
  });
}
