// The hedge under random deaths, as in Section 4.6 of the hedge paper: the mean and the band of each year's cash flows
// and gain.
import { seededRandom } from "../numerics/random";
import { mean, quantile, sorted } from "../numerics/statistics";
import { part, quietly, type Work } from "../numerics/work";
import { LIMITS } from "../limits";
import { refuse } from "../refusal";
import type { Basis } from "../valuation/basis";
import { discountedCashflows } from "../valuation/cashflows";
import type { Policy } from "../policy/policy";
import { yearsOfHedge } from "./gains";
import type { Hedge, RowsBySide } from "./hedge";
import { randomCashflows } from "./random-cashflows";
import { hedgeRatio } from "./ratio";
import { drawsFor, wholeLives } from "./whole-lives";

/**
 * One year of one series, over all runs. `annuities` and `assurances` are cash flows as paid, the assurances on the
 * ratio times as many lives. `hedged` and `unhedged` are the discounted gain against pricing. The `priced` series are
 * the cash flows that pricing expects, which have no band.
 */
export interface SimulatedSeriesYear {
  readonly year: number;
  readonly series: "annuities" | "assurances" | "hedged" | "unhedged" | "priced annuities" | "priced assurances";
  readonly mean: number;
  /** The 5% and 95% points. */
  readonly low: number;
  readonly high: number;
}

/** Draws deaths under the stress. `rows` holds each side's policies one by one, since lives die one at a time. */
export function* simulateHedge(
  hedge: Hedge,
  rows: RowsBySide,
  runs: number,
  seed: number,
): Work<SimulatedSeriesYear[]> {
  const { annuities, assurances, horizon } = hedge;
  checkSize([...rows.annuities, ...rows.assurances], runs);
  const ratio = yield* quietly(hedgeRatio(hedge));
  const years = yield* quietly(yearsOfHedge(hedge));
  if (years * runs > LIMITS.spillCells * 4)
    refuse("runs", `${runs} runs of ${years} years are too many; ask for fewer.`);
  const pricedAnnuities = yield* quietly(discountedCashflows(annuities.policies, annuities.priced, years, horizon));
  const pricedClaims = yield* quietly(discountedCashflows(assurances.policies, assurances.priced, years, horizon));
  const cover = wholeLives(rows.assurances, ratio);
  const restPaid = yield* quietly(
    discountedCashflows(cover.remainder, undiscounted(assurances.stressed), years, horizon),
  );
  const restDiscounted = yield* quietly(discountedCashflows(cover.remainder, assurances.stressed, years, horizon));
  const simulation = { years, horizon, runs, random: seededRandom(seed) };
  const paid = yield* part(randomCashflows(rows.annuities, annuities.stressed, simulation), 0, 2);
  const claims = yield* part(randomCashflows(cover.rows, assurances.stressed, simulation), 1, 2);

  const results: SimulatedSeriesYear[] = [];
  for (let year = 0; year < years; year++) {
    const unhedged = (at: number): number => pricedAnnuities[year] - paid.discounted[at];
    const claimed = (at: number): number => cover.weight * claims.discounted[at] + restDiscounted[year];
    const outcomes: [SimulatedSeriesYear["series"], (at: number) => number][] = [
      ["annuities", (at) => paid.paid[at]],
      ["assurances", (at) => cover.weight * claims.paid[at] + restPaid[year]],
      ["hedged", (at) => unhedged(at) + ratio * pricedClaims[year] - claimed(at)],
      ["unhedged", unhedged],
    ];
    for (const [series, outcome] of outcomes) {
      const draws = sorted(new Float64Array(runs).map((_, run) => outcome(run * years + year)));
      results.push({
        year: year + 1,
        series,
        mean: mean(draws),
        low: quantile(draws, 0.05),
        high: quantile(draws, 0.95),
      });
    }
    yield 1;
  }
  return results;
}

/** The cash flows that pricing expects in years 1 to `years`, to set beside a simulation's. */
export function* pricedCashflows(hedge: Hedge, years: number): Work<SimulatedSeriesYear[]> {
  const sizes = { annuities: 1, assurances: yield* hedgeRatio(hedge) };
  const results: SimulatedSeriesYear[] = [];
  for (const side of ["annuities", "assurances"] as const) {
    const { policies, priced } = hedge[side];
    const flows = yield* discountedCashflows(policies, undiscounted(priced), years, hedge.horizon);
    flows.forEach((flow, year) => {
      const paid = sizes[side] * flow;
      results.push({ year: year + 1, series: `priced ${side}`, mean: paid, low: paid, high: paid });
    });
  }
  return results;
}

/** The same basis with no interest. Its indices stay. */
function undiscounted(basis: Basis): Basis {
  return { ...basis, curve: { ...basis.curve, terms: [0], forces: [0] } };
}

function checkSize(rows: readonly Policy[], runs: number): void {
  const draws = drawsFor(rows);
  if (draws * runs <= LIMITS.simulationDraws) return;
  const most = Math.floor(LIMITS.simulationDraws / draws);
  refuse("runs", `blocks of this size allow at most ${most} runs, not ${runs}; ask for fewer, or use smaller blocks.`);
}
