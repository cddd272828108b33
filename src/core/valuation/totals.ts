import type { Policy } from "../policy/policy";

export interface Totals {
  readonly lives: number;
  readonly amount: number;
  /** Over lives, whatever their amounts. */
  readonly averageAge: number;
}

/** Adds up the policies that have some of their term left. */
export function totalsOf(policies: readonly Policy[]): Totals {
  let lives = 0;
  let amount = 0;
  let ages = 0;
  for (const policy of policies) {
    if (!hasTermLeft(policy)) continue;
    lives += policy.count;
    amount += policy.count * policy.amount;
    ages += policy.count * policy.age;
  }
  return { lives, amount, averageAge: ages / lives };
}

export function hasTermLeft({ term, elapsed, deferral }: Policy): boolean {
  return term > 0 && elapsed < deferral + term;
}
