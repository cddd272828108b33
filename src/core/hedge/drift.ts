// How a hedge ages. With today's ratio h held, the error in year t is (A′ + h·L′) / (A + h·L) − 1, where A and L are
// the priced reserves then, and A′ and L′ the stressed (docs/hedge.md, "The paper's analyses").
import { part, type Work } from "../numerics/work";
import { valuesByYear } from "../valuation/later-values";
import type { Hedge, HedgeSide } from "./hedge";
import { hedgeRatio, type StressedValue, ratioOf } from "./ratio";

/** The position in a later year, with today's ratio held and every policy still in force. Undefined has no meaning. */
interface DriftYear {
  /** The annuities plus the ratio times the assurances. */
  readonly priced: number;
  readonly stressed: number;
  /** Stressed over priced, less 1. */
  readonly hedgedError?: number;
  readonly unhedgedError?: number;
  /** The ratio needed by then. */
  readonly ratio?: number;
}

/** Years 0 to `years`. The improvement keeps counting from year 0, and the horizon keeps its end date. */
export function* driftOf(hedge: Hedge, years: number): Work<DriftYear[]> {
  const held = yield* part(hedgeRatio(hedge), 0, 3);
  function* movementsOn({ policies, priced, stressed }: HedgeSide): Work<StressedValue[]> {
    const before = yield* part(valuesByYear(policies, priced, years, hedge.horizon), 0, 2);
    const after = yield* part(valuesByYear(policies, stressed, years, hedge.horizon), 1, 2);
    return before.map((value, year) => ({ priced: value, stressed: after[year] }));
  }
  const ofAnnuities = yield* part(movementsOn(hedge.annuities), 1, 3);
  const ofAssurances = yield* part(movementsOn(hedge.assurances), 2, 3);
  const drift: DriftYear[] = [];
  for (let year = 0; year <= years; year++) {
    const movements = { annuities: ofAnnuities[year], assurances: ofAssurances[year] };
    const { annuities, assurances } = movements;
    const priced = annuities.priced + held * assurances.priced;
    const stressed = annuities.stressed + held * assurances.stressed;
    drift.push({
      priced,
      stressed,
      hedgedError: errorOf(stressed, priced),
      unhedgedError: errorOf(annuities.stressed, annuities.priced),
      ratio: ratioOf(movements),
    });
  }
  return drift;
}

function errorOf(stressed: number, priced: number): number | undefined {
  return priced === 0 ? undefined : stressed / priced - 1;
}
