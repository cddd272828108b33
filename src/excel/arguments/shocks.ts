import type { Shock } from "../../core/change/shock";
import { type Bounds, isOmitted, missing, numberIn, RATE } from "../../tables/cells/arguments";
import { pairCells } from "./broadcast";
import type { OptionalGrid } from "../../tables/cells/grid";

const MORTALITY_CHANGE: Bounds = { least: -1, most: 10, hint: "write a fall of a fifth as -20% or -0.2" };

/** The pairs of `mortality_change` and `interest_change`, row by row. */
export function readShocks(mortality_change: OptionalGrid, interest_change: OptionalGrid): Shock[] {
  if (isOmitted(mortality_change) && isOmitted(interest_change)) missing("mortality_change");
  return pairCells({ mortality_change, interest_change }).map((cells) => ({
    mortality: numberIn(cells.mortality_change, "mortality_change", MORTALITY_CHANGE),
    interest: numberIn(cells.interest_change, "interest_change", RATE),
  }));
}
