// Model points for scenarios that move only the basis. The block's own gradient at the centre gives every first-order
// effect exactly, at each age and term, so the points answer only for what is left: V(centre + Δ) − V(centre) − ∇V·Δ.
import {
  addTo,
  basisAlong,
  changeBetween,
  derivativesOf,
  dot,
  type ForceVector,
  forcesOf,
  zerosLike,
} from "../change/line";
import { type Measure, presentValueOf } from "../change/measure";
import { quietly, type Work } from "../numerics/work";
import type { Policy } from "../policy/policy";
import type { Basis } from "../valuation/basis";
import { type Gradient, gradientOfBlock, valueBlock, valuesOfEach } from "../valuation/value";
import { type ScenarioFigures, figuresIn, type Matching, type Scenario } from "./revaluation";

// The step of a finite difference, as a share of a scenario's change.
const NUDGE = 1e-4;
// With every first-order effect exact, a few totals settle the rest.
const TRAINING = 3;
// Laying out this many forces costs about as much as valuing a policy.
const FORCES_PER_POLICY = 50;

/** Bases that share their steps with `centre`, and the figures that any measure of the block has on them, given its value there. */
interface ScenarioBases {
  readonly centre: Basis;
  basisIn(scenario: Scenario): Basis;
  /** The first figure is the change in the measure up to `basisIn`. */
  figuresOf(measure: Measure, central: number): ScenarioFigures;
  /** Where that change starts, if the other figures split it. */
  startOf?(scenario: Scenario): Basis;
}

/** The cost of laying out a basis, in valuations of a policy. */
export function overheadOf({ tables }: Basis): number {
  return tables.reduce((sum, { forces }) => sum + forces.length, 0) / FORCES_PER_POLICY;
}

export function* matchOnBases(policies: readonly Policy[], bases: ScenarioBases): Work<Matching> {
  const { centre, basisIn, figuresOf, startOf } = bases;
  const whole = yield* gradientOfBlock(policies, centre);
  const checked = new Map<Scenario, { ends: Basis[]; gradients: Gradient[] }>();

  /**
   * The change is the block's own, from full valuations at both ends. Its parts are those of the points, plus those of
   * the block less the points. That gap is so small that its gradients at the two ends split it well enough.
   */
  function* truthsIn(scenario: Scenario, measure: Measure, start: Basis): Work<number[]> {
    if (!checked.has(scenario)) {
      const ends = [start, basisIn(scenario)];
      const first = start === centre ? whole : yield* quietly(gradientOfBlock(policies, start));
      checked.set(scenario, { ends, gradients: [first, yield* gradientOfBlock(policies, ends[1])] });
    }
    const { ends, gradients } = checked.get(scenario)!;
    const gap = zerosLike(derivativesOf(whole));
    for (const [end, basis] of ends.entries()) {
      addTo(gap, 1 / 2, derivativesOf(gradients[end]));
      addTo(gap, -1 / 2, derivativesOf(yield* quietly(measure.gradient(basis))));
    }
    const mended = plusLinear(measure, start, gradients[0].value - (yield* quietly(measure.value(start))), gap);
    const [, ...parts] = yield* quietly(figuresIn(figuresOf(mended, whole.value), scenario));
    return [gradients[1].value - gradients[0].value, ...parts];
  }

  function* changeIn(scenario: Scenario, start: Basis): Work<number[]> {
    const opening = start === centre ? whole.value : yield* quietly(valueBlock(policies, start));
    return [(yield* valueBlock(policies, basisIn(scenario))) - opening];
  }

  return {
    training: TRAINING,
    *totalIn(scenario) {
      const basis = basisIn(scenario);
      const firstOrder = dot(derivativesOf(whole), changeBetween(centre, basis));
      return (yield* valueBlock(policies, basis)) - whole.value - firstOrder;
    },
    *sharesIn(scenario, points) {
      const basis = basisIn(scenario);
      const start = yield* quietly(valuesOfEach(points, centre));
      const near = yield* quietly(valuesOfEach(points, basisAlong(centre, changeBetween(centre, basis), NUDGE)));
      const end = yield* valuesOfEach(points, basis);
      // The difference holds NUDGE times the second-order term too, which the division takes out again.
      return Array.from(start, (value, at) => (end[at] - value - (near[at] - value) / NUDGE) / (1 - NUDGE));
    },
    *figuresOn(points) {
      const plain = presentValueOf(points, {});
      const own = yield* quietly(plain.gradient(centre));
      const gap = zerosLike(derivativesOf(whole));
      addTo(gap, 1, derivativesOf(whole));
      addTo(gap, -1, derivativesOf(own));
      const measure = plusLinear(plain, centre, whole.value - own.value, gap);
      const figures = figuresOf(measure, yield* measure.value(centre));
      if (!startOf) return { figures };
      const all: ScenarioFigures = (scenario) => truthsIn(scenario, measure, startOf(scenario));
      return { figures, truths: { all, first: (scenario) => changeIn(scenario, startOf(scenario)) } };
    },
  };
}

/** A measure plus the linear function that is `level` at `origin`, and has those slopes. */
function plusLinear(measure: Measure, origin: Basis, level: number, slopes: ForceVector): Measure {
  const atOrigin = dot(slopes, forcesOf(origin));
  const addedOn = (basis: Basis): number => level + (dot(slopes, forcesOf(basis)) - atOrigin);
  return {
    scale: measure.scale,
    *value(basis) {
      return (yield* measure.value(basis)) + addedOn(basis);
    },
    *gradient(basis) {
      const gradient = yield* measure.gradient(basis);
      addTo([...gradient.mortality, gradient.interest], 1, slopes);
      gradient.value += addedOn(basis);
      return gradient;
    },
  };
}
