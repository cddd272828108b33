import type { Mortality } from "../basis/mortality";
import { decay, decayIntegral } from "../numerics/exponential";
import { MOMENT } from "../numerics/steps";
import type { Work } from "../numerics/work";
import type { Basis } from "../valuation/basis";
import { Life } from "../valuation/engine/life";
import type { Policy } from "../policy/policy";
import { dot, type Field, forcesOf, zerosLike } from "./line";
import type { Integrand } from "./line-integral";

/** A number of lives of one age, on one table. */
export interface Lives {
  readonly table: number;
  readonly age: number;
  readonly count: number;
}

/** The lives of policies that each keep their own count, spouses included. */
export function mergeLives(rows: readonly Policy[]): Lives[] {
  const byTable: Map<number, Lives>[] = [];
  const add = (table: number, age: number, count: number): void => {
    const byAge = (byTable[table] ??= new Map());
    byAge.set(age, { table, age, count: count + (byAge.get(age)?.count ?? 0) });
  };
  for (const { table, age, count, term, reversion, spouseTable, spouseAge } of rows) {
    if (term === 0) continue;
    add(table, age, count);
    if (reversion > 0) add(spouseTable, spouseAge, count);
  }
  return byTable.flatMap((byAge) => [...byAge.values()]);
}

/**
 * The mean proportional fall in mortality, weighted by the undiscounted deaths of the lives, for a
 * given rise in each force. Deaths at a closing age have no pace and are left out. Undefined if no deaths are left.
 */
export function* paceAmongDeaths(
  lives: readonly Lives[],
  basis: Basis,
  rises: Field,
  at: number,
): Work<number | undefined> {
  const { tables } = basis;
  const lived = zerosLike(tables.map((table) => table.forces));
  for (const [index, { table, age, count }] of lives.entries()) {
    addYearsLived(lived[table], tables[table], age, count, at);
    if (index % 256 === 255) yield index / lives.length;
  }
  const deaths = dot(lived, forcesOf(basis));
  return deaths === 0 ? undefined : -dot(lived, rises) / deaths;
}

/** The rate at which the value would change if every age improved at the pace among deaths. */
export function generalImprovement(lives: readonly Lives[], rises: Field, at: number): Integrand {
  return function* (basis, gradient) {
    const pace = yield* paceAmongDeaths(lives, basis, rises, at);
    return -(pace ?? 0) * dot(gradient.mortality, forcesOf(basis));
  };
}

function addYearsLived(lived: Float64Array, table: Mortality, age: number, count: number, at: number): void {
  const life = new Life(table, age, at);
  const stop = (table.stopsAt ?? Infinity) - age;
  for (let time = at, alive = count; time < stop - MOMENT;) {
    life.moveTo(time);
    const { cell, force } = life;
    const length = Math.min(life.nextChange, stop) - time;
    if (force === Infinity || (force === 0 && length === Infinity)) return;
    lived[cell] += alive * (length === Infinity ? 1 / force : decayIntegral(force, length));
    alive *= decay(force * length);
    time += length;
  }
}
