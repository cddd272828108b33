import { part, type Work } from "../numerics/work";
import type { Hedge } from "./hedge";
import { hedgeRatio, movementsOf, ratioOf } from "./ratio";

/** The position in a later year, with today's ratio held and every policy still in force. Undefined has no meaning. */
export interface DriftYear {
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
  const held = yield* part(hedgeRatio(hedge), 0, years + 2);
  const drift: DriftYear[] = [];
  for (let year = 0; year <= years; year++) {
    const movements = yield* part(movementsOf(hedge, year), year + 1, years + 2);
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
