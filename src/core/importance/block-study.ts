// A sensitivity analysis as work over scenarios, where a scenario is one level of each factor
// (docs/projection.md, "Large blocks").
import { mean } from "../numerics/statistics";
import { ready, type Work } from "../numerics/work";
import type { Policy } from "../policy/policy";
import { rescaled, PLAIN_AXES } from "../stand-in/axes";
import { overheadOf } from "../stand-in/on-bases";
import { type ScenarioFigures, type Matching, type Revalued, spreadOf } from "../stand-in/revaluation";
import { revalue } from "../stand-in/stand-in";
import type { Basis } from "../valuation/basis";
import { valueBlock, valuesOfEach } from "../valuation/value";
import { movingBlock } from "./annuity-models";
import type { Factor, Model } from "./model";

/** A block whose value depends on some of BLOCK_FACTORS. */
export interface BlockStudy {
  readonly factors: readonly Factor[];
  readonly basis: Basis;
  readonly policies: readonly Policy[];
}

/** Runs an analysis that needs about `runs` values of the block, on a stand-in where full valuations would be slow. */
export function studyBlock<Result>(
  { factors, basis, policies }: BlockStudy,
  { runs, argument }: { runs: number; argument: string },
  analyse: (model: Model) => Work<Result>,
): Work<Revalued<Result>> {
  function valueOf(block: readonly Policy[]): ScenarioFigures {
    const moveTo = movingBlock(factors, basis, block);
    return function* (levels) {
      return [yield* valueBlock(...moveTo(levels))];
    };
  }
  const moveWhole = movingBlock(factors, basis, policies);
  const centres = factors.map(({ low, high }) => (low + high) / 2);
  const widths = factors.map(({ low, high }) => (high - low) / 2);
  const axes = rescaled({ ...PLAIN_AXES, law: "even" }, centres, widths);
  const matching: Matching = {
    totalIn: (levels) => valueBlock(...moveWhole(levels)),
    *sharesIn(levels, points) {
      return Array.from(yield* valuesOfEach(...movingBlock(factors, basis, points)(levels)));
    },
    figuresOn: (points) => ready({ figures: valueOf(points) }),
    // Enough to fix the level, each factor's slope, and the largest curvatures.
    training: 2 * factors.length + 2,
  };
  return revalue(
    {
      policies,
      runs,
      passes: 1,
      overhead: overheadOf(moveWhole(Float64Array.from(centres))[1]),
      argument,
      axes,
      drawer: (random) => () => axes.from(Float64Array.from(factors, () => 2 * random() - 1)),
      inFull: valueOf(policies),
      match: () => ready(matching),
      typical(sample) {
        const centre = mean(sample.map(([value]) => value));
        return [Math.max(spreadOf(sample, 0, centre), 1e-9 * Math.abs(centre))];
      },
    },
    (figures) =>
      analyse((levels) => {
        const result = figures(levels);
        return Array.isArray(result) ? result[0] : firstOf(result);
      }),
  );
}

function* firstOf(work: Work<number[]>): Work<number> {
  return (yield* work)[0];
}
