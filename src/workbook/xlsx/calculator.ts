import type { Grid } from "../../tables/cells/grid";
import { Refusal, refuse } from "../../core/refusal";
import { type Area, cellAddress, placesIn, sheetPrefix } from "../address";
import { evaluateFormula, type FormulaScope } from "../formula/evaluate";
import { shiftFormula } from "../formula/shift";
import { tokenize, Unevaluable } from "../formula/tokens";
import type { Book, BookCell, BookName } from "./book";
import { LifeUse } from "./life-use";
import { locate, type SheetCell } from "./locate";
import { areaFilled, SheetIndex } from "./sheet-index";

/** What became of one formula. */
export interface Outcome {
  /** A refusal, of the whole or of single cells, stands in the grid. */
  readonly values: Grid;
  /** Set where only Excel can work the formula out: why. `values` is then its saved result, if that still holds. */
  readonly skipped?: string;
}

/** "Sheet1!B3". */
export function siteText(site: SheetCell): string {
  return sheetPrefix(site.sheet) + cellAddress(site);
}

/** Works out a workbook's formulas on demand, each once and after those that it depends on. */
export class Calculator {
  readonly outcomes = new Map<BookCell, Outcome>();
  /** Every range that a formula has read. */
  readonly reads: { sheet: string; area: Area }[] = [];
  readonly lifeUse: LifeUse;
  private readonly sheets: Map<string, SheetIndex>;
  private readonly underWay = new Set<BookCell>();
  /** How many values have been read that differ from those saved. */
  private changesRead = 0;

  constructor(
    private readonly book: Book,
    private readonly onCall?: FormulaScope["onCall"],
  ) {
    this.sheets = new Map(book.sheets.map((sheet) => [sheet.name, new SheetIndex(sheet)]));
    this.lifeUse = new LifeUse(book.names);
  }

  /** What a formula at `site` can see. `within` are the names that are being worked out on its behalf. */
  scopeAt(site: SheetCell, within: readonly BookName[] = []): FormulaScope {
    return { resolve: (reference) => this.resolve(reference, site, within), onCall: this.onCall };
  }

  /** Ask for one outcome at a time: a cell that is still under way is taken for a circle. */
  async outcomeOf(cell: BookCell, sheet: string): Promise<Outcome> {
    const site = { sheet, row: cell.row, column: cell.column };
    if (!this.outcomes.has(cell)) {
      if (this.underWay.has(cell)) refuseCircle(siteText(site));
      this.underWay.add(cell);
      // Waiting first unwinds the stack, which a long chain of formulas would overflow.
      await undefined;
      this.outcomes.set(cell, await this.calculate(cell, site));
      this.underWay.delete(cell);
    }
    return this.outcomes.get(cell)!;
  }

  private async calculate(cell: BookCell, site: SheetCell): Promise<Outcome> {
    try {
      const values = await evaluateFormula(cell.formula!, this.scopeAt(site));
      const isSingle = values.length * values[0].length === 1;
      if (!isSingle && !cell.spill && cell.value !== undefined && !this.lifeUse.needs(cell.formula!, site.sheet)) {
        throw new Unevaluable("formula: it takes one cell from a range.");
      }
      this.checkRoom(cell, site, values);
      return { values: values.map((row) => row.map((value) => value ?? 0)) };
    } catch (error) {
      if (error instanceof Unevaluable) return this.keepSaved(cell, site, error.message.replace(/^formula: /, ""));
      if (error instanceof Refusal) return { values: [[error]] };
      throw error;
    }
  }

  private checkRoom(cell: BookCell, site: SheetCell, values: Grid): void {
    const sheet = this.sheets.get(site.sheet)!;
    for (const place of placesIn({ ...site, rows: values.length, columns: values[0].length })) {
      if ((sheet.ownerOf(place) ?? sheet.at(place) ?? cell) === cell) continue;
      refuse("formula", `the result at ${siteText(site)} cannot spill over ${cellAddress(place)}; clear that cell.`);
    }
  }

