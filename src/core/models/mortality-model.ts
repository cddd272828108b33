// Models whose period indices are random walks with drift: k(t + 1) = k(t) + drift + sigma·Z, for a standard normal Z.
import { CLOSING_AGE } from "../basis/kannisto";
import { correlation, mean } from "../numerics/statistics";
import { indices as counting } from "../numerics/steps";

/** For each of a model's indices, a number for each future year. The first is the year after the model's last. */
export type ByIndex = readonly (readonly number[])[];

/** A quantity by calendar year that goes on as a random walk with drift. */
export interface PeriodIndex {
  /** One value for each of the model's years. */
  readonly values: readonly number[];
  /** The mean and the standard deviation of one year's step. */
  readonly drift: number;
  readonly sigma: number;
}

/** What every fitted or typed model states beside its own parameters. */
export interface Fitted {
  /** Ascending. Projections start from the last. */
  readonly years: readonly number[];
  /** The Poisson deviance, where the model was fitted to deaths. */
  readonly deviance?: number;
  /** The argument that the model came from, for messages. */
  readonly argument: string;
}

/** The force at one age, given the level of each index. `spread` adds that many one-year deviations to its predictor. */
export type ForceAtAge = (levels: ArrayLike<number>, spread: number) => number;

/** A new kind compiles only once it has a layout in cells too. */
export type ModelKind = "lee-carter" | "cbd";

/** All that projections, residuals and scenarios know of a model of mortality. */
export interface StochasticMortality<Kind extends ModelKind = ModelKind> extends Fitted {
  readonly kind: Kind;
  readonly name: string;
  readonly indices: readonly PeriodIndex[];
  /** The ages that it was fitted to. */
  readonly firstAge: number;
  readonly lastAge?: number;
  /** The start of each step of age that it projects by itself, ascending. */
  readonly ages: readonly number[];
  /** Undefined at an age that the model says nothing of. */
  atAge(age: number): ForceAtAge | undefined;
  /** Gives independent standard normal shocks the correlations between the indices' steps. */
  mixShocks(independent: ByIndex): ByIndex;
}

/** `first`, a year older, and so on up to the closing age: at least `fewest` ages. */
export function yearlyAges(first: number, fewest: number): number[] {
  return counting(Math.max(fewest, Math.floor(CLOSING_AGE - first) + 1)).map((years) => first + years);
}

/** The calendar year from which a model is projected. */
export function lastYearOf({ years }: StochasticMortality): number {
  return years[years.length - 1];
}

/** The yearly steps that the drift was measured over. */
export function pastSteps(model: StochasticMortality): number {
  return lastYearOf(model) - model.years[0];
}

/** Each index in its last year. */
export function latestIndices({ indices }: StochasticMortality): number[] {
  return indices.map(({ values }) => values[values.length - 1]);
}

/** The force whose one-year q has the given logit. */
export function forceFromLogit(logit: number): number {
  return logit > 0 ? logit + Math.log1p(Math.exp(-logit)) : Math.log1p(Math.exp(logit));
}

/** The logit of the one-year q under a constant force. */
export function logitFromForce(force: number): number {
  return force + Math.log(-Math.expm1(-force));
}

/** The random walk that best explains an index. A gap in the years is one long step. */
export function fitWalk(years: readonly number[], values: readonly number[]): PeriodIndex {
  const last = years.length - 1;
  const drift = (values[last] - values[0]) / (years[last] - years[0]);
  const squares = surprisesOf(years, { values, drift }).map((surprise) => surprise * surprise);
  return { values, drift, sigma: Math.sqrt((mean(squares) * last) / (last - 1)) };
}

/** The correlation between the steps of two indices over the same years. */
export function stepCorrelation(years: readonly number[], first: PeriodIndex, second: PeriodIndex): number {
  return correlation(surprisesOf(years, first), surprisesOf(years, second));
}

/** Each step of an index less its drift, scaled to one year. */
function surprisesOf(years: readonly number[], { values, drift }: Omit<PeriodIndex, "sigma">): number[] {
  return years.slice(1).map((year, index) => {
    const gap = year - years[index];
    return (values[index + 1] - values[index] - drift * gap) / Math.sqrt(gap);
  });
}

/** The correlation between two models' first indices over the years that both have; undefined if those are too few. */
export function sharedCorrelation(first: StochasticMortality, second: StochasticMortality): number | undefined {
  const years = first.years.filter((year) => second.years.includes(year));
  // Any two steps correlate perfectly, and a handful say little more.
  if (years.length < 6) return undefined;
  const [one, other] = [first, second].map((model) =>
    fitWalk(
      years,
      years.map((year) => model.indices[0].values[model.years.indexOf(year)]),
    ),
  );
  return stepCorrelation(years, one, other);
}
