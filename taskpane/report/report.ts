import { areaAddress, cellAddress } from "../../src/workbook/address";
import { headerFormats } from "../../src/workbook/builder/header";
import type {
  CellStyle,
  PlanBlock,
  PlanChart,
  PlanFormat,
  PlanValue,
  SheetPlan,
} from "../../src/workbook/builder/plan";
import type { RangeInput } from "../hooks/use-range";
import { formatFor, NUMBER_FORMATS } from "./formula";

/** Where a table stands on the sheet. Columns go by heading or position; row 0 is the first under the header. */
export interface ReportTable {
  /** A column's cells, or `rows` of them from row `first` on. */
  column(heading: string | number, first?: number, rows?: number): string;
  cell(heading: string | number, row: number): string;
  /** The whole of a table that a formula spills, header included, however it grows. */
  readonly spill: string;
}

type Rows = readonly (readonly unknown[])[];
type Formats = Readonly<Record<string, string>>;

/** Totals look this far below a spill, which grows if its ranges do. */
export const SPARE_ROWS = 500;

const SUMMARY_WIDTHS = [44, 22, 40, 3];
/** What one number means in place of each kind of range. */
const LONE_NUMBERS: Readonly<Record<string, string>> = {
  interest: "a force of interest",
  mortality: "a constant force of mortality",
  policies: "a continuous annuity of 1 a year",
};
const WARNING_LINE = /\S.{0,99}(?=\s|$)|\S+/g;
const TABLE_ROW = 4;
const CHART_ROWS = 17;

/**
 * Builds a report sheet. The summary (assumptions, figures, then charts) runs down the left in the order it is added.
 * Tables stand side by side on the right with nothing beneath them, so that a spill may grow to any length.
 */
export class Report {
  private readonly blocks: PlanBlock[] = [];
  private readonly formats: PlanFormat[] = [];
  private readonly charts: Omit<PlanChart, "place">[] = [];
  private readonly widths = [...SUMMARY_WIDTHS];
  private row = 0;

  constructor(
    private readonly name: string,
    title: string,
    note = "Live formulas: change a shaded cell, or the ranges named here, and the report follows.",
  ) {
    this.line([title], "title");
    this.line([note], "note");
  }

  /** How many rows the summary has so far. */
  get rows(): number {
    return this.row;
  }

  heading(text: string): void {
    this.row++;
    this.line([text], "heading");
  }

  note(text: string): void {
    this.line([text], "note");
  }

  /** Lists the doubts about the inputs, if there are any, in lines that fit the summary's columns. */
  warnings(doubts: readonly string[]): void {
    if (doubts.length > 0) this.heading("Warnings, when this report was written");
    for (const line of doubts.flatMap((doubt) => doubt.match(WARNING_LINE) ?? [])) this.line([line.trim()], "warning");
  }

  /** A line of live text, from a formula without its "=". Gives its cell. */
  sentence(formula: string): string {
    this.line([{ formula: `=${formula}` }]);
    return cellAddress({ row: this.row - 1, column: 0 }, "$");
  }

  /**
   * Keeps rows for lines that need cells further down, so that a report can lead with its answer. Pass the function
   * that it gives whatever adds those lines.
   */
  reserve(rows: number): <Value>(fill: () => Value) => Value {
    let next = this.row;
    const end = (this.row += rows);
    return (fill) => {
      const resume = this.row;
      this.row = next;
      const value = fill();
      [next, this.row] = [this.row, resume];
      if (next > end) throw new Error(`The report kept ${rows} rows, which are too few.`);
      return value;
    };
  }

  /** Lists a fact in words. */
  text(label: string, text: string): void {
    this.formats.push({ range: cellAddress({ row: this.row, column: 1 }), align: "right" });
    this.line([label, text]);
  }

  /** Shades cells of a table that the user may change. */
  markInput(range: string): void {
    this.formats.push({ range, style: "input" });
  }

  /** Lists an assumption, and gives what formulas write for it: its cell, its range, or "" if it is left out. */
  assumption(
    label: string,
    value: Pick<RangeInput, "text" | "expected" | "formula" | "single"> | number | string | null,
    numberFormat?: string,
    note?: string,
  ): string {
    if (value === null) return "";
    if (typeof value !== "object") return this.entry(label, value, "input", numberFormat, note);
    const { single, formula } = value;
    if (single?.effective) {
      return `LN(1+${this.entry(label, single.value, "input", NUMBER_FORMATS.percent, "a year, effective")})`;
    }
    if (single) {
      return this.entry(label, single.value, "input", numberFormat, note ?? LONE_NUMBERS[value.expected]);
    }
    if (formula !== "") this.text(label, value.text.trim().replace(/^=\s*/, ""));
    return formula;
  }

