import { relativeSensitivity } from "../results/blocks";
import { perform } from "../perform";

/**
 * Entropy: the relative rise in value per unit of a proportional fall in the force of mortality. At 0.3, mortality 1%
 * lighter adds about 0.3%.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction ENTROPY_P
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.ENTROPY_P(annuitants, LN(1.04), 65)
 */
export async function entropyP(
  mortality: unknown[][],
  interest: unknown[][],
  policies?: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => relativeSensitivity("entropyP", [mortality, interest, policies], at), invocation);
}

/**
 * The relative rise in value per unit taken off the force of mortality at every age.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction ENTROPY_C
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.ENTROPY_C(annuitants, LN(1.04), 65)
 */
export async function entropyC(
  mortality: unknown[][],
  interest: unknown[][],
  policies?: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => relativeSensitivity("entropyC", [mortality, interest, policies], at), invocation);
}

/**
 * The relative rise in value per unit of a proportional fall in the force of interest at every term.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction DURATION_P
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.DURATION_P(annuitants, LN(1.04), 65)
 */
export async function durationP(
  mortality: unknown[][],
  interest: unknown[][],
  policies?: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => relativeSensitivity("durationP", [mortality, interest, policies], at), invocation);
}

/**
 * Duration: the relative rise in value per unit taken off the force of interest at every term. At 10, a fall of 0.01
 * adds about 10%.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction DURATION_C
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.DURATION_C(annuitants, LN(1.04), 65)
 */
export async function durationC(
  mortality: unknown[][],
  interest: unknown[][],
  policies?: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => relativeSensitivity("durationC", [mortality, interest, policies], at), invocation);
}
