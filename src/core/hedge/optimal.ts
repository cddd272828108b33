import type { Curve } from "../basis/curve";
import { flatImprovement } from "../basis/improve";
import { seededRandom } from "../numerics/random";
import { covariance, deviation } from "../numerics/statistics";
import { part, quietly, type Work } from "../numerics/work";
import { Cohorts } from "../models/cohorts";
import type { ByIndex, MortalityModel } from "../models/mortality-model";
import { correlated, drawShocks, indexPaths } from "../models/paths";
import { checkWork } from "../risk/simulation";
import { Surface } from "../models/surface";
import { refuse } from "../refusal";
import type { Policy } from "../policy/policy";
import { valueBlock } from "../valuation/value";
import { basesOf, type Side } from "./hedge";
import { leastVarianceMix } from "./optimal-mix";
import { hedgeRatio } from "./ratio";

/** The lives on one side of a hedge, in one or more blocks, and the model that they follow. */
export interface Population {
  readonly model: MortalityModel;
  readonly blocks: readonly (readonly Policy[])[];
}

export interface RandomHedge {
  readonly annuities: Population;
  readonly assurances: Population;
  readonly curve: Curve;
  /** Between the two populations' shocks in each year. */
  readonly correlation: number;
  /** The further yearly improvement that the Longevity Hedge Ratio offsets. */
  readonly improvement: number;
  readonly scenarios: number;
  readonly seed: number;
}

/** A multiple of each block of assurances, and the share of the annuities' variance that they remove together. */
export interface Holding {
  readonly ratios: readonly number[];
  readonly varianceRemoved: number;
}

// A value that varies by less than this share of itself is only rounding.
const ROUNDING = 1e-13;

/** The holding of least variance over the whole run-off, and the one that the Longevity Hedge Ratio gives. */
export function* optimalHedge(hedge: RandomHedge): Work<{ optimal: Holding; simple: Holding }> {
  const { annuities, assurances, scenarios } = hedge;
  checkWork(scenarios, [annuities, assurances].flatMap(({ blocks }) => blocks.flat()).length);
  const sides = { annuities: centralSide(annuities, hedge), assurances: centralSide(assurances, hedge) };
  const ratio = yield* quietly(hedgeRatio({ ...sides, priced: 0, horizon: Infinity }));
  const [target, ...blocks] = yield* simulateValues(hedge);
  if (!varies(target)) {
    refuse(
      "annuities",
      "their value is the same in every scenario, so there is nothing to hedge; check them, and the model's sigma.",
    );
  }
  const moving = blocks.map((values) => (varies(values) ? values : values.map(() => 0)));
  const covariances: number[][] = [];
  for (const values of moving) {
    covariances.push(moving.map((others) => covariance(values, others)));
    yield 1;
  }
  const ratios = yield* leastVarianceMix(
    covariances,
    moving.map((values) => covariance(values, target)),
  );

  const holding = (held: readonly number[]): Holding => {
    const joint = target.map((value, run) => held.reduce((sum, each, block) => sum + each * blocks[block][run], value));
    return { ratios: held, varianceRemoved: 1 - covariance(joint, joint) / covariance(target, target) };
  };
  return { optimal: holding(ratios), simple: holding(blocks.map(() => ratio)) };
}

function varies(values: Float64Array): boolean {
  return deviation(values) > ROUNDING * Math.abs(values[0]);
}

/** Today's value of each block in each scenario, annuities first. Every year of the run-off has its shock. */
function* simulateValues({
  annuities,
  assurances,
  curve,
  correlation,
  scenarios,
  seed,
}: RandomHedge): Work<Float64Array[]> {
  const sides = [annuities, assurances].map(({ model, blocks }) => {
    const cohorts = new Cohorts(model, blocks.flat());
    let end = 0;
    return { model, cohorts, blocks: blocks.map(({ length }) => cohorts.policies.slice(end, (end += length))) };
  });
  const years = Math.max(...sides.map(({ cohorts }) => cohorts.years));
  const count = Math.max(...sides.map(({ model }) => model.indices.length));
  const values = sides.flatMap(({ blocks }) => blocks.map(() => new Float64Array(scenarios)));
  const random = seededRandom(seed);
  const following = (leading: ByIndex): ByIndex =>
    correlation === 1
      ? leading
      : drawShocks(count, years, random).map((own, index) =>
          own.map((shock, year) => correlated(leading[index][year], shock, correlation)),
        );

  for (let scenario = 0; scenario < scenarios; scenario++) {
    const leading = drawShocks(count, years, random);
    const shocks = [leading, following(leading)];
    let column = 0;
    for (const [side, { model, cohorts, blocks }] of sides.entries()) {
      const basis = { tables: cohorts.tablesAlong(indexPaths(model, cohorts.years, shocks[side])), curve };
      for (const block of blocks)
        values[column++][scenario] = yield* part(valueBlock(block, basis), scenario, scenarios);
      yield (scenario + 1) / scenarios;
    }
  }
  return values;
}

/** A side priced on its model's central projection. */
function centralSide({ model, blocks }: Population, { curve, improvement }: RandomHedge): Side {
  const stress = { kind: "improvement", rates: flatImprovement(improvement) } as const;
  return { policies: blocks.flat(), ...basesOf({ tables: [new Surface(model).centralTable()], curve }, 0, stress) };
}
