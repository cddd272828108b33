import { headerKey } from "../cells/cell";
import { curveTable } from "../import/quotes";
import type { SheetRecogniser } from "../import/sheet";
import { rateAt } from "../import/shapes/dated-rows";

/** EIOPA's Solvency II curves: countries across, their parameters above, then annual spot rates by term. */
export const eiopaCurves: SheetRecogniser = (sheet) => {
  const top = sheet.cells.slice(0, 20);
  const parameters = top.findIndex((line) => line.some((cell) => headerKey(cell) === "ufr"));
  const termColumn = top[parameters]?.findIndex((cell) => headerKey(cell) === "ufr") ?? -1;
  const header = top.findIndex((line) => line.slice(termColumn + 1).some((cell) => typeof cell === "string"));
  if (termColumn < 0 || header < 0 || header > parameters || !top.some((line) => headerKey(line[termColumn]) === "llp"))
    return undefined;
  const rows = sheet.cells.flatMap((line, row) =>
    row > parameters && typeof line[termColumn] === "number" ? [row] : [],
  );
  const columns = top[header].flatMap((name, column) =>
    column > termColumn && name !== null && typeof sheet.cells[rows[0]]?.[column] === "number" ? [column] : [],
  );
  // The sheet of volatility adjustments has the same layout, and holds spreads.
  if (columns.length === 0 || headerKey(sheet.name) === "va") return undefined;

  return (chooser) => {
    const names = columns.map((column) => String(top[header][column]));
    const column = columns[names.indexOf(chooser.pick("country", "Country", names))];
    const quoted = rows.flatMap((row) => {
      const rate = rateAt(sheet, row, column);
      return rate === undefined ? [] : [{ term: Number(sheet.cells[row][termColumn]), rate }];
    });
    const code = top[header + 1][column];
    const title = `EIOPA risk-free curve ${typeof code === "string" ? code : top[header][column]}`;
    return { title, ...curveTable(quoted, { kind: "spot", compounding: 1, per: 1 }) };
  };
};
