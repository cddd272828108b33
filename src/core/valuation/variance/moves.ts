// A chain of stages is a small Markov chain. Its Kolmogorov equations have constant coefficients over a wait, so each
// entry of the wait's matrix is a convolution of decays (docs/method.md, "The variance").
import { convolveDecays } from "../../numerics/convolution";
import { TIME_TOLERANCE } from "../../numerics/steps";
import type { Stage } from "./chains";
import type { Step } from "../engine/step";
import type { DerivativeTotals } from "../engine/thiele";

/** A chain has at most three stages, and then its end. */
export const WIDTH = 4;

/** What a moment, or a wait between two moments, does to a chain. */
export interface Move {
  /** The weight of going from stage a to stage b, at a × WIDTH + b. */
  readonly matrix: number[];
  readonly wait?: Wait;
  /** The stretch whose money it pays, if it pays any. */
  readonly steps?: readonly Step[];
}

/** A time over which the forces act. */
export interface Wait {
  readonly steps: readonly Step[];
  readonly length: number;
}

/** A move that changes nothing. */
export function identity(): number[] {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
}

/** The force that drains a stage. */
export function decayRate({ inForce, discounts, needsSpouse }: Stage, step: Step): number {
  return (
    (inForce ? step.mortality + step.lapse : 0) + discounts * step.interest + (needsSpouse ? step.spouseMortality : 0)
  );
}

/** Appends the moves of one stretch. Equal waits and equal payments share one move. */
export function addMoves(moves: Move[], stages: readonly Stage[], steps: readonly Step[]): void {
  const payers = stages.map(({ covers, pays }) => (covers.length === 0 ? steps[pays[0]] : undefined));
  const paid = stages.map(() => 0);
  const payments: Move[] = [];
  let waiting: Move | undefined;
  for (let time = 0; ;) {
    let next = Infinity;
    for (let stage = 0; stage < stages.length; stage++) next = Math.min(next, dateOf(payers[stage], paid[stage]));
    const length = Math.min(next, steps[0].length) - time;
    if (length > 0) {
      if (!waiting?.wait || Math.abs(waiting.wait.length - length) > 1e-14)
        waiting = waitMove(stages, { steps, length });
      moves.push(waiting);
      time += length;
    }
    if (next === Infinity) break;
    let due = 0;
    for (let stage = 0; stage < stages.length; stage++) {
      if (dateOf(payers[stage], paid[stage]) > next + TIME_TOLERANCE) continue;
      paid[stage]++;
      due |= 1 << stage;
    }
    moves.push((payments[due] ??= { matrix: paymentMatrix(payers, due), steps }));
  }
  if (steps[0].closes) moves.push(closingMove(stages, steps));
  if (payers.some((payer) => payer?.settles)) moves.push(settlingMove(stages, payers));
}

function dateOf(payer: Step | undefined, paid: number): number {
  return payer && paid < payer.dates ? payer.offset + paid * payer.period : Infinity;
}

/** `due` has a bit for each stage whose payment falls now. */
function paymentMatrix(payers: readonly (Step | undefined)[], due: number): number[] {
  const matrix = identity();
  const levels = payers.map((payer, stage) => (payer && due & (1 << stage) ? payer.level : 0));
  levels.forEach((level, stage) => {
    matrix[stage * WIDTH + stage + 1] = level;
    // Two payments at one moment are met in both orders, so each order counts half.
    if (stage + 1 < levels.length) matrix[stage * WIDTH + stage + 2] = (level * levels[stage + 1]) / 2;
  });
  return matrix;
}

function closingMove(stages: readonly Stage[], steps: readonly Step[]): Move {
  const matrix = identity();
  stages.forEach((stage, index) => {
    if (stage.covers.length > 0) matrix[index * WIDTH + index + 1] = linkOf(stage, steps, 1);
  });
  return { matrix, steps };
}

