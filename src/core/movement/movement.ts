// The analysis of movement: from the old block on the old basis to the new block on the new, one cause at a time. Each
// step is the difference of two values, so nothing is left over.
import { decompose, type DecomposeOptions, type Decomposition } from "../change/decompose";
import type { Part } from "../change/parts";
import { part, type Work } from "../numerics/work";
import type { Policy, PolicyList } from "../policy/policy";
import type { Basis } from "../valuation/basis";
import { eachPolicy, valueBlock } from "../valuation/value";
import { type ExpectedMovement, Period } from "./period";
import { RolledBasis } from "./rolled-basis";

/** A block at one date. */
interface Snapshot {
  /** One policy for each row, with its own count. */
  readonly rows: readonly Policy[];
  /** The same, with like rows merged. */
  readonly policies: readonly Policy[];
  readonly basis: Basis;
}

/** A block at two dates, `years` apart. */
export interface TwoDates {
  readonly before: Snapshot;
  readonly after: Snapshot;
  /** The old basis, with its tables in the order of the new one's. */
  readonly oldBasisOfNew: Basis;
  /** For each old row, the index of the new row that it became; −1 if it is gone. */
  readonly successors: ArrayLike<number>;
  readonly years: number;
}

/** Why a block's value moved. `opening` and the other amounts add up to `closing`. */
export interface Movement extends ExpectedMovement, Pick<Decomposition, "longevity" | "financial" | "inflation"> {
  readonly actualExits: number;
  readonly changes: number;
  readonly newPolicies: number;
  readonly closing: number;
}

export function* movementOf(
  dates: TwoDates,
  bands: Pick<DecomposeOptions, "ageBreaks" | "termBreaks"> = {},
): Work<Movement> {
  const { before, after, years } = dates;
  const period = new Period(before.basis, years);
  const rolled = new RolledBasis(dates.oldBasisOfNew, years);
  const roll = yield* part(rollForward(dates, period), 0, 4);
  const change = yield* lastThreeQuarters(decompose(after.policies, rolled.basis, after.basis, bands));
  const onRolledBasis = (policies: PolicyList): Work<number> => atEnd(sumOver(policies, (one) => rolled.value(one)));
  const onOldBasis = rolled.isApproximate ? yield* onRolledBasis(after.policies) : change.before;
  const newPolicies = yield* onRolledBasis(newRows(dates).map((index) => after.rows[index]));
  const slipped = yield* atEnd(sumOver(before.rows, (_, index) => slippedOutgoOf(dates, period, index)));
  return {
    ...roll.expected,
    cashflows: roll.expected.cashflows - slipped,
    actualExits: 0 - roll.gone,
    changes: onOldBasis - newPolicies - (roll.all - roll.gone - slipped),
    newPolicies,
    longevity: spreadOver(change.longevity, change.before - onOldBasis),
    financial: change.financial,
    inflation: change.inflation,
    closing: change.after,
  };
}

/** The share of an old row's lives that are gone. */
export function shareGone({ before, after, successors }: TwoDates, index: number): number {
  if (successors[index] < 0) return 1;
  const [was, is] = [before.rows[index].count, after.rows[successors[index]].count];
  return is < was ? (was - is) / was : 0;
}

/** What an old row's lives that stayed paid on the other side of the later date. It is a cash flow, and no change. */
export function slippedOutgoOf({ before, after, successors }: TwoDates, period: Period, index: number): number {
  if (successors[index] < 0) return 0;
  const [was, is] = [before.rows[index], after.rows[successors[index]]];
  return Math.min(was.count, is.count) * period.slippedOutgo(was, is);
}

/** The indices of the new rows that no old row became. */
export function newRows({ after, successors }: TwoDates): number[] {
  const stayed = new Uint8Array(after.rows.length);
  for (let index = 0; index < successors.length; index++) if (successors[index] >= 0) stayed[successors[index]] = 1;
  return after.rows.flatMap((_, index) => (stayed[index] ? [] : index));
}

/** What was expected of the old block, with the rolled values of all of it and of what is gone. */
function* rollForward(
  dates: TwoDates,
  period: Period,
): Work<{ expected: ExpectedMovement; all: number; gone: number }> {
  const { policies, rows, basis } = dates.before;
  const opening = yield* part(valueBlock(policies, basis), 0, 4);
  const all = yield* part(valueBlock(policies, basis, { at: dates.years }), 1, 4);
  const outgo = { paid: 0, discounted: 0 };
  const addOutgo = (policy: Policy): void => {
    const { paid, discounted } = period.outgoOf(policy);
    outgo.paid += paid;
    outgo.discounted += discounted;
  };
  yield* part(eachPolicy(policies, addOutgo), 2, 4);
  const goneFrom = (row: Policy, index: number): number => {
    const share = shareGone(dates, index);
    return share && share * period.rolledValue(row);
  };
  return { expected: period.expected(opening, outgo, all), all, gone: yield* part(sumOver(rows, goneFrom), 3, 4) };
}

function* sumOver(policies: PolicyList, figure: (policy: Policy, index: number) => number): Work<number> {
  let sum = 0;
  yield* eachPolicy(policies, (policy, index) => void (sum += figure(policy, index)));
  return sum;
}

const lastThreeQuarters = <Result>(work: Work<Result>): Work<Result> => part(work, 1 / 3, 4 / 3);
const atEnd = <Result>(work: Work<Result>): Work<Result> => part(work, 99, 100);

/** What averaging a generational table's years is worth is a change of mortality. Bands share it by their entropies. */
function spreadOver(parts: readonly Part[], amount: number): readonly Part[] {
  if (amount === 0) return parts;
  const whole = parts.reduce((sum, { proportional }) => sum + Math.abs(proportional), 0);
  return parts.map((band) => ({
    ...band,
    amount: band.amount + amount * (whole > 0 ? Math.abs(band.proportional) / whole : 1 / parts.length),
  }));
}
