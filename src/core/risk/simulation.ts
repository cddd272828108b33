// The standard normal shocks behind each scenario of mortality and interest (docs/projection.md, "Value at risk").
import type { Curve } from "../basis/curve";
import type { Mortality } from "../basis/mortality";
import { normalDraw } from "../numerics/normal";
import { type Random, seededRandom } from "../numerics/random";
import type { Policy } from "../policy/policy";
import type { ByIndex, StochasticMortality } from "../models/mortality-model";
import { pastSteps } from "../models/mortality-model";
import { correlated, drawShocks } from "../models/paths";
import type { Interest } from "../models/rate-paths";

/** A block under random mortality and interest. */
export interface RiskSimulation {
  readonly model: StochasticMortality;
  readonly interest: Interest;
  readonly policies: readonly Policy[];
  readonly scenarios: number;
  /** Between the shock to the first index of mortality and the shock to the short rate. */
  readonly correlation: number;
  readonly seed: number;
  /** The central tables and curve, where they are not the models' own. The models then only move them. */
  readonly tables?: readonly Mortality[];
  readonly curve?: Curve;
  /** Whether the drift is only an estimate, which may be wrong and will be revised. */
  readonly isDriftUncertain?: boolean;
}

/** One scenario's shocks, year by year, in standard deviations of one step. */
interface Shocks {
  readonly mortality: ByIndex;
  readonly interest: readonly number[];
  /** For CIR's further draws. */
  readonly random: Random;
}

/** The streams behind a simulation. Each kind of draw has its own, so that no option changes the others' draws. */
interface RandomStreams {
  readonly main: Random;
  readonly rates: Random;
  readonly drifts: Random;
}

export function streamsOf(main: Random): RandomStreams {
  const seed = Math.floor(main() * 2 ** 31);
  return { main, rates: seededRandom(seed), drifts: seededRandom(seed ^ 1) };
}

/** The next scenario. A drift that is the mean of n steps is out by 1 / √n of a step's deviation, in every year alike. */
export function drawScenario(
  simulation: RiskSimulation,
  years: number,
  { main, rates, drifts }: RandomStreams,
): Shocks {
  const { model, correlation, isDriftUncertain } = simulation;
  const [own, ...mortality] = drawShocks(1 + model.indices.length, years, main);
  return {
    interest: own.map((shock, year) => correlated(mortality[0][year], shock, correlation)),
    mortality: mortality.map((shocks) => {
      const error = isDriftUncertain ? normalDraw(drifts) / Math.sqrt(pastSteps(model)) : 0;
      return shocks.map((shock) => shock + error);
    }),
    random: rates,
  };
}

/** The share of the value by which a scenario's parts may miss its loss: far below the error of any simulation. */
export const SPLIT_TOLERANCE = 1e-8;
/** A split takes a value and about four gradients. */
export const SPLIT_PASSES = 5;
