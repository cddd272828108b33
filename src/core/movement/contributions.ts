// Each row's share of each step of a movement.
import { decompose } from "../change/decompose";
import { totalOf } from "../change/parts";
import { indices } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import { eachPolicy, valuePolicy } from "../valuation/value";
import { newRows, shareGone, slippedOutgoOf, type TwoDates } from "./movement";
import { Period } from "./period";
import { RolledBasis } from "./rolled-basis";

const OLD_STEPS = ["opening", "cashflows", "interest", "expectedExits", "actualExits", "changes"] as const;
const NEW_STEPS = ["newPolicies", "closing"] as const;
const BASIS_STEPS = ["longevity", "financial", "inflation"] as const;

export type MovementStep = (typeof OLD_STEPS | typeof NEW_STEPS | typeof BASIS_STEPS)[number];

interface Contribution {
  /** The index of a row of the old block, or of the new where `isNew`. */
  readonly index: number;
  readonly isNew: boolean;
  readonly amount: number;
}

interface Contributions {
  /** The largest first, whatever their sign. */
  readonly largest: Record<MovementStep, Contribution[]>;
  /** The old rows that stayed, and whose value is not what was expected. */
  readonly changed: readonly number[];
}

/** A row has changed if its value is out by this share. Months of unequal length move an unchanged one by far less. */
const CHANGED_SHARE = 0.001;
const ROUNDING = 1e-11;

/** The `most` rows that add most to each step. */
export function* contributionsTo(dates: TwoDates, most: number): Work<Contributions> {
  const { before, after, successors, years } = dates;
  const period = new Period(before.basis, years);
  const rolled = new RolledBasis(dates.oldBasisOfNew, years);
  const columns = <Step extends string>(steps: readonly Step[], length: number): Record<Step, Float64Array> =>
    Object.fromEntries(steps.map((step) => [step, new Float64Array(length)])) as Record<Step, Float64Array>;
  const old = columns(OLD_STEPS, before.rows.length);
  const now = columns([...NEW_STEPS, ...BASIS_STEPS, "rolled"], after.rows.length);
  const beyondRounding = (amount: number, value: number): number =>
    Math.abs(amount) > ROUNDING * Math.abs(value) ? amount : 0;

  // Changing one assumption at a time ranks the rows. Only the leaders are then split exactly.
  const newTables = { tables: after.basis.tables, curve: rolled.basis.curve };
  const newIndices = { ...newTables, curve: { ...rolled.basis.curve, indices: after.basis.curve.indices } };
  const valueNew = eachPolicy(after.rows, (row, index) => {
    const start = (now.rolled[index] = rolled.value(row));
    const end = (now.closing[index] = valuePolicy(row, after.basis));
    const first = valuePolicy(row, newTables);
    const second = row.escalationIndex || row.revaluationIndex ? valuePolicy(row, newIndices) : first;
    now.longevity[index] = beyondRounding(first - start, end);
    now.inflation[index] = beyondRounding(second - first, end);
    now.financial[index] = beyondRounding(end - second, end);
  });
  yield* part(valueNew, 0, 3);
  for (const index of newRows(dates)) now.newPolicies[index] = now.rolled[index];

  const changed: number[] = [];
  const valueOld = eachPolicy(before.rows, (row, index) => {
    const value = period.rolledValue(row);
    const expected = period.expected(valuePolicy(row, before.basis), period.outgoOf(row), value);
    for (const [step, amount] of Object.entries(expected)) old[step as keyof typeof expected][index] = amount;
    old.actualExits[index] = -shareGone(dates, index) * value;
    if (successors[index] < 0) return;
    const slipped = slippedOutgoOf(dates, period, index);
    old.cashflows[index] -= slipped;
    const stayed = value + old.actualExits[index] - slipped;
    const change = (old.changes[index] = beyondRounding(now.rolled[successors[index]] - stayed, value));
    if (Math.abs(change) > CHANGED_SHARE * Math.max(Math.abs(stayed), row.count * row.premium)) changed.push(index);
  });
  yield* part(valueOld, 1, 3);

  const leaders = [...new Set(BASIS_STEPS.flatMap((step) => largestOf(now[step], 2 * most)))];
  const exact = columns(BASIS_STEPS, after.rows.length);
  for (const [done, index] of leaders.entries()) {
    const work = decompose([after.rows[index]], rolled.basis, after.basis);
    const change = yield* part(work, 2 * leaders.length + done, 3 * leaders.length);
    const longevity = totalOf(change.longevity).amount + change.before - now.rolled[index];
    exact.longevity[index] = beyondRounding(longevity, change.after);
    exact.financial[index] = beyondRounding(totalOf(change.financial).amount, change.after);
    exact.inflation[index] = beyondRounding(change.inflation ?? 0, change.after);
    yield (2 + done / leaders.length) / 3;
  }

  const listed = (amounts: Float64Array, isNew: boolean): Contribution[] =>
    largestOf(amounts, most).map((index) => ({ index, isNew, amount: amounts[index] }));
  const largest = Object.fromEntries([
    ...OLD_STEPS.map((step) => [step, listed(old[step], false)]),
    ...NEW_STEPS.map((step) => [step, listed(now[step], true)]),
    ...BASIS_STEPS.map((step) => [step, listed(exact[step], true)]),
  ]);
  return { largest, changed };
}

/** The indices of the largest amounts that are not 0. */
function largestOf(amounts: Float64Array, most: number): number[] {
  const sizes = amounts.map(Math.abs);
  const least = sizes.slice().sort()[Math.max(0, sizes.length - most)];
  return indices(sizes.length)
    .filter((index) => sizes[index] > 0 && sizes[index] >= least)
    .sort((one, other) => sizes[other] - sizes[one])
    .slice(0, most);
}
