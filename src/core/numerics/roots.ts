// Solves f(x) = 0 by bracketing, and then by Ridders' method (1979).
import type { Work } from "./work";

type Residual = (point: number) => Work<number>;

interface Sample {
  point: number;
  value: number;
}

/**
 * The root nearest to `start`, searched for in widening steps as far as `low` and `high`; undefined if there is none.
 * The residual may be NaN where it has no meaning, which ends the search on that side.
 */
export function* findRoot(
  residual: Residual,
  { start, step, low, high }: { start: number; step: number; low: number; high: number },
): Work<number | undefined> {
  const first = { point: start, value: yield* residual(start) };
  if (first.value === 0) return start;
  const sides = [high, low].map((limit) => ({ limit, last: first, stride: step }));
  for (let round = 0; round < 80; round++) {
    for (const side of sides) {
      const room = side.limit - side.last.point;
      if (Math.abs(room) < 1e-13) continue;
      const point = side.last.point + Math.sign(room) * Math.min(Math.abs(room), side.stride);
      const value = yield* residual(point);
      if (value * side.last.value <= 0) return yield* narrow(residual, side.last, { point, value });
      if (Number.isFinite(value) || !Number.isFinite(side.last.value)) {
        side.last = { point, value };
        side.stride *= 2;
      } else {
        // The root may lie just short of where the residual loses its meaning, so close in on that edge.
        side.limit = point;
        side.stride = Math.abs(point - side.last.point) / 2;
      }
    }
  }
  return undefined;
}

/** Keeps the root between the two ends, and at least halves the gap each time. */
function* narrow(residual: Residual, from: Sample, to: Sample): Work<number> {
  let [one, other] = [from, to];
  let previous = NaN;
  while (one.value !== 0 && other.value !== 0) {
    const point = (one.point + other.point) / 2;
    const middle = { point, value: yield* residual(point) };
    const scale = Math.hypot(middle.value, Math.sqrt(Math.abs(one.value)) * Math.sqrt(Math.abs(other.value)));
    const guess = point + ((point - one.point) * Math.sign(one.value) * middle.value || 0) / (scale || 1);
    if (!(Math.abs(other.point - one.point) > 1e-15) || Math.abs(guess - previous) <= 4e-16 * (1 + Math.abs(guess))) {
      return guess;
    }
    previous = guess;
    const next = { point: guess, value: yield* residual(guess) };
    if (Math.sign(next.value) !== Math.sign(middle.value)) [one, other] = [middle, next];
    else if (Math.sign(next.value) !== Math.sign(one.value)) other = next;
    else one = next;
  }
  return one.value === 0 ? one.point : other.point;
}
