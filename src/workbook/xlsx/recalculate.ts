import { Refusal, refuse } from "../../core/refusal";
import { type Area, cellAddress, placesIn } from "../address";
import type { Book, BookCell, BookSheet, BookValue } from "./book";
import type { FormulaScope } from "../formula/evaluate";
import { Calculator, type Outcome } from "./calculator";
import type { SheetCell } from "./locate";
import { areaFilled } from "./sheet-index";

/** A formula that was recalculated, because it needs the add-in or feeds one that does. */
export interface Recalculated extends SheetCell, Outcome {
  readonly formula: string;
  readonly needsAddIn: boolean;
}

const MOST_PASSES = 8;

/** Recalculates the LIFE formulas of a workbook, or every formula. Gives the workbook with the new results, and each formula's outcome. */
export async function recalculate(
  saved: Book,
  { onCall, everyFormula }: Pick<FormulaScope, "onCall"> & { everyFormula?: boolean } = {},
): Promise<{ book: Book; formulas: Recalculated[]; calculator: Calculator }> {
  let book = saved;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const calculator = new Calculator(book, onCall);
    const all = book.sheets.flatMap(({ name: sheet, cells }) =>
      cells
        .filter(({ formula }) => formula !== undefined)
        .sort((a, b) => a.row - b.row || a.column - b.column)
        .map((cell) => ({ sheet, cell, needsAddIn: calculator.lifeUse.needs(cell.formula!, sheet) })),
    );
    for (const { sheet, cell, needsAddIn } of all)
      if (needsAddIn || everyFormula) await calculator.outcomeOf(cell, sheet);
    const done = all.flatMap((entry) => {
      const outcome = calculator.outcomes.get(entry.cell);
      return outcome ? { ...entry, outcome } : [];
    });
    // Where a result has grown over cells that were read as blank, the formulas that read them must go again.
    const grown = done.filter(({ cell, outcome }) => !covers(areaFilled(cell), areaOf(cell, outcome)));
    const isSettled = grown.every(({ sheet, cell, outcome }) =>
      calculator.reads.every((read) => read.sheet !== sheet || !overlap(read.area, areaOf(cell, outcome))),
    );
    if (!isSettled) {
      book = mapSheets(book, (cell) =>
        grown.some((entry) => entry.cell === cell) ? resized(cell, calculator.outcomes.get(cell)!) : cell,
      );
      continue;
    }
    const formulas = done.map(({ sheet, cell: { row, column, formula = "" }, needsAddIn, outcome }) => ({
      sheet,
      row,
      column,
      formula,
      needsAddIn,
      ...outcome,
    }));
    return {
      book: { ...book, sheets: book.sheets.map((sheet) => withResults(sheet, calculator)) },
      formulas,
      calculator,
    };
  }
  return refuse("file", "the sizes of its spills keep changing; recalculate it in Excel and save it.");
}

function areaOf({ row, column }: BookCell, { values }: Outcome): Area {
  return { row, column, rows: values.length, columns: values[0].length };
}

function covers(outer: Area, inner: Area): boolean {
  return outer.rows >= inner.rows && outer.columns >= inner.columns;
}

function overlap(a: Area, b: Area): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}

function resized(cell: BookCell, outcome: Outcome): BookCell {
  const [before, now] = [areaFilled(cell), areaOf(cell, outcome)];
  return { ...cell, spill: { rows: Math.max(before.rows, now.rows), columns: Math.max(before.columns, now.columns) } };
}

function mapSheets(book: Book, change: (cell: BookCell) => BookCell): Book {
  return { ...book, sheets: book.sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.map(change) })) };
}

function withResults(sheet: BookSheet, { outcomes }: Calculator): BookSheet {
  const cells = new Map(sheet.cells.map((cell) => [cellAddress(cell), cell]));
  for (const cell of sheet.cells) {
    const outcome = outcomes.get(cell);
    if (!outcome) continue;
    const area = areaOf(cell, outcome);
    const spill = area.rows * area.columns > 1 ? { rows: area.rows, columns: area.columns } : undefined;
    cells.set(cellAddress(cell), { ...cell, spill });
    for (const place of placesIn(areaFilled(resized(cell, outcome)))) {
      const result = outcome.values[place.row - cell.row]?.[place.column - cell.column];
      const value = result instanceof Refusal ? { error: "#VALUE!" } : (result as BookValue | undefined);
      cells.set(cellAddress(place), { ...cells.get(cellAddress(place)), ...place, value });
    }
  }
  return { ...sheet, cells: [...cells.values()] };
}
