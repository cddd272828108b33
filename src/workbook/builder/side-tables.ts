import type { PlanValue } from "./plan";
import { type Formats, type CellRows, Section, type PlacedTable } from "./section";

/** Tables that stand side by side with nothing beneath them, so that a spill may grow to any length. */
export class SideTables {
  readonly sections: Section[] = [];

  /** As `Section.table`, under a title. */
  table(title: string, formula: string, result: CellRows, formats?: Formats): PlacedTable {
    return this.sectionFor(title, result).table(formula, result, formats);
  }

  /** As `Section.grid`, under a title. */
  grid(
    title: string,
    header: readonly string[],
    rows: number,
    cells: (table: PlacedTable) => PlanValue[][],
    formats?: Formats,
  ): PlacedTable {
    return this.sectionFor(title, [header]).grid(header, rows, cells, formats);
  }

  private sectionFor(title: string, rows: CellRows): Section {
    const widths = rows[0].map((_, index) => {
      const longest = rows.reduce(
        (most, { [index]: cell }) => Math.max(most, typeof cell === "string" ? cell.length : 0),
        0,
      );
      return Math.min(40, Math.max(15, longest + 2, Math.ceil((title.length * 1.2) / rows[0].length)));
    });
    const section = new Section(widths);
    section.rows = 3;
    section.line([title], "heading");
    this.sections.push(section);
    return section;
  }
}
