import { capitalOf, stressLosses } from "../../core/capital/capital";
import { readValuation } from "../arguments/valuation-inputs";
import { perform, performReading } from "../perform";
import { CAPITAL_LINES } from "../results/hedge";

/**
 * Life underwriting capital under Solvency II's standard formula: mortality, longevity, lapse, expense and catastrophe
 * risk, their diversification and the total. Each stress but expense counts only the policies whose value it raises.
 * @customfunction CAPITAL
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @example =LIFE.CAPITAL(annuitants, LN(1.04), annuity_book)
 */
export async function capital(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, block } = await performReading(
    readValuation(mortality, interest, policies, { isLazy: true }),
    invocation,
  );
  const byRisk = capitalOf(
    await perform(function* () {
      return yield* stressLosses(yield* block.each(), basis, "policies");
    }, invocation),
  );
  return [["risk", "capital"], ...CAPITAL_LINES.map((risk) => [risk, byRisk[risk]])];
}
