import type { Policy, Product } from "../../core/policy/policy";
import { TIME_TOLERANCE } from "../../core/numerics/steps";
import { finish } from "../../core/numerics/work";
import { isVoid } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { type BlockRules, readPolicyTable } from "./table";

/** How a block was read, in words. */
interface BlockSummary {
  /** "8,412 annuities, 61.3m a year". */
  readonly summary: string;
  readonly notes: string[];
  readonly warnings: string[];
}

const NOUNS: Record<Product, [one: string, many: string, unit: string]> = {
  annuity: ["annuity", "annuities", "a year"],
  assurance: ["assurance", "assurances", "assured"],
  endowment: ["endowment", "endowments", "assured"],
  "pure endowment": ["pure endowment", "pure endowments", "at maturity"],
};

/** Describes a block, or throws the refusal that valuing it would meet. */
export function summarisePolicies(grid: Grid, argument: string, rules?: BlockRules): BlockSummary {
  const { each, layout } = readPolicyTable(grid, undefined, argument, rules);
  const { columns, ignored } = layout;
  const policies = finish(each());
  const isVoidAt = (policy: Policy, index?: number): boolean =>
    index !== undefined && isVoid(grid[policy.row - 1][index]);
  const count = (what: string, test: (policy: Policy) => boolean): string[] => {
    const rows = policies.filter(test);
    if (rows.length === 0) return [];
    return [`${what} in ${rows.length === 1 ? `row ${rows[0].row}` : `${whole(rows.length)} rows`}.`];
  };
  const notes = [
    ...(ignored.length > 0 ? [`Ignored: ${ignored.join(", ")}.`] : []),
    ...(columns.amount === undefined ? ["There is no amount column, so each policy is for 1."] : []),
    ...(columns.table === undefined ? [] : ["Unless mortality holds several, one table serves all lives."]),
    ...count('A blank or 0 term was taken as "for life"', (policy) => isVoidAt(policy, columns.term)),
    ...count(
      'A blank or 0 premium_term was taken as "for life"',
      (policy) => policy.premium > 0 && policy.premiumTerm === Infinity && isVoidAt(policy, columns.premium_term),
    ),
    ...count(
      "The initial expense is past, since time has elapsed,",
      ({ initialExpense, elapsed }) => Boolean(initialExpense) && elapsed > TIME_TOLERANCE,
    ),
    ...count(
      "The amount was taken as the sum at the outset, since it has a shape,",
      ({ shape, elapsed }) => Boolean(shape) && elapsed > 0,
    ),
    ...[
      ...new Set(
        policies.flatMap((policy) =>
          [policy.escalationIndex?.index ?? [], policy.revaluationIndex?.index ?? []].flat(),
        ),
      ),
    ].map((name) => `Increases follow the index "${name}", which interest must hold.`),
  ];
  const warnings = [
    ...count("The age is 0, which may be a blank cell,", ({ age }) => age === 0),
    ...count("The amount is blank or 0", (policy) => isVoidAt(policy, columns.amount)),
    ...count("The count is blank or 0", (policy) => policy.count === 0),
    ...count("The term has run out, since it counts from when the policy began,", hasRunOut),
    ...count("A spouse has an age but no reversion, so gets nothing,", isUnprovided),
  ];
  return { summary: totals(policies), notes, warnings };
}

function hasRunOut({ elapsed, deferral, term }: Policy): boolean {
  return term > 0 && elapsed > deferral + term;
}

function isUnprovided({ spouseAge, reversion }: Policy): boolean {
  return spouseAge > 0 && reversion === 0;
}

function totals(policies: Policy[]): string {
  return Object.entries(NOUNS)
    .flatMap(([product, [one, many, unit]]) => {
      const held = policies.filter((policy) => policy.product === product);
      if (held.length === 0) return [];
      const lives = held.reduce((sum, policy) => sum + policy.count, 0);
      const amount = held.reduce((sum, policy) => sum + policy.count * policy.amount, 0);
      return `${whole(lives)} ${lives === 1 ? one : many}, ${compact(amount)} ${unit}`;
    })
    .join("; ");
}

function whole(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: 2 });
}

function compact(amount: number): string {
  if (amount < 1e6) return whole(amount);
  return amount < 999.95e6 ? `${(amount / 1e6).toFixed(1)}m` : `${(amount / 1e9).toFixed(2)}bn`;
}
