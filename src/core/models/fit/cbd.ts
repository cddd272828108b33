// The fit of Cairns, Blake and Dowd (2006): logit q(x, t) = k1(t) + k2(t)·(x − centre), one line for each year.
import { mean } from "../../numerics/statistics";
import { indices } from "../../numerics/steps";
import type { Work } from "../../numerics/work";
import { refuse } from "../../refusal";
import { type Cbd, cbdModel } from "../cbd";
import { fitWalk, logitFromForce, stepCorrelation } from "../mortality-model";
import { LineStep, RUNAWAY, SETTLED } from "./likelihood";
import { withDeviance } from "./residuals";
import type { FittingData } from "./sample";

const MOST_ROUNDS = 200;

/** Fits by Poisson likelihood, or on rates by least squares in logit q. */
export function* fitCbd(sample: FittingData): Work<Cbd> {
  const { ages, years, argument } = sample;
  const centre = mean(ages);
  const distances = ages.map((age) => age - centre);
  const levels: number[] = [];
  const slopes: number[] = [];
  for (const year of years.keys()) {
    [levels[year], slopes[year]] = fitYear(sample, year, distances);
    yield year / years.length;
  }
  const [k1, k2] = [fitWalk(years, levels), fitWalk(years, slopes)];
  const correlation = stepCorrelation(years, k1, k2);
  const line = { firstAge: ages[0], lastAge: ages[ages.length - 1], centre };
  return withDeviance(sample, cbdModel({ ...line, years, indices: [k1, k2], correlation, argument }));
}

function fitYear(sample: FittingData, year: number, distances: readonly number[]): [level: number, slope: number] {
  const { deaths, exposures, years, argument } = sample;
  const cells = indices(distances.length).map((age) => year * distances.length + age);
  if (cells.filter((cell) => exposures[cell] > 0).length < 2) {
    refuse(argument, `${years[year]} has data at only one age, but CBD fits a line through each year; add ages.`);
  }
  const reach = Math.max(-distances[0], distances[distances.length - 1]);
  const step = new LineStep(sample, "logit");
  let level = logitFromForce(mean(cells.map((cell) => deaths[cell])) / mean(cells.map((cell) => exposures[cell])));
  let slope = 0;
  for (let round = 0; round < MOST_ROUNDS && level - Math.abs(slope) * reach > RUNAWAY; round++) {
    cells.forEach((cell, age) => step.add(cell, distances[age], level + slope * distances[age]));
    const size = step.solve(reach);
    level += step.intercept;
    slope += step.slope;
    if (size < SETTLED) return [level, slope];
  }
  return refuse(
    argument,
    `the fit does not converge in ${years[year]}, where deaths are too few or too erratic; ` +
      "leave it out with first_year or last_year, or fit more ages.",
  );
}
