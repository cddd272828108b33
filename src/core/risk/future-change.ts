// The decomposition of docs/method.md, "A finite change", between successive years of each simulated future.
import { attribute } from "../change/attribute";
import { ageBands, termBands } from "../change/bands";
import { type Measure, presentValueOf } from "../change/measure";
import { LIMITS } from "../limits";
import { mean, quantile, sorted } from "../numerics/statistics";
import { indices, stepAt } from "../numerics/steps";
import { type Random, seededRandom } from "../numerics/random";
import { quietly, type Work } from "../numerics/work";
import { refuse } from "../refusal";
import { lastYearOf, latestIndices } from "../models/mortality-model";
import { indexPaths, levelsIn } from "../models/paths";
import { ratePathsOf } from "../models/rate-paths";
import { PLAIN_AXES } from "../stand-in/axes";
import { matchOnBases, overheadOf } from "../stand-in/on-bases";
import { type ScenarioFigures, type Revalued, type Scenario, spreadOf, typicalChanges } from "../stand-in/revaluation";
import { revalue, runScenarios } from "../stand-in/stand-in";
import type { Basis } from "../valuation/basis";
import { drawScenario, type RiskSimulation, SPLIT_PASSES, SPLIT_TOLERANCE, streamsOf } from "./simulation";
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
export function* projectChange(simulation: RiskSimulation, years: number): Work<Revalued<FutureChange[]>> {
  const { model, policies, scenarios } = simulation;
  if (scenarios * years * COMPONENTS.length > LIMITS.spillCells) {
    refuse("scenarios", `over ${years} years they make more than ${LIMITS.spillCells} figures; use fewer of either.`);
  }
  const ages = ageBands([], policies, [], 0);
  const terms = termBands([], 0);
  const surface = new Surface(model);
  const firstStep = stepAt(surface.ages, ages.starts[0]);
  const rates = ratePathsOf(simulation.interest);
  const changes = indices(years).map(() => COMPONENTS.map(() => new Float64Array(scenarios)));

  // A state is the model's indices, then the short rate if it moves. One year is a state and the step that it takes.
  const walks = model.indices.length;
  const today = [...latestIndices(model), ...(rates.rate === undefined ? [] : [rates.rate])];
  function basisAt(state: readonly number[]): Basis {
    surface.moveTo(state.slice(0, walks));
    return { tables: [surface.periodTable(firstStep)], curve: rates.curveAt(state[walks]) };
  }
  const openingOf = (year: Scenario): Basis => basisAt(today.map((_, at) => year[at]));
  const closingOf = (year: Scenario): Basis => basisAt(today.map((_, at) => year[at] + year[today.length + at]));

  /** Draws the years of one future after another. */
  function futureDrawer(random: Random): () => Scenario[] {
    const streams = streamsOf(random);
    return () => {
      const shocks = drawScenario(simulation, years, streams);
      const paths = indexPaths(model, years, shocks.mortality);
      const shortRates = rates.ratesAfter(shocks.interest, shocks.random);
      const states = [
        today,
        ...indices(years).map((year) => [...levelsIn(paths, year), ...shortRates.slice(year, year + 1)]),
      ];
      return indices(years).map((year) =>
        Float64Array.from([...states[year], ...states[year + 1].map((level, at) => level - states[year][at])]),
      );
    };
  }

  const changesOn = (measure: Measure): ScenarioFigures =>
    function* (year) {
      const [opening, closing] = [openingOf(year), closingOf(year)];
      const from = { basis: opening, value: yield* quietly(measure.value(opening)) };
      const to = { basis: closing, value: yield* quietly(measure.value(closing)) };
      const { longevity, financial } = yield* attribute({ measure, tolerance: SPLIT_TOLERANCE }, from, to, ages, terms);
      return [to.value - from.value, longevity[0].amount, financial[0].amount, from.value];
    };
  const whole = presentValueOf(policies, {});
  const centre = basisAt(today);
  const value = yield* quietly(whole.value(centre));

  function record([total, longevity, financial, opening]: number[], run: number): void {
    if (!(opening / value > 0)) {
      refuse(
        "policies",
        "their value is 0 or passes through it, so it has no relative change; measure its risk in money.",
        "no-relative-change",
      );
    }
    [longevity, financial, total].forEach(
      (amount, component) => (changes[run % years][component][Math.floor(run / years)] = amount / opening),
    );
  }
  const { standIn } = yield* revalue(
    {
      policies,
      runs: scenarios * years,
      passes: SPLIT_PASSES,
      overhead: overheadOf(centre),
      argument: "scenarios",
      axes: PLAIN_AXES,
      drawer(random) {
        const drawFuture = futureDrawer(random);
        return () => drawFuture()[Math.floor(random() * years)];
      },
      inFull: changesOn(whole),
      match: () => matchOnBases(policies, { centre, basisIn: closingOf, figuresOf: changesOn, startOf: openingOf }),
      typical: (sample) => [...typicalChanges(sample, value, [0, 1, 2]), spreadOf(sample, 3) / 10],
    },
    (figures) => {
      const drawFuture = futureDrawer(seededRandom(simulation.seed));
      let left: Scenario[] = [];
      return runScenarios(
        figures,
        scenarios * years,
        () => (left.length > 0 ? left : (left = drawFuture())).shift()!,
        record,
      );
    },
  );

  const rows: FutureChange[] = [];
  for (const [year, samples] of changes.entries()) {
    samples.map(sorted).forEach((sample, component) => {
      const spread = { mean: mean(sample), low: quantile(sample, 0.05), high: quantile(sample, 0.95) };
      rows.push({ year: lastYearOf(model) + 1 + year, component: COMPONENTS[component], ...spread });
    });
    yield 1;
  }
  return { result: rows, standIn };
}
