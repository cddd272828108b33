import type { Policy } from "../../core/policy/policy";
import { type Summary, summariseGroups } from "../../core/valuation/summary";
import { totalsOf } from "../../core/valuation/totals";
import { readText } from "../../tables/cells/arguments";
import { groupsBy } from "../arguments/groups";
import { readValuation } from "../arguments/valuation-inputs";
import { perform, performReading } from "../perform";
import { baseOf } from "../results/change";

/**
 * A block's count, amount and value, with the value's benefits, expenses and premiums, its entropy and its duration: for
 * all the policies, then for each entry of a column.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction VALUE_SUMMARY
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param by The heading of any column of the policies. "Region" also names the column "label: Region".
 * @example =LIFE.VALUE_SUMMARY(annuitants, LN(1.04), annuity_book, "timing")
 */
export async function valueSummary(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  by?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, block } = await performReading(readValuation(mortality, interest, policies), invocation);
  const heading = readText(by, "by");
  const { rows, groups, summaries } = await perform(function* () {
    const rows = yield* block.each();
    const groups = heading === undefined ? [] : groupsBy(heading, policies, block.layout, rows);
    const parts = groups.length > 0 ? groups.map((group) => group.policies) : [block.policies];
    return { rows, groups, summaries: yield* summariseGroups(parts, basis) };
  }, invocation);
  return [
    ["group", "count", "amount", "value", "benefits", "expenses", "premiums", "entropy_p", "duration_c"],
    rowOf("All", rows, summaries),
    ...groups.map((group, at) => rowOf(group.name, group.policies, [summaries[at]])),
  ];
}

function rowOf(name: string | number, policies: readonly Policy[], summaries: readonly Summary[]): unknown[] {
  const sum = (figure: keyof Summary): number => summaries.reduce((total, summary) => total + summary[figure], 0);
  const { lives, amount } = totalsOf(policies);
  const value = sum("benefits") + sum("expenses") + sum("premiums");
  const relative = baseOf(value, policies) === 0 ? ["", ""] : [sum("entropyP") / value, sum("durationC") / value];
  return [name, lives, amount, value, sum("benefits"), sum("expenses"), 0 - sum("premiums"), ...relative];
}
