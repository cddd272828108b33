import type { History } from "../basis/history";
import { normalQuantile } from "../numerics/normal";
import { indices } from "../numerics/steps";
import type { Work } from "../numerics/work";
import { CURVE_YEARS, expectedRate, forwardsOf, type InterestModel, rateQuantile } from "./interest-model";
import { lastYearOf, latestIndices, type MortalityModel } from "./mortality-model";
import { Surface } from "./surface";

/** The forces of the model's last year and of `years` more, each at its own quantile. The median is along the drift. */
export function projectMortality(model: MortalityModel, years: number, probability = 0.5): History {
  const surface = new Surface(model);
  const { ages } = surface;
  const deviations = normalQuantile(probability);
  const values = new Float64Array(ages.length * (years + 1));
  for (let year = 0; year <= years; year++) {
    const [first, second] = latestIndices(model).map((value, index) => value + model.indices[index].drift * year);
    surface.moveTo(first, second, deviations * Math.sqrt(year));
    values.set(surface.periodTable(0).forces, year * ages.length);
  }
  const calendar = indices(years + 1).map((year) => lastYearOf(model) + year);
  return { ages, years: calendar, values, open: true, argument: model.argument };
}

/** The yearly forwards now and in each of `years` more, with the short rate at a quantile, or else at its mean. */
export function* projectInterest(model: InterestModel, years: number, probability?: number): Work<number[][]> {
  const forceAt = forwardsOf(model);
  const curves: number[][] = [];
  for (let year = 0; year <= years; year++) {
    const rate =
      probability === undefined ? expectedRate(model, model.rate, year) : rateQuantile(model, year, probability);
    curves.push(indices(CURVE_YEARS).map((term) => forceAt(rate, term)));
    yield year / (years + 1);
  }
  return curves;
}
