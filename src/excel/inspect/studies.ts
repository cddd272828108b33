import { contributionsTo, type MovementStep } from "../../core/movement/contributions";
import { type Scaling, scalingOf, type Weight } from "../../core/movement/scaling";
import { TIME_TOLERANCE } from "../../core/numerics/steps";
import type { Work } from "../../core/numerics/work";
import type { Policy } from "../../core/policy/policy";
import type { ResultCell } from "../../tables/cells/grid";
import { showDay } from "../../tables/extracts/calendar";
import { readDateArgument } from "../../tables/extracts/dates";
import { isCalendarYear } from "../../tables/layout/label";
import { interpretMortality } from "../../tables/mortality/mortality";
import { type ExperienceGrids, readStudy, studyExperience } from "../arguments/experience";
import { type DatedGrids, type MatchedBlocks, readTwoDates } from "../arguments/two-dates";

/** Lives at two dates, where an id stands for as many as its count. Before, less those that left, plus new, is after. */
export interface LivesReconciliation {
  readonly before: number;
  /** They left early, or their policies had run their terms. */
  readonly exited: number;
  readonly ended: number;
  readonly joined: number;
  readonly after: number;
  /** Of those that stayed. */
  readonly changed: number;
  /** Of those that left early, the ones with a spouse's pension. */
  readonly leftSpouses: number;
}

/** What stands behind a movement's totals. */
export interface MovementDetail {
  readonly lives: LivesReconciliation;
  readonly largest: Record<MovementStep, { id: string; age: number; amount: number; effect: number }[]>;
}

const POLICIES_LISTED = 20;

/** Long work that the pane asks for, on a function's own arguments. */
export const STUDIES = { movementDetail, experienceWithDoubts, experienceScalings };

function* movementDetail(grids: DatedGrids): Work<MovementDetail> {
  const dates = yield* readTwoDates(grids);
  const { largest, changed } = yield* contributionsTo(dates, POLICIES_LISTED);
  const named = Object.entries(largest).map(([step, rows]) => [
    step,
    rows.map(({ index, isNew, amount: effect }) => {
      const { age, amount } = (isNew ? dates.after : dates.before).rows[index];
      return { id: (isNew ? dates.newIds : dates.oldIds).nameOf(index), age, amount, effect };
    }),
  ]);
  return { lives: livesOf(dates, changed), largest: Object.fromEntries(named) };
}

function livesOf(
  { before, after, oldIds, newIds, successors, years }: MatchedBlocks,
  changed: readonly number[],
): LivesReconciliation {
  const byId = new Map<
    string,
    { was: number; is: number; runsOn: boolean; parts: number; hasChanged: boolean; hasSpouse: boolean }
  >();
  const lifeOf = (id: string): NonNullable<ReturnType<typeof byId.get>> =>
    byId.get(id) ??
    byId.set(id, { was: 0, is: 0, runsOn: false, parts: 0, hasChanged: false, hasSpouse: false }).get(id)!;
  const runsOn = ({ deferral, term, elapsed }: Policy): boolean => deferral + term - elapsed > years + TIME_TOLERANCE;
  before.rows.forEach((row, index) => {
    const life = lifeOf(oldIds.ids[index]);
    life.was = Math.max(life.was, row.count);
    life.hasSpouse ||= row.reversion > 0;
    life.runsOn ||= runsOn(row);
    if (successors[index] >= 0) life.parts--;
    else life.hasChanged ||= runsOn(row);
  });
  after.rows.forEach(({ count }, index) => {
    const life = lifeOf(newIds.ids[index]);
    life.is = Math.max(life.is, count);
    life.parts++;
  });
  for (const index of changed) lifeOf(oldIds.ids[index]).hasChanged = true;
  const lives = { before: 0, exited: 0, ended: 0, joined: 0, after: 0, changed: 0, leftSpouses: 0 };
  for (const { was, is, runsOn, parts, hasChanged, hasSpouse } of byId.values()) {
    lives.before += was;
    lives.after += is;
    lives[is > was ? "joined" : runsOn ? "exited" : "ended"] += Math.abs(is - was);
    if (hasSpouse && runsOn) lives.leftSpouses += Math.max(0, was - is);
    if (hasChanged || parts > 0) lives.changed += Math.min(was, is);
  }
  return lives;
}

function* experienceWithDoubts(grids: ExperienceGrids): Work<{ cells: ResultCell[][]; doubts: readonly string[] }> {
  const { cells, doubts } = yield* studyExperience(grids);
  const { firstYear } = interpretMortality(grids[2], {}, { argument: "mortality" });
  const year = Number(showDay(readDateArgument(grids[3], "from")! + 1).slice(0, 4));
  if (!isCalendarYear(firstYear) || firstYear === year) return { cells, doubts };
  const otherYear = `The mortality starts in ${firstYear}, but the study starts in ${year}; make the years agree.`;
  return { cells, doubts: [otherYear, ...doubts] };
}

function* experienceScalings(grids: ExperienceGrids): Work<Partial<Record<Weight, Scaling>>> {
  const { spells, tables } = yield* readStudy(grids);
  return { lives: yield* scalingOf(spells, tables, "lives"), amounts: yield* scalingOf(spells, tables, "amounts") };
}
