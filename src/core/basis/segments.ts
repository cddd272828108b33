// Segment rates discount a payment at t by (1 + its segment's rate)^−t, so the discount factor jumps where a segment
// starts. A curve of forces has no jumps: each is spread over a sliver of time, under a second long, just before.
import { forceFromRate } from "./bootstrap";
import type { Curve } from "./curve";

// A power of 2, so that the sliver's ends are exact, and many moments long. As much again is left after it, so that a
// date which is rounded to the start of a segment falls clear of it.
const SLIVER = 2 ** -26;

/** The curve of yearly effective spot rates that each apply from their term on. The first term is 0. */
export function segmentCurve(starts: readonly number[], rates: readonly number[], argument: string): Curve {
  const terms = [0];
  const forces = [forceFromRate(rates[0])];
  for (let segment = 1; segment < starts.length; segment++) {
    const [before, after] = [forces[forces.length - 1], forceFromRate(rates[segment])];
    if (before === after) continue;
    const end = starts[segment] - SLIVER;
    terms.push(end - SLIVER, end);
    forces.push(before + ((after - before) * end) / SLIVER, after);
  }
  return { terms, forces, argument };
}
