import { readCauses } from "../../../../src/tables/mortality/causes";
import { headerKey } from "../../../../src/tables/cells/cell";
import type { Grid } from "../../../../src/tables/cells/grid";
import { listOf } from "../../../../src/tables/cells/source";
import { Refusal } from "../../../../src/core/refusal";
import { column, labels, type Life, type RangeInput, type Result, rowsWhere, useRange } from "../../../hooks";
import { type Settings, type Subject, useSubject } from "../settings";
import { type Side, sideOf, type Story } from "../story";

/** The inputs of a decomposition. */
export interface Change extends Subject {
  readonly byCause: boolean;
  /** Old mortality, old interest, new mortality and new interest. */
  readonly bases: readonly [RangeInput, RangeInput, RangeInput, RangeInput];
  readonly at: number | null;
}

/** Paces of interest are plain falls in the force, whose sign is safe to read at zero and negative rates. */
export const SHIFT = "mixed";

export function useChange(settings: Settings): Change {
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

export function functionFor({ byCause }: Change): string {
  return byCause ? "DECOMPOSE_CAUSES" : "DECOMPOSE";
}

export function explainChange(life: Life, change: Change): Promise<Result> {
  const { bases, policies, ageBreaks, termBreaks, at } = change;
  return life(functionFor(change), ...bases, policies, ageBreaks, termBreaks, SHIFT, at).catch(inFieldNames);
}

export function explainVariance(life: Life, { bases, policies, ageBreaks, termBreaks }: Change): Promise<Result> {
  return life.decomposeVariance(...bases, policies, ageBreaks, termBreaks).catch(inFieldNames);
}

/** The functions' arguments end in 0 and 1, where the fields say old and new. */
function inFieldNames(error: unknown): never {
  if (!(error instanceof Refusal)) throw error;
  const rename = (_: string, noun: string, side: string): string => `${side === "0" ? "old" : "new"} ${noun}`;
  throw new Refusal(error.message.replace(/\b(mortality|interest|causes)([01])\b/g, rename));
}

/** The story in a decomposition's table. */
export function storyOf(table: Result): Story {
  const side = (component: string): Side => {
    const rows = rowsWhere(table, "component", component);
    return sideOf(column(rows, "amount"), column(rows, "pace"));
  };
  const amounts = column(table, "amount");
  return {
    before: amounts[0],
    after: amounts[amounts.length - 1],
    isRelative: !Number.isNaN(column(table, "relative")[amounts.length - 1]),
    longevity: side("Longevity"),
    financial: side("Financial"),
    // The table gives no pace for an index, so it is not called lower or higher.
    inflation: labels(table, "component").includes("Inflation") ? side("Inflation") : undefined,
  };
}

/** A name for each row of a decomposition: "Old basis", "Ages 65–74", "Terms 10+", "Cancer". */
export function stepNames(table: Result, byCause: boolean): string[] {
  const groups = labels(table, "group");
  return labels(table, "component").map((component, row) => {
    const group = groups[row];
    if (component === "Financial") return group === "All" ? "Interest" : `Terms ${group}`;
    if (component !== "Longevity") return component;
    if (byCause) return group;
    return group === "All" ? "Mortality" : group.startsWith("years") ? `Deaths in ${group}` : `Ages ${group}`;
  });
}

/** Names any cause that only one side lists, which may be a new cause or a misspelt heading. */
export function unmatchedCauses({ byCause, bases }: Change): string[] {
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
