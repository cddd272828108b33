import { finish } from "../../core/numerics/work";
import { isOmitted, readWord } from "../../tables/cells/arguments";
import { readPolicyTable } from "../../tables/policies/table";
import { refuse } from "../../core/refusal";
import { totalsOf } from "../../core/valuation/totals";

/**
 * A block in four figures: its lives, their amount after any retention, and their average age and amount. Policies whose term has run out are left out.
 * @customfunction POLICY_TOTALS
 * @param policies A block of policies, with its header row.
 * @param product "annuity" counts only annuities; "assurance" counts only cover on death, endowments included. Rows that name no product are taken as this one. Default: every row.
 * @example =LIFE.POLICY_TOTALS(assurance_book)
 */
export function policyTotals(policies: unknown[][], product?: unknown[][]): unknown[][] {
  const wanted = isOmitted(product) ? undefined : readWord(product, "product", ["annuity", "assurance"], "annuity");
  const rows = finish(readPolicyTable(policies, undefined, "policies", { product: wanted }).each()).filter(
    (row) => !wanted || row.product === wanted || (wanted === "assurance" && row.product === "endowment"),
  );
  if (new Set(rows.map((row) => row.product === "annuity")).size > 1) {
    refuse("policies", 'a yearly annuity and a single sum cannot be added; give product as "annuity" or "assurance".');
  }
  const { lives, amount, averageAge } = totalsOf(rows);
  return [
    ["measure", "value"],
    ["lives", lives],
    ["amount", amount],
    ["average_age", lives > 0 ? averageAge : ""],
    ["average_amount", lives > 0 ? amount / lives : ""],
  ];
}
