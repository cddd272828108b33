// V̇ / V = ρ̄ × Hᵖ + φ̄ × Dᵖ, from Álvarez and Villegas, "Unraveling the time dynamics of life annuities"
// (docs/method.md, "The instantaneous equation").
import { refineCurve } from "../basis/curve";
import type { Work } from "../numerics/work";
import type { Basis } from "../valuation/basis";
import { type Exposures, exposuresOf } from "../valuation/measures";
import type { Policy } from "../policy/policy";
import { gradientOfBlock } from "../valuation/value";
import { refineTable, valuesOn } from "./common-grid";
import { type LivesOfAge, paceAmongDeaths } from "./deaths";
import { dot } from "./line";
import { driftOverTerm } from "./thiele-drift";

/** A rate by age or by term. Each holds from its start to the next, and the edges extend. */
export interface StepRates {
  readonly starts: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** μ falls at the proportional rate `improvement`, and δ rises at `interestChange`. */
export interface Paces {
  readonly improvement: StepRates;
  readonly interestChange: StepRates;
}

/** How fast a value moves as its basis does. All but `deathsPace` are in money. */
export interface Dynamics extends Exposures {
  readonly value: number;
  readonly longevity: number;
  readonly financial: number;
  /** The mean improvement among deaths; undefined if there are none. */
  readonly deathsPace: number | undefined;
  /** How fast longevity + financial changes as the valuation date moves on. */
  readonly thiele: number;
}

export function* dynamicsOf(
  policies: readonly Policy[],
  lives: readonly LivesOfAge[],
  { tables: coarseTables, curve: coarseCurve }: Basis,
  { improvement, interestChange }: Paces,
  at: number,
): Work<Dynamics> {
  const tables = coarseTables.map((table) => refineTable(table, Array.from(improvement.starts).slice(1)));
  const curve = refineCurve(coarseCurve, Array.from(interestChange.starts).slice(1));
  const basis = { tables, curve };
  const mortality = tables.map(({ ages, forces }) => {
    const paces = valuesOn(improvement.starts, improvement.values, ages);
    return Array.from(forces, (force, cell) => (force === Infinity ? 0 : -force * paces[cell % ages.length]));
  });
  const interest = valuesOn(interestChange.starts, interestChange.values, curve.terms);
  const gradient = yield* gradientOfBlock(policies, basis, { at });
  return {
    value: gradient.value,
    ...exposuresOf(gradient, basis),
    longevity: dot(gradient.mortality, mortality),
    financial: dot([gradient.interest], [interest]),
    deathsPace: yield* paceAmongDeaths(lives, basis, mortality, at),
    thiele: yield* driftOverTerm(policies, basis, { mortality, interest }, at),
  };
}
