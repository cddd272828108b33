// The hedge as both blocks run off. A side's change in value at year t is Σ pₛ(t) × (V′ₛ(t) − Vₛ(t)) over each stream's
// two states, in force and owed after death: p is the priced chance of the state, V and V′ its priced and stressed reserve.
import { discounter } from "../basis/curve";
import { indices, TIME_TOLERANCE } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import { byYear } from "../valuation/cashflows";
import { legsOf } from "../valuation/engine/legs";
import { cutLeg, Path } from "../valuation/engine/path";
import { rollBack } from "../valuation/engine/thiele";
import { eachPolicy } from "../valuation/value";
import type { Hedge, HedgeSide } from "./hedge";
import { hedgeRatio, isUnmoved, type StressedValue, ratioOf } from "./ratio";

/** A later year, with today's ratio held. Undefined has no meaning. */
interface RunoffYear {
  /** The ratio needed by then, on the assurances that are left. */
  readonly ratio?: number;
  /** The share of the annuities' change in value that the assurances no longer offset; negative if they overshoot. */
  readonly unhedgedShare?: number;
}

/** Years 0 to `years`. The improvement keeps counting from year 0, and the horizon keeps its end date. */
export function* runoffOf(hedge: Hedge, years: number): Work<RunoffYear[]> {
  const annuities = yield* part(movementsByYear(hedge.annuities, years, hedge.horizon), 0, 2);
  const assurances = yield* part(movementsByYear(hedge.assurances, years, hedge.horizon), 1, 2);
  const ratios = annuities.map((movement, year) => ratioOf({ annuities: movement, assurances: assurances[year] }));
  // Where there is no ratio today, `hedgeRatio` says why.
  const held = ratios[0] ?? (yield* hedgeRatio(hedge));
  return ratios.map((ratio, year) => ({
    ratio,
    unhedgedShare: isUnmoved(annuities[year]) ? undefined : ratio === undefined ? 1 : 1 - held / ratio,
  }));
}

function* movementsByYear(
  { policies, priced, stressed }: HedgeSide,
  years: number,
  horizon: number,
): Work<StressedValue[]> {
  const [pricedByYear, stressedByYear] = [byYear(priced, years + 1), byYear(stressed, years + 1)];
  const [path, stressedPath] = [new Path(), new Path()];
  // The priced chance of each state at each year, discounted to today.
  const [inForce, owed, before, after] = indices(4).map(() => new Float64Array(years + 1));
  const addReserves = (sums: Float64Array, from: Path): void =>
    atEachYear(from, years, (year, index) => {
      const { paid, stays, moves, paidIfOwed, staysOwed, reserveAfter, owedAfter } = from.steps[index];
      sums[year] +=
        inForce[year] * (paid + stays * reserveAfter + moves * owedAfter) +
        owed[year] * (paidIfOwed + staysOwed * owedAfter);
    });
  yield* eachPolicy(policies, (policy) => {
    for (const leg of legsOf(policy, priced)) {
      rollBack(cutLeg(path, leg, policy, pricedByYear, { horizon }));
      rollBack(cutLeg(stressedPath, leg, policy, stressedByYear, { horizon }));
      writeChances(path, policy.count, inForce.fill(0), owed.fill(0));
      addReserves(before, path);
      addReserves(after, stressedPath);
    }
  });
  const discount = discounter(priced.curve);
  const valueAt = (sums: Float64Array, year: number): number => sums[year] && sums[year] / discount(year);
  return indices(years + 1).map((year) => ({ priced: valueAt(before, year), stressed: valueAt(after, year) }));
}

function writeChances(path: Path, count: number, inForce: Float64Array, owed: Float64Array): void {
  let [staying, owing, reached] = [count, 0, 0];
  atEachYear(path, inForce.length - 1, (year, index) => {
    for (; reached < index; reached++) {
      const { stays, moves, staysOwed } = path.steps[reached];
      owing = owing * staysOwed + staying * moves;
      staying *= stays;
    }
    inForce[year] = staying;
    owed[year] = owing;
  });
}

/** Visits the step that starts each year, on a path that is cut at every year. */
function atEachYear({ steps, count }: Path, last: number, visit: (year: number, index: number) => void): void {
  for (let index = 0, year = 0; index < count && year <= last; index++) {
    if (steps[index].time >= year - TIME_TOLERANCE) visit(year++, index);
  }
}
