export type Product = "annuity" | "assurance" | "endowment" | "pure endowment";

/** A death benefit is never in advance; `continuous` pays it at the moment of death. */
export type Timing = "continuous" | "advance" | "arrears";

/** One policy, or several identical ones. Spans are in years and count from when the policy began. */
export interface Policy {
  product: Product;
  /** Exact age now. */
  age: number;
  /** Which of the basis's mortality tables the life follows. */
  table: number;
  /** Today's yearly annuity, or the sum paid, for one life and after any retention. */
  amount: number;
  count: number;
  timing: Timing;
  frequency: number;
  elapsed: number;
  deferral: number;
  /** Years of payment or cover after the deferral; Infinity is for life. */
  term: number;
  escalation: number;
  revaluation: number;
  guarantee: number;
  /** A year's premium for one life. */
  premium: number;
  /** Years for which premiums are paid; Infinity is for life. */
  premiumTerm: number;
  premiumFrequency: number;
  /** A year's expense for one life. */
  expense: number;
  /** Yearly probability of lapsing. */
  lapse: number;
  /** The share of an annuity that goes on to a surviving spouse; 0 where there is none. */
  reversion: number;
  spouseAge: number;
  spouseTable: number;
  /** The row of the range that the policy came from, counted from 1, for messages; 0 if it came from no range. */
  row: number;
}

/** An array of policies, or anything else that can hand them out one at a time. */
export interface PolicyList {
  readonly length: number;
  at(index: number): Policy | undefined;
}

/** A continuous whole-life annuity of 1 a year, with any of its terms replaced. */
export function makePolicy(terms: Partial<Policy> & { age: number }): Policy {
  // Every field is written out so that all policies share one shape, which keeps the engine fast.
  return {
    product: terms.product ?? "annuity",
    age: terms.age,
    table: terms.table ?? 0,
    amount: terms.amount ?? 1,
    count: terms.count ?? 1,
    timing: terms.timing ?? "continuous",
    frequency: terms.frequency ?? 1,
    elapsed: terms.elapsed ?? 0,
    deferral: terms.deferral ?? 0,
    term: terms.term ?? Infinity,
    escalation: terms.escalation ?? 0,
    revaluation: terms.revaluation ?? 0,
    guarantee: terms.guarantee ?? 0,
    premium: terms.premium ?? 0,
    premiumTerm: terms.premiumTerm ?? defaultPremiumTerm(terms),
    premiumFrequency: terms.premiumFrequency ?? 1,
    expense: terms.expense ?? 0,
    lapse: terms.lapse ?? 0,
    reversion: terms.reversion ?? 0,
    spouseAge: terms.spouseAge ?? 0,
    spouseTable: terms.spouseTable ?? 0,
    row: terms.row ?? 0,
  };
}

function defaultPremiumTerm({ product = "annuity", deferral = 0, term = Infinity }: Partial<Policy>): number {
  return product === "annuity" && deferral > 0 ? deferral : deferral + term;
}
