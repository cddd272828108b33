// What work over many scenarios must say of itself for a stand-in to be fitted (docs/projection.md, "Large blocks").
import type { Random } from "../numerics/random";
import type { Work } from "../numerics/work";
import type { Policy } from "../policy/policy";
import type { Law } from "./polynomial";

/** The numbers that fix one scenario. */
export type Scenario = Float64Array;

/** A block's figures in any scenario. The first is the one whose extremes matter most. */
export type ScenarioFigures = (scenario: Scenario) => Work<number[]> | number[];

/** A change of coordinates, to axes on which the figures are smooth and few matter. */
export interface Axes {
  readonly law: Law;
  to(scenario: Scenario): Float64Array;
  from(point: Float64Array): Scenario;
}

/** How model points are made to match a block. */
export interface Matching {
  /** An amount, summed over the whole block, that the points must reproduce in a scenario. */
  totalIn(scenario: Scenario): Work<number>;
  /** Each point's share of that amount. */
  sharesIn(scenario: Scenario, points: readonly Policy[]): Work<number[]>;
  figuresOn(points: readonly Policy[]): Work<PointFigures>;
  /** The scenarios that points are first fitted to. Each refinement adds as many again. */
  readonly training: number;
}

export interface PointFigures {
  readonly figures: ScenarioFigures;
  /** The whole block's figures, or else only the first, where that is cheaper than `inFull`. */
  readonly truths?: { readonly all: ScenarioFigures; readonly first: ScenarioFigures };
}

/** A block that is to be valued in many scenarios. */
export interface Revaluation {
  readonly policies: readonly Policy[];
  /** The scenarios to be run, and the valuations of the block that each takes in full. */
  readonly runs: number;
  readonly passes: number;
  /** The cost of laying out one scenario's basis, in valuations of a policy. */
  readonly overhead: number;
  /** The argument that sets the number of runs, for messages. */
  readonly argument: string;
  readonly axes: Axes;
  /** Draws scenarios like those to be run. */
  drawer(random: Random): () => Scenario;
  readonly inFull: ScenarioFigures;
  match(): Work<Matching>;
  /** The size of a typical change in each figure, which its error is measured against. */
  typical(sample: readonly number[][]): number[];
}

/** What stood in for full valuations, and how well. */
export interface StandIn {
  /** The policies that were valued, and the distinct ones in the block. */
  readonly points: number;
  readonly policies: number;
  /** The worst error as a share of the typical change, over so many full valuations that it was not fitted to. */
  readonly error: number;
  readonly checks: number;
}

/** A result, with the stand-in that it rests on, if any. */
export interface Revalued<Result> {
  readonly result: Result;
  readonly standIn?: StandIn;
}

/** The figures as work, whether or not they take any. */
export function* figuresIn(figures: ScenarioFigures, scenario: Scenario): Work<number[]> {
  const result = figures(scenario);
  return Array.isArray(result) ? result : yield* result;
}

/**
 * The typical size of each figure, where the first is a change in `value` and the others are parts of that. A part is
 * measured against the figure that `wholes` names for it, or a twentieth of the change if that is larger.
 */
export function typicalChanges(sample: readonly number[][], value: number, wholes: readonly number[] = [0]): number[] {
  // A change that is only rounding has no size to be measured against.
  const change = Math.max(spreadOf(sample, 0), 1e-9 * Math.abs(value));
  return wholes.map((whole) => (whole === 0 ? change : Math.max(spreadOf(sample, whole), change / 20)));
}

/** The root mean square of one figure about `centre`. */
export function spreadOf(sample: readonly number[][], figure: number, centre = 0): number {
  return Math.sqrt(sample.reduce((sum, figures) => sum + (figures[figure] - centre) ** 2, 0) / sample.length);
}
