import type { Grid } from "../../tables/cells/grid";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { SIDE_RULES } from "../arguments/hedge";
import { reachOf } from "../arguments/model-sample";
import { classesOf, indicesOf } from "./classes";
import { type Circumstances, doubtsOf } from "./doubts";
import { agesBelowHistory, unstressedExpenses } from "./flattery";

/** What the pane asks about ranges that no formula gives. Each answer is a list of texts. */
export const QUESTIONS = {
  agesBelowHistory,
  unstressedExpenses,
  classes: classesOf,
  indices: indicesOf,
  historyReach: (deaths: Grid, exposures: Grid, column: string) =>
    reachOf(deaths, exposures.length > 0 ? exposures : null, [[column]]).map(String),
  tableNames: (mortality: Grid) => readMortalityTables(mortality, "mortality").map(({ name = "" }) => name),
  doubts: (mortality: Grid, policies: Grid, known: Circumstances & { side: string }) =>
    doubtsOf(mortality, policies, { ...known, rules: SIDE_RULES[known.side as keyof typeof SIDE_RULES] }),
};
