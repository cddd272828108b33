import { LIMITS } from "../limits";
import { type Random, seededRandom } from "../numerics/random";
import { refuse } from "../refusal";
import type { Policy } from "../policy/policy";
import type { ByIndex, MortalityModel } from "../models/mortality-model";
import { correlated, drawShocks } from "../models/paths";
import type { Interest } from "../models/rate-paths";

/** A block under random mortality and interest. */
export interface Simulation {
  readonly model: MortalityModel;
  readonly interest: Interest;
  readonly policies: readonly Policy[];
  readonly scenarios: number;
  /** Between the shock to the first index of mortality and the shock to the short rate. */
  readonly correlation: number;
  readonly seed: number;
}

/** One scenario's standard normal shocks, year by year. */
export interface Shocks {
  readonly mortality: ByIndex;
  readonly interest: readonly number[];
  /** For CIR's further draws: a stream of its own, so that the choice of interest never changes the mortality drawn. */
  readonly random: Random;
}

/** Draws one scenario after another. */
export function shockDrawer({ model, correlation, seed }: Simulation, years: number): () => Shocks {
  const main = seededRandom(seed);
  const random = seededRandom(Math.floor(main() * 2 ** 31));
  return () => {
    const [own, ...mortality] = drawShocks(1 + model.indices.length, years, main);
    return {
      mortality,
      interest: own.map((shock, year) => correlated(mortality[0][year], shock, correlation)),
      random,
    };
  };
}

/** Refuses, before it starts, a simulation that revalues each of `policies` in each scenario and each of `years`. */
export function checkWork(scenarios: number, policies: number, years = 1): void {
  const revaluations = scenarios * policies * years;
  if (revaluations <= LIMITS.scenarioValuations) return;
  const factors = `${scenarios} scenarios${years > 1 ? ` of ${years} years` : ""} for ${policies} distinct policies`;
  refuse(
    "scenarios",
    `${factors} pass the limit of ${LIMITS.scenarioValuations} revaluations; ` +
      "use fewer scenarios, or round the ages so that like policies are valued together.",
  );
}

/** The share of the value by which a scenario's parts may miss its loss: far below the error of any simulation. */
export const SPLIT_TOLERANCE = 1e-8;
