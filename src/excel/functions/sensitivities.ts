import { readWord } from "../../tables/cells/arguments";
import { readBreaks } from "../arguments/breaks";
import { baseOf, keyRateCells, ratio, SHIFTS } from "../results/change";
import { readShocks } from "../arguments/shocks";
import { readAt, readValuation } from "../arguments/valuation-inputs";
import { keyDurations, keyEntropies } from "../../core/change/key-rates";
import { shockEffects } from "../../core/change/shock";
import { part } from "../../core/numerics/work";
import { convexitiesOf } from "../../core/valuation/convexity";
import { exposuresOf } from "../../core/valuation/measures";
import { gradientOfBlock } from "../../core/valuation/value";
import { perform, performReading } from "../perform";

/**
 * The value, its entropies, durations and convexities, each relative to the value and as an amount.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction SENSITIVITIES
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.SENSITIVITIES(annuitants, LN(1.04), annuity_book)
 */
export async function sensitivities(
  mortality: unknown[][],
  interest: unknown[][],
  policies?: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, block } = await performReading(
    readValuation(mortality, interest, policies, { isLazy: true }),
    invocation,
  );
  const scope = { at: readAt(at, block.list, basis) };
  return perform(function* () {
    const gradient = yield* part(gradientOfBlock(block.list, basis, scope), 0, 2);
    const convexities = yield* part(convexitiesOf(block.list, basis, scope), 1, 2);
    const exposures = exposuresOf(gradient, basis);
    const amounts = {
      value: gradient.value,
      entropy_p: exposures.entropyP,
      entropy_c: exposures.entropyC,
      duration_p: exposures.durationP,
      duration_c: exposures.durationC,
      convexity_mortality: convexities.mortality,
      convexity_interest: convexities.interest,
      convexity_cross: convexities.cross,
    };
    const base = baseOf(gradient.value, block.list);
    const rows = Object.entries(amounts).map(([measure, amount]) => [measure, ratio(amount, base), amount]);
    return [["measure", "relative", "amount"], ...rows];
  }, invocation);
}

/**
 * The entropy of each band of age: the rise in value per unit of a fall in mortality at those ages alone. The bands
 * sum to the whole entropy.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction KEY_ENTROPY
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param age_breaks Ages at which a new band starts: {75,85} makes three bands. Years from now if the mortality has no ages.
 * @param shift "proportional" (default) or "constant".
 * @example =LIFE.KEY_ENTROPY(annuitants, LN(1.04), 65, {75,85,95})
 */
export async function keyEntropy(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  age_breaks: unknown[][],
  shift?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, block } = await performReading(readValuation(mortality, interest, policies), invocation);
  const breaks = readBreaks(age_breaks, "age_breaks");
  const kind = readWord(shift, "shift", SHIFTS, "proportional");
  const rates = await perform(() => keyEntropies(block.policies, basis, breaks), invocation);
  return keyRateCells(rates, block.policies, kind);
}

/**
 * The duration of each band of term: the rise in value per unit of a fall in the forward force of interest at those
 * terms alone. The bands sum to the whole duration.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction KEY_DURATION
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param term_breaks Terms, in years from now, at which a new band starts: {10,20} makes three bands.
 * @param shift "constant" (default) or "proportional".
 * @example =LIFE.KEY_DURATION(annuitants, old_curve, 65, {5,10,20})
 */
export async function keyDuration(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  term_breaks: unknown[][],
  shift?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, block } = await performReading(readValuation(mortality, interest, policies), invocation);
  const breaks = readBreaks(term_breaks, "term_breaks");
  const kind = readWord(shift, "shift", SHIFTS, "constant");
  const rates = await perform(() => keyDurations(block.policies, basis, breaks), invocation);
  return keyRateCells(rates, block.policies, kind);
}

/**
 * The relative effect on the value of a shock to mortality and interest: estimated to first order, to second order,
 * and exact.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction SHOCK
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest A force of interest (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param mortality_change The proportional change in the force of mortality: -20% is a fifth lighter. A range gives one row for each cell.
 * @param interest_change The amount added to the force of interest. A range pairs with mortality_change, and a row against a column gives every pair. Default 0.
 * @example =LIFE.SHOCK(annuitants, LN(1.04), 65, {-0.2;-0.1;0.15})
 */
export async function shock(
  mortality: unknown[][],
  interest: unknown[][],
  policies: unknown[][],
  mortality_change: unknown[][],
  interest_change?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { basis, block } = await performReading(readValuation(mortality, interest, policies), invocation);
  const shocks = readShocks(mortality_change, interest_change);
  const { value, effects } = await perform(() => shockEffects(block.policies, basis, shocks), invocation);
  const base = baseOf(value, block.policies);
  return [
    ["mortality_change", "interest_change", "first_order", "second_order", "exact"],
    ...effects.map(({ firstOrder, secondOrder, exact }, index) => [
      shocks[index].mortality,
      shocks[index].interest,
      ...[firstOrder, secondOrder, exact].map((amount) => ratio(amount, base)),
    ]),
  ];
}
