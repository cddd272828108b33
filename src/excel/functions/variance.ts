import { forEachBlock } from "../results/blocks";
import { varianceOfBlock } from "../../core/valuation/variance/variance";
import { quietly } from "../../core/numerics/work";
import { groupBySize } from "../../core/valuation/variance/groups";
import { perform } from "../perform";

/**
 * The variance of the present value, where lives die and lapse independently. Its square root is the standard
 * deviation.
 * @customfunction VARIANCE
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @example =LIFE.VARIANCE(annuitants, LN(1.04), 65)
 */
export async function variance(
  mortality: unknown[][],
  interest: unknown[][],
  policies?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(
    () =>
      forEachBlock([mortality, interest, policies], {}, function* (block, basis) {
        return yield* varianceOfBlock(yield* quietly(groupBySize(yield* block.each())), basis);
      }),
    invocation,
  );
}