  /** Lists a live figure, from a formula without its "=", and gives its cell. */
  figure(label: string, formula: string, numberFormat?: string, note?: string): string {
    return this.entry(label, { formula: `=${formula}` }, "result", numberFormat, note);
  }

  /** A formula (without "=") that spills a table. `result` is what it gives now, header included. */
  table(title: string, formula: string, result: Rows, formats: Formats = {}): ReportTable {
    return this.place(title, [[{ formula: `=${formula}` }]], result, formats);
  }

  /**
   * A table of the report's own making, under a header. `cells` is given the table's place, so that formulas can refer
   * to the cells beside them; it may return fewer rows than `rows` where a formula spills down a column.
   */
  grid(
    title: string,
    header: readonly string[],
    rows: number,
    cells: (table: ReportTable) => PlanValue[][],
    formats: Formats = {},
  ): ReportTable {
    const column = this.widths.length;
    const table = this.place(title, [header], [header, ...Array.from({ length: rows }, () => [])], formats);
    const values = cells(table);
    this.blocks.push({ at: cellAddress({ row: TABLE_ROW + 1, column }), values });
    values[0]?.forEach((value, index) => {
      if (typeof value === "number") this.formats.push({ range: table.cell(index, -1), align: "right" });
    });
    return table;
  }

  chart(chart: Omit<PlanChart, "place">): void {
    this.charts.push(chart);
  }

  plan(): SheetPlan {
    const place = (index: number): string =>
      areaAddress({ row: this.row + 1 + index * (CHART_ROWS + 1), column: 0, rows: CHART_ROWS, columns: 3 });
    const charts = this.charts.map((chart, index) => ({ ...chart, place: place(index) }));
    return { name: this.name, blocks: this.blocks, formats: this.formats, columnWidths: this.widths, charts };
  }

  private line(values: PlanValue[], style?: CellStyle): void {
    const at = cellAddress({ row: this.row++, column: 0 });
    this.blocks.push({ at, values: [values] });
    if (style) this.formats.push({ range: at, style });
  }

  private entry(label: string, value: PlanValue, style: CellStyle, numberFormat?: string, note?: string): string {
    const { row } = this;
    this.line(note ? [label, value, `  ${note}`] : [label, value]);
    this.formats.push({ range: cellAddress({ row, column: 1 }), style, numberFormat, align: "right" });
    if (note) this.formats.push({ range: cellAddress({ row, column: 2 }), style: "note" });
    return cellAddress({ row, column: 1 }, "$");
  }

  private place(title: string, values: PlanBlock["values"], [header, ...body]: Rows, formats: Formats): ReportTable {
    const left = this.widths.length;
    const columnOf = (heading: string | number): number => {
      const index = typeof heading === "number" ? heading : header.indexOf(heading);
      if (index < 0) throw new Error(`The table "${title}" has no column "${heading}".`);
      return left + index;
    };
    const column: ReportTable["column"] = (heading, first = 0, rows = body.length - first) =>
      areaAddress({ row: TABLE_ROW + 1 + first, column: columnOf(heading), rows, columns: 1 });

    const titleAt = cellAddress({ row: TABLE_ROW - 1, column: left });
    this.blocks.push({ at: titleAt, values: [[title]] }, { at: cellAddress({ row: TABLE_ROW, column: left }), values });
    this.formats.push(
      { range: titleAt, style: "heading" },
      // A column with a number format holds numbers, even if they are not known yet.
      ...headerFormats({ row: TABLE_ROW, column: left }, [
        header,
        header.map((heading) => formats[String(heading)] && 0),
        ...body,
      ]),
    );
    header.forEach((heading, index) => {
      const cells = body.map((row) => row[index]);
      const counts = cells.every((cell) => typeof cell !== "number" || (Number.isInteger(cell) && cell < 10_000));
      const numberFormat = formats[String(heading)] ?? (counts ? undefined : formatFor(cells));
      if (numberFormat && body.length > 0) this.formats.push({ range: column(index), numberFormat });
      const longest = [heading, ...cells].reduce<number>(
        (most, cell) => Math.max(most, typeof cell === "string" ? cell.length : 0),
        0,
      );
      this.widths.push(Math.min(40, Math.max(15, longest + 2, Math.ceil((title.length * 1.2) / header.length))));
    });
    this.widths.push(3);
    return { column, cell: (heading, row) => column(heading, row, 1), spill: `${column(0, -1, 1)}#` };
  }
}
