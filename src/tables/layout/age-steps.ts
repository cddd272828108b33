import { refuse, show } from "../../core/refusal";

// Monthly ages rounded to two places differ from even steps by this share of a step.
const ROUNDING = 0.15;

/** Refuses ages that are neither evenly spaced nor abridged as 0, 1, 5, 10 ... */
export function checkAgeSteps(ages: readonly number[], argument: string): void {
  const gap = findGap(ages);
  if (!gap) return;
  const [before, after] = [ages[gap.index - 1], ages[gap.index]];
  refuse(
    argument,
    `age ${show(before + gap.step)} is missing between ${show(before)} and ${show(after)}; ` +
      "ages must rise in even steps, or as 0, 1, 5, 10 and so on.",
  );
}

/** The first age that lies more than the usual step past the one before. */
export function findGap(ages: ArrayLike<number>): { index: number; step: number } | undefined {
  const start = firstOfFives(ages);
  let step = start > 0 ? 5 : Infinity;
  for (let index = start + 1; index < ages.length; index++) step = Math.min(step, ages[index] - ages[index - 1]);
  for (let index = start + 1; index < ages.length; index++) {
    if (ages[index] - ages[index - 1] > step * (1 + ROUNDING)) return { index, step };
  }
  return undefined;
}

/** Where an abridged table starts to go in fives: after 0, 1 or 1, or after each age from 0 to 4. Otherwise 0. */
function firstOfFives(ages: ArrayLike<number>): number {
  if (ages[0] === 0 && ages[1] === 1 && ages[4] === 4 && ages[5] === 5 && ages[6] === 10) return 5;
  return ages[0] === 0 && ages[1] === 1 && ages[2] === 5 ? 2 : ages[0] === 1 && ages[1] === 5 ? 1 : 0;
}

/** Whether every step is one year. */
export function isYearly(ages: ArrayLike<number>): boolean {
  for (let index = 1; index < ages.length; index++) {
    if (Math.abs(ages[index] - ages[index - 1] - 1) > 1e-9) return false;
  }
  return true;
}
