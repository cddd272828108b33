import type { Book } from "../../../src/workbook/xlsx/book";
import { cellsOf } from "../../support/books";

/** A plan under another name, with its workings. */
export function renamed(plan, name: string) {
  return { ...plan, name, workings: { ...plan.workings, name: `${name} workings` } };
}

/** The rows of a calculated summary's table whose second heading is `heading`, with their six cells' values. */
function tableOn(book: Book, sheet: string, heading: string) {
  const cells = cellsOf(book, sheet);
  const header = Object.values(cells).find(({ value }) => value === heading);
  const rows = [];
  for (let row = header ? header.row + 2 : 0; cells[`F${row}`]?.formula; row++)
    rows.push({ row, values: [..."ABCDEF"].map((column) => cells[`${column}${row}`]?.value) });
  return rows;
}

/** Each figure by the sheet's own formulas, and by the add-in when the sheet was made. */
export function resultsOn(book: Book, sheet: string) {
  return tableOn(book, sheet, "Add-in then").map(({ row, values: [label, own, made] }) => ({ row, label, own, made }));
}

/** The tie as it was made: what is rebuilt together with the other rows, and the add-in's figure for the whole. */
export function tieOn(book: Book, sheet: string) {
  return tableOn(book, sheet, "Together")
    .map(({ values: [label, , , together, whole] }) => ({ label, together, whole }))
    .filter(({ label }) => label.endsWith("then"));
}

export function expectSame(actual, expected) {
  expect(actual).toEqual(expect.any(Number));
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * Math.max(1, Math.abs(expected)));
}

export function errorsOn(book: Book, sheet: string) {
  const cells = [sheet, `${sheet} workings`].flatMap((name) => Object.values(cellsOf(book, name)));
  return cells.filter(({ value }) => typeof value === "object").slice(0, 3);
}
