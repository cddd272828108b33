import { flatImprovement, lighten } from "../basis/improve";
import { attribute } from "../change/attribute";
import { ageBands, termBands } from "../change/bands";
import { presentValueOf } from "../change/measure";
import { type Part, totalOf } from "../change/parts";
import { LIMITS } from "../limits";
import { part, quietly, type Work } from "../numerics/work";
import { refuse } from "../refusal";
import { exposuresOf } from "../valuation/measures";
import { gradientOfBlock, valueBlock } from "../valuation/value";
import { Cohorts } from "../models/cohorts";
import { indexPaths } from "../models/paths";
import { ratePathsOf } from "../models/rate-paths";
import { checkWork, shockDrawer, type Simulation, SPLIT_TOLERANCE } from "./simulation";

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

/** Each scenario's loss: today's value of the block on that scenario, less its value on the central projection. */
export function* simulateLosses(simulation: Simulation, { horizon, ageBreaks, termBreaks }: RiskScope): Work<Losses[]> {
  const { model, scenarios } = simulation;
  checkWork(scenarios, simulation.policies.length);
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

  const cohorts = new Cohorts(model, simulation.policies, ages.starts.slice(1));
  const rates = ratePathsOf(simulation.interest, terms.starts);
  const measure = presentValueOf(cohorts.policies, {});
  const quadrature = { measure, tolerance: SPLIT_TOLERANCE };
  const central = { tables: cohorts.tablesAlong(indexPaths(model, cohorts.years)), curve: rates.today };
  const from = { basis: central, value: yield* quietly(measure.value(central)) };
  const draw = shockDrawer(simulation, horizon);
  const amountsOf = (parts: Part[]): number[] => withAll(parts, totalOf(parts)).map(({ amount }) => amount);

  function* run(): Work<number[]> {
    const shocks = draw();
    const tables = cohorts.tablesAlong(indexPaths(model, cohorts.years, shocks.mortality));
    const basis = { tables, curve: rates.forwardsUnder(shocks.interest, shocks.random) };
    const value = yield* quietly(measure.value(basis));
    const { longevity, financial } = yield* attribute(quadrature, from, { basis, value }, ages, terms);
    return [value - from.value, ...amountsOf(longevity), ...amountsOf(financial)];
  }
  for (let scenario = 0; scenario < scenarios; scenario++) {
    (yield* part(run(), scenario, scenarios)).forEach((amount, row) => (losses[row].amounts[scenario] = amount));
  }
  return losses;
}

/** Quantiles of bands do not add up, so where there are several, their whole needs a row too. */
function withAll<Band>(bands: readonly Band[], all: Band): readonly Band[] {
  return bands.length > 1 ? [all, ...bands] : bands;
}

/** The block's value on the central projection, and the loss when every q falls at once by the share `fall`. */
export function* standardShock(
  { model, interest, policies }: Pick<Simulation, "model" | "interest" | "policies">,
  fall: number,
): Work<{ value: number; exact: number; firstOrder: number }> {
  const cohorts = new Cohorts(model, policies);
  const basis = { tables: cohorts.tablesAlong(indexPaths(model, cohorts.years)), curve: ratePathsOf(interest).today };
  const gradient = yield* part(gradientOfBlock(cohorts.policies, basis), 0, 2);
  const tables = basis.tables.map((table) => lighten(table, flatImprovement(fall)));
  const shocked = yield* part(valueBlock(cohorts.policies, { ...basis, tables }), 1, 2);
  const { value } = gradient;
  return { value, exact: shocked - value, firstOrder: fall * exposuresOf(gradient, basis).entropyP };
}
