import type { Work } from "../../core/numerics/work";
import { readBands } from "../arguments/breaks";
import { pairCauses, readCauses } from "../../tables/mortality/causes";
import { baseOf, decompositionCells, PROPORTIONAL, readShifts } from "../results/change";
import { readTwoBases, type TwoBases } from "../arguments/two-bases";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { readAt } from "../arguments/valuation-inputs";
import { type DecomposeOptions, decompose as decomposeBlock } from "../../core/change/decompose";
import { varianceOf } from "../../core/change/measure";
import { type Invocation, perform, performReading } from "../perform";

/**
 * Why a value moved between two bases: a longevity part for each age band and a financial part for each term band,
 * which add up to the change exactly.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction DECOMPOSE
 * @cancelable
 * @param mortality0 The old mortality: a force, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest0 The old interest: a force (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param mortality1 The new mortality, in any of those forms. Several tables side by side are matched by name.
 * @param interest1 The new interest, in any of those forms.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param age_breaks Ages at which a new band starts: {75,85} makes three bands. Years from now if the mortality has no ages.
 * @param term_breaks Terms, in years from now, at which a new band starts: {10,20} makes three bands.
 * @param shift How pace and sensitivity are measured: "proportional" (default), "constant", or "mixed" for proportional in mortality and constant in interest. The amounts are the same in each.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.DECOMPOSE(old_mortality, old_curve, new_mortality, new_curve, 65, {75,85}, {10,20})
 */
export async function decompose(
  mortality0: unknown[][],
  interest0: unknown[][],
  mortality1: unknown[][],
  interest1: unknown[][],
  policies?: unknown[][],
  age_breaks?: unknown[][],
  term_breaks?: unknown[][],
  shift?: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const bases = await performReading(readBases(mortality0, interest0, mortality1, interest1, policies), invocation);
  return explainValue(bases, readBands(age_breaks, term_breaks), shift, at, invocation);
}

/**
 * Why a value moved between two bases, with the longevity part split by cause of death.
 * On a negative value, relative figures flip sign: a rise shows below 0.
 * @customfunction DECOMPOSE_CAUSES
 * @cancelable
 * @param causes0 The old mortality: ages beside one column of forces for each cause of death, headed by its name.
 * @param interest0 The old interest: a force (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param causes1 The new mortality by cause. Causes are matched by name, and one that a side does not list has no deaths there.
 * @param interest1 The new interest, in any of those forms.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param age_breaks Ages at which a new band starts: {75,85} makes three bands for each cause.
 * @param term_breaks Terms, in years from now, at which a new band starts: {10,20} makes three bands.
 * @param shift How pace and sensitivity are measured: "proportional" (default), "constant", or "mixed" for proportional in mortality and constant in interest. The amounts are the same in each.
 * @param at Years from now at which to value the policies still in force then. Default 0.
 * @example =LIFE.DECOMPOSE_CAUSES(old_causes, old_curve, new_causes, new_curve, 65)
 */
export async function decomposeCauses(
  causes0: unknown[][],
  interest0: unknown[][],
  causes1: unknown[][],
  interest1: unknown[][],
  policies?: unknown[][],
  age_breaks?: unknown[][],
  term_breaks?: unknown[][],
  shift?: unknown[][],
  at?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const before = readCauses(causes0, { argument: "causes0" });
  const after = readCauses(causes1, { argument: "causes1" });
  const bases = await performReading(
    readTwoBases([[before.total], interest0], [[after.total], interest1], policies),
    invocation,
  );
  const options = { ...readBands(age_breaks, term_breaks), causes: pairCauses(before, after) };
  return explainValue(bases, options, shift, at, invocation);
}

/**
 * Why the variance of the present value moved between two bases. For an age at zero interest, that is the variance of
 * the length of life.
 * @customfunction DECOMPOSE_VARIANCE
 * @cancelable
 * @param mortality0 The old mortality: a force, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest0 The old interest: a force (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param mortality1 The new mortality, in any of those forms. Several tables side by side are matched by name.
 * @param interest1 The new interest, in any of those forms.
 * @param policies An age, for a continuous whole-life annuity of 1 a year, or a table of policies with a header row.
 * @param age_breaks Ages at which a new band starts: {75,85} makes three bands. Years from now if the mortality has no ages.
 * @param term_breaks Terms, in years from now, at which a new band starts: {10,20} makes three bands.
 * @example =LIFE.DECOMPOSE_VARIANCE(old_mortality, 0, new_mortality, 0, 65, {75,85})
 */
export async function decomposeVariance(
  mortality0: unknown[][],
  interest0: unknown[][],
  mortality1: unknown[][],
  interest1: unknown[][],
  policies?: unknown[][],
  age_breaks?: unknown[][],
  term_breaks?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const { from, to, block } = await performReading(
    readBases(mortality0, interest0, mortality1, interest1, policies),
    invocation,
  );
  const bands = readBands(age_breaks, term_breaks);
  const change = await perform(function* () {
    const measure = yield* varianceOf(yield* block.each());
    return yield* decomposeBlock(block.policies, from, to, { ...bands, measure });
  }, invocation);
  return decompositionCells(change, change.before, PROPORTIONAL);
}

function readBases(
  mortality0: Grid,
  interest0: Grid,
  mortality1: Grid,
  interest1: Grid,
  policies: OptionalGrid,
): Work<TwoBases> {
  return readTwoBases(
    [readMortalityTables(mortality0, "mortality0"), interest0],
    [readMortalityTables(mortality1, "mortality1"), interest1],
    policies,
  );
}

async function explainValue(
  { from, to, block: { policies } }: TwoBases,
  options: DecomposeOptions,
  shift: OptionalGrid,
  atCell: OptionalGrid,
  invocation?: Invocation,
): Promise<unknown[][]> {
  const shifts = readShifts(shift);
  const [at] = [from, to].map((basis) => readAt(atCell, policies, basis));
  const change = await perform(() => decomposeBlock(policies, from, to, { ...options, at }), invocation);
  return decompositionCells(change, baseOf(change.before, policies), shifts);
}
