import { areaAddress, parseArea, sheetPrefix } from "../address";

/** A formula in English with commas, starting with "=". */
export interface Formula {
  readonly formula: string;
}

/** What a planned cell holds. A string is always text, whatever it looks like; null is an empty cell. */
export type PlanValue = number | string | boolean | null | Formula;

/** `input` marks a cell that the user may change; `result` marks a headline figure. */
export type CellStyle = "title" | "heading" | "header" | "note" | "input" | "result" | "warning";

/** A rectangle of cells, by its top left address on the sheet: "A1". A formula may spill beyond it. */
export interface PlanBlock {
  readonly at: string;
  readonly values: readonly (readonly PlanValue[])[];
}

/** How a range looks: "B2:B9". It may cover cells that a formula spills into. */
export interface PlanFormat {
  readonly range: string;
  readonly style?: CellStyle;
  readonly numberFormat?: string;
  /** For text that stands over or among numbers. */
  readonly align?: "right";
}

export interface PlanSeries {
  readonly name: string;
  readonly values: string;
  /** For columns: its place in the palette, or "none" for one that only holds up those stacked on it. */
  readonly colour?: number | "none";
}

/** A native chart. Ranges are on the same sheet and exclude headers. */
export interface PlanChart {
  readonly kind: "line" | "scatter" | "column" | "stacked column" | "bar";
  readonly title: string;
  readonly categories: string;
  readonly series: readonly PlanSeries[];
  /** By default there is a legend for two or more series. */
  readonly legend?: boolean;
  readonly categoryTitle?: string;
  readonly valueTitle?: string;
  /** The cells that the chart covers: "H2:O18". */
  readonly place: string;
}

export interface NamedRange {
  readonly name: string;
  readonly range: string;
}

/** Shows a serial number as a date, in a way that no country misreads. */
export const DATE_FORMAT = "yyyy-mm-dd";

/** A new sheet as plain data, which the pane writes to a workbook and the build writes to a file. */
export interface SheetPlan {
  /** The name wanted. Formulas refer to their own sheet without naming it, since the name may be taken. */
  readonly name: string;
  readonly blocks: readonly PlanBlock[];
  readonly formats?: readonly PlanFormat[];
  /** Widths in characters, from column A on. */
  readonly columnWidths?: readonly number[];
  /** Workbook-wide names for ranges on this sheet, or for spills: "A5#". */
  readonly names?: readonly NamedRange[];
  /** Excel tables, each with its header row, whose cells must be distinct texts. Formulas write `name[#All]`. */
  readonly tables?: readonly NamedRange[];
  /** The rows that the sheet's spills need. Only the preview has fewer than Excel's million. */
  readonly rows?: number;
  readonly charts?: readonly PlanChart[];
}

/** Whether a planned cell holds a formula. */
export function isFormula(value: PlanValue): value is Formula {
  return typeof value === "object" && value !== null;
}

/** The text of every formula in a plan. */
export function formulasIn(plan: SheetPlan): string[] {
  const rows = plan.blocks.flatMap(({ values }) => values.filter((row) => row.some(isFormula)));
  return rows.flatMap((row) => row.filter(isFormula)).map(({ formula }) => formula);
}

/** What a name for a planned range or spill refers to: `=Data!$A$5#`. */
export function refersTo(sheet: string, range: string): string {
  const cells = areaAddress(parseArea(range.replace("#", "")), "$");
  return `=${sheetPrefix(sheet)}${cells}${range.endsWith("#") ? "#" : ""}`;
}

/** A number, text or truth value as a formula writes it. */
export function literal(value: unknown): string {
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}
