import type { ImportedCell, Imported } from "../../../src/tables/import/imported";
import type { ChartSpec, PlotSeries } from "../../components";
import { formatPercent } from "../../format";

const MOST_CAUSES = 6;

/** A first look at an imported table, where its kind has one. */
export function tableChart({ holds, grid, rates = grid }: Imported): ChartSpec | undefined {
  const [header, ...rows] = rates;
  if (holds === "other") return undefined;
  if (header.length < 2) return undefined;
  const isRate = holds.startsWith("interest") || holds === "improvement" || holds === "inflation";
  const logarithmic = !isRate && !["deaths", "exposures"].includes(holds) && !/lx|px/.test(header.join());
  const every = header.slice(1).map((heading, index): PlotSeries => ({
    name:
      { "select rates": `Year ${heading}`, "interest history": termName(heading) }[holds as string] ?? String(heading),
    values: rows.map((row) => plotted(row[index + 1], logarithmic)),
  }));
  const series = holds === "causes" ? largest(every) : holds === "mortality" ? every : firstMiddleLast(every);
  const xTitle = { interest: "Term", inflation: "Term", "interest history": "Year" }[holds as string] ?? "Age";
  const subject = holds === "causes" && series.length < every.length ? "The largest causes" : SUBJECTS[holds];
  return {
    kind: "line",
    title: `${subject} by ${xTitle.toLowerCase()}`,
    x: rows.map(([label]) => parseFloat(String(label))),
    xTitle,
    series,
    logarithmic,
    formatY: isRate && header[1] !== "discount" ? (value) => formatPercent(value) : undefined,
    height: 200,
  };
}

const SUBJECTS: Readonly<Record<string, string>> = {
  mortality: "Mortality",
  "select rates": "Select rates",
  improvement: "Improvement",
  history: "Mortality",
  deaths: "Deaths",
  exposures: "Exposures",
  causes: "Causes",
  interest: "Interest",
  "interest history": "Interest",
  inflation: "Inflation",
};

function termName(heading: ImportedCell): string {
  return typeof heading === "number" ? `Term ${Number(heading.toFixed(2))}` : String(heading);
}

function plotted(cell: ImportedCell, logarithmic: boolean): number {
  return typeof cell === "number" && (cell > 0 || !logarithmic) ? cell : NaN;
}

function firstMiddleLast(series: PlotSeries[]): PlotSeries[] {
  return series.filter((_, index) => [0, series.length >> 1, series.length - 1].includes(index));
}

function largest(series: PlotSeries[]): PlotSeries[] {
  const total = ({ values }: PlotSeries): number => values.reduce((sum, value) => sum + (value || 0), 0);
  return [...series].sort((left, right) => total(right) - total(left)).slice(0, MOST_CAUSES);
}
