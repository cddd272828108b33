import { BLOCK_FACTORS, blockModel, GOMPERTZ_FACTORS, gompertzModel } from "../../core/importance/annuity-models";
import { type BlockStudy, studyBlock } from "../../core/importance/block-study";
import type { Revalued } from "../../core/stand-in/revaluation";
import { type Factor, type Model, runModel } from "../../core/importance/model";
import { LIMITS } from "../../core/limits";
import { quietly, type Work } from "../../core/numerics/work";
import { refuse, show } from "../../core/refusal";
import type { Basis } from "../../core/valuation/basis";
import { lapseRatesOf, type Policy, policyNamed } from "../../core/policy/policy";
import { type Bounds, isOmitted, missing, RATE, readNumber, whyOutOfBounds } from "../../tables/cells/arguments";
import { readFactors } from "./factors";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { COLUMNS } from "../../tables/policies/columns";
import { readValuation } from "./valuation-inputs";

/** A model with the ranges of its factors. */
interface FactorStudy {
  readonly model: Model;
  readonly factors: readonly Factor[];
  /** Left out for the Gompertz annuity. */
  readonly block?: BlockStudy;
}

/** The levels that each argument of the Gompertz annuity may take. */
export const GOMPERTZ_BOUNDS: Record<(typeof GOMPERTZ_FACTORS)[number], Bounds> = {
  mu: { least: 0, most: 100 },
  c: RATE,
  alpha: RATE,
  delta: RATE,
};

const BLOCK_BOUNDS: Record<(typeof BLOCK_FACTORS)[number], Bounds> = {
  mortality: { above: 0, below: 20, hint: "it multiplies μ, so 10% lighter is 0.9" },
  slope: RATE,
  improvement: RATE,
  interest: RATE,
  escalation: RATE,
  lapse: RATE,
};

const FEWEST_SAMPLES = 16;

/** Reads the arguments that the "which assumption matters" functions share. */
export function* readStudy(
  grid: Grid,
  mortality: OptionalGrid,
  interest: OptionalGrid,
  policies: OptionalGrid,
): Work<FactorStudy> {
  if (isOmitted(mortality)) {
    if (isOmitted(interest) && isOmitted(policies)) return readGompertzStudy(grid);
    refuse("mortality", "it is missing; give it to study a block, or leave out interest and policies too.");
  }
  const otherwise = ", or leave out mortality to study the Gompertz annuity";
  const factors = readFactors(grid, { bounds: BLOCK_BOUNDS, otherwise });
  const { basis, block } = yield* quietly(
    readValuation(mortality, isOmitted(interest) ? missing("interest") : interest, policies),
  );
  checkSuits(factors, basis, block.policies);
  return {
    factors,
    model: blockModel(factors, basis, block.policies),
    block: { factors, basis, policies: block.policies },
  };
}

function readGompertzStudy(grid: Grid): FactorStudy {
  const otherwise = ", or give mortality and interest to study your own block";
  const factors = readFactors(grid, { bounds: GOMPERTZ_BOUNDS, otherwise });
  const [, c, alpha] = GOMPERTZ_FACTORS.map(
    (wanted) =>
      factors.find(({ name }) => name === wanted) ??
      refuse(
        "factors",
        `${wanted} is missing; the Gompertz annuity needs a row for it (an equal low, base and high hold it fixed).`,
      ),
  );
  if (alpha.high >= c.low) {
    refuse(
      "factors",
      `the ranges allow α ≥ c (alpha reaches ${show(alpha.high)} and c falls to ${show(c.low)}), where mortality ` +
        "stops rising with age; keep the high of alpha below the low of c.",
    );
  }
  return { factors, model: gompertzModel(factors) };
}

function checkSuits(factors: readonly Factor[], { tables }: Basis, policies: readonly Policy[]): void {
  for (const { name, low, high } of factors) {
    if (name === "slope" && (low !== 0 || high !== 0) && tables.some(({ ageless }) => ageless)) {
      refuse("factors", "slope tilts mortality by age, but mortality has no ages; give a table with an age column.");
    }
    if (name !== "lapse" && name !== "escalation") continue;
    for (const policy of policies) {
      const rates = name === "lapse" ? lapseRatesOf(policy) : [policy.escalation];
      for (const [added, rate] of [
        [low, Math.min(...rates)],
        [high, Math.max(...rates)],
      ]) {
        if (!whyOutOfBounds(rate + added, name === "lapse" ? COLUMNS.lapse.bounds! : RATE)) continue;
        refuse(
          "factors",
          `adding ${show(added)} takes the ${name} of ${policyNamed(policy)} to ${show(rate + added)}; narrow its range.`,
        );
      }
    }
  }
}

/** How many points an analysis takes: the argument that says so, the runs of the model for each, and the usual number. */
interface SampleSize {
  readonly grid: OptionalGrid;
  readonly argument: "samples" | "trajectories";
  readonly runs: number;
  readonly fallback: number;
}

/** Checks a study before much work begins, then analyses it with as many points as were asked for. */
export function* runStudy<Result>(
  study: FactorStudy,
  { grid, argument, runs, fallback }: SampleSize,
  analyse: (model: Model, count: number) => Work<Result>,
): Work<Revalued<Result>> {
  const least = runs === 1 ? 1 : argument === "samples" ? FEWEST_SAMPLES : 2;
  const count = readNumber(grid, argument, { least, most: LIMITS.factorSamples, whole: true }, fallback);
  // A value that diverges in one corner of the ranges is refused for every seed, not only where a draw lands there.
  const slowestRunOff = study.factors.map(({ name, low, high }) =>
    Float64Array.of(["alpha", "improvement", "escalation"].includes(name) ? high : low),
  );
  yield* quietly(runModel(study.model, slowestRunOff));
  if (!study.block) return { result: yield* analyse(study.model, count) };
  return yield* studyBlock(study.block, { runs: runs * count, argument }, (model) => analyse(model, count));
}
