import { layOut } from "../../builder/lay-out";
import type { PlanChart, SheetPlan } from "../../builder/plan";
import { Section } from "../../builder/section";

/** One labelled figure: an input that the user may change, or a formula. */
type TopicLine = readonly [label: string, value: number | string, numberFormat: string];

/** A formula that spills a table, with room kept for it. */
interface Spill {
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

type TopicPart = { readonly heading: string } & ({ readonly lines: readonly TopicLine[] } | Spill);

/** The columns that a topic may fill: six for its tables, then its charts. */
export const TOPIC_COLUMNS = 14;

export const AMOUNT = "#,##0";
export const FACTOR = "0.0000";
export const PERCENT = "0.0%";
export const FINE_PERCENT = "0.00%";

const CHART_WIDTHS = new Array(6).fill(12);
const CHART_ROWS = 15;

/** Parts go down the sheet from row 4, each with a heading, its rows and an empty row. Their charts stand to the right. */
export function topicPlan(name: string, title: string, note: string, parts: readonly TopicPart[]): SheetPlan {
  const columns = Math.max(...parts.map((part) => ("lines" in part ? 2 : part.numberFormats.length)));
  const sheet = new Section([44, ...new Array(columns - 1).fill(columns > 6 ? 13 : 19)]);
  const charts = new Section(CHART_WIDTHS);
  charts.rows = 3;
  sheet.line([title], "title");
  sheet.line([note], "note");
  for (const part of parts) {
    sheet.heading(part.heading);
    if (!("lines" in part)) addSpill(sheet, charts, part);
    else for (const line of part.lines) addLine(sheet, line);
  }
  return layOut({ name, down: [sheet], across: [charts] });
}

function addLine(sheet: Section, [label, value, numberFormat]: TopicLine): void {
  if (typeof value === "string" && value.startsWith("=")) sheet.figure(label, value.slice(1), numberFormat);
  else sheet.input(label, value, numberFormat);
}

function addSpill(sheet: Section, charts: Section, { formula, rows, numberFormats, chart }: Spill): void {
  // The headings are not known until it is calculated, so columns go by position.
  const shape = [[...numberFormats.keys()], ...new Array(rows - 1).fill([])];
  const table = sheet.table(formula.slice(1), shape, Object.fromEntries(numberFormats.entries()));
  if (!chart) return;
  const { categories, series, rows: [first, count] = [0, rows - 1], ...rest } = chart;
  const range = (column: number): string => table.column(column, first, count);
  const drawn = Object.entries(series).map(([name, column]) => ({ name, values: range(column) }));
  charts.chart({ ...rest, categories: range(categories), series: drawn }, CHART_ROWS);
  charts.gap();
}
