import { INTEREST_KINDS, type ShortRateModel } from "../../core/models/interest-model";
import { refuse } from "../../core/refusal";
import { choiceOf, RATE } from "../cells/arguments";
import { headerKey, plainCell, showCell } from "../cells/cell";
import type { Grid, OptionalGrid } from "../cells/grid";
import { MODEL_HEADER, ModelTable } from "./model-table";

const MAKER = "LIFE.INTEREST_MODEL";
const PARAMETERS = ["kind", "speed", "mean", "sigma", "rate"];

/** A model as cells: `parameter`, `index`, `value`. */
export function interestModelCells({ kind, speed, mean, sigma, rate, year }: ShortRateModel): Grid {
  return [
    MODEL_HEADER,
    ["kind", "", kind],
    ["speed", "", speed],
    ["mean", "", mean],
    ["sigma", "", sigma],
    ["rate", year ?? "", rate],
  ];
}

/** Whether a model's table is one of interest rather than of mortality. */
export function isInterestModel(grid: OptionalGrid, argument: string): boolean {
  const table = new ModelTable(grid, argument, `LIFE.LEE_CARTER, LIFE.CBD or ${MAKER}`);
  return table.has("speed") || table.has("rate");
}

/** Reads a Vasicek or CIR model. */
export function readInterestModel(grid: OptionalGrid, argument: string): ShortRateModel {
  const table = new ModelTable(grid, argument, MAKER);
  if (table.has("k") || table.has("k1")) {
    refuse(argument, `it is a model of mortality, not of interest; pass the result of ${MAKER}, or a rate.`);
  }
  table.allowOnly(PARAMETERS);
  // Sigma means quite different things in the two kinds, so neither is assumed.
  const { value, row } = table.single("kind");
  const kind =
    INTEREST_KINDS.find((word) => word === headerKey(value)) ??
    refuse(argument, `kind in row ${row} is ${showCell(value)}; use ${choiceOf(INTEREST_KINDS)}.`);
  const level = kind === "cir" ? { least: 0, below: 1, hint: "CIR's rates are decimals and never negative" } : RATE;
  return {
    kind,
    speed: table.number("speed", { least: 0, most: 10 }),
    mean: table.number("mean", level),
    sigma: table.number("sigma", { least: 0, below: 1, hint: RATE.hint }),
    rate: table.number("rate", level),
    year: plainCell(table.single("rate").index) ? table.series("rate", "year", level).points[0] : undefined,
    argument,
  };
}
