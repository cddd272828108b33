import type { Policy, PolicyList } from "../../core/policy/policy";

const [TERMS, ROW, AGE, AMOUNT, PREMIUM, EXPENSE, COUNT, WIDTH] = [0, 1, 2, 3, 4, 5, 6, 7];

/** Policies kept as rows of numbers, and made into objects only as they are valued: keeping objects costs more. */
export class MergedPolicies implements PolicyList {
  length = 0;
  private readonly terms: Policy[] = [];
  private numbers = new Float64Array(16 * WIDTH);

  constructor(private readonly most: number) {}

  /** Adds a policy of no size, on new terms or on those of the policy at an index, and returns its own index. */
  add(terms: Policy | number, age: number, row: number): number {
    const start = this.length * WIDTH;
    if (start === this.numbers.length) {
      const larger = new Float64Array(Math.min(16 * start, this.most * WIDTH));
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[start + TERMS] =
      typeof terms === "number" ? this.numbers[terms * WIDTH + TERMS] : this.terms.push(terms) - 1;
    this.numbers[start + ROW] = row;
    this.numbers[start + AGE] = age;
    return this.length++;
  }

  /** Adds `count` lives, each with these sums. */
  enlarge(index: number, count: number, amount: number, premium: number, expense: number): void {
    this.numbers[index * WIDTH + AMOUNT] += count * amount;
    this.numbers[index * WIDTH + PREMIUM] += count * premium;
    this.numbers[index * WIDTH + EXPENSE] += count * expense;
    this.numbers[index * WIDTH + COUNT] += count;
  }

  at(index: number): Policy {
    const { numbers } = this;
    const start = index * WIDTH;
    const policy = this.termsAt(index);
    return sized(
      policy,
      numbers[start + AMOUNT],
      numbers[start + PREMIUM],
      numbers[start + EXPENSE],
      numbers[start + COUNT],
    );
  }

  /** A policy that is still to be given its size. */
  termsAt(index: number): Policy {
    const { numbers } = this;
    const start = index * WIDTH;
    const policy = { ...this.terms[numbers[start + TERMS]] };
    policy.row = numbers[start + ROW] | 0;
    policy.age = numbers[start + AGE];
    return policy;
  }
}

/**
 * Gives a policy its size. Its other sums are among its terms, so they are the same for each of the `lives` merged in it.
 * In a block only the word "none" gives a term of 0: the policy has expired.
 */
export function sized(policy: Policy, amount: number, premium: number, expense: number, lives = 1): Policy {
  const share = policy.term === 0 ? 0 : 1;
  policy.amount = share && amount;
  policy.premium = share && premium;
  policy.expense = share && expense;
  if (policy.maturityAmount) policy.maturityAmount *= share * lives;
  if (policy.initialExpense) policy.initialExpense *= share * lives;
  if (policy.claimExpense) policy.claimExpense *= share * lives;
  return policy;
}
