import type { PlanValue } from "../../../../src/workbook/builder/plan";
import { formatFor, NUMBER_FORMATS, type Report } from "../../../report";
import type { AgeLine } from "../analyses/sweeps";
import type { HedgeCells } from "./assumptions";

/** One input at several levels, and the ratios there now; NaN where there is none. */
interface Swept {
  readonly levels: readonly number[];
  readonly ratios: readonly number[];
}

interface SweepTable extends Swept {
  readonly heading: string;
  readonly axis: string;
  readonly levelFormat?: string;
  /** The ratio's formula, given the cell that holds the level. */
  readonly ratioAt: (level: string) => string;
}

function addSweep(report: Report, { heading, axis, levels, levelFormat, ratios, ratioAt }: SweepTable): void {
  const title = `Ratio against ${heading}`;
  const kept = levels.filter((_, index) => Number.isFinite(ratios[index]));
  if (kept.length < 2) return;
  const table = report.grid(
    title,
    [heading, "ratio"],
    kept.length,
    ({ cell }) => kept.map((level, row): PlanValue[] => [level, { formula: `=${ratioAt(cell(heading, row))}` }]),
    { ratio: formatFor(ratios), ...(levelFormat && { [heading]: levelFormat }) },
  );
  report.markInput(table.column(heading));
  // Levels are unevenly spaced, which a line through categories would hide.
  const series = [{ name: "Ratio", values: table.column("ratio") }];
  report.chart({ kind: "column", title, categories: table.column(heading), categoryTitle: axis, series });
}

export function addHorizons(report: Report, { call }: HedgeCells, swept: Swept, scale: string): void {
  const ratioAt = (horizon: string): string => call("LHR", { horizon }) + scale;
  addSweep(report, { ...swept, heading: "horizon", axis: "Horizon in years", ratioAt });
}

export function addRates(report: Report, { call }: HedgeCells, swept: Swept, scale: string): void {
  addSweep(report, {
    ...swept,
    heading: "interest",
    axis: "Effective rate a year, for both sides",
    levelFormat: NUMBER_FORMATS.percent,
    ratioAt: (rate) => call("LHR", { interest: `LN(1+${rate})` }) + scale,
  });
}

/** The ratio for annuitants' ages down and assured lives' ages across, where each side is a single age. */
export function addAges(report: Report, cells: HedgeCells, ages: readonly number[], lines: readonly AgeLine[]): void {
  const rows = ages.flatMap((age, at) => (lines.every(({ values }) => Number.isFinite(values[at])) ? age : []));
  if (rows.length < 2 || lines.length === 0) return;
  const title = "Ratio against both ages";
  const format = formatFor(lines.flatMap(({ values }) => values));
  const ratioAt = (age: string, assured: number): PlanValue => {
    const sides = { annuities: cells.annuities.aged(age), assurances: cells.assurances.aged(String(assured)) };
    return { formula: `=${cells.call("LHR", sides)}` };
  };
  const table = report.grid(
    title,
    ["annuitant's age", ...lines.map(({ name }) => name)],
    rows.length,
    ({ cell }) => rows.map((age, row) => [age, ...lines.map((line) => ratioAt(cell(0, row), line.age))]),
    Object.fromEntries(lines.map(({ name }) => [name, format])),
  );
  report.markInput(table.column(0));
  const series = lines.map(({ name }) => ({ name, values: table.column(name) }));
  report.chart({ kind: "line", title, categories: table.column(0), categoryTitle: "Annuitant's age", series });
}
