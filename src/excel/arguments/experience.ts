import { ageBands } from "../../core/change/bands";
import { tallyDeaths } from "../../core/movement/experience";
import { part, type Work } from "../../core/numerics/work";
import { refuse } from "../../core/refusal";
import { missing, readText } from "../../tables/cells/arguments";
import type { Grid, OptionalGrid, ResultCell } from "../../tables/cells/grid";
import { showDay } from "../../tables/extracts/calendar";
import { readDateArgument } from "../../tables/extracts/dates";
import { readMapping } from "../../tables/extracts/mapping";
import { type TimesAtRisk, readExposure, type StudyTerms } from "../../tables/extracts/spells";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { experienceCells } from "../results/movement";
import { readBreaks } from "./breaks";

/** EXPERIENCE's arguments. */
export type ExperienceGrids = readonly [
  extract: Grid,
  mapping: Grid,
  mortality: Grid,
  from: Grid,
  to: Grid,
  ageBreaks?: OptionalGrid,
  by?: OptionalGrid,
];

/** The times at risk that EXPERIENCE's arguments describe, and the tables to set them against. */
export function* readStudy(grids: ExperienceGrids): Work<TimesAtRisk & Pick<StudyTerms, "tables">> {
  const [extract, mapping, mortality, first, last, , by] = grids;
  const tables = readMortalityTables(mortality, "mortality");
  const from = readDateArgument(first, "from") ?? missing("from");
  const to = readDateArgument(last, "to") ?? missing("to");
  if (to <= from) refuse("to", `${showDay(to)} is not after the start, ${showDay(from)}; enter a later date.`);
  const terms = { from, to, tables, by: readText(by, "by") };
  return { ...(yield* readExposure(extract, readMapping(mapping), terms)), tables };
}

/** EXPERIENCE's table, with the doubts about it that the pane shows. */
export function* studyExperience(grids: ExperienceGrids): Work<{ cells: ResultCell[][]; doubts: readonly string[] }> {
  const breaks = readBreaks(grids[5], "age_breaks");
  const { spells, groups, doubts, tables } = yield* part(readStudy(grids), 0, 1.25);
  const policies = spells.map(({ policy }) => policy);
  const bands = ageBands(breaks, policies, tables, 0);
  const tallies = yield* part(tallyDeaths(spells, tables, groups?.length ?? 1, bands), 4, 5);
  return { cells: experienceCells(tallies, groups, bands.labels), doubts };
}
