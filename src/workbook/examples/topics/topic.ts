import { areaAddress, cellAddress } from "../../address";
import type { PlanBlock, PlanChart, PlanFormat, PlanValue, SheetPlan } from "../../builder/plan";

/** One labelled figure: an input that the user may change, or a formula. */
export type Line = readonly [label: string, value: number | string, numberFormat: string];

/** A formula that spills a table, with room kept for it. */
export interface Spill {
  readonly formula: string;
  /** The rows that it fills, header included. */
  readonly rows: number;
  /** One for each column. */
  readonly numberFormats: readonly string[];
  /** Drawn to the right. Columns are counted from 0, and `rows` picks some of those under the header. */
  readonly chart?: Pick<PlanChart, "kind" | "title" | "categoryTitle"> & {
    readonly categories: number;
    readonly series: Readonly<Record<string, number>>;
    readonly rows?: readonly [first: number, count: number];
  };
}

export type Section = { readonly heading: string } & ({ readonly lines: readonly Line[] } | Spill);

/** The columns that a topic may fill: six for its tables, then its charts. */
export const TOPIC_COLUMNS = 14;

export const AMOUNT = "#,##0";
export const FACTOR = "0.0000";
export const PERCENT = "0.0%";
export const FINE_PERCENT = "0.00%";

const CHART = { columns: 6, rows: 15 };

function isFormulaText(value: number | string): value is string {
  return typeof value === "string" && value.startsWith("=");
}

/** Lays sections down a sheet from row 4: each has a heading, its rows and an empty row. */
export function topicPlan(name: string, title: string, note: string, sections: readonly Section[]): SheetPlan {
  const blocks: PlanBlock[] = [{ at: "A1", values: [[title], [note]] }];
  const formats: PlanFormat[] = [
    { range: "A1", style: "title" },
    { range: "A2", style: "note" },
  ];
  const charts: PlanChart[] = [];
  const chartColumn =
    1 + Math.max(...sections.map((section) => ("lines" in section ? 2 : section.numberFormats.length)));
  let row = 4;
  for (const section of sections) {
    blocks.push({ at: `A${row}`, values: [[section.heading]] });
    formats.push({ range: `A${row}`, style: "heading" });
    if ("lines" in section) {
      const cell = (value: number | string): PlanValue => (isFormulaText(value) ? { formula: value } : value);
      blocks.push({ at: `A${row + 1}`, values: section.lines.map(([label, value]) => [label, cell(value)]) });
      for (const [, value, numberFormat] of section.lines) {
        formats.push({ range: `B${++row}`, style: isFormulaText(value) ? "result" : "input", numberFormat });
      }
    } else {
      const { formula, rows, numberFormats, chart } = section;
      blocks.push({ at: `A${row + 1}`, values: [[{ formula }]] });
      formats.push({ range: areaAddress({ row, column: 0, rows: 1, columns: numberFormats.length }), style: "header" });
      for (const [column, numberFormat] of numberFormats.entries()) {
        formats.push({ range: areaAddress({ row: row + 1, column, rows: rows - 1, columns: 1 }), numberFormat });
        if (numberFormat !== "General") formats.push({ range: cellAddress({ row, column }), align: "right" });
      }
      const place = areaAddress({ ...CHART, column: chartColumn, row: 3 + charts.length * (CHART.rows + 1) });
      if (chart) charts.push(spillChart(chart, row + 1, rows - 1, place));
      row += rows;
    }
    row += 2;
  }
  const columnWidths = Array.from({ length: TOPIC_COLUMNS }, (_, column) =>
    column === 0 ? 40 : column < chartColumn - 1 ? 19 : 12,
  );
  return { name, blocks, formats, charts, columnWidths };
}

function spillChart(chart: NonNullable<Spill["chart"]>, firstRow: number, rowCount: number, place: string): PlanChart {
  const { categories, series, rows: [first, rows] = [0, rowCount], ...rest } = chart;
  const range = (column: number): string => areaAddress({ row: firstRow + first, column, rows, columns: 1 });
  return {
    ...rest,
    categories: range(categories),
    series: Object.entries(series).map(([name, column]) => ({ name, values: range(column) })),
    place,
  };
}
