// A future's mortality: the model's own, or a table times μ(scenario) / μ(central)
// (docs/projection.md, "On your own basis").
import { improve } from "../basis/improve";
import { type Mortality, yearCount } from "../basis/mortality";
import { mergeSteps, stepAt } from "../numerics/steps";
import type { Policy } from "../policy/policy";
import { Cohorts } from "./cohorts";
import type { ByIndex, StochasticMortality } from "./mortality-model";
import { indexPaths, levelsIn } from "./paths";
import { Surface } from "./surface";

/** A block laid out for valuing on many futures of one model. The tables of every future share their steps. */
interface Futures {
  /** The block, pointing at the tables that `tablesAlong` gives. */
  readonly policies: readonly Policy[];
  /** The future years that a path must cover. */
  readonly years: number;
  /** The block's tables when the model's indices follow `paths`. */
  tablesAlong(paths: ByIndex): Mortality[];
}

/** On the model's own rates, or else on `tables`, which the model then only moves. A step starts at each of `breaks`. */
export function futuresOf(
  model: StochasticMortality,
  policies: readonly Policy[],
  tables?: readonly Mortality[],
  breaks: readonly number[] = [],
): Futures {
  return tables ? movedTables(model, policies, tables, breaks) : new Cohorts(model, policies, breaks);
}

/**
 * Each force is multiplied by the model's force over its central force, in that year and at the model's nearest age.
 * Select rates are factors on these forces, and so move with them.
 */
function movedTables(
  model: StochasticMortality,
  policies: readonly Policy[],
  given: readonly Mortality[],
  breaks: readonly number[],
): Futures {
  const starts = mergeSteps([0], [...model.ages, ...breaks]);
  // No improvement at all: this only cuts each table at those ages, and gives it every year that a life can meet.
  const tables = given.map((table) => improve(table, { ages: starts, firstYear: 0, rates: starts.map(() => 0) }, 0, 1));
  const nearest = tables.map(({ ages }) => Int32Array.from(ages, (age) => stepAt(model.ages, age)));
  const years = Math.max(...tables.map(yearCount));
  const surface = new Surface(model);
  const width = model.ages.length;

  function forcesAlong(paths: ByIndex): Float64Array {
    const forces = new Float64Array(years * width);
    for (let year = 0; year < years; year++) {
      surface.moveTo(levelsIn(paths, year));
      for (let step = 0; step < width; step++) forces[year * width + step] = surface.forceAt(step);
    }
    return forces;
  }
  const central = forcesAlong(indexPaths(model, years));

  function tablesAlong(paths: ByIndex): Mortality[] {
    const moved = forcesAlong(paths);
    return tables.map((table, index) => {
      const steps = nearest[index];
      const forces = Float64Array.from(table.forces);
      for (let cell = 0, row = 0; cell < forces.length; row += width) {
        for (let step = 0; step < steps.length; step++, cell++) {
          const at = row + steps[step];
          if (forces[cell] < Infinity && central[at] > 0) forces[cell] *= moved[at] / central[at];
        }
      }
      return { ...table, forces };
    });
  }
  return { policies, years, tablesAlong };
}
