import { refuse } from "../../core/refusal";
import { areaAddress, type Place, placesIn } from "../address";
import type { Book, BookCell } from "../xlsx/book";
import { siteText } from "../xlsx/calculator";
import { LifeUse } from "../xlsx/life-use";
import { locate, type SheetCell } from "../xlsx/locate";
import { areaFilled, SheetIndex } from "../xlsx/sheet-index";
import { tokenize } from "../formula/tokens";

export interface FrozenFormula {
  readonly sheet: string;
  readonly cell: BookCell;
  /** Whether any of its result is an error. */
  readonly hasError: boolean;
}

/** The formulas of a workbook that need the add-in, and so become values. */
export class FrozenSet {
  readonly formulas: FrozenFormula[] = [];
  readonly lifeUse: LifeUse;
  private readonly cells = new Set<BookCell | undefined>();
  private readonly sheets: Map<string, SheetIndex>;

  constructor(private readonly book: Book) {
    this.lifeUse = new LifeUse(book.names);
    this.sheets = new Map(book.sheets.map((sheet) => [sheet.name, new SheetIndex(sheet)]));
    for (const { name: sheet, cells } of book.sheets) {
      const index = this.sheets.get(sheet)!;
      const needing = cells.filter(({ formula }) => formula !== undefined && this.lifeUse.needs(formula, sheet));
      for (const cell of needing.sort((a, b) => a.row - b.row || a.column - b.column)) {
        if (cell.value === undefined) {
          refuse(
            "workbook",
            `${siteText({ ...cell, sheet })} has no result yet; let the workbook finish calculating and try again.`,
          );
        }
        const hasError = [...placesIn(areaFilled(cell))].some((place) => typeof index.at(place)?.value === "object");
        this.formulas.push({ sheet, cell, hasError });
        this.cells.add(cell);
      }
    }
  }

  /** Whether a place holds a frozen result, or a part of one. */
  holds(sheet: string, place: Place): boolean {
    return this.cells.has(this.sheets.get(sheet)?.ownerOf(place));
  }

  /** A stored formula with each frozen spill (`A1#`) given as its plain range, since a value spills nothing. */
  withoutSpills(stored: string, from: SheetCell): string {
    if (!/ANCHORARRAY/i.test(stored)) return stored;
    const pieces = tokenize(stored).map(({ text }) => text);
    for (const [index, piece] of pieces.entries()) {
      if (!/^_xlfn\.ANCHORARRAY\($/i.test(piece) || pieces[index + 2] !== ")") continue;
      const range = this.spillRange(pieces[index + 1], from);
      if (range) pieces.splice(index, 3, range, "", "");
    }
    return pieces.join("");
  }

  private spillRange(reference: string, from: SheetCell, depth = 0): string | undefined {
    const target = locate(this.book, reference, from);
    if (!target || depth > this.book.names.length) return undefined;
    if ("formula" in target) return this.spillRange(target.formula.slice(1), from, depth + 1);
    const anchor = this.sheets.get(target.sheet)!.at(target.area);
    if (!anchor || !this.cells.has(anchor)) return undefined;
    return reference.slice(0, reference.lastIndexOf("!") + 1) + areaAddress(areaFilled(anchor), "$");
  }
}
