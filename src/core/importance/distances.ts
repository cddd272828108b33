// Two distances between laws: Kolmogorov and Smirnov's sup |F − G|, and Borgonovo's ½·∫|f − g|.

/** How far apart two distributions lie, from 0 to 1. */
export interface Distances {
  /** The largest gap between the distribution functions. */
  readonly ks: number;
  /** Half the L1 distance between the densities. */
  readonly delta: number;
}

/**
 * Compares two ascending samples of one size; values within `rounding` of each other are ties.
 *
 * The L1 distance between densities is the total rise and fall of the gap between the distribution functions. That
 * needs no density estimate and no bandwidth, and depends only on ranks; but sampling noise must not count as travel.
 */
export function distancesBetween(first: Float64Array, second: Float64Array, rounding: number): Distances {
  const size = first.length;
  const gaps = new Int32Array(2 * size);
  let count = 0;
  let highest = 0;
  let lowest = 0;
  for (let one = 0, other = 0; one < size && other < size;) {
    const reach = Math.min(first[one], second[other]) + rounding;
    while (one < size && first[one] <= reach) one++;
    while (other < size && second[other] <= reach) other++;
    const gap = (gaps[count++] = one - other);
    if (gap > highest) highest = gap;
    if (gap < lowest) lowest = gap;
  }
  const widest = Math.max(highest, -lowest);
  // A gap is a count of points, so it wavers by about its square root, and by several times that somewhere on a long
  // path; but evenly spread samples waver less than independent ones, whose gap deviates by under √size.
  const noise = Math.min(2.5 * Math.sqrt(widest * Math.log(size)), 1.5 * Math.sqrt(size));
  const travel = travelOf(gaps.subarray(0, count + 1), noise);
  return { ks: widest / size, delta: Math.max(travel / 2, highest - lowest) / size };
}

/** The total rise and fall of a path from 0 back to 0, without the turns that are no larger than `noise`. */
function travelOf(path: Int32Array, noise: number): number {
  let travel = 0;
  let direction = 0;
  // The furthest point since the last turn that counted.
  let extreme = 0;
  for (let index = 0; index < path.length; index++) {
    const move = path[index] - extreme;
    if (move * direction <= 0 && Math.abs(move) <= noise) continue;
    travel += Math.abs(move);
    direction = Math.sign(move);
    extreme = path[index];
  }
  return travel + Math.abs(extreme);
}
