import { forEachHedge } from "../arguments/hedge";
import * as ratio from "../../core/hedge/ratio";
import { perform } from "../perform";

/**
 * The Longevity Hedge Ratio: the multiple of the assurances whose gain offsets the loss on the annuities if mortality
 * improves.
 * @customfunction LHR
 * @cancelable
 * @param annuity_mortality The annuitants' mortality: ages beside a column headed qx, px, lx, mx or mu, or one force.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurance_mortality The assured lives' mortality, in the same forms.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The further yearly improvement to hedge. Default 1%. Or a table: age beside improvement, or level over a one-off fall in q.
 * @param priced The yearly improvement allowed for in the prices. Default 0.
 * @param horizon The years from now that are counted. Default: all.
 * @param assurance_interest Interest for the assurances. Default: the same as interest.
 * @example =LIFE.LHR(annuitants, 65, assured, 25, LN(1.06))
 */
export async function lhr(
  annuity_mortality: unknown[][],
  annuities: unknown[][],
  assurance_mortality: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  improvement?: unknown[][],
  priced?: unknown[][],
  horizon?: unknown[][],
  assurance_interest?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => forEachHedge(arguments, ratio.hedgeRatio), invocation);
}

/**
 * The further yearly improvement among annuitants whose cost the assurances, as held, would repay under the stress.
 * @customfunction HEDGE_CAPACITY
 * @cancelable
 * @param annuity_mortality The annuitants' mortality: ages beside a column headed qx, px, lx, mx or mu, or one force.
 * @param annuities An age, for 1 a year in advance, or a table of policies that states their timing.
 * @param assurance_mortality The assured lives' mortality, in the same forms.
 * @param assurances An age, for 1 at the end of the year of death, or a table of policies that states their timing.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param improvement The further yearly improvement to hedge. Default 1%. Or a table: age beside improvement, or level over a one-off fall in q.
 * @param priced The yearly improvement allowed for in the prices. Default 0.
 * @param horizon The years from now that are counted. Default: all.
 * @param assurance_interest Interest for the assurances. Default: the same as interest.
 * @example =LIFE.HEDGE_CAPACITY(annuitants, annuity_book, assured, assurance_book, LN(1.06))
 */
export async function hedgeCapacity(
  annuity_mortality: unknown[][],
  annuities: unknown[][],
  assurance_mortality: unknown[][],
  assurances: unknown[][],
  interest: unknown[][],
  improvement?: unknown[][],
  priced?: unknown[][],
  horizon?: unknown[][],
  assurance_interest?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => forEachHedge(arguments, ratio.hedgeCapacity), invocation);
}
