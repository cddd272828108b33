import type { History } from "../../core/basis/history";
import { type FittingData, takeSample, type FittingWindow } from "../../core/models/fit/sample";
import { refuse } from "../../core/refusal";
import { isOmitted, missing, readOptionalNumber, singleCell, YEARS } from "../../tables/cells/arguments";
import { plainCell } from "../../tables/cells/cell";
import { readCounts, readExperience } from "../../tables/history/experience";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { readHistory } from "../../tables/history/history";
import { findFrame } from "../../tables/layout/frame";
import { headedTables } from "../../tables/mortality/columns";
import { tryReading } from "../../tables/cells/try-reading";

/** The arguments `first_age`, `last_age`, `first_year` and `last_year`. A 0 sets no end, but as a first age it is age 0. */
export function readWindow(
  firstAge: OptionalGrid,
  lastAge: OptionalGrid,
  firstYear: OptionalGrid,
  lastYear: OptionalGrid,
): FittingWindow {
  return {
    firstAge: readOptionalNumber(firstAge, "first_age", YEARS),
    lastAge: readOptionalNumber(lastAge, "last_age", YEARS) || undefined,
    firstYear: readOptionalNumber(firstYear, "first_year", { whole: true }) || undefined,
    lastYear: readOptionalNumber(lastYear, "last_year", { whole: true }) || undefined,
  };
}

/** The cells that a model is fitted to: deaths with their exposures, or rates alone. */
export function readSample(
  deaths: Grid,
  exposures: OptionalGrid,
  column: OptionalGrid,
  window: FittingWindow,
): FittingData {
  return takeSample(...readHistories(deaths, exposures, column), window);
}

/** The youngest age and the latest year in the cells that a model would be fitted to. */
export function reachOf(
  deaths: Grid,
  exposures: OptionalGrid,
  column: OptionalGrid,
): [firstAge: number, lastYear: number] {
  const [{ ages, years }] = readHistories(deaths, exposures, column);
  return [ages[0], years[years.length - 1]];
}

function readHistories(deaths: Grid, exposures: OptionalGrid, column: OptionalGrid): [History, History | undefined] {
  if (isOmitted(deaths)) missing("deaths");
  const plain = plainCell(singleCell(column, "column"));
  const name = typeof plain === "boolean" ? String(plain) : plain || undefined;
  // One range may hold both counts.
  const counts = isOmitted(exposures)
    ? headedTables(findFrame(deaths))[0]?.candidates[0].kind === "deaths" && deaths
    : exposures;
  if (!counts) return [readRatesAlone(deaths, name), undefined];
  const experience = readExperience(deaths, counts, name, { skipBlanks: true });
  return [experience.deaths, experience.exposures];
}

function readRatesAlone(grid: Grid, column: string | number | undefined): History {
  try {
    return readHistory(grid, "deaths", { column });
  } catch (error) {
    // The reader would advise heading counts as rates, or dividing them by 1,000.
    if (!holdsCounts(grid, column)) throw error;
    return refuse("exposures", "deaths holds counts, not rates, so their exposures are needed too; pass them here.");
  }
}

function holdsCounts(grid: Grid, column: string | number | undefined): boolean {
  const values = tryReading(() => readCounts(grid, column, { argument: "deaths" }))?.values ?? new Float64Array();
  return values.filter((count) => count >= 1).length > values.filter((count) => count > 0).length / 2;
}
