import { correlation, mean } from "../numerics/statistics";

/** A quantity by calendar year that goes on as a random walk with drift. */
export interface PeriodIndex {
  /** One value for each of the model's years. */
  readonly values: readonly number[];
  /** The mean and the standard deviation of one year's step. */
  readonly drift: number;
  readonly sigma: number;
}

interface Shared {
  /** Ascending. Projections start from the last. */
  readonly years: readonly number[];
  /** The Poisson deviance, where the model was fitted to deaths. */
  readonly deviance?: number;
  /** The argument that the model came from, for messages. */
  readonly argument: string;
}

/** ln μ(x, t) = a(x) + b(x)·k(t). */
export interface LeeCarter extends Shared {
  readonly kind: "lee-carter";
  /** The age at which each step starts, ascending. */
  readonly ages: readonly number[];
  readonly a: readonly number[];
  readonly b: readonly number[];
  readonly indices: readonly [k: PeriodIndex];
}

/** The model of Cairns, Blake and Dowd: logit q(x, t) = k1(t) + k2(t)·(x − centre). */
export interface Cbd extends Shared {
  readonly kind: "cbd";
  /** The ages that it was fitted to. Its line runs on past the last. */
  readonly firstAge: number;
  readonly lastAge?: number;
  readonly centre: number;
  readonly indices: readonly [k1: PeriodIndex, k2: PeriodIndex];
  /** Between the steps of the two indices. */
  readonly correlation: number;
}

export type MortalityModel = LeeCarter | Cbd;

/** The calendar year from which a model is projected. */
export function lastYearOf({ years }: MortalityModel): number {
  return years[years.length - 1];
}

/** Each index in that year. */
export function latestIndices({ indices }: MortalityModel): number[] {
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
export function sharedCorrelation(first: MortalityModel, second: MortalityModel): number | undefined {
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
