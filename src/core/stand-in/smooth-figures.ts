// A proxy function: a polynomial in the scenario, grown until its worst error out of sample is small enough
// (docs/projection.md, "Large blocks").
import { deviation, mean } from "../numerics/statistics";
import { indices } from "../numerics/steps";
import type { Work } from "../numerics/work";
import { Refusal } from "../refusal";
import { rescaled } from "./axes";
import { Polynomial } from "./polynomial";
import { type Axes, type ScenarioFigures, figuresIn, type Revaluation, type Scenario } from "./revaluation";

/** Scenarios that say when a polynomial is good enough: ordinary ones, and some from each kind of extreme. */
const ORDINARY_TRIALS = 24;
const EXTREME_TRIALS = 3;
export const TRIALS = ORDINARY_TRIALS + 3 * EXTREME_TRIALS;
/** The terms grow by this factor between one look at the trials and the next. */
const GROWTH = 1.2;

/** When to stop adding terms. Errors are shares of the typical change. */
interface Aim {
  /** The error that must be reached, within `mostTerms`. */
  readonly error: number;
  readonly mostTerms: number;
  /** Terms that cost little enough to be spent on a smaller error, down to `finest`. */
  readonly spareTerms: number;
  readonly finest: number;
}

interface Smoothed {
  /** Undefined where no polynomial reached the aim. */
  readonly figures?: ScenarioFigures;
  readonly typical: number[];
  /** The scenarios of the pool with the lowest and the highest first figure. They were not among the trials. */
  readonly extremes: Scenario[];
}

/** Replaces `figures` by a polynomial in the scenario, if one is close enough on scenarios from the `pool`. */
export function* smoothFigures(
  work: Revaluation,
  figures: ScenarioFigures,
  pool: readonly Scenario[],
  aim: Aim,
): Work<Smoothed> {
  const axes = standardised(work.axes, pool);
  const points = pool.map(axes.to);
  const trials = new Map<number, number[]>();
  for (const place of indices(ORDINARY_TRIALS)) {
    trials.set(place, yield* figuresIn(figures, pool[place]));
    yield 0;
  }
  const typical = work.typical([...trials.values()]);
  const dimensions = points[0].length;
  const polynomial = new Polynomial(dimensions, axes.law, typical);

  /** Says whether it could add so many. */
  function* growTo(terms: number): Work<boolean> {
    while (polynomial.terms < terms) {
      const point = polynomial.nextPoint();
      if (!point) return false;
      try {
        polynomial.add(point, yield* figuresIn(figures, axes.from(point)));
      } catch (error) {
        // A node may lie further out than any scenario, where the block has no value.
        if (error instanceof Refusal) return false;
        throw error;
      }
      yield 0;
    }
    return true;
  }

  let canGrow = yield* growTo(dimensions + 1);
  const rankedBy = (score: (point: Float64Array) => number): number[] => {
    const scores = points.map(score);
    return indices(pool.length)
      .slice(ORDINARY_TRIALS)
      .sort((one, other) => scores[one] - scores[other]);
  };
  const [lowest, ...between] = rankedBy((point) => polynomial.at(point)[0]);
  const highest = between.pop()!;
  const extremes = [pool[lowest], pool[highest]];
  const remote = rankedBy((point) => -Math.hypot(...point)).filter((place) => place !== lowest && place !== highest);
  for (const ranked of [between, [...between].reverse(), remote]) {
    for (const place of ranked.slice(0, EXTREME_TRIALS)) trials.set(place, yield* figuresIn(figures, pool[place]));
  }

  for (;;) {
    const error = Math.max(
      ...Array.from(trials, ([place, own]) => errorOf(polynomial.at(points[place]), own, typical)),
    );
    const isLast = !canGrow || polynomial.terms >= aim.mostTerms;
    if (error <= (isLast || polynomial.terms >= aim.spareTerms ? aim.error : aim.finest)) {
      return { figures: (scenario) => polynomial.at(axes.to(scenario)), typical, extremes };
    }
    if (isLast) return { typical, extremes };
    canGrow = yield* growTo(Math.min(aim.mostTerms, GROWTH * polynomial.terms));
  }
}

/** The worst gap between figures and such truths as are known, as a share of the typical change in each. */
export function errorOf(figures: readonly number[], truths: readonly number[], typical: readonly number[]): number {
  return Math.max(
    ...truths.map((truth, at) => (figures[at] === truth ? 0 : Math.abs(figures[at] - truth) / typical[at])),
  );
}

/** Normal axes are given a mean of 0 and a deviation of 1 over the pool. */
function standardised(axes: Axes, pool: readonly Scenario[]): Axes {
  if (axes.law === "even") return axes;
  const points = pool.map(axes.to);
  const columns = Array.from(points[0], (_, axis) => points.map((point) => point[axis]));
  return rescaled(axes, columns.map(mean), columns.map(deviation));
}