/** A claim in arrears has been paid, so no stage after a death can still be waiting for it. */
function settlingMove(stages: readonly Stage[], payers: readonly (Step | undefined)[]): Move {
  const matrix = identity();
  stages.forEach(({ inForce }, index) => {
    if (!inForce && payers.some((payer, stage) => stage >= index && payer?.settles)) matrix[index * WIDTH + index] = 0;
  });
  return { matrix };
}

/** The rate at which a stage leads on, times the money paid, where lives die at the force `mortality`. */
function linkOf({ covers, pays }: Stage, steps: readonly Step[], mortality: number): number {
  if (covers.length === 0) return steps[pays[0]].flows ? steps[pays[0]].level : 0;
  return covers.every((leg) => steps[leg].covered) ? pays.reduce((rate, leg) => rate * steps[leg].level, mortality) : 0;
}

function drainsOf(stages: readonly Stage[], step: Step): number[] {
  const drains = stages.map((stage) => decayRate(stage, step));
  drains.push(0);
  return drains;
}

function waitMove(stages: readonly Stage[], wait: Wait): Move {
  const { steps, length } = wait;
  const drains = drainsOf(stages, steps[0]);
  const matrix = identity();
  for (let from = 0; from < stages.length; from++) {
    for (let to = from, links = 1; links !== 0; to++) {
      matrix[from * WIDTH + to] = links * convolveDecays(drains.slice(from, to + 1), length);
      links *= to < stages.length ? linkOf(stages[to], steps, steps[0].mortality) : 0;
    }
  }
  return { matrix, wait, steps };
}

/** Adds a wait's part of each derivative, given how much each entry of its matrix matters to the chain's value. */
export function addWaitDerivatives(
  stages: readonly Stage[],
  { steps, length }: Wait,
  influence: number[],
  sinks: DerivativeTotals,
): void {
  const [step] = steps;
  const drains = drainsOf(stages, step);
  let [byMortality, bySpouse, byInterest] = [0, 0, 0];
  for (let from = 0; from < stages.length; from++) {
    // The product of the links from `from` to `to`, with 1 for the force of a death among them.
    for (let to = from, links = 1, dies = false; links !== 0; to++) {
      const weight = links * influence[from * WIDTH + to];
      const passed = drains.slice(from, to + 1);
      if (dies && weight !== 0) byMortality += weight * convolveDecays(passed, length);
      for (let stage = from; weight !== 0 && stage <= to && stage < stages.length; stage++) {
        // The derivative in a stage's drain is minus the time spent there, which is a convolution that meets it twice.
        const byDrain = -weight * (dies ? step.mortality : 1) * convolveDecays([...passed, drains[stage]], length);
        if (stages[stage].inForce) byMortality += byDrain;
        if (stages[stage].needsSpouse) bySpouse += byDrain;
        byInterest += stages[stage].discounts * byDrain;
      }
      if (to === stages.length) break;
      links *= linkOf(stages[to], steps, 1);
      dies ||= stages[to].covers.length > 0;
    }
  }
  if (step.cell >= 0) sinks.life[step.cell] += step.loading * byMortality;
  if (step.cell >= 0 && sinks.selection) sinks.selection[step.cell] += step.mortalityDrift * byMortality;
  if (step.spouseCell >= 0) sinks.spouse[step.spouseCell] += bySpouse;
  sinks.interest[step.curveCell] += byInterest;
}

/** A move's part of the derivative in a blend's share: each way through it, times the drift of the money paid on it. */
export function driftOfMove(
  stages: readonly Stage[],
  { matrix, steps }: Move,
  weightBefore: (stage: number) => number,
  worthAfter: readonly number[],
): number {
  let sum = 0;
  for (let from = 0; steps && from < stages.length; from++) {
    for (let to = from + 1, drift = 0; to <= stages.length; to++) {
      for (const leg of stages[to - 1].pays) drift += steps[leg].levelDrift;
      sum += weightBefore(from) * matrix[from * WIDTH + to] * worthAfter[to] * drift;
    }
  }
  return sum;
}
