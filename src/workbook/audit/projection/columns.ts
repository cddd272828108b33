import { indices } from "../../../core/numerics/steps";
import type { PlanValue } from "../../builder/plan";
import type { ReportSheets } from "../../builder/report";
import { fixed, formula } from "../cells";

interface ProjectionColumn {
  readonly heading: string;
  readonly format: string;
  formula: string;
  /** What the first row holds, where the formula reads the row above. */
  first?: string | number;
}

/** A projection once it has its rows. Its methods take columns, or formulas of them. */
export interface PlacedProjection {
  range(column: string): string;
  inLastRow(formula: string): string;
}

const MARK = /‹(\d+)(↑?)›/g;

/** A formula of a row's columns, read in the row above. */
export function above(formula: string): string {
  return formula.replace(MARK, "‹$1↑›");
}

/**
 * The columns of a projection, each with one formula for all its rows. A column is a mark that stands in formulas for
 * its cell in the same row, until `place` turns it into an address.
 */
export class ProjectionColumns {
  private readonly list: ProjectionColumn[] = [];

  /** Adds a column, unless there is one under that heading already. A function is given the column itself. */
  add(heading: string, format: string, text: string | ((self: string) => string), first?: string | number): string {
    const known = this.list.findIndex((column) => column.heading === heading);
    if (known >= 0) return `‹${known}›`;
    const self = `‹${this.list.length}›`;
    this.list.push({ heading, format, formula: "", first });
    this.define(self, typeof text === "string" ? text : text(self));
    return self;
  }

  /** Gives a column its formula, where that was not known when it was added. */
  define(column: string, text: string): void {
    this.list[indexOf(column)].formula = text;
  }

  place(report: ReportSheets, title: string, rows: number): PlacedProjection {
    const { list } = this;
    let addresses: string[][] = [];
    const inRow = (text: string, row: number): string =>
      text.replace(MARK, (_, column: string, up: string) => addresses[up ? row - 1 : row][Number(column)]);
    const cellOf = (column: ProjectionColumn, row: number): PlanValue => {
      const content = row === 0 ? (column.first ?? column.formula) : column.formula;
      return typeof content === "number" ? content : formula(inRow(content, row));
    };
    const table = report.stackedGrid(
      title,
      list.map(({ heading }) => heading),
      rows,
      ({ cell }) => {
        addresses = indices(rows).map((row) => list.map((_, column) => cell(column, row)));
        return indices(rows).map((row) => list.map((column) => cellOf(column, row)));
      },
      Object.fromEntries(list.map(({ heading, format }) => [heading, format])),
    );
    return { range: (column) => fixed(table.column(indexOf(column))), inLastRow: (text) => inRow(text, rows - 1) };
  }
}

function indexOf(column: string): number {
  return Number(column.slice(1, -1));
}
