import { missing, numberIn, YEARS } from "../../tables/cells/arguments";
import { forEachBlock } from "../results/blocks";
import { pairCells } from "../arguments/broadcast";
import { baseOf } from "../results/change";
import { isBlock, policyFromArguments } from "../../tables/policies/policies";
import { besideRows, readRows } from "../results/by-row";
import { readAt } from "../arguments/valuation-inputs";
import { Refusal } from "../../core/refusal";
import type { Basis } from "../../core/valuation/basis";
import { measuresOfEach } from "../../core/valuation/measures";
import type { Policy } from "../../core/policy/policy";
import { fairPremium } from "../../core/valuation/premium";
import { eachPolicy } from "../../core/valuation/value";
import { perform, performReading } from "../perform";
import { plainCell } from "../../tables/cells/cell";

/**
 * A table of policies, for any function that takes one. Ranges give one row for each cell.
 * @customfunction POLICY
 * @param product "annuity", "assurance", "endowment" or "pure endowment".
 * @param age Exact age now; fractions are fine.
 * @param amount A year's annuity, or the sum paid. Default 1.
 * @param timing For an annuity "continuous" (default), "advance" or "arrears". For a death benefit "continuous", or "arrears" at the end of the period of death.
 * @param frequency Periods a year, such as 12. Default 1.
 * @param term Years of payment or cover after any deferral. Default: for life.
 * @param deferral Years before it starts. Default 0.
 * @param escalation Compound rise on each anniversary of the start, such as 3%. Default 0.
 * @param guarantee Years paid whether or not the life survives them, once it has reached the start. Default 0.
 * @example =LIFE.POLICY("annuity", 65, 12000, "advance", 12)
 */
export function policy(
  product: unknown[][],
  age: unknown[][],
  amount?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  term?: unknown[][],
  deferral?: unknown[][],
  escalation?: unknown[][],
  guarantee?: unknown[][],
): unknown[][] {
  const rows = pairCells({ product, age, amount, timing, frequency, term, deferral, escalation, guarantee }).map(
    (cells) => {
      const exactAge = cells.age === undefined ? missing("age") : numberIn(cells.age, "age", YEARS);
      const terms = policyFromArguments("annuity", exactAge, cells);
      if (terms.term === 0)
        throw new Refusal("term: in a table a term of 0 means for life; leave it out, or enter the years.");
      return [
        terms.product,
        terms.age,
        cells.amount === undefined ? 1 : numberIn(cells.amount, "amount", { least: 0 }),
        // A timing that was not chosen stays unstated, so that a hedge still asks for it.
        cells.timing ? terms.timing : "",
        terms.frequency,
        terms.term === Infinity ? "life" : terms.term,
        terms.deferral,
        terms.escalationIndex ? plainCell(cells.escalation) : terms.escalation,
        terms.guarantee,
      ];
    },
  );
  return [["product", "age", "amount", "timing", "frequency", "term", "deferral", "escalation", "guarantee"], ...rows];
}

/**
 * Each policy's value, entropy and duration, in rows that line up with the block's own.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction POLICY_VALUES
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.POLICY_VALUES(annuitants, LN(1.04), annuity_book)
 */
export async function policyValues(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, rows, header, height } = await performReading(readRows(mortality, interest, policies), invocation);
  const scope = { at: readAt(at, rows, basis) };
  const measures = await perform(() => measuresOfEach(rows, basis, scope), invocation);
  const results = besideRows(rows, height, ["", "", ""], (index) => {
    const { value, entropyP, durationC } = measures[index];
    return baseOf(value, [rows[index]]) === 0 ? [value, "", ""] : [value, entropyP / value, durationC / value];
  });
  results[header] = ["value", "entropy_p", "duration_c"];
  return results;
}

/**
 * The level yearly premium, paid in advance, that makes the value 0: one number for each policy, per life. Any premium_shape multiplies it.
 * @customfunction PREMIUM
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @example =LIFE.PREMIUM(assured, LN(1.04), LIFE.POLICY("assurance", 40, 100000, "arrears", 1, 20))
 */
export async function premium(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  if (!isBlock(policies)) {
    const results = forEachBlock(
      [mortality, interest, policies],
      {},
      (block, basis) => fairPremium(block.policies[0], basis) ?? NaN,
    );
    return perform(() => results, invocation);
  }
  const { basis, rows, header } = await performReading(readRows(mortality, interest, policies), invocation);
  const premiums: (number | Refusal)[] = [];
  await perform(() => eachPolicy(rows, (terms) => premiums.push(premiumOf(terms, basis))), invocation);
  return besideRows<unknown>(rows, rows[rows.length - 1].row, [""], (index) => [premiums[index]]).slice(header + 1);
}

function premiumOf(terms: Policy, basis: Basis): number | Refusal {
  return (
    fairPremium(terms, basis) ??
    new Refusal(
      terms.premiumExpense || terms.premiumShape
        ? `policies: no premium is still to come in, after what is spent of it, in row ${terms.row}; check its premium_expense, premium_shape, premium_term and elapsed.`
        : `policies: no premium is still to fall due in row ${terms.row}; check its premium_term, term and elapsed.`,
    )
  );
}
