// The gain against pricing is (A − A′) + h·(L − L′): each side's priced value less its actual one, with the assurances
// sized by the ratio h (docs/hedge.md, "The paper's analyses").
import { indices } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import { discountedCashflows, yearsOf } from "../valuation/cashflows";
import type { Hedge, HedgeSide } from "./hedge";
import { hedgeRatio, valueAtRate } from "./ratio";

/** Today's value of the gain against pricing. The assurances are sized by the ratio. */
export interface Gain {
  readonly annuities: number;
  readonly assurances: number;
}

/** The gain for each actual total yearly improvement. */
export function* gainsByRate(hedge: Hedge, actuals: readonly number[]): Work<Gain[]> {
  const parts = actuals.length + 2;
  const ratio = yield* part(hedgeRatio(hedge), 0, parts);
  function* valuesAt(rate: number): Work<Gain> {
    return {
      annuities: yield* part(valueAtRate(hedge.annuities, rate, hedge.horizon), 0, 2),
      assurances: ratio * (yield* part(valueAtRate(hedge.assurances, rate, hedge.horizon), 1, 2)),
    };
  }
  const priced = yield* part(valuesAt(hedge.priced), 1, parts);
  const gains: Gain[] = [];
  for (const [index, actual] of actuals.entries()) {
    const { annuities, assurances } = yield* part(valuesAt(actual), index + 2, parts);
    gains.push({ annuities: priced.annuities - annuities, assurances: priced.assurances - assurances });
    yield (index + 3) / parts;
  }
  return gains;
}

/** The number of years in which either side has money to pay, as priced or under the stress. */
export function* yearsOfHedge({ annuities, assurances, horizon }: Hedge): Work<number> {
  const walks = [annuities, assurances].flatMap((side) =>
    [side.priced, side.stressed].map((basis) => yearsOf(side.policies, basis, horizon)),
  );
  let years = 0;
  for (const [index, walk] of walks.entries()) years = Math.max(years, yield* part(walk, index, walks.length));
  return years;
}

/** The gain under the stress in years 1, 2 ... Together they sum to 0. */
export function* gainsByYear(hedge: Hedge): Work<Gain[]> {
  const ratio = yield* part(hedgeRatio(hedge), 0, 4);
  const years = yield* part(yearsOfHedge(hedge), 1, 4);
  function* gainsOf({ policies, priced, stressed }: HedgeSide): Work<Float64Array> {
    const expected = yield* part(discountedCashflows(policies, priced, years, hedge.horizon), 0, 2);
    const actual = yield* part(discountedCashflows(policies, stressed, years, hedge.horizon), 1, 2);
    return expected.map((flow, year) => flow - actual[year]);
  }
  const annuities = yield* part(gainsOf(hedge.annuities), 2, 4);
  const assurances = yield* part(gainsOf(hedge.assurances), 3, 4);
  return indices(years).map((year) => ({ annuities: annuities[year], assurances: ratio * assurances[year] }));
}
