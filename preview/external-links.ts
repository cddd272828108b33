// The preview can neither follow nor keep a link to another workbook, and Excel offers to repair a file that has a
// formula without its link. So links are broken, as Excel's own Break Link does: the formulas become their last values.
import { cellAddress, sheetPrefix } from "../src/workbook/address";
import { tokenize } from "../src/workbook/formula/tokens";
import type { Book } from "../src/workbook/xlsx/book";

/** `[1]Sheet!A1`, `[1]!name` or `'[Rates.xlsx]My sheet'!A1`. No sheet of this workbook can have a bracket in its name. */
function isExternal(formula: string): boolean {
  const pieces = formula.match(/"(?:[^"]|"")*"|'(?:[^']|'')*'!|\][\p{L}\p{N}_.:]*!/gu) ?? [];
  return pieces.some((piece) => !piece.startsWith('"') && piece.includes("]"));
}

/** A book that refers to no other, and the cells and names that did. */
export function withoutLinks(book: Book): { book: Book; broken: string[] } {
  const lost = book.names.filter(({ formula }) => isExternal(formula));
  const lostNames = new Set(lost.map(({ name }) => name.toLowerCase()));
  const usesLostName = (formula: string): boolean =>
    tokenize(formula).some(({ kind, text }) => kind === "reference" && lostNames.has(text.toLowerCase()));
  const broken: string[] = [];
  const sheets = book.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.map((cell) => {
      const { formula, value = { error: "#REF!" } } = cell;
      if (!formula || !(isExternal(formula) || (lost.length > 0 && usesLostName(formula)))) return cell;
      broken.push(sheetPrefix(sheet.name) + cellAddress(cell));
      return { ...cell, value, formula: undefined, spill: undefined };
    }),
  }));
  const names = book.names.map((name) => (lost.includes(name) ? { ...name, formula: "=#REF!" } : name));
  return { book: { ...book, sheets, names }, broken: [...broken, ...lost.map(({ name }) => name)] };
}
