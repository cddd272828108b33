// What a table says past its last age: it closes, goes on for ever, or has been cut short
// (docs/tables.md, "Where a table ends").
import type { Mortality } from "./mortality";

/** A table that stops before this age looks cut short, unless it is closed or marked open. */
export const OLD_AGE = 95;

/** The length of a step. The last goes on for ever, but its q is taken over a step like the one before it. */
export function stepLength(ages: ArrayLike<number>, step: number): number {
  if (step + 1 < ages.length) return ages[step + 1] - ages[step];
  if (step === 0) return 1;
  // After 0, 1, 5 an abridged table goes on in fives.
  return ages[step] === 5 && ages[step - 1] === 1 ? 5 : ages[step] - ages[step - 1];
}

/** Where a table with these ages and this last force stops, if it looks cut short. */
export function shortEnd(ages: ArrayLike<number>, lastForce: number, open: boolean): number | undefined {
  const last = ages.length - 1;
  return open || lastForce === Infinity || ages[last] >= OLD_AGE ? undefined : ages[last] + stepLength(ages, last);
}

/** Whether a table's last age needs a mark ("85+") to be read again as going on for ever. */
export function needsOpenMark({ ages, forces, stopsAt }: Mortality): boolean {
  return stopsAt === undefined && shortEnd(ages, forces[ages.length - 1], false) !== undefined;
}