  /** The saved result of a formula holds only while everything that it reads is as it was saved. */
  private async keepSaved(cell: BookCell, site: SheetCell, skipped: string): Promise<Outcome> {
    const before = this.changesRead;
    for (const { kind, text } of tokenize(cell.formula!)) {
      if (kind !== "reference") continue;
      await this.resolve(text, site).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
      });
    }
    if (cell.value === undefined || this.changesRead > before) {
      const lack = cell.value === undefined ? "it has no saved result" : "its saved result is out of date";
      const sentence = `only Excel can work out ${siteText(site)}, and ${lack}; recalculate in Excel and save.`;
      return { values: [[new Refusal(`formula: ${sentence}`)]], skipped };
    }
    const sheet = this.sheets.get(site.sheet)!;
    return { values: gridOver(areaFilled(cell), (row, column) => sheet.at({ row, column })?.value ?? 0), skipped };
  }

  private async resolve(
    reference: string,
    from: SheetCell,
    within: readonly BookName[] = [],
  ): Promise<Grid | undefined> {
    const target = locate(this.book, reference, from);
    if (!target) return undefined;
    if ("formula" in target) {
      // A name that moves with the cell using it is stored as seen from A1, and wraps round the sheet's edges.
      if (shiftFormula(target.formula, 1, 1) !== target.formula) return undefined;
      if (within.includes(target)) refuseCircle(target.name);
      return evaluateFormula(target.formula, this.scopeAt(from, [...within, target]));
    }
    const sheet = this.sheets.get(target.sheet)!;
    if (!target.isSpill) return this.read(target.sheet, sheet.trim(target.area));
    const anchor = sheet.at(target.area);
    if (!anchor?.formula)
      refuse("formula", `${reference} is not the start of a spill; refer to the formula's own cell.`);
    const { values } = await this.outcomeOf(anchor, target.sheet);
    values.forEach((line, row) =>
      line.forEach((value, column) =>
        this.noteChange(value, sheet.at({ row: anchor.row + row, column: anchor.column + column })),
      ),
    );
    if (values.length * values[0].length < areaFilled(anchor).rows * areaFilled(anchor).columns) this.changesRead++;
    return values;
  }

  private async read(name: string, area: Area): Promise<Grid> {
    const sheet = this.sheets.get(name)!;
    this.reads.push({ sheet: name, area });
    for (const place of placesIn(area)) {
      const owner = sheet.ownerOf(place);
      if (owner && !this.outcomes.has(owner)) await this.outcomeOf(owner, name);
    }
    return gridOver(area, (row, column) => {
      const [saved, owner] = [sheet.at({ row, column }), sheet.ownerOf({ row, column })];
      if (!owner) return saved?.value ?? null;
      const { values } = this.outcomes.get(owner)!;
      // Every cell of a spill that failed has failed, rather than being blank.
      const failure = values.length * values[0].length === 1 && values[0][0] instanceof Refusal ? values[0][0] : null;
      const value = values[row - owner.row]?.[column - owner.column] ?? failure;
      this.noteChange(value, saved);
      return value;
    });
  }

  private noteChange(value: unknown, cell: BookCell | undefined): void {
    const saved = cell?.value ?? null;
    const isClose =
      typeof value === "number" && typeof saved === "number" && Math.abs(value - saved) <= 1e-12 * Math.abs(saved);
    const failsStill = value instanceof Refusal && saved !== null && typeof saved === "object";
    if (value !== saved && !isClose && !failsStill) this.changesRead++;
  }
}

function refuseCircle(place: string): never {
  return refuse("formula", `${place} depends on itself; break the circle.`);
}

function gridOver(area: Area, cell: (row: number, column: number) => unknown): Grid {
  return Array.from({ length: area.rows }, (_, row) =>
    Array.from({ length: area.columns }, (_, column) => cell(area.row + row, area.column + column)),
  );
}
