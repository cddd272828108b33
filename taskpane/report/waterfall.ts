import type { Report } from "./report";

/** Formulas, without their "=", for a step's name and amount. */
interface WaterfallStep {
  readonly name: string;
  readonly amount: string;
}

// Columns stack upwards and downwards from 0 apart, so a step that crosses 0 is drawn in two pieces.
const COLOURS = {
  base: "none",
  "rise above 0": 2,
  "rise below 0": 2,
  "fall above 0": 1,
  "fall below 0": 1,
  total: 0,
} as const;

/** Adds a waterfall of stacked columns, from 0 through the steps to the cell `total`, with its workings. */
export function addWaterfall(
  report: Report,
  title: string,
  steps: readonly WaterfallStep[],
  total: string,
  format: string,
): void {
  const numbers = ["amount", "so far", ...Object.keys(COLOURS)];
  const formula = (text: string): { formula: string } => ({ formula: `=${text}` });
  const table = report.grid(
    "For the chart",
    ["part of the change in value", ...numbers],
    steps.length + 1,
    ({ cell }) => [
      ...steps.map(({ name, amount }, row) => {
        const [from, to] = [row === 0 ? "0" : cell("so far", row - 1), cell("so far", row)];
        const [low, high] = [`MIN(${from},${to})`, `MAX(${from},${to})`];
        const pieces = [`MAX(${high},0)-MAX(${low},0)`, `MIN(${low},0)-MIN(${high},0)`];
        const drawn = [">", "<"].flatMap((sign) => pieces.map((piece) => `IF(${to}${sign}${from},${piece},0)`));
        const base = `MAX(${low},0)+MIN(${high},0)`;
        return [name, amount, `${from}+${cell("amount", row)}`, base, ...drawn].map(formula);
      }),
      ["Whole change", ...numbers.map((heading) => (heading === "total" ? formula(total) : null))],
    ],
    Object.fromEntries(numbers.map((heading) => [heading, format])),
  );
  report.chart({
    kind: "stacked column",
    title,
    categories: table.column(0),
    valueTitle: "Change so far",
    legend: false,
    series: Object.entries(COLOURS).map(([name, colour]) => ({ name, colour, values: table.column(name) })),
  });
}
