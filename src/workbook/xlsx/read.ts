import { cellAddress, parseArea } from "../address";
import { shiftFormula } from "../formula/shift";
import { decodeText } from "../../tables/formats/text";
import { readXlsx, type Xlsx, type XlsxSheet } from "../../tables/formats/xlsx";
import type { SheetContents } from "../../tables/formats/xlsx-sheet";
import { unescapeCellText } from "../../tables/formats/xlsx-strings";
import { parseXml, scanXml } from "../../tables/formats/xml";
import { readSettings } from "./binding";
import type { Book, BookCell, BookSheet, CellLook } from "./book";
import { readLooks } from "./read-looks";
import { typedFormula } from "./stored-formula";

const LAST_COLUMN = 16_384;

/** What a Book cannot hold, by the parts of a file and the elements of a sheet that show it. */
const DROPPED_PARTS: readonly (readonly [RegExp, string])[] = [
  [/\/charts\//, "charts"],
  [/\/media\//, "pictures"],
  [/comments/i, "notes and comments"],
  [/\/pivot/, "pivot tables"],
  [/vbaProject/, "macros"],
  [/externalLinks|connections/, "links to other files"],
  [/\/theme\//, "fonts, borders and theme colours"],
];
const DROPPED_ELEMENTS = new Map([
  ["mergeCell", "merged cells"],
  ["conditionalFormatting", "conditional formats"],
  ["dataValidation", "data validation"],
  ["hyperlink", "hyperlinks"],
  ["autoFilter", "filters"],
  ["pane", "frozen panes"],
  ["sheetProtection", "sheet protection"],
]);

/** Opens an .xlsx file. `dropped` lists, in plain words, what the file has that the book does not. */
export function readBook(bytes: Uint8Array): { book: Book; dropped: string[] } {
  return bookIn(readXlsx(bytes));
}

/** The same, for a file that is open already. */
export function bookIn(xlsx: Xlsx): { book: Book; dropped: string[] } {
  const { archive, tables } = xlsx;
  const dropped = new Set(
    DROPPED_PARTS.flatMap(([mark, what]) => (archive.names.some((path) => mark.test(path)) ? what : [])),
  );
  const styles = archive.read("xl/styles.xml");
  const looks = readLooks(styles && parseXml(decodeText(styles)));
  const sheets = xlsx.sheets.map((sheet) => readSheet(xlsx, sheet, looks, dropped));
  const names = xlsx.names
    .filter(({ name }) => !/^_xl/i.test(name))
    .map(({ name, formula, sheet }) => ({
      name,
      formula: typedFormula(unescapeCellText(formula)),
      ...(sheet && { sheet }),
    }));
  return { book: { sheets, names, tables, settings: readSettings(archive) }, dropped: [...dropped] };
}

function readSheet(
  { archive }: Xlsx,
  sheet: XlsxSheet,
  looks: (CellLook | undefined)[],
  dropped: Set<string>,
): BookSheet {
  const cells = readCells(sheet);
  const columnWidths: (number | undefined)[] = [];
  if (sheet.hidden) dropped.add("the hiding of sheets, rows and columns");
  scanXml(decodeText(archive.read(sheet.path)!), {
    open(name, { r = "", s, t, min, max, width, hidden }) {
      if (DROPPED_ELEMENTS.has(name)) dropped.add(DROPPED_ELEMENTS.get(name)!);
      if (hidden === "1" || hidden === "true") dropped.add("the hiding of sheets, rows and columns");
      if (name === "f" && t === "dataTable") dropped.add("what-if data tables");
      if (name === "col" && Number(width) > 0 && Number(max) < LAST_COLUMN) {
        for (let column = Math.max(1, Number(min)); column <= Number(max); column++)
          columnWidths[column - 1] = Number(width);
      }
      const look = name === "c" && r !== "" && looks[Number(s)];
      if (!look) return;
      const { row, column } = parseArea(r);
      cells.set(r, { row, column, ...cells.get(r), look });
    },
    text: () => {},
    close: () => {},
  });
  return { name: sheet.name, cells: [...cells.values()], columnWidths: Array.from(columnWidths) };
}

/** A sheet's values and formulas, by address. */
/** A sheet's stored formulas, each as it reads in its own cell. */
export function ownFormulas({ formulas }: SheetContents): SheetContents["formulas"] {
  return formulas.map(({ filledFrom: first, ...cell }) =>
    first ? { ...cell, formula: shiftFormula(cell.formula, cell.row - first.row, cell.column - first.column) } : cell,
  );
}

function readCells(sheet: XlsxSheet): Map<string, BookCell> {
  const contents = sheet.read();
  const cells = new Map<string, BookCell>();
  contents.values.forEach((line, row) =>
    line.forEach((value, column) => value !== null && cells.set(cellAddress({ row, column }), { row, column, value })),
  );
  for (const { row, column, formula, spill } of ownFormulas(contents)) {
    const address = cellAddress({ row, column });
    const { rows, columns } = parseArea(spill ?? address);
    const typed = typedFormula(unescapeCellText(formula));
    cells.set(address, {
      row,
      column,
      ...cells.get(address),
      formula: typed,
      ...(rows * columns > 1 && { spill: { rows, columns } }),
    });
  }
  return cells;
}
