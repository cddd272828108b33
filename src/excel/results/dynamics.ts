import type { Dynamics, Paces, StepRates } from "../../core/change/dynamics";
import { refuse, show } from "../../core/refusal";
import type { Basis } from "../../core/valuation/basis";
import type { Policy } from "../../core/policy/policy";
import { missing, RATE, whyOutOfBounds } from "../../tables/cells/arguments";
import { headerKey } from "../../tables/cells/cell";
import type { Grid, ResultCell } from "../../tables/cells/grid";
import { readSchedule } from "../../tables/layout/schedule";
import { baseOf, ratio } from "./change";

/** The arguments `improvement` and `interest_change` of DYNAMICS. */
export function readPaces(improvementGrid: Grid, interestChange: Grid, { tables }: Basis): Paces {
  const improvement = readRates(withRhoOnly(improvementGrid), "improvement", "age");
  if (improvement.starts.length > 1 && tables.some(({ ageless }) => ageless === "bare")) {
    refuse("mortality", "the range has no ages, so improvement by age cannot be applied to it; add an age column.");
  }
  return { improvement, interestChange: readRates(interestChange, "interest_change", "term") };
}

/** A result of IMPROVEMENT has two columns of rates, of which `rho` is the continuous one. */
function withRhoOnly(grid: Grid): Grid {
  if (!grid) missing("improvement");
  const headings = grid[0].map(headerKey);
  const compound = headings.indexOf("improvement");
  return compound >= 0 && headings.includes("rho") ? grid.map((row) => row.filter((_, at) => at !== compound)) : grid;
}

function readRates(grid: Grid, argument: string, noun: "age" | "term"): StepRates {
  const { starts, values } = readSchedule(grid, argument, noun);
  values.forEach((value, step) => {
    const fault = whyOutOfBounds(value, RATE);
    if (fault) refuse(argument, `the rate ${values.length > 1 ? `at ${noun} ${show(starts[step])} ` : ""}${fault}`);
  });
  return { starts, values };
}

/** The table of the instantaneous equation. */
export function dynamicsCells(dynamics: Dynamics, policies: readonly Policy[]): ResultCell[][] {
  const { longevity, financial, entropyP, durationP, durationC, deathsPace, thiele } = dynamics;
  const base = baseOf(dynamics.value, policies);
  const general = (deathsPace ?? 0) * entropyP;
  return [
    ["measure", "value"],
    ["relative", ratio(longevity + financial, base)],
    ["longevity", ratio(longevity, base)],
    ["financial", ratio(financial, base)],
    ["rho", ratio(longevity, entropyP)],
    ["entropy_p", ratio(entropyP, base)],
    ["phi", ratio(financial, durationP)],
    ["duration_p", ratio(durationP, base)],
    ["duration_c", ratio(durationC, base)],
    ["rho_deaths", deathsPace ?? ""],
    ["general", ratio(general, base)],
    ["covariance", ratio(longevity - general, base)],
    ["thiele", thiele],
  ];
}
