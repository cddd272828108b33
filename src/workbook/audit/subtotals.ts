// A formula that added hundreds of policies at once would be longer than Excel allows.
import { indices } from "../../core/numerics/steps";
import type { ReportSheets } from "../builder/report";
import { entry, FORMATS, formula, sum } from "./cells";
import { type AuditMeasure, MEASURES } from "./projection/measures";
import type { Projection } from "./projection/projection";

const POLICIES_IN_A_SUBTOTAL = 25;

/** A few projections as they are, or many as subtotals that stand for them. `basis` names what they are valued on. */
export function subtotalled(
  { workings }: ReportSheets,
  projections: readonly Projection[],
  basis = "",
): readonly Projection[] {
  if (projections.length <= POLICIES_IN_A_SUBTOTAL) return projections;
  const line = (label: string, cells: (string | undefined)[]): string =>
    entry(workings, label, formula(sum(...cells)), FORMATS.money);
  return indices(Math.ceil(projections.length / POLICIES_IN_A_SUBTOTAL)).map((index) => {
    const first = index * POLICIES_IN_A_SUBTOTAL;
    const group = projections.slice(first, first + POLICIES_IN_A_SUBTOTAL);
    workings.heading(`Subtotals for policies ${first + 1} to ${first + group.length} above ${basis}`.trim());
    const all = group.flatMap(({ streams }) => streams);
    const streams = [...new Set(all.map(({ kind }) => kind))].map((kind) => {
      const cells = all.flatMap((stream) => (stream.kind === kind ? stream.cell : []));
      return { label: kind, kind, cell: line(`Value of ${kind}`, cells) };
    });
    const totals = (Object.keys(group[0].totals) as (AuditMeasure | "value")[]).map((key) => {
      const cells = group.map((projection) => projection.totals[key]);
      return [key, line(key === "value" ? "Value" : `Value × ${MEASURES[key]}`, cells)];
    });
    return { streams, totals: Object.fromEntries(totals), checks: [] };
  });
}
