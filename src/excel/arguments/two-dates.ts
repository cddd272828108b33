import type { TwoDates } from "../../core/movement/movement";
import { quietly, type Work } from "../../core/numerics/work";
import { refuse, show } from "../../core/refusal";
import { readNumber, YEARS } from "../../tables/cells/arguments";
import type { Grid } from "../../tables/cells/grid";
import { listOf } from "../../tables/cells/source";
import { readCurve } from "../../tables/interest/interest";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { type Identities, readIdentities } from "../../tables/policies/identities";
import { readingBlock } from "../../tables/policies/policies";
import { readTwoBases } from "./two-bases";

/** MOVEMENT's first seven arguments. */
export type DatedGrids = readonly [
  mortality0: Grid,
  interest0: Grid,
  policies0: Grid,
  mortality1: Grid,
  interest1: Grid,
  policies1: Grid,
  years: Grid,
];

/** Two blocks whose rows have been matched. */
export interface MatchedBlocks extends TwoDates {
  readonly oldIds: Identities;
  readonly newIds: Identities;
  /** What the matching found that would otherwise pass unremarked. */
  readonly notes: readonly string[];
}

// Ages are counted in months of unequal length, so one may be out by a few days. This is a week.
const AGE_SLACK = 0.02;

export function* readTwoDates(grids: DatedGrids): Work<MatchedBlocks> {
  const [mortality0, interest0, policies0, mortality1, interest1, policies1] = grids;
  const years = readNumber(grids[6], "years", YEARS);
  const tables = readMortalityTables(mortality0, "mortality0");
  const basis = { tables, curve: readCurve(interest0, "interest0") };
  const old = yield* quietly(readingBlock(policies0, tables, "policies0"));
  yield 0;
  const before = { rows: yield* old.each(), policies: old.policies, basis };
  yield 0;
  const oldIds = readIdentities(policies0, old.layout, before.rows, "policies0");
  yield 0;
  const newTables = readMortalityTables(mortality1, "mortality1");
  const { from, to, block } = yield* quietly(
    readTwoBases([tables, interest0], [newTables, interest1], policies1, "policies1"),
  );
  yield 0;
  const after = { rows: yield* block.each(), policies: block.policies, basis: to };
  yield 0;
  const newIds = readIdentities(policies1, block.layout, after.rows, "policies1");
  if (oldIds.hasParts !== newIds.hasParts) {
    const [has, lacks] = oldIds.hasParts ? ["policies0", "policies1"] : ["policies1", "policies0"];
    refuse(lacks, `its rows have no "part", but those of ${has} do, so they cannot be matched; split both alike.`);
  }
  yield 0;
  const successors = new Int32Array(before.rows.length);
  for (const [key, index] of oldIds.byKey) successors[index] = newIds.byKey.get(key) ?? -1;
  const dates = { before, after, oldBasisOfNew: from, successors, years };
  return { ...dates, oldIds, newIds, notes: notesOn(dates, oldIds) };
}

function notesOn({ before, after, successors, years }: TwoDates, { nameOf, ids }: Identities): string[] {
  const stayed = before.rows.flatMap((_, index) => (successors[index] < 0 ? [] : index));
  if (stayed.length === 0) {
    return ["No id is in both blocks, so every old row is an exit and every new row a new policy; check the ids."];
  }
  const moved = (index: number, age: "age" | "spouseAge"): number =>
    after.rows[successors[index]][age] - before.rows[index][age];
  const isOut = (index: number, age: "age" | "spouseAge", span = years): boolean =>
    Math.abs(moved(index, age) - span) > AGE_SLACK;
  const rounded = (span: number): string => show(Number(span.toFixed(2)));
  const lives = stayed.filter((index) => isOut(index, "age"));
  const first = moved(stayed[0], "age");
  const areAllAlike = lives.length === stayed.length && lives.every((index) => !isOut(index, "age", first));
  if (areAllAlike && lives.some((index) => ids[index] !== ids[lives[0]])) {
    const mend =
      first > AGE_SLACK
        ? "enter the years between the two dates"
        : first < -AGE_SLACK
          ? "give the earlier block first"
          : "give each block the ages at its own date, as LIFE.BLOCK does from dates of birth";
    refuse("years", `it is ${show(years)}, but every age moved on by ${rounded(first)}; ${mend}.`);
  }
  const spouses = stayed.filter(
    (index) =>
      before.rows[index].reversion > 0 && after.rows[successors[index]].reversion > 0 && isOut(index, "spouseAge"),
  );
  const note = (rows: number[], age: "age" | "spouseAge", whose: string): string[] => {
    if (rows.length === 0) return [];
    const named = listOf(rows.map((index) => `${nameOf(index)} (by ${rounded(moved(index, age))})`));
    const span = `${rounded(years)} year${years === 1 ? "" : "s"}`;
    return [`${whose} did not move on by ${span} for ${named}. What that is worth is in Changes.`];
  };
  return [...note(lives, "age", "The age"), ...note(spouses, "spouseAge", "The spouse's age")];
}
