import { LIMITS } from "../limits";
import { refuse } from "../refusal";
import type { ByPolicyYear, IndexLink, Policy, Shape } from "./policy";

/** Why a policy's terms are refused. The refusal's `argument` names the term. */
export type PolicyFault =
  | "out-of-range"
  | "unknown-word"
  | "claim-in-advance"
  | "annuity-only"
  | "endowment-only"
  | "no-claims"
  | "endowment-without-term"
  | "shape-without-term"
  | "no-spouse-age";

type PolicyTerms = Partial<Policy>;

interface Range {
  readonly least: number;
  readonly most: number;
  readonly words: string;
}

const BELOW_ONE = 1 - Number.EPSILON / 2;

const FINITE: Range = { least: -Number.MAX_VALUE, most: Number.MAX_VALUE, words: "a finite number" };
const FACTOR: Range = { least: 0, most: Number.MAX_VALUE, words: "a finite number of at least 0" };
const YEARS: Range = { least: 0, most: LIMITS.years, words: `from 0 to ${LIMITS.years} years` };
const TERM: Range = { least: 0, most: Infinity, words: "at least 0 years, or Infinity for life" };
const RISE: Range = { least: -BELOW_ONE, most: Number.MAX_VALUE, words: "a rate above -1" };
const CHANCE: Range = { least: 0, most: BELOW_ONE, words: "at least 0 and below 1" };

const PRODUCTS: readonly unknown[] = [undefined, "annuity", "assurance", "endowment", "pure endowment"];
const TIMINGS: readonly unknown[] = [undefined, "continuous", "advance", "arrears"];

/** Refuses terms that could not be valued, or of which one would be left out of the value. */
export function checkTerms(terms: PolicyTerms): void {
  if (!PRODUCTS.includes(terms.product)) fail("product", "unknown-word", `${terms.product} is no product`);
  if (!TIMINGS.includes(terms.timing)) fail("timing", "unknown-word", `${terms.timing} is no timing`);
  checkNumbers(terms);
  checkLists(terms);
  checkCombination(terms);
}

function fail(term: keyof Policy, fault: PolicyFault, reason: string): never {
  return refuse(term, `${reason}.`, fault);
}

function check(term: keyof Policy, value: number | undefined, range: Range): void {
  if (value === undefined || value === null) return;
  if (typeof value === "number" && value >= range.least && value <= range.most) return;
  fail(term, "out-of-range", `it is ${value}, but must be ${range.words}`);
}

function checkWhole(term: keyof Policy, value: number | undefined, least: number, most: number): void {
  if (value === undefined || value === null || (Number.isInteger(value) && value >= least && value <= most)) return;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  fail(term, "out-of-range", `it is ${value}, but must be a whole number ${range}`);
}

function checkNumbers(terms: PolicyTerms): void {
  check("age", terms.age ?? NaN, YEARS);
  check("spouseAge", terms.spouseAge, YEARS);
  check("elapsed", terms.elapsed, YEARS);
  check("deferral", terms.deferral, YEARS);
  check("term", terms.term, TERM);
  check("guarantee", terms.guarantee, YEARS);
  check("premiumTerm", terms.premiumTerm, TERM);
  // A sum or a count below 0 is a policy that is owned rather than owed.
  check("amount", terms.amount, FINITE);
  check("count", terms.count, FINITE);
  check("premium", terms.premium, FINITE);
  check("expense", terms.expense, FINITE);
  check("maturityAmount", terms.maturityAmount, FINITE);
  check("initialExpense", terms.initialExpense, FINITE);
  check("claimExpense", terms.claimExpense, FINITE);
  check("escalation", terms.escalation, RISE);
  check("revaluation", terms.revaluation, RISE);
  check("expenseEscalation", terms.expenseEscalation, RISE);
  check("lapse", terms.lapse, CHANCE);
  check("reversion", terms.reversion, FACTOR);
  checkWhole("frequency", terms.frequency, 1, LIMITS.frequency);
  checkWhole("premiumFrequency", terms.premiumFrequency, 1, LIMITS.frequency);
  checkWhole("expenseFrequency", terms.expenseFrequency, 1, LIMITS.frequency);
  checkWhole("table", terms.table, 0, Infinity);
  checkWhole("spouseTable", terms.spouseTable, 0, Infinity);
}

function checkLists(terms: PolicyTerms): void {
  if (terms.premiumShape) checkList("premiumShape", terms.premiumShape, FACTOR);
  if (terms.premiumExpense) checkList("premiumExpense", terms.premiumExpense, FACTOR);
  if (terms.mortalityFactor) checkList("mortalityFactor", terms.mortalityFactor, FACTOR);
  if (terms.lapseByYear) checkList("lapseByYear", terms.lapseByYear, CHANCE, terms.lapse);
  if (terms.shape) checkShape(terms.shape, terms.term);
  if (terms.escalationIndex) checkLink("escalationIndex", terms.escalationIndex);
  if (terms.revaluationIndex) checkLink("revaluationIndex", terms.revaluationIndex);
}

function checkList(term: keyof Policy, list: ByPolicyYear, range: Range, added = 0): void {
  if (!(list.length >= 1 && list.length <= LIMITS.years)) {
    fail(term, "out-of-range", `it must be a list of 1 to ${LIMITS.years} figures, one for each policy year`);
  }
  for (let year = 0; year < list.length; year++) check(term, list[year] + added, range);
}

function checkShape(shape: Shape, term = Infinity): void {
  if (shape === "increasing") return;
  if (shape !== "decreasing") {
    if (typeof shape !== "object") fail("shape", "unknown-word", `${shape} is no shape`);
    if (!("loan" in shape)) return checkList("shape", shape, FACTOR);
    check("shape", shape.loan ?? NaN, RISE);
  }
  if (term > LIMITS.years) fail("term", "shape-without-term", "an amount that runs down to 0 needs one");
}

function checkLink(term: keyof Policy, { index, min, max }: IndexLink): void {
  if (typeof index !== "string" || !index) fail(term, "unknown-word", "it names no index");
  check(term, min, RISE);
  check(term, max, RISE);
  if ((min ?? -1) > (max ?? Infinity)) fail(term, "out-of-range", `its min of ${min} is above its max of ${max}`);
}

function checkCombination(terms: PolicyTerms): void {
  const product = terms.product ?? "annuity";
  const matures = product === "endowment" || product === "pure endowment";
  if (terms.maturityAmount && !matures) fail("maturityAmount", "endowment-only", "it applies only to an endowment");
  if (product === "annuity") {
    if (terms.claimExpense) fail("claimExpense", "no-claims", "an annuity has no death or maturity claim");
    if (terms.reversion && typeof terms.spouseAge !== "number") {
      fail("spouseAge", "no-spouse-age", "it is missing, but there is a reversion");
    }
    return;
  }
  if (terms.timing === "advance" && product !== "pure endowment") {
    fail("timing", "claim-in-advance", "a death benefit cannot be paid in advance");
  }
  if (terms.guarantee) fail("guarantee", "annuity-only", "it applies only to an annuity");
  if (terms.reversion) fail("reversion", "annuity-only", "it applies only to an annuity");
  if (matures && (terms.term ?? Infinity) === Infinity)
    fail("term", "endowment-without-term", "an endowment needs one");
}
