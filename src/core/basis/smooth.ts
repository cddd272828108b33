// Two-dimensional P-splines (Currie, Durbán and Eilers, 2004). Deaths are Poisson with mean exposure × μ, and ln μ is
// the spline surface that minimises the deviance plus λ × its coefficients' squared second differences in each
// direction.
import { LIMITS } from "../limits";
import type { Banded } from "../numerics/banded";
import { cubicSplines } from "../numerics/splines";
import { part, type Work } from "../numerics/work";
import { refuse } from "../refusal";
import type { Experience, History } from "./history";
import { type Smoothing, SplineSurface } from "./spline-surface";
import { stepLength } from "./table-end";

/** A surface of log forces, and how far it lies from the deaths. */
interface Trial {
  readonly coefficients: Float64Array;
  readonly logForces: Float64Array;
  readonly expected: Float64Array;
  readonly deviance: number;
}

interface Fit extends Trial {
  readonly bic: number;
}

const KNOT_YEARS = 5;
const MOST_ROUNDS = 60;
// Falls in the penalised deviance that end a fit: enough to compare two, and enough to settle one.
const ROUGHLY = 0.5;
const FULLY = 1e-7;
// The search for λ is in powers of ten. Below a tenth the surface swings wildly at the oldest ages.
const [LEAST_POWER, FIRST_POWER, MOST_POWER] = [-1, 1, 7];
const USUAL_FITS = 24;

/** The smoothed forces. Left out, λ is chosen for each direction by BIC. */
export function* smoothRates(experience: Experience, smoothing?: Smoothing): Work<History> {
  const smoother = new Smoother(experience);
  const [chosen, start] = smoothing ? [smoothing] : yield* leastBic(smoother);
  const fit = yield* part(smoother.fit(chosen, FULLY, start), USUAL_FITS, USUAL_FITS + 1);
  if (!fit)
    refuse("deaths", "there are too few deaths to fit a smooth surface; pool ages or years, or raise smoothing.");
  return { ...experience.deaths, values: fit.logForces.map(Math.exp) };
}

/** Walks downhill in each direction in turn, by whole powers of ten and then by halves. */
function* leastBic(smoother: Smoother): Work<[Smoothing, Trial?]> {
  const toSmoothing = ([age, year]: number[]): Smoothing => [10 ** age, 10 ** year];
  const tried = new Set<string>();
  let powers = [FIRST_POWER, FIRST_POWER];
  let best: Fit | undefined;
  function* improves(candidate: number[]): Work<boolean> {
    if (tried.has(String(candidate)) || candidate.some((power) => power < LEAST_POWER || power > MOST_POWER))
      return false;
    const done = Math.min(tried.size, USUAL_FITS - 1);
    tried.add(String(candidate));
    const fit = yield* part(smoother.fit(toSmoothing(candidate), ROUGHLY, best), done, USUAL_FITS + 1);
    if (!fit || (best && fit.bic >= best.bic)) return false;
    [best, powers] = [fit, candidate];
    return true;
  }
  yield* improves(powers);
  for (const stride of [1, 0.5]) {
    for (let from: number[] = []; from !== powers;) {
      from = powers;
      for (const [age, year] of [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ]) {
        while (yield* improves([powers[0] + age * stride, powers[1] + year * stride]));
      }
    }
  }
  return [toSmoothing(powers), best];
}

class Smoother {
  private readonly surface: SplineSurface;
  private readonly deaths: Float64Array;
  private readonly exposures: Float64Array;
  private readonly observed: number;
  /** The part of the deviance that no fit changes. */
  private readonly constant: number;

  constructor({ deaths, exposures }: Experience) {
    const { ages, years } = deaths;
    if (ages[ages.length - 1] - ages[0] > LIMITS.smoothedAges || years[years.length - 1] - years[0] > LIMITS.years) {
      refuse("deaths", `smoothing spans at most ${LIMITS.smoothedAges} ages and ${LIMITS.years} years; select fewer.`);
    }
    if (!deaths.values.some(Boolean))
      refuse("deaths", "nobody dies, so there are no rates to smooth; check the deaths.");
    const middles = ages.map((age, step) => age + stepLength(ages, step) / 2);
    this.surface = new SplineSurface(cubicSplines(middles, KNOT_YEARS), cubicSplines(years, KNOT_YEARS));
    [this.deaths, this.exposures] = [deaths.values, exposures.values];
    this.observed = this.exposures.filter(Boolean).length;
    this.constant = this.deaths.reduce(
      (sum, died, cell) => sum + (died && died * (Math.log(died / this.exposures[cell]) - 1)),
      0,
    );
  }

  /** Newton's method on the penalised deviance; undefined if it does not settle. */
  *fit(smoothing: Smoothing, tolerance: number, start?: Trial): Work<Fit | undefined> {
    const { surface, deaths } = this;
    const costOf = (trial: Trial): number => trial.deviance + surface.roughness(trial.coefficients, smoothing);
    let current = start;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { expected, logForces } = current ?? this.crude();
      const targets = expected.map((mean, cell) => mean * (logForces[cell] - 1) + deaths[cell]);
      const { matrix, right } = surface.normalEquations(expected, targets);
      const lower = surface.penalised(matrix, smoothing).factor();
      if (!lower) return undefined;
      let next = this.trial(lower.solve(right));
      const cost = current ? costOf(current) : Infinity;
      // Rounding alone may raise a large cost a little.
      const slack = tolerance + (current ? 1e-11 * (cost + Math.abs(this.constant)) : 0);
      for (let halving = 0; current && !(costOf(next) <= cost + slack) && halving < MOST_ROUNDS; halving++) {
        const { coefficients } = current;
        next = this.trial(next.coefficients.map((value, at) => (value + coefficients[at]) / 2));
      }
      if (cost - costOf(next) <= slack) return this.scored(next, lower, matrix);
      current = next;
      yield round / MOST_ROUNDS;
    }
    return undefined;
  }

  private scored(trial: Trial, lower: Banded, matrix: Banded): Fit | undefined {
    const bic = trial.deviance + Math.log(this.observed) * lower.traceOfSolving(matrix);
    return Number.isFinite(bic) ? { ...trial, bic } : undefined;
  }

  /** A first guess from the crude rates, moved off 0 where nobody died. */
  private crude(): Pick<Trial, "expected" | "logForces"> {
    const expected = this.deaths.map((died, cell) =>
      this.exposures[cell] > 0 ? died || Math.min(0.1, this.exposures[cell]) : 0,
    );
    return { expected, logForces: expected.map((mean, cell) => mean && Math.log(mean / this.exposures[cell])) };
  }

  private trial(coefficients: Float64Array): Trial {
    const { deaths, exposures } = this;
    const logForces = this.surface.heights(coefficients);
    const expected = new Float64Array(deaths.length);
    let half = this.constant;
    for (let cell = 0; cell < deaths.length; cell++) {
      if (exposures[cell] > 0) expected[cell] = exposures[cell] * Math.exp(logForces[cell]);
      half += expected[cell] - deaths[cell] * logForces[cell];
    }
    return { coefficients, logForces, expected, deviance: 2 * half };
  }
}
