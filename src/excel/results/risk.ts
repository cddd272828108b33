import { LIMITS } from "../../core/limits";
import type { Work } from "../../core/numerics/work";
import type { Losses } from "../../core/risk/risk";
import { tailOf } from "../../core/risk/tail";
import { refuse, show } from "../../core/refusal";
import { type Bounds, readNumber } from "../../tables/cells/arguments";
import type { OptionalGrid, ResultCell } from "../../tables/cells/grid";

export const PROBABILITY: Bounds = { above: 0, below: 1, hint: "write 99.5% or 0.995" };

/** The argument `level`, which needs a scenario beyond it. */
export function readLevel(grid: OptionalGrid, scenarios: number): number {
  const level = readNumber(grid, "level", PROBABILITY, 0.995);
  const needed = Math.ceil(1 / Math.min(level, 1 - level) - 1e-6);
  if (scenarios >= needed) return level;
  const mend =
    needed > LIMITS.scenarios
      ? "use a less extreme level"
      : `use at least ${needed}, and 50 times that for a steady figure`;
  return refuse("scenarios", `none of ${scenarios} lies beyond the level of ${show(level)}; ${mend}.`);
}

/** The result of RISK. */
export function* riskCells(losses: readonly Losses[], level: number): Work<ResultCell[][]> {
  const rows: ResultCell[][] = [
    ["component", "group", "value_at_risk", "shortfall", "value_at_risk_error", "shortfall_error"],
  ];
  for (const { component, group, amounts } of losses) {
    const { valueAtRisk, shortfall, valueAtRiskError, shortfallError } = tailOf(amounts, level);
    rows.push([component, group, valueAtRisk, shortfall, valueAtRiskError, shortfallError]);
    yield 1;
  }
  return rows;
}

/** The result of RISK_SCENARIOS: a row for each scenario, under "Total", "Longevity", "Longevity 65–74" and so on. */
export function lossCells(losses: readonly Losses[]): ResultCell[][] {
  const header = losses.map(({ component, group }) => (group === "All" ? component : `${component} ${group}`));
  return [header, ...Array.from(losses[0].amounts, (_, scenario) => losses.map(({ amounts }) => amounts[scenario]))];
}
