import type { Mortality } from "../../core/basis/mortality";
import { TIME_TOLERANCE, stepAt } from "../../core/numerics/steps";
import { refuse, show } from "../../core/refusal";
import type { Policy } from "../../core/policy/policy";
import { numberIn, YEARS } from "../cells/arguments";

/** Who a policy depends on. */
export type PolicyLives = Pick<Policy, "age" | "table" | "spouseAge" | "spouseTable" | "reversion" | "row">;

/** The end of a sentence about an age that a table does not cover; undefined if it does. */
function whyNotCovered(age: number, { ages, forces, ageless, argument }: Mortality): string | undefined {
  if (ageless === "bare") {
    return (
      `is ${show(age)}, but ${argument} is a bare range whose first age is unknown; ` +
      "leave the age out, or put ages beside the rates under a header."
    );
  }
  if (age < ages[0] - TIME_TOLERANCE) {
    return `is ${show(age)}, below the first age of ${argument}, ${show(ages[0])}; use a table that starts earlier.`;
  }
  // Most tables have a step for each year, and then no search is needed.
  const guess = Math.floor(age - ages[0]);
  const step =
    guess >= 0 && guess + 1 < ages.length && ages[guess] <= age && age + TIME_TOLERANCE < ages[guess + 1]
      ? guess
      : stepAt(ages, age);
  if (forces[step] !== Infinity || age <= ages[step] + TIME_TOLERANCE) return undefined;
  return `is ${show(age)}, past ${show(ages[step])}, where ${argument} closes; use a table that runs further.`;
}

/** An age on a table. Left out, it is the table's first. */
export function readAge(cell: unknown, table: Mortality, argument: string): number {
  if (cell === undefined) return table.ages[0];
  const age = numberIn(cell, argument, YEARS);
  const fault = whyNotCovered(age, table);
  return fault ? refuse(argument, `the age ${fault}`) : age;
}

/** Refuses any life, spouses included, whose age its table does not cover. */
export function checkAges(
  policies: { readonly length: number; at(index: number): PolicyLives | undefined },
  tables: readonly Mortality[],
  argument: string,
): void {
  const check = (age: number, table: number, column: string, row: number): void => {
    const fault = whyNotCovered(age, tables[table]);
    if (fault) refuse(argument, `${row > 0 ? `${column} in row ${row}` : `the ${column}`} ${fault}`);
  };
  for (let index = 0; index < policies.length; index++) {
    const policy = policies.at(index)!;
    check(policy.age, policy.table, "age", policy.row);
    if (policy.reversion > 0) check(policy.spouseAge, policy.spouseTable, "spouse_age", policy.row);
  }
}
