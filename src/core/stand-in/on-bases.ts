// Model points for scenarios that move only the basis. The block's own gradient at the centre gives every first-order
// effect exactly, at each age and term, so the points answer only for what is left: V(centre + Δ) − V(centre) − ∇V·Δ.
import { addTo, basisAlong, changeBetween, derivativesOf, dot, zerosLike } from "../change/line";
import { type Measure, presentValueOf } from "../change/measure";
import { quietly, type Work } from "../numerics/work";
import type { Policy } from "../policy/policy";
import type { Basis } from "../valuation/basis";
import { eachPolicy, type Gradient, gradientOfBlock, valueBlock, valuePolicy } from "../valuation/value";
import type { Figures, Matching, Scenario } from "./revaluation";

// The step of a finite difference, as a share of a scenario's change.
const NUDGE = 1e-4;
// Laying out this many forces costs about as much as valuing a policy.
const FORCES_PER_POLICY = 50;

/** Bases that share their steps with `centre`, and the figures that any measure of the block has on them, given its value there. */
export interface Bases {
  readonly centre: Basis;
  basisIn(scenario: Scenario): Basis;
  figuresOf(measure: Measure, central: number): Figures;
}

/** The cost of laying out a basis, in valuations of a policy. */
export function overheadOf({ tables }: Basis): number {
  return tables.reduce((sum, { forces }) => sum + forces.length, 0) / FORCES_PER_POLICY;
}

export function* matchOnBases(policies: readonly Policy[], { centre, basisIn, figuresOf }: Bases): Work<Matching> {
  const whole = yield* gradientOfBlock(policies, centre);
  return {
    *totalIn(scenario) {
      const basis = basisIn(scenario);
      return (
        (yield* valueBlock(policies, basis)) - whole.value - dot(derivativesOf(whole), changeBetween(centre, basis))
      );
    },
    *sharesIn(scenario, points) {
      const basis = basisIn(scenario);
      const nudged = basisAlong(centre, changeBetween(centre, basis), NUDGE);
      const shares: number[] = [];
      yield* eachPolicy(points, (point) => {
        const [start, near, end] = [centre, nudged, basis].map((each) => valuePolicy(point, each));
        // The difference holds NUDGE times the second-order term too, which the division takes out again.
        shares.push((end - start - (near - start) / NUDGE) / (1 - NUDGE));
      });
      return shares;
    },
    *figuresOn(points) {
      const measure = yield* quietly(pinned(presentValueOf(points, {}), centre, whole));
      return figuresOf(measure, yield* measure.value(centre));
    },
  };
}

/** A measure plus the linear function that gives it the block's value and gradient at the centre. */
function* pinned(measure: Measure, centre: Basis, whole: Gradient): Work<Measure> {
  const own = yield* measure.gradient(centre);
  const gap = zerosLike(derivativesOf(whole));
  addTo(gap, 1, derivativesOf(whole));
  addTo(gap, -1, derivativesOf(own));
  const addedOn = (basis: Basis): number => whole.value - own.value + dot(gap, changeBetween(centre, basis));
  return {
    scale: measure.scale,
    *value(basis) {
      return (yield* measure.value(basis)) + addedOn(basis);
    },
    *gradient(basis) {
      const gradient = yield* measure.gradient(basis);
      addTo([...gradient.mortality, gradient.interest], 1, gap);
      gradient.value += addedOn(basis);
      return gradient;
    },
  };
}
