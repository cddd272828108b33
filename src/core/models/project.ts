// Quantiles in closed form: t years on, an index is normal with mean k + drift·t and deviation sigma·√t
// (docs/projection.md, "Projecting").
import type { History } from "../basis/history";
import { normalQuantile } from "../numerics/normal";
import { indices } from "../numerics/steps";
import type { Work } from "../numerics/work";
import { CURVE_YEARS, expectedRate, forwardsOf, type ShortRateModel, rateQuantile } from "./interest-model";
import { lastYearOf, latestIndices, type StochasticMortality } from "./mortality-model";
import { Surface } from "./surface";

/** The forces of the model's last year and of `years` more, each at its own quantile. The median is along the drift. */
export function projectMortality(model: StochasticMortality, years: number, probability = 0.5): History {
  const surface = new Surface(model);
  const { ages } = surface;
  const deviations = normalQuantile(probability);
  const values = new Float64Array(ages.length * (years + 1));
  for (let year = 0; year <= years; year++) {
    const levels = latestIndices(model).map((value, index) => value + model.indices[index].drift * year);
    surface.moveTo(levels, deviations * Math.sqrt(year));
    values.set(surface.periodTable(0).forces, year * ages.length);
    const extended = extendedQuantiles(surface, levels, model.indices[0].sigma * Math.sqrt(year), deviations);
    values.set(extended, year * ages.length + surface.modelled);
  }
  const calendar = indices(years + 1).map((year) => lastYearOf(model) + year);
  return { ages, years: calendar, values, open: true, argument: model.argument };
}

// In deviations of the index. A force on the fitted law turns at most once in so short a stretch.
const SEARCH_STEP = 0.25;

/**
 * The quantiles beyond the model's own ages. The law there pivots as the first index moves, so an old age's force may
 * fall as the others rise. Each takes the furthest that it goes while the index stays within `deviations` either side:
 * its exact quantile wherever it moves one way only, and never one that crosses another.
 */
function extendedQuantiles(surface: Surface, levels: number[], deviation: number, deviations: number): number[] {
  const forcesAt = (distance: number): number[] => {
    surface.moveTo([levels[0] + distance * deviation, ...levels.slice(1)]);
    return Array.from(surface.periodTable(surface.modelled).forces);
  };
  const [further, nearer] = deviations > 0 ? [Math.max, Math.min] : [Math.min, Math.max];
  const reach = Math.abs(deviations);
  let furthest = forcesAt(0);
  for (let distance = SEARCH_STEP; distance - SEARCH_STEP < reach; distance += SEARCH_STEP) {
    for (const side of [-1, 1]) {
      const [ahead, here] = [forcesAt(side * distance), forcesAt(side * Math.min(distance, reach))];
      furthest = furthest.map((force, step) => further(force, nearer(ahead[step], here[step])));
    }
  }
  return furthest;
}

/** The yearly forwards now and in each of `years` more, with the short rate at a quantile, or else at its mean. */
export function* projectInterest(model: ShortRateModel, years: number, probability?: number): Work<number[][]> {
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
