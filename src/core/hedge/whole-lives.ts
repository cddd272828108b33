// A multiple of a block is more lives with the same sums, so its variance grows with the multiple, not with its square.
import type { Policy } from "../policy/policy";
import { rowsByLife } from "../valuation/one-life";

/** Whole lives whose deaths are drawn in place of a multiple of a block. */
interface WholeLives {
  readonly rows: readonly Policy[];
  /** What their cash flows are multiplied by. It is near 1, unless there were too many lives to draw. */
  readonly weight: number;
  /** What the multiple holds beyond that, to be added at its expected value. Its counts may be negative. */
  readonly remainder: readonly Policy[];
}

// Past this the spread is as good as normal, and is scaled up by the square root of the lives left out.
const ENOUGH_DRAWS = 20_000;

/** The work of one run. A row of many lives is drawn as counts, whose cost grows with the square root of its size. */
export function drawsFor(rows: readonly Policy[], multiple = 1): number {
  const cost = (lives: number): number => Math.max(1, Math.min(lives, 30 * Math.sqrt(lives)));
  return rows.reduce((sum, { count }) => sum + cost(multiple * count), 0);
}

/** Rounds each count times `multiple`, carrying what is left over to the next in size: 1.5 doubles every other life. */
export function wholeLives(rows: readonly Policy[], multiple: number): WholeLives {
  let drawn = Math.abs(multiple);
  while (drawn > 1 && drawsFor(rows, drawn) > ENOUGH_DRAWS) drawn = Math.max(1, drawn / 2);
  const people = rowsByLife(rows)
    .filter(([{ count }]) => count > 0)
    .map((own) => ({ own, size: own.reduce((sum, { amount }) => sum + Math.abs(amount), 0), lives: 0 }))
    .sort((a, b) => b.size - a.size);
  let carried = 0;
  for (const person of people) {
    carried += drawn * person.own[0].count;
    person.lives = Math.max(0, Math.round(carried));
    carried -= person.lives;
  }
  if (people.length > 0 && people.every(({ lives }) => lives === 0)) people[people.length >> 1].lives = 1;
  const coverWanted = people.reduce((sum, { own, size }) => sum + drawn * own[0].count * size, 0);
  const coverDrawn = people.reduce((sum, { lives, size }) => sum + lives * size, 0);
  const rounding = coverDrawn === 0 ? 1 : coverWanted / coverDrawn;
  const weight = Math.sign(multiple) * rounding * Math.sqrt(Math.abs(multiple) / drawn);
  return {
    rows: people.flatMap(({ own, lives }) => (lives === 0 ? [] : own.map((row) => ({ ...row, count: lives })))),
    weight,
    remainder: people.flatMap(({ own, lives }) => {
      const count = multiple * own[0].count - weight * lives;
      return Math.abs(count) <= 1e-12 * lives ? [] : own.map((row) => ({ ...row, count }));
    }),
  };
}
