// Morris's screening (1991). An elementary effect is (f(x + Δ·eᵢ) − f(x)) / Δ. Their mean absolute size is the μ* of
// Campolongo, Cariboni and Saltelli (2007).
import { seededRandom } from "../numerics/random";
import { deviation, mean } from "../numerics/statistics";
import { indices } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import { checkFactors, type Factor, type Model, runModel, toLevels } from "./model";
import { scrambledSobol } from "./sequence";

/** A factor's elementary effects, each scaled to the whole of its range. */
export interface ElementaryEffects {
  readonly factor: string;
  readonly mean: number;
  readonly meanAbsolute: number;
  /** Large where the factor acts non-linearly or through others. */
  readonly deviation: number;
}

export const DEFAULT_TRAJECTORIES = 256;

// Morris's usual grid: each step crosses half of the levels, so that every level is visited equally often.
const LEVELS = 4;
const JUMP = LEVELS / 2;

/** The model runs that `morrisEffects` makes for each trajectory. */
export function morrisRuns(factorCount: number): number {
  return factorCount + 1;
}

/** Each trajectory starts on a grid and moves every factor once, in a random order. */
export function* morrisEffects(
  model: Model,
  factors: readonly Factor[],
  { trajectories = DEFAULT_TRAJECTORIES, seed = 1 } = {},
): Work<ElementaryEffects[]> {
  checkFactors(factors);
  const count = factors.length;
  const draws = scrambledSobol(2 * count, trajectories, seededRandom(seed));
  const starts = draws.slice(0, count).map((column) => column.map((draw) => Math.floor(draw * LEVELS)));
  // The factor with the lowest further draw moves first.
  const keys = draws.slice(count);
  const turns = keys.map((column) => column.map((key, path) => keys.filter((other) => other[path] < key).length));

  const values: Float64Array[] = [];
  for (const moves of indices(count + 1)) {
    const design = factors.map((factor, index) => {
      const place = (start: number, path: number): number =>
        (turns[index][path] < moves ? start + JUMP : start) % LEVELS;
      return toLevels(
        starts[index].map((start, path) => place(start, path) / (LEVELS - 1)),
        factor,
      );
    });
    values.push(yield* part(runModel(model, design), moves, count + 1));
  }

  return factors.map(({ name }, index) => {
    const effects = turns[index].map((turn, path) => {
      const step = (starts[index][path] < JUMP ? JUMP : -JUMP) / (LEVELS - 1);
      return (values[turn + 1][path] - values[turn][path]) / step;
    });
    return {
      factor: name,
      mean: mean(effects),
      meanAbsolute: mean(effects.map(Math.abs)),
      deviation: deviation(effects),
    };
  });
}
