// The Longevity Hedge Ratio (Section 3.2 of the hedge paper): LHR = −(change in the annuities' value) / (change in the
// assurances' value), under one improvement in mortality.
import { flatImprovement } from "../basis/improve";
import { findRoot } from "../numerics/roots";
import { part, type Work } from "../numerics/work";
import { Refusal, refuse, show } from "../refusal";
import type { Scope } from "../valuation/basis";
import { valueBlock } from "../valuation/value";
import { type Hedge, improvedBasis, type HedgeSide } from "./hedge";

/** A side's value as priced and under the stress. */
export interface StressedValue {
  readonly priced: number;
  readonly stressed: number;
}

interface StressedValues {
  readonly annuities: StressedValue;
  readonly assurances: StressedValue;
}

// A change this small beside the value is rounding, and a ratio of it would be noise.
const ROUNDING = 1e-13;

function* stressedValueOf({ policies, priced, stressed }: HedgeSide, scope: Scope): Work<StressedValue> {
  return {
    priced: yield* part(valueBlock(policies, priced, scope), 0, 2),
    stressed: yield* part(valueBlock(policies, stressed, scope), 1, 2),
  };
}

/** Both sides' values over the horizon. */
function* stressedValuesOf({ annuities, assurances, horizon }: Hedge): Work<StressedValues> {
  return {
    annuities: yield* part(stressedValueOf(annuities, { horizon }), 0, 2),
    assurances: yield* part(stressedValueOf(assurances, { horizon }), 1, 2),
  };
}

export function isUnmoved({ priced, stressed }: StressedValue): boolean {
  return Math.abs(stressed - priced) <= ROUNDING * Math.abs(priced);
}

/** The multiple of the assurances that offsets the annuities; undefined where the stress moves only one or neither. */
export function ratioOf({ annuities, assurances }: StressedValues): number | undefined {
  if (isUnmoved(annuities) || isUnmoved(assurances)) return undefined;
  return (annuities.priced - annuities.stressed) / (assurances.stressed - assurances.priced);
}

/** The Longevity Hedge Ratio. */
export function* hedgeRatio(hedge: Hedge): Work<number> {
  const movements = yield* stressedValuesOf(hedge);
  return ratioOf(movements) ?? refuseUnmoved(hedge, isUnmoved(movements.annuities) ? "annuities" : "assurances");
}

function refuseUnmoved({ horizon }: Hedge, side: "annuities" | "assurances"): never {
  if (horizon === Infinity) {
    const cause =
      side === "annuities" ? "terms and guarantees" : "terms, and that interest is not 0 for whole-life cover";
    refuse(side, `the improvement does not change their value, so there is no ratio; check their amounts, ${cause}.`);
  }
  const mend = side === "annuities" && horizon <= 1 ? 'lengthen it, or set their timing to "arrears"' : "lengthen it";
  const span = `${show(horizon)} ${horizon === 1 ? "year" : "years"}`;
  return refuse("horizon", `within ${span} the improvement does not change the value of the ${side}; ${mend}.`);
}

/** A side's value over the horizon if the total yearly improvement is `rate`. */
export function valueAtRate({ policies, given }: HedgeSide, rate: number, horizon: number): Work<number> {
  return valueBlock(policies, improvedBasis(given, flatImprovement(rate)), { horizon });
}

/** The further yearly improvement among annuitants whose cost the assurances, as held, repay under the stress. */
export function* hedgeCapacity(hedge: Hedge): Work<number> {
  const { annuities, assurances } = yield* stressedValuesOf(hedge);
  if (isUnmoved(annuities)) refuseUnmoved(hedge, "annuities");
  const affordable = annuities.priced + assurances.priced - assurances.stressed;
  const further = yield* findRoot(
    function* (rate) {
      try {
        yield 1;
        return (yield* valueAtRate(hedge.annuities, hedge.priced + rate, hedge.horizon)) - affordable;
      } catch (error) {
        if (error instanceof Refusal) return NaN;
        throw error;
      }
    },
    { start: 0, step: 0.01, low: -0.99 - hedge.priced, high: 0.99 - hedge.priced },
  );
  return (
    further ??
    refuse("assurances", "their gain exceeds the cost of any improvement among the annuitants; check both amounts.")
  );
}
