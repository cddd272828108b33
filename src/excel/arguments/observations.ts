import type { Observation } from "../../core/hedge/pooled-force";
import { refuse } from "../../core/refusal";
import { missing, isOmitted, whyOutOfBounds } from "../../tables/cells/arguments";
import { errorText, isBlank, toNumber, whyNotNumber } from "../../tables/cells/cell";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";

/** Deaths, exposures and amounts, cell for cell. Each is one row or column, with or without a heading. */
export function readObservations(deaths: Grid, exposures: Grid, amounts: OptionalGrid): Observation[] {
  const died = readList(deaths, "deaths");
  const exposed = readList(exposures, "exposures", died.length);
  const weights = isOmitted(amounts) ? undefined : readList(amounts, "amounts", died.length);
  const observations = died.map((count, index) => ({
    deaths: count,
    exposure: exposed[index],
    amount: weights?.[index] ?? 1,
  }));
  const unexposed = observations.findIndex((observed) => observed.deaths > 0 && observed.exposure === 0);
  if (unexposed >= 0) refuse("exposures", `entry ${unexposed + 1} is blank or 0 but has deaths; enter its years.`);
  if (!observations.some(({ exposure, amount }) => exposure * amount > 0)) {
    refuse("exposures", `there is no exposure${weights ? " with an amount" : ""}; enter the years observed.`);
  }
  return observations;
}

function readList(grid: Grid, argument: string, length?: number): number[] {
  if (!grid) missing(argument);
  if (grid.length > 1 && grid[0].length > 1) refuse(argument, "it has several rows and columns; select just one.");
  const cells = grid.flat();
  const isHeading = !isBlank(cells[0]) && toNumber(cells[0]) === undefined && !errorText(cells[0]);
  const list = cells.slice(isHeading && cells.length > 1 ? 1 : 0).map((cell, index) => {
    const value = isBlank(cell) ? 0 : toNumber(cell);
    const fault = value === undefined ? whyNotNumber(cell) : whyOutOfBounds(value, { least: 0 });
    return fault || value === undefined ? refuse(argument, `entry ${index + 1} ${fault}`) : value;
  });
  if (length === undefined || list.length === length) return list;
  return refuse(argument, `it has ${list.length} entries but deaths has ${length}; select ranges of one size.`);
}
