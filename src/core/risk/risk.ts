// A scenario's loss is V(scenario) − V(central), split by the line integral of docs/method.md, "A finite change"
// (docs/projection.md, "Value at risk").
import { flatImprovement, lighten } from "../basis/improve";
import { attribute } from "../change/attribute";
import { ageBands, termBands } from "../change/bands";
import { type Measure, presentValueOf } from "../change/measure";
import { type Part, totalOf } from "../change/parts";
import { LIMITS } from "../limits";
import { part, quietly, type Work } from "../numerics/work";
import { refuse } from "../refusal";
import { exposuresOf } from "../valuation/measures";
import { gradientOfBlock, valueBlock } from "../valuation/value";
import { Cohorts } from "../models/cohorts";
import { futuresOf } from "../models/futures";
import { indexPaths, shocksIn } from "../models/paths";
import { ratePathsOf } from "../models/rate-paths";
import { type Random, seededRandom } from "../numerics/random";
import { walkAxes } from "../stand-in/axes";
import { matchOnBases, overheadOf } from "../stand-in/on-bases";
import { type ScenarioFigures, type Revalued, type Scenario, typicalChanges } from "../stand-in/revaluation";
import { revalue, runScenarios } from "../stand-in/stand-in";
import type { Basis } from "../valuation/basis";
import { drawScenario, type RiskSimulation, SPLIT_PASSES, SPLIT_TOLERANCE, streamsOf } from "./simulation";

/** The whole loss, or one part of it, in each scenario. */
export interface Losses {
  readonly component: "Total" | "Longevity" | "Financial";
  readonly group: string;
  readonly amounts: Float64Array;
}

export interface RiskScope {
  /** The years of shocks, after which both models go on as expected. */
  readonly horizon: number;
  readonly ageBreaks: readonly number[];
  readonly termBreaks: readonly number[];
}

/** Each scenario's loss, in today's money. */
export function* simulateLosses(
  simulation: RiskSimulation,
  { horizon, ageBreaks, termBreaks }: RiskScope,
): Work<Revalued<Losses[]>> {
  const { model, scenarios } = simulation;
  const ages = ageBands(ageBreaks, simulation.policies, [], 0);
  const terms = termBands(termBreaks, 0);
  const rows = [
    { component: "Total", group: "All" },
    ...withAll(ages.labels, "All").map((group) => ({ component: "Longevity", group }) as const),
    ...withAll(terms.labels, "All").map((group) => ({ component: "Financial", group }) as const),
  ] as const;
  if (rows.length * scenarios > LIMITS.spillCells) {
    refuse("scenarios", `with these bands they make over ${LIMITS.spillCells} losses; use fewer scenarios or breaks.`);
  }
  const losses = rows.map((row) => ({ ...row, amounts: new Float64Array(scenarios) }));

  const futures = futuresOf(model, simulation.policies, simulation.tables, ages.starts.slice(1));
  const rates = ratePathsOf(simulation.interest, terms.starts, simulation.curve);
  const centre = { tables: futures.tablesAlong(indexPaths(model, futures.years)), curve: rates.today };
  const whole = presentValueOf(futures.policies, {});
  const value = yield* quietly(whole.value(centre));
  const walks = model.indices.length;
  const amountsOf = (parts: Part[]): number[] => withAll(parts, totalOf(parts)).map(({ amount }) => amount);

  // A scenario is each index's shocks, and then the short rate's surprises if it moves.
  function drawer(random: Random): () => Scenario {
    const streams = streamsOf(random);
    return () => {
      const shocks = drawScenario(simulation, horizon, streams);
      return Float64Array.from([...shocks.mortality.flat(), ...rates.surprisesUnder(shocks.interest, shocks.random)]);
    };
  }
  function basisIn(scenario: Scenario): Basis {
    const paths = indexPaths(model, futures.years, shocksIn(scenario, walks, horizon), simulation.isDriftUncertain);
    return { tables: futures.tablesAlong(paths), curve: rates.forwardsUnder(scenario.subarray(walks * horizon)) };
  }
  const lossesOn = (measure: Measure, central: number): ScenarioFigures =>
    function* (scenario) {
      const basis = basisIn(scenario);
      const [from, to] = [
        { basis: centre, value: central },
        { basis, value: yield* quietly(measure.value(basis)) },
      ];
      const { longevity, financial } = yield* attribute({ measure, tolerance: SPLIT_TOLERANCE }, from, to, ages, terms);
      return [to.value - central, ...amountsOf(longevity), ...amountsOf(financial)];
    };
  const wholes = rows.map(({ component }) => rows.findIndex((row) => row.component === component));

  return yield* revalue(
    {
      policies: futures.policies,
      runs: scenarios,
      passes: SPLIT_PASSES,
      overhead: overheadOf(centre),
      argument: "scenarios",
      axes: walkAxes(walks + (rates.rate === undefined ? 0 : 1), horizon),
      drawer,
      inFull: lossesOn(whole, value),
      match: () => matchOnBases(futures.policies, { centre, basisIn, figuresOf: lossesOn, startOf: () => centre }),
      typical: (sample) => typicalChanges(sample, value, wholes),
    },
    function* (figures) {
      yield* runScenarios(figures, scenarios, drawer(seededRandom(simulation.seed)), (amounts, run) =>
        amounts.forEach((amount, row) => (losses[row].amounts[run] = amount)),
      );
      return losses;
    },
  );
}

/** Quantiles of bands do not add up, so where there are several, their whole needs a row too. */
function withAll<Band>(bands: readonly Band[], all: Band): readonly Band[] {
  return bands.length > 1 ? [all, ...bands] : bands;
}

/** The block's value on the central projection, and the loss when every q falls at once by the share `fall`. */
export function* levelShock(
  simulation: Pick<RiskSimulation, "model" | "interest" | "policies" | "tables" | "curve">,
  fall: number,
): Work<{ value: number; exact: number; firstOrder: number }> {
  const { model, interest, tables: own, curve } = simulation;
  const cohorts = own ? undefined : new Cohorts(model, simulation.policies);
  const { policies } = cohorts ?? simulation;
  const { today } = ratePathsOf(interest, [], curve);
  // One's own basis is taken just as given, so that its value is PRESENT_VALUE's to the last digit.
  const basis = {
    tables: own ?? cohorts!.tablesAlong(indexPaths(model, cohorts!.years)),
    curve: curve ? { ...curve, indices: today.indices } : today,
  };
  const gradient = yield* part(gradientOfBlock(policies, basis), 0, 2);
  const tables = basis.tables.map((table) => lighten(table, flatImprovement(fall)));
  const shocked = yield* part(valueBlock(policies, { ...basis, tables }), 1, 2);
  const { value } = gradient;
  return { value, exact: shocked - value, firstOrder: fall * exposuresOf(gradient, basis).entropyP };
}
