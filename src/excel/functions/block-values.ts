import { missing, numberIn, readWord } from "../../tables/cells/arguments";
import { forEachBlock } from "../results/blocks";
import { atIn, readValuation } from "../arguments/valuation-inputs";
import { indices } from "../../core/numerics/steps";
import { refuse, show } from "../../core/refusal";
import { cashflowsOf } from "../../core/valuation/cashflows";
import { impliedSetting, SEARCHES } from "../../core/valuation/implied";
import { rollForward } from "../../core/valuation/reserve";
import { valueBlock } from "../../core/valuation/value";
import { perform, performReading } from "../perform";

/**
 * The value of a block of policies: benefits and expenses less premiums.
 * @customfunction PRESENT_VALUE
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.PRESENT_VALUE(annuitants, LN(1.04), annuity_book)
 */
export async function presentValue(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(
    () =>
      forEachBlock([mortality, interest, policies], { at }, (block, basis, cells) =>
        valueBlock(block.list, basis, { at: atIn(cells.at, block.list, basis) }),
      ),
    invocation,
  );
}

/**
 * Thiele's roll-forward, year by year, for policies still in force: each reserve plus premiums, interest and mortality,
 * less benefits, is the next.
 * @customfunction RESERVE
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @example =LIFE.RESERVE(assured, LN(1.04), {"age","sum assured","timing","term","premium";40,100000,"arrears",20,400})
 */
export async function reserve(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, block } = await performReading(readValuation(mortality, interest, policies), invocation);
  const years = await perform(() => rollForward(block.policies, basis), invocation);
  return [
    ["time", "reserve", "premiums", "interest", "mortality", "benefits"],
    ...years.map((year, time) => [time, year.reserve, year.premiums, year.interest, year.mortality, year.benefits]),
  ];
}

/**
 * Benefits and expenses less premiums by year, as expected and discounted to today. The discounted column sums to the
 * value.
 * @customfunction CASHFLOWS
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param detail "kinds" adds the columns benefits, expenses and premiums, undiscounted. Default: "net".
 * @example =LIFE.CASHFLOWS(annuitants, LN(1.04), annuity_book)
 */
export async function cashflows(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  detail?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const byKind = readWord(detail, "detail", ["net", "kinds"], "net") === "kinds";
  const { basis, block } = await performReading(
    readValuation(mortality, interest, policies, { isLazy: true }),
    invocation,
  );
  const { expected, discounted, kinds } = await perform(() => cashflowsOf(block.list, basis), invocation);
  return [
    ["year", "expected", "discounted", ...(byKind ? ["benefits", "expenses", "premiums"] : [])],
    ...indices(expected.length).map((year) => [
      year + 1,
      expected[year],
      discounted[year],
      ...(byKind ? [kinds.benefits[year], kinds.expenses[year], 0 - kinds.premiums[year]] : []),
    ]),
  ];
}

/**
 * The change of basis at which policies are worth a price. Use it in place of Goal Seek, which does not work on add-in
 * functions.
 * @customfunction IMPLIED
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param price The value to reach.
 * @param solve_for "interest" (default) for a spread on the force of interest, "mortality" for a multiplier on the force of mortality, or "improvement" for a yearly rate.
 * @example =LIFE.IMPLIED(annuitants, LN(1.04), 65, 10)
 */
export async function implied(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  price: unknown[][],
  solve_for?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const unknown = readWord(solve_for, "solve_for", ["interest", "mortality", "improvement"], "interest");
  const results = forEachBlock([mortality, interest, policies], { price }, function* (block, basis, cells) {
    const target = cells.price === undefined ? missing("price") : numberIn(cells.price, "price");
    const setting = yield* impliedSetting(block.policies, basis, target, unknown);
    if (setting !== undefined) return setting;
    const { low, high } = SEARCHES[unknown].range;
    const value = show(yield* valueBlock(block.policies, basis));
    return refuse(
      "price",
      `no ${unknown} setting from ${low} to ${high} gives ${show(target)}; check the price against the value on this basis, ${value}.`,
    );
  });
  return perform(() => results, invocation);
}
