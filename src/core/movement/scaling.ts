// The table that an experience supports. It expects Z × actual + (1 − Z) × expected deaths, where Z is the credibility.
// A basis scales q, and the force −ln(1 − mq) is not quite m times −ln(1 − q), so the multiplier m is solved for.
import { adjust } from "../basis/adjust";
import type { Mortality } from "../basis/mortality";
import { findRoot } from "../numerics/roots";
import { quietly, type Work } from "../numerics/work";
import { Refusal } from "../refusal";
import { credibilityOf, type Spell, type Tally, tallyDeaths } from "./experience";

export type Weight = "lives" | "amounts";

export interface Scaling {
  /** Z × ratio + 1 − Z: the new table's expected deaths over the old one's. */
  readonly ratio: number;
  /** The multiple of each q that gives them. */
  readonly multiplier: number;
}

/** Undefined where no deaths were expected, or no multiple of the tables expects enough. */
export function* scalingOf(
  spells: readonly Spell[],
  tables: readonly Mortality[],
  weight: Weight,
): Work<Scaling | undefined> {
  function* tallyAt(multiplier: number): Work<Tally> {
    const scaled = tables.map((table) => adjust(table, multiplier, 0));
    return (yield* quietly(tallyDeaths(spells, scaled, 1, { starts: [0] })))[0][0];
  }
  const [actual, expected] =
    weight === "lives" ? (["actual", "expected"] as const) : (["actualAmount", "expectedAmount"] as const);
  const old = yield* tallyAt(1);
  if (old[expected] <= 0) return undefined;
  const ratio = 1 + credibilityOf(old.actual) * (old[actual] / old[expected] - 1);
  function* excess(multiplier: number): Work<number> {
    try {
      return (yield* tallyAt(multiplier))[expected] / old[expected] - ratio;
    } catch (error) {
      // A q has reached 1 at an age that someone lived through.
      if (error instanceof Refusal) return NaN;
      throw error;
    }
  }
  // The expected deaths are convex in m, so it lies between the ratio and 1.
  const [low, high] = [Math.min(ratio, 1), Math.max(ratio, 1)];
  const multiplier = yield* findRoot(excess, { start: 1, step: high - low, low, high });
  return multiplier === undefined ? undefined : { ratio, multiplier };
}
