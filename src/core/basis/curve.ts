// Discounting on forward forces: v(t) = e^(−∫δ), from 0 to t.
import { mergeSteps, stepAt } from "../numerics/steps";
import type { PriceIndex } from "./price-index";

/** A forward force of interest that is constant on each step of term. */
export interface Curve {
  /** The term at which each step starts, ascending from 0. The last step goes on for ever. */
  readonly terms: ArrayLike<number>;
  readonly forces: ArrayLike<number>;
  /** The argument that the curve came from, for messages. */
  readonly argument: string;
  /** The indices that benefits may be linked to. They stay as they are when the forces move. */
  readonly indices?: readonly PriceIndex[];
}

/** The same force at every term. */
export function flatCurve(force: number, argument = "interest"): Curve {
  return { terms: [0], forces: [force], argument };
}

/** The same curve with a step starting at each of `breaks` too. */
export function refineCurve(curve: Curve, breaks: ArrayLike<number>): Curve {
  const terms = mergeSteps(curve.terms, breaks);
  return { ...curve, terms, forces: terms.map((term) => curve.forces[stepAt(curve.terms, term)]) };
}

/** The curve with `spread` added to every force. */
export function shiftCurve(curve: Curve, spread: number): Curve {
  return { ...curve, forces: Array.from(curve.forces, (force) => force + spread) };
}

/** A function that gives the discount factor from any time back to now. */
export function discounter({ terms, forces }: Curve): (time: number) => number {
  const integrals = [0];
  for (let step = 1; step < terms.length; step++) {
    integrals.push(integrals[step - 1] + forces[step - 1] * (terms[step] - terms[step - 1]));
  }
  return (time) => {
    const step = stepAt(terms, time);
    return Math.exp(-integrals[step] - forces[step] * (time - terms[step]));
  };
}
