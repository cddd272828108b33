// What makes a figure of capital, or a back-test, look better than it should. Each gives a sentence, or none.
import { finish } from "../../core/numerics/work";
import { valuesIn } from "../../core/basis/history";
import { TIME_TOLERANCE } from "../../core/numerics/steps";
import type { Policy } from "../../core/policy/policy";
import { show } from "../../core/refusal";
import type { Grid } from "../../tables/cells/grid";
import { readHistory } from "../../tables/history/history";
import { isBlock } from "../../tables/policies/policies";
import { readPolicyTable } from "../../tables/policies/table";
import { SIDE_RULES } from "../arguments/hedge";
import { readColumnChoice } from "../arguments/table-arguments";

// A few young lives in a large block cannot move a back-test.
const LEAST_SHARE = 0.01;

function policiesIn(block: Grid, side: string): readonly Policy[] {
  const rules = SIDE_RULES[side as keyof typeof SIDE_RULES];
  return isBlock(block) ? finish(readPolicyTable(block, undefined, side, rules).each()) : [];
}

/** Expenses that Article 140 covers and `CAPITAL` does not stress. `side` is a hedge's, or "policies". */
export function unstressedExpenses(block: Grid, side: string): string[] {
  const policies = policiesIn(block, side);
  const kinds = [
    policies.some(({ premium, premiumExpense }) => premium !== 0 && premiumExpense?.some(Boolean)) && "commission",
    policies.some(({ initialExpense, elapsed }) => initialExpense && elapsed < TIME_TOLERANCE) && "initial expenses",
  ].filter(Boolean);
  if (kinds.length === 0) return [];
  return [
    `Expense capital, and so the total, is too low: it does not stress the ${side}' ${kinds.join(" and ")}, which ` +
      "Article 140 covers too. Add 10% of that present value to the expense risk.",
  ];
}

/** Lives that are younger than every age of the history that is replayed on them. */
export function agesBelowHistory(rates: Grid, column: string, block: Grid, side: string): string[] {
  const history = readHistory(rates, "history", { column: readColumnChoice([[column]]) });
  const latest = valuesIn(history, history.years.length - 1);
  const first = history.ages[latest.findIndex(Number.isFinite)];
  const policies = policiesIn(block, side);
  const amountOf = (rows: readonly Policy[]): number => rows.reduce((sum, row) => sum + row.count * row.amount, 0);
  const share = amountOf(policies.filter(({ age }) => age < first)) / amountOf(policies);
  if (!(share >= LEAST_SHARE)) return [];
  const what = side === "assurances" ? "cover is" : "annuities are";
  return [
    `The history starts at age ${show(first)}, but ${Math.round(100 * share)}% of the ${what} on younger lives. They ` +
      `take the changes at ${show(first)}, which tends to flatter the hedge; give a history that reaches their ages.`,
  ];
}
