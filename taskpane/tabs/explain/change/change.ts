import { readCauses } from "../../../../src/tables/mortality/causes";
import { headerKey } from "../../../../src/tables/cells/cell";
import type { Grid } from "../../../../src/tables/cells/grid";
import { listOf } from "../../../../src/tables/cells/source";
import { type LifeCaller, numberIn, type RangeInput, type Records, type ResultTable, useRange } from "../../../hooks";
import { inFieldNames } from "../field-names";
import { type ExplainSettings, type ExplainSubject, useSubject } from "../settings";
import { type ChangeShare, sideOf, type Story } from "../story";

/** The inputs of a decomposition. */
export interface ChangeInputs extends ExplainSubject {
  readonly byCause: boolean;
  /** Old mortality, old interest, new mortality and new interest. */
  readonly bases: readonly [RangeInput, RangeInput, RangeInput, RangeInput];
  readonly at: number | null;
}

/** A decomposition of the value or its variance. */
export type ChangeTable = ResultTable<Records["decompose"]>;

/** Paces of interest are plain falls in the force, whose sign is safe to read at zero and negative rates. */
export const SHIFT = "mixed";

export function useChange(settings: ExplainSettings): ChangeInputs {
  const byCause = settings.question === "causes";
  const expected = byCause ? "causes" : "mortality";
  return {
    ...useSubject(settings),
    byCause,
    bases: [
      useRange(byCause ? settings.oldCauses : settings.oldMortality, expected),
      useRange(settings.oldInterest, "interest"),
      useRange(byCause ? settings.newCauses : settings.newMortality, expected),
      useRange(settings.newInterest, "interest"),
    ],
    at: settings.at,
  };
}

export function explainChange(life: LifeCaller, change: ChangeInputs): Promise<ChangeTable> {
  const { byCause, bases, policies, ageBreaks, termBreaks, at } = change;
  const decompose = byCause ? life.decomposeCauses : life.decompose;
  return decompose(...bases, policies, ageBreaks, termBreaks, SHIFT, at).catch(inFieldNames);
}

export function explainVariance(
  life: LifeCaller,
  { bases, policies, ageBreaks, termBreaks }: ChangeInputs,
): Promise<ChangeTable> {
  return life.decomposeVariance(...bases, policies, ageBreaks, termBreaks).catch(inFieldNames);
}

/** The story in a decomposition's table. */
export function storyOf({ records }: ChangeTable): Story {
  const side = (name: string): ChangeShare => {
    const rows = records.filter(({ component }) => component === name);
    return sideOf(
      rows.map(({ amount }) => amount),
      rows.map(({ pace }) => numberIn(pace)),
    );
  };
  const [first, last] = [records[0], records[records.length - 1]];
  return {
    before: first.amount,
    after: last.amount,
    isRelative: last.relative !== "" && first.amount > 0,
    longevity: side("Longevity"),
    financial: side("Financial"),
    // The table gives no pace for an index, so it is not called lower or higher.
    inflation: records.some(({ component }) => component === "Inflation") ? side("Inflation") : undefined,
  };
}

/** A name for each row of a decomposition: "Old basis", "Ages 65–74", "Terms 10+", "Cancer". */
export function stepNames({ records }: ChangeTable, byCause: boolean): string[] {
  return records.map(({ component, group }) => {
    if (component === "Financial") return group === "All" ? "Interest" : `Terms ${group}`;
    if (component !== "Longevity") return component;
    if (byCause) return group;
    return group === "All" ? "Mortality" : group.startsWith("years") ? `Deaths in ${group}` : `Ages ${group}`;
  });
}

/** Names any cause that only one side lists, which may be a new cause or a misspelt heading. */
export function unmatchedCauses({ byCause, bases }: ChangeInputs): string[] {
  if (!byCause) return [];
  const [before, after] = [bases[0], bases[2]].map(({ values }) =>
    readCauses(values as Grid, { argument: "causes" }).causes.map(({ name }) => name),
  );
  const sentence = (names: string[], others: string[], side: string, other: string): string[] => {
    const lone = names.filter((name) => !others.map(headerKey).includes(headerKey(name)));
    if (lone.length === 0) return [];
    return [`Only the ${side} table lists ${listOf(lone)}, so the ${other} one is taken to have no such deaths.`];
  };
  return [...sentence(before, after, "old", "new"), ...sentence(after, before, "new", "old")];
}
