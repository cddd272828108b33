// The Poisson deviance of deaths d against expected deaths e: 2·Σ (d·ln(d / e) − (d − e)). A cell's residual is the
// signed root of its term.
import type { History } from "../../basis/history";
import { lastYearOf, type StochasticMortality } from "../mortality-model";
import type { FittingData, FittingWindow } from "./sample";

/**
 * How far each cell of a sample lies above a model: the Poisson deviance residual, or for rates the
 * logarithm of observed over fitted. NaN where the cell is missing, or outside the model.
 */
function residualsOf(
  { ages, years, deaths, exposures, isCounted }: FittingData,
  model: StochasticMortality,
): Float64Array {
  const forces = ages.map((age) => model.atAge(age));
  const columns = years.map((year) => model.years.indexOf(year));
  return deaths.map((died, cell) => {
    const forceAt = forces[cell % ages.length];
    const year = columns[Math.floor(cell / ages.length)];
    if (exposures[cell] === 0 || !forceAt || year < 0) return NaN;
    const expected =
      exposures[cell] *
      forceAt(
        model.indices.map(({ values }) => values[year]),
        0,
      );
    if (!isCounted) return Math.log(died / expected);
    const half = (died > 0 ? died * Math.log(died / expected) : 0) - (died - expected);
    return Math.sign(died - expected) * Math.sqrt(2 * Math.max(0, half));
  });
}

/** The model with its Poisson deviance, where deaths were counted. */
export function withDeviance<Model extends StochasticMortality>(sample: FittingData, model: Model): Model {
  if (!sample.isCounted) return model;
  return { ...model, deviance: residualsOf(sample, model).reduce((sum, residual) => sum + (residual ** 2 || 0), 0) };
}

/** A sample's residuals by age and year. */
export function residualHistory(sample: FittingData, model: StochasticMortality): History {
  return { ages: sample.ages, years: sample.years, values: residualsOf(sample, model), argument: sample.argument };
}

/** The ages and years that a model was fitted to. */
export function windowOf(model: StochasticMortality): FittingWindow {
  const { firstAge, lastAge } = model;
  return { firstAge, lastAge, firstYear: model.years[0], lastYear: lastYearOf(model) };
}
