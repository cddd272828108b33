// Which cells of a history a fit may use (docs/projection.md, "Fitting mortality").
import { type History, valuesIn } from "../../basis/history";
import { indices } from "../../numerics/steps";
import { refuse, show } from "../../refusal";

/** The cells that a model is fitted to, each at `year * ages.length + age`. A missing cell has no exposure. */
export interface FittingData {
  readonly ages: readonly number[];
  readonly years: readonly number[];
  readonly deaths: Float64Array;
  readonly exposures: Float64Array;
  /** False where only rates are known. Each then stands in `deaths`, over an exposure of 1. */
  readonly isCounted: boolean;
  readonly argument: string;
}

/** The ages and years to fit, ends included. An end left out is the history's own. */
export interface FittingWindow {
  readonly firstAge?: number;
  readonly lastAge?: number;
  readonly firstYear?: number;
  readonly lastYear?: number;
}

/** Two steps of an index are the fewest that show how it varies. */
const FEWEST_YEARS = 3;

/** The part of a history to fit. Without `exposures`, which share the deaths' ages and years, `deaths` holds rates. */
export function takeSample(deaths: History, exposures: History | undefined, window: FittingWindow): FittingData {
  const { argument } = deaths;
  const cellOf = (age: number, year: number): number => year * deaths.ages.length + age;
  const exposureAt = (age: number, year: number): number => {
    const count = deaths.values[cellOf(age, year)];
    if (!Number.isFinite(count) || (exposures && isBlankAsZero(deaths, exposures, cellOf(age, year)))) return 0;
    // A rate of 0 has no logarithm, so it counts as missing.
    return exposures ? exposures.values[cellOf(age, year)] || 0 : Math.sign(count);
  };
  const allAges = within(deaths.ages, window.firstAge, window.lastAge, "age", argument);
  const allYears = within(deaths.years, window.firstYear, window.lastYear, "year", argument);
  const yearsWithDeaths = (age: number): number =>
    allYears.filter((year) => exposureAt(age, year) > 0 && deaths.values[cellOf(age, year)] > 0).length;
  const ages = withoutThinEnds(allAges, allAges.map(yearsWithDeaths), window);
  const years = allYears.filter((year) => ages.some((age) => exposureAt(age, year) > 0));
  if (years.length < FEWEST_YEARS) {
    refuse(argument, `a model needs at least ${FEWEST_YEARS} years with data, but has ${years.length}; add years.`);
  }
  const sample: FittingData = {
    ages: ages.map((age) => deaths.ages[age]),
    years: years.map((year) => deaths.years[year]),
    deaths: new Float64Array(ages.length * years.length),
    exposures: new Float64Array(ages.length * years.length),
    isCounted: exposures !== undefined,
    argument,
  };
  years.forEach((year, column) =>
    ages.forEach((age, row) => {
      const cell = column * ages.length + row;
      sample.exposures[cell] = exposureAt(age, year);
      if (sample.exposures[cell] > 0) sample.deaths[cell] = deaths.values[cellOf(age, year)];
    }),
  );
  checkDeathsInEachYear(sample);
  if (!exposures) checkFewZeros(deaths, ages, years);
  return sample;
}

// The chance of no deaths where this many are expected is below 1e-13.
const SURELY_SOME = 30;

/** Desktop Excel passes a blank cell as 0. Beside years with many deaths, 0 can only mean that the figure is missing. */
function isBlankAsZero(deaths: History, exposures: History, cell: number): boolean {
  if (deaths.values[cell] !== 0 || !(exposures.values[cell] > 0)) return false;
  const expected = [-deaths.ages.length, deaths.ages.length].flatMap((stride) => {
    let other = cell + stride;
    while (deaths.values[other] === 0) other += stride;
    const scale = Math.min(1, exposures.values[cell] / exposures.values[other]);
    return other in deaths.values ? deaths.values[other] * scale : [];
  });
  return expected.length > 0 && Math.min(...expected) > SURELY_SOME;
}

/** The positions of the points from `first` to `last`. */
function within(
  points: readonly number[],
  first: number | undefined,
  last: number | undefined,
  noun: "age" | "year",
  argument: string,
): number[] {
  const [lowest, highest] = [points[0], points[points.length - 1]];
  const kept = indices(points.length).filter(
    (at) => points[at] >= (first ?? lowest) && points[at] <= (last ?? highest),
  );
  if (kept.length > 0) return kept;
  const wanted = `from ${show(first ?? lowest)} to ${show(last ?? highest)}`;
  return refuse(
    argument,
    `it holds the ${noun}s ${show(lowest)} to ${show(highest)}, and none ${wanted}; check the model's first_${noun} and last_${noun}.`,
  );
}

/** National tables run on to ages that hardly anyone reaches, which say nothing of a trend. */
function withoutThinEnds(ages: number[], yearsWithDeaths: number[], { firstAge, lastAge }: FittingWindow): number[] {
  const enough = yearsWithDeaths.reduce((most, count) => Math.max(most, count)) / 2;
  let [first, last] = [0, ages.length - 1];
  while (firstAge === undefined && yearsWithDeaths[first] < enough) first++;
  while (lastAge === undefined && yearsWithDeaths[last] < enough) last--;
  return ages.slice(first, last + 1);
}

// Leaving out this share of the cells, all of them the lightest, raises the fitted rates by about as much.
const MOST_ZEROS = 0.05;

/** A fit to rates cannot use a rate of 0, and a small population has many: the rates that are left are too high. */
function checkFewZeros(rates: History, ages: readonly number[], years: readonly number[]): void {
  const zeroAges = years.flatMap((year) => {
    const own = valuesIn(rates, year);
    // Zeros before a year's first rate may be blank cells.
    const first = own.findIndex((rate) => rate > 0);
    return ages.filter((age) => age > first && own[age] === 0).map((age) => rates.ages[age]);
  });
  const cells = ages.length * years.length;
  if (zeroAges.length < 3 || zeroAges.length <= MOST_ZEROS * cells) return;
  zeroAges.sort((left, right) => left - right);
  refuse(
    rates.argument,
    `${zeroAges.length} of the ${cells} rates are 0, at ages ${show(zeroAges[0])} to ${show(zeroAges[zeroAges.length - 1])}, ` +
      "and leaving them out would overstate mortality; pass deaths and exposures, or fit other ages with first_age and last_age.",
  );
}

function checkDeathsInEachYear({ ages, years, deaths, argument }: FittingData): void {
  years.forEach((year, column) => {
    if (deaths.subarray(column * ages.length, (column + 1) * ages.length).some((count) => count > 0)) return;
    refuse(
      argument,
      `${year} has exposure but no deaths at any age, so the fit cannot converge; ` +
        "fill in its deaths, clear its exposures, or leave it out with first_year or last_year.",
    );
  });
}
