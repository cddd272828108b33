// A price index that grows as a discount factor falls: I(t) = I(0) · e^(∫ force of inflation).
import { stepAt } from "../numerics/steps";

/** An index I(t), by its forward force of inflation. The first step extends back before today, and the last goes on. */
export interface PriceIndex {
  readonly name: string;
  /** The term at which each step starts, ascending from 0, or from below it where the index has a past. */
  readonly terms: readonly number[];
  readonly forces: readonly number[];
  /** Set where its rates could not be read. That matters only to a policy that is linked to it. */
  readonly fault?: string;
}

/** Whether two names mean one index, whatever their case and spacing. */
export function isSameIndex(one: string, other: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, "");
  return one === other || plain(one) === plain(other);
}

/** I(t) / I(t − 1) − 1. */
export function riseInYearTo({ terms, forces }: PriceIndex, time: number): number {
  let from = time - 1;
  let integral = 0;
  for (let step = stepAt(terms, from); from < time; step++) {
    const until = step + 1 < terms.length ? Math.min(time, terms[step + 1]) : time;
    integral += forces[step] * (until - from);
    from = until;
  }
  return Math.expm1(integral);
}
