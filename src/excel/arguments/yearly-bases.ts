import type { Work } from "../../core/numerics/work";
import { curveIn, mortalityIn } from "../../core/basis/history";
import { refuse, show } from "../../core/refusal";
import type { Basis } from "../../core/valuation/basis";
import { isOmitted, readOptionalNumber } from "../../tables/cells/arguments";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { readHistory } from "../../tables/history/history";
import { readInterestHistory } from "../../tables/history/interest-history";
import { type PolicyTable, readingBlock } from "../../tables/policies/policies";
import { checkAges } from "../../tables/policies/ages";
import { startingLatest } from "./two-bases";
import { splitIndices } from "../../tables/interest/indices";

/** A block, and a basis for each year that both histories have. */
export interface YearlyBases {
  readonly years: readonly number[];
  readonly bases: readonly Basis[];
  readonly block: PolicyTable;
}

/** Reads the arguments that the functions of a history share. */
export function* readYearlyBases(
  history: Grid,
  interestHistory: Grid,
  policies: OptionalGrid,
  firstYear: OptionalGrid,
  lastYear: OptionalGrid,
): Work<YearlyBases> {
  const mortality = readHistory(history, "history");
  const { rest, indices } = splitIndices(interestHistory, "interest_history");
  const interest = readInterestHistory(rest, "interest_history");
  const common = mortality.years.filter((year) => interest.years.includes(year));
  if (common.length === 0) {
    refuse(
      "interest_history",
      `it covers ${spanOf(interest.years)} and history covers ${spanOf(mortality.years)}, with no year in common; ` +
        "give both for the same years.",
    );
  }
  const years = yearsBetween(common, firstYear, lastYear);
  const bases = years.map((year) => ({
    tables: [{ ...mortalityIn(mortality, year), argument: `history in ${show(year)}` }],
    curve: { ...curveIn(interest, year), indices, argument: `interest_history in ${show(year)}` },
  }));
  const sets = bases.map(({ tables }) => tables);
  const block = yield* readingBlock(policies, isOmitted(policies) ? startingLatest(sets) : sets[0]);
  for (const tables of sets) {
    checkAges(block.policies, tables, "policies");
    yield 1;
  }
  return { years, bases, block };
}

function yearsBetween(years: readonly number[], firstYear: OptionalGrid, lastYear: OptionalGrid): number[] {
  // A blank cell arrives as 0, and sets no limit.
  const first = readOptionalNumber(firstYear, "first_year", { whole: true }) || -Infinity;
  const last = readOptionalNumber(lastYear, "last_year", { whole: true }) || Infinity;
  if (first > last) refuse("first_year", `${show(first)} is after last_year, ${show(last)}; swap them.`);
  const kept = years.filter((year) => year >= first && year <= last);
  if (kept.length > 0) return kept;
  return refuse(
    last < years[0] ? "last_year" : "first_year",
    `it leaves none of the years that both histories have; choose from ${spanOf(years)}.`,
  );
}

function spanOf(years: readonly number[]): string {
  return `${show(years[0])} to ${show(years[years.length - 1])}`;
}
