import { attribute } from "../change/attribute";
import { ageBands, termBands } from "../change/bands";
import type { End } from "../change/line-integral";
import { presentValueOf } from "../change/measure";
import { LIMITS } from "../limits";
import { mean, quantile, sorted } from "../numerics/statistics";
import { indices, stepAt } from "../numerics/steps";
import { part, quietly, type Work } from "../numerics/work";
import { refuse } from "../refusal";
import { lastYearOf, latestIndices } from "../models/mortality-model";
import { indexPaths } from "../models/paths";
import { ratePathsOf } from "../models/rate-paths";
import { checkWork, shockDrawer, type Simulation, SPLIT_TOLERANCE } from "./simulation";
import { Surface } from "../models/surface";

const COMPONENTS = ["Longevity", "Financial", "Total"] as const;

/** One part of a future year's relative change in value, over all scenarios. `low` and `high` are at 5% and 95%. */
export interface FutureChange {
  readonly year: number;
  readonly component: (typeof COMPONENTS)[number];
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** Carries the historical decomposition forward: the same policies at the same ages, on each year's own rates. */
export function* projectChange(simulation: Simulation, years: number): Work<FutureChange[]> {
  const { model, policies, scenarios } = simulation;
  checkWork(scenarios, policies.length, years);
  if (scenarios * years * COMPONENTS.length > LIMITS.spillCells) {
    refuse("scenarios", `over ${years} years they make more than ${LIMITS.spillCells} figures; use fewer of either.`);
  }
  const ages = ageBands([], policies, [], 0);
  const terms = termBands([], 0);
  const surface = new Surface(model);
  const firstStep = stepAt(surface.ages, ages.starts[0]);
  const rates = ratePathsOf(simulation.interest);
  const measure = presentValueOf(policies, {});
  const quadrature = { measure, tolerance: SPLIT_TOLERANCE };
  const changes = indices(years).map(() => COMPONENTS.map(() => new Float64Array(scenarios)));

  function* endAt(levels: number[], curve = rates.today): Work<End> {
    surface.moveTo(levels);
    const basis = { tables: [surface.periodTable(firstStep)], curve };
    return { basis, value: yield* quietly(measure.value(basis)) };
  }
  const today = yield* endAt(latestIndices(model));
  const draw = shockDrawer(simulation, years);

  function* run(scenario: number): Work<void> {
    const shocks = draw();
    const paths = indexPaths(model, years, shocks.mortality);
    const curves = rates.curvesAfter(shocks.interest, shocks.random);
    for (let year = 0, from = today; year < years; year++) {
      if (!(from.value / today.value > 0)) {
        refuse(
          "policies",
          "their value is 0 or passes through it, so it has no relative change; use LIFE.RISK for amounts.",
        );
      }
      const to = yield* endAt(
        paths.map((path) => path[year]),
        curves[year],
      );
      const { longevity, financial } = yield* part(attribute(quadrature, from, to, ages, terms), year, years);
      const amounts = [longevity[0].amount, financial[0].amount, to.value - from.value];
      amounts.forEach((amount, component) => (changes[year][component][scenario] = amount / from.value));
      from = to;
    }
  }
  for (let scenario = 0; scenario < scenarios; scenario++) yield* part(run(scenario), scenario, scenarios);

  const rows: FutureChange[] = [];
  for (const [year, samples] of changes.entries()) {
    samples.map(sorted).forEach((sample, component) => {
      const spread = { mean: mean(sample), low: quantile(sample, 0.05), high: quantile(sample, 0.95) };
      rows.push({ year: lastYearOf(model) + 1 + year, component: COMPONENTS[component], ...spread });
    });
    yield 1;
  }
  return rows;
}
