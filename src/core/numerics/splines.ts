// Uniform cubic B-splines. At d knots from its centre one is 2/3 − d² + d³/2 up to d = 1, and (2 − d)³ / 6 up to d = 2.

/** B-splines at some points. At each point only `order` neighbouring splines are above 0. */
export interface Splines {
  readonly count: number;
  readonly order: number;
  /** For each point, the first of its splines. */
  readonly firsts: readonly number[];
  /** The value of a point's k-th spline, at `point * order + k`. */
  readonly weights: Float64Array;
}

/** Cubic B-splines with knots `spacing` apart from the first of some ascending points. One point has one constant. */
export function cubicSplines(points: readonly number[], spacing: number): Splines {
  if (points.length === 1) return { count: 1, order: 1, firsts: [0], weights: Float64Array.of(1) };
  const segments = Math.ceil((points[points.length - 1] - points[0]) / spacing);
  const weights = new Float64Array(points.length * 4);
  const firsts = points.map((point, index) => {
    const place = (point - points[0]) / spacing;
    const first = Math.min(Math.floor(place), segments - 1);
    const [along, rest] = [place - first, 1 - (place - first)];
    const hump = (distance: number): number => 2 / 3 - distance ** 2 + distance ** 3 / 2;
    weights.set([rest ** 3 / 6, hump(along), hump(rest), along ** 3 / 6], index * 4);
    return first;
  });
  return { count: segments + 3, order: 4, firsts, weights };
}
