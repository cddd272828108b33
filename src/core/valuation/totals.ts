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
    if (policy.term === 0 || policy.elapsed >= policy.deferral + policy.term) continue;
    lives += policy.count;
    amount += policy.count * policy.amount;
    ages += policy.count * policy.age;
  }
  return { lives, amount, averageAge: ages / lives };
}
