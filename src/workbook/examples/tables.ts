import * as bases from "./data/bases";
import * as blocks from "./data/blocks";
import * as extracts from "./data/extracts";
import * as history from "./data/history";
import * as papers from "./data/papers";
import * as scheme from "./data/scheme";
import type { ExampleTable } from "./data/table";

/** The tables that every example refers to, under their names in the example workbook. */
export const EXAMPLE_TABLES = {
  annuitants: papers.annuitants,
  assured: papers.assured,
  pensioners: bases.pensioners,
  assured_lives: bases.assuredLives,
  old_mortality: bases.oldMortality,
  new_mortality: bases.newMortality,
  old_curve: bases.oldCurve,
  new_curve: bases.newCurve,
  annuity_book: blocks.annuityBook,
  assurance_book: blocks.assuranceBook,
  pension_extract: extracts.pensionExtract,
  pension_mapping: extracts.pensionMapping,
  scheme_extract: scheme.schemeExtract,
  scheme_mapping: scheme.schemeMapping,
  select_rates: papers.selectRates,
  improvement_scale: bases.improvementScale,
  old_causes: bases.oldCauses,
  new_causes: bases.newCauses,
  gompertz_factors: papers.gompertzFactors,
  block_factors: blocks.blockFactors,
  interest_history: history.interestHistory,
  deaths: history.deaths,
  exposures: history.exposures,
} satisfies Record<string, ExampleTable>;

export type ExampleName = keyof typeof EXAMPLE_TABLES;

export const EXAMPLE_NAMES = Object.keys(EXAMPLE_TABLES) as ExampleName[];

/** The example tables that some formulas refer to. */
export function exampleNamesIn(formulas: readonly string[]): ExampleName[] {
  const words = new Set(formulas.flatMap((formula) => formula.replace(/"[^"]*"/g, "").match(/[\w.]+/g) ?? []));
  return EXAMPLE_NAMES.filter((name) => words.has(name));
}
