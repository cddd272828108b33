// The catastrophe of Article 143: for the next twelve months the life's own q, after any selection or factor, is 0.0015
// higher. A spouse's is not.
import { flatCurve } from "../basis/curve";
import { forceFromQ, type Mortality, qFromForce, yearCount } from "../basis/mortality";
import { TIME_TOLERANCE } from "../numerics/steps";
import type { Policy } from "../policy/policy";
import type { Basis } from "../valuation/basis";
import { decrementsOf } from "../valuation/engine/decrements";
import { Forces } from "../valuation/engine/forces";
import { Step } from "../valuation/engine/step";

const FURTHER_DEATHS = 0.0015;

const NO_INTEREST = flatCurve(0);

/** `of` gives a policy and a basis, mostly the `shared` one, whose value is any policy's value in the catastrophe. */
export function catastropheOn(basis: Basis): { shared: Basis; of(policy: Policy): [Policy, Basis] } {
  const { tables } = basis;
  const shared = { ...basis, tables: [...tables, ...tables.map(struckTable)] };
  const of = (policy: Policy): [Policy, Basis] => {
    // The present policy year and the next cover the twelve months.
    const isLoaded = decrementsOf(policy, basis)?.loadings.some((loading, year) => year < 2 && loading !== 1);
    if (!isLoaded) return [{ ...policy, table: tables.length + policy.table }, shared];
    return [
      { ...policy, table: tables.length, mortalityFactor: undefined },
      { ...basis, tables: [...tables, struckLife(policy, tables)] },
    ];
  };
  return { shared, of };
}

function struck(force: number): number {
  return forceFromQ(qFromForce(force) + FURTHER_DEATHS);
}

function struckTable(table: Mortality): Mortality {
  const width = table.ages.length;
  const forces = Float64Array.from({ length: width * Math.max(2, yearCount(table)) }, (_, cell) =>
    cell < width ? struck(table.forces[cell]) : table.forces[cell % table.forces.length],
  );
  return { ...table, forces };
}

/** A table for this life alone, with its factors worked in, since they must not multiply the further deaths. */
function struckLife(policy: Policy, tables: readonly Mortality[]): Mortality {
  const walk = new Forces(policy, { tables, curve: NO_INTEREST }, 0, false);
  const [ages, forces]: number[][] = [[], []];
  const end = policy.deferral + policy.term - policy.elapsed + 1;
  const step = new Step();
  do {
    walk.write(step);
    const isStruck = step.time < 1 - TIME_TOLERANCE;
    ages.push(policy.age + step.time);
    forces.push(step.closes ? Infinity : isStruck ? struck(step.mortality) : step.mortality);
    step.time = isStruck ? Math.min(1, walk.nextChange) : walk.nextChange;
  } while (step.time < end && forces[forces.length - 1] < Infinity);
  const { argument, stopsAt } = tables[policy.table];
  return { ages, forces, argument, stopsAt };
}
