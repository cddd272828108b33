import { movementOf } from "../../core/movement/movement";
import { readBands } from "../arguments/breaks";
import { studyExperience } from "../arguments/experience";
import { readTwoDates } from "../arguments/two-dates";
import { perform } from "../perform";
import { baseOf } from "../results/change";
import { movementCells } from "../results/movement";

/**
 * Why a block's value moved between two dates: cash flows, interest, exits, changes, new policies and the change of
 * basis, which add up exactly. Rows are matched by their id and part.
 * @customfunction MOVEMENT
 * @cancelable
 * @param mortality0 The mortality at the earlier date: a force, or ages beside a column headed qx, px, lx, mx or mu.
 * @param interest0 The interest at the earlier date: a force (LN(1.04) for 4% a year), yearly forward forces, or terms beside a column headed delta, i, spot or discount.
 * @param policies0 The block at the earlier date, with its header row and a column headed id.
 * @param mortality1 The mortality at the later date. Several tables side by side are matched by name.
 * @param interest1 The interest at the later date.
 * @param policies1 The block at the later date, with the ages and amounts as they then are.
 * @param years Years between the two dates.
 * @param age_breaks Ages at which a new band starts: {75,85} makes three bands.
 * @param term_breaks Terms, in years from the later date, at which a new band starts: {10,20} makes three bands.
 * @example =LIFE.MOVEMENT(old_mortality, old_curve, LIFE.BLOCK(scheme_extract, scheme_mapping, "2024-12-31"), new_mortality, new_curve, LIFE.BLOCK(scheme_extract, scheme_mapping, "2025-12-31"), 1)
 */
export async function movement(
  mortality0: unknown[][],
  interest0: unknown[][],
  policies0: unknown[][],
  mortality1: unknown[][],
  interest1: unknown[][],
  policies1: unknown[][],
  years: unknown[][],
  age_breaks?: unknown[][],
  term_breaks?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const bands = readBands(age_breaks, term_breaks);
  return perform(function* () {
    const dates = yield* readTwoDates([mortality0, interest0, policies0, mortality1, interest1, policies1, years]);
    const moved = yield* movementOf(dates, bands);
    return movementCells(moved, baseOf(moved.opening, dates.before.policies), dates.notes);
  }, invocation);
}

/**
 * Actual against expected deaths in an extract between two dates, by lives with exact 95% limits and by amounts, with
 * the credibility of each ratio.
 * @customfunction EXPERIENCE
 * @cancelable
 * @param extract Policy data with its header row, which still lists those who have left and the date on which each did.
 * @param mapping What each column means, under the headings column and field, and if needed times, code, value and part.
 * @param mortality The expected mortality: a force, or ages beside a column headed qx, px, lx, mx or mu. A generational table's first year starts at from.
 * @param from The date after which lives are watched.
 * @param to The last date on which they are.
 * @param age_breaks Ages at which a new band starts: {75,85} makes three bands.
 * @param by The heading of any column of the extract, or a field of the mapping, to group by.
 * @example =LIFE.EXPERIENCE(scheme_extract, scheme_mapping, pensioners, "2020-12-31", "2025-12-31", {75,85})
 */
export async function experience(
  extract: unknown[][],
  mapping: unknown[][],
  mortality: unknown[][],
  from: unknown[][],
  to: unknown[][],
  age_breaks?: unknown[][],
  by?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return (await perform(() => studyExperience([extract, mapping, mortality, from, to, age_breaks, by]), invocation))
    .cells;
}
