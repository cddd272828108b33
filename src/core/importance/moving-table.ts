// A table under the factors that move mortality (docs/drivers.md, "Factors and models").
import { flatImprovement, improve } from "../basis/improve";
import { forceFromQ, type Mortality, qFromForce, yearCount } from "../basis/mortality";
import { AgeingLife } from "../valuation/engine/life";

/** A life on a table, and the number of years for which a valuation can follow it. */
export interface Stay {
  readonly age: number;
  readonly years: number;
}

/** The age about which `slope` tilts mortality. */
const PIVOT_AGE = 75;

/**
 * A mortality table that is moved in place, run after run. A generational table has thousands of forces, of which a
 * block meets a few diagonals, so only the forces that its lives meet are kept up to date.
 */
export class MovingTable {
  readonly table: Mortality;
  private readonly base: ArrayLike<number>;
  private readonly forces: Float64Array;
  /** The forces that are met, ordered by age so that the work on one age serves all its years. */
  private readonly cells: Int32Array;
  private readonly reductions: Float64Array;
  private last: readonly number[] = [1, 0, 0];

  /** Without `stays`, every force is kept up to date. */
  constructor(mortality: Mortality, stays: readonly Stay[] | undefined, improves: boolean) {
    const shape = improves ? improve(mortality, flatImprovement(0), 0, 1) : mortality;
    this.base = shape.forces;
    this.forces = Float64Array.from(shape.forces);
    this.table = { ...shape, forces: this.forces };
    this.cells = cellsMet(shape, stays);
    const steps = shape.ages.length;
    const lastYear = this.cells.reduce((latest, cell) => Math.max(latest, Math.floor(cell / steps)), 0);
    this.reductions = new Float64Array(lastYear + 1);
  }

  /** Multiplies μ by multiplier × exp(slope × (age − 75)), and then q in year k by (1 − improvement)ᵏ. */
  moveTo(multiplier: number, slope: number, improvement: number): void {
    const { base, forces, cells, reductions, last } = this;
    if (multiplier === last[0] && slope === last[1] && improvement === last[2]) return;
    this.last = [multiplier, slope, improvement];
    for (let year = 0, factor = 1; year < reductions.length; year++) reductions[year] = factor *= 1 - improvement;
    const { ages } = this.table;
    let force = NaN;
    let q = NaN;
    for (let index = 0, lastStep = -1, lastBase = NaN; index < cells.length; index++) {
      const cell = cells[index];
      const year = (cell / ages.length) | 0;
      const step = cell - year * ages.length;
      if (step !== lastStep || base[cell] !== lastBase) {
        lastStep = step;
        lastBase = base[cell];
        force = lastBase * multiplier * (slope === 0 ? 1 : Math.exp(slope * (ages[step] - PIVOT_AGE)));
        if (improvement !== 0) q = qFromForce(force);
      }
      forces[cell] = improvement === 0 ? force : forceFromQ(q * reductions[year]);
    }
  }
}

/** Where the finite forces that some life meets stand in a table, by age and then by year. */
function cellsMet(table: Mortality, stays?: readonly Stay[]): Int32Array {
  const isMet = Uint8Array.from(table.forces, (force) => (!stays && force < Infinity ? 1 : 0));
  for (const { age, years } of stays ?? []) {
    for (const life = new AgeingLife(table, age, 0); life.force < Infinity; life.moveTo(life.nextChange)) {
      isMet[life.cell] = 1;
      if (life.nextChange > years || life.nextChange === Infinity) break;
    }
  }
  const cells: number[] = [];
  for (let step = 0; step < table.ages.length; step++) {
    for (let year = 0; year < yearCount(table); year++) {
      if (isMet[year * table.ages.length + step]) cells.push(year * table.ages.length + step);
    }
  }
  return Int32Array.from(cells);
}
