import type { Place } from "../address";
import type { PageSetup, PlanChart } from "../builder/plan";
import type { StyleLook } from "../builder/styles";
import type { XlsxTable } from "../../tables/formats/xlsx";

export type BookValue = number | string | boolean | { readonly error: string };

/** How a cell looks. Colours are six hexadecimal digits: "1F4E79". */
export interface CellLook extends StyleLook {
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  readonly numberFormat?: string;
}

export interface BookCell extends Place {
  /** A constant, a formula's last result, or part of the result that another cell's formula spilled. */
  readonly value?: BookValue;
  /** As a user types it: `=LIFE.ANNUITY(A1#, 0.03)`. */
  readonly formula?: string;
  /** The cells that the formula's result fills, its own included. */
  readonly spill?: { readonly rows: number; readonly columns: number };
  readonly look?: CellLook;
}

export interface BookSheet {
  readonly name: string;
  /** In any order, and at most one for each place. */
  readonly cells: readonly BookCell[];
  /** Widths in characters, from column A on. */
  readonly columnWidths?: readonly (number | undefined)[];
  readonly charts?: readonly PlanChart[];
  /** Heights in points, by row from 0. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  /** Ranges that are one cell each: "A2:F2". */
  readonly merges?: readonly string[];
  readonly page?: PageSetup;
  /** The rows that its spills need, where they have not been calculated yet. */
  readonly rows?: number;
}

/** A name for the whole workbook, or for one `sheet`. Its formula starts with "=": `=Data!$A$3:$B$58`. */
export interface BookName {
  readonly name: string;
  readonly formula: string;
  readonly sheet?: string;
}

/** As much of a workbook as this project writes to a file and reads back. */
export interface Book {
  readonly sheets: readonly BookSheet[];
  readonly names: readonly BookName[];
  readonly tables?: readonly XlsxTable[];
  /** The pane's settings, saved hedges among them: any JSON by key. */
  readonly settings: Readonly<Record<string, unknown>>;
}
