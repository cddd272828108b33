import type { Decomposition } from "../../core/change/decompose";
import { totalOf } from "../../core/change/parts";
import type { Exposures } from "../../core/valuation/measures";
import type { ResultCell } from "../../tables/cells/grid";
import { baseOf, partRows, PROPORTIONAL, ratio } from "./change";
import type { YearlyBases } from "../arguments/yearly-bases";

const HEADER = [
  "year",
  "value",
  "relative",
  "longevity",
  "financial",
  "rho",
  "phi",
  "entropy_p",
  "duration_p",
  "duration_c",
  "delta_change",
  "general",
  "covariance",
];

/** One row for each year. The first has no year before it, and so no change. */
export function yearlyChangeCells(
  { years, block }: YearlyBases,
  exposures: readonly (Exposures & { value: number })[],
  changes: readonly Decomposition[],
): ResultCell[][] {
  const rows = exposures.map(({ value, entropyP, durationP, durationC }, index) => {
    const base = baseOf(value, block.policies);
    const change = changes[index - 1];
    const cells: Record<string, ResultCell> = {
      year: years[index],
      value,
      entropy_p: ratio(entropyP, base),
      duration_p: ratio(durationP, base),
      duration_c: ratio(durationC, base),
      ...(change && changeCells(change, baseOf(change.before, block.policies))),
    };
    return HEADER.map((column) => cells[column] ?? "");
  });
  return [[...HEADER], ...rows];
}

function changeCells(change: Decomposition, base: number): Record<string, ResultCell> {
  const [longevity, financial] = [totalOf(change.longevity), totalOf(change.financial)];
  return {
    relative: ratio(change.after - change.before, base),
    longevity: ratio(longevity.amount, base),
    financial: ratio(financial.amount, base),
    rho: ratio(longevity.amount, longevity.proportional),
    phi: ratio(financial.amount, financial.proportional),
    delta_change: ratio(-financial.amount, financial.constant),
    general: ratio(change.general, base),
    covariance: ratio(longevity.amount - change.general, base),
  };
}

/** One row for each band in each year after the first. */
export function historyBandCells({ years, block }: YearlyBases, changes: readonly Decomposition[]): ResultCell[][] {
  const rows = changes.flatMap((change, index) =>
    partRows(change, baseOf(change.before, block.policies), PROPORTIONAL).map(([component, group, , ...figures]) => [
      years[index + 1],
      component,
      group,
      ...figures,
    ]),
  );
  return [["year", "component", "group", "relative", "pace", "sensitivity"], ...rows];
}
