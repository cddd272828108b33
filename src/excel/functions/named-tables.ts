import { refuse } from "../../core/refusal";
import { isOmitted } from "../../tables/cells/arguments";
import { errorText, isVoid, plainCell } from "../../tables/cells/cell";
import { namedTableCells } from "../../tables/mortality/named-tables";

/**
 * One mortality of several named tables, of any kinds and ages. Each keeps its own first age and ending, and each policy picks one through its table column.
 * @customfunction TABLES
 * @param names A name for each table, such as {"male","female"}.
 * @param table1 Ages beside a column headed qx, px, lx, mx or mu, a generational table, or a constant force.
 * @param table2 The next table.
 * @param table3 The next table.
 * @param table4 The next table.
 * @param table5 The next table.
 * @param table6 The next table.
 * @param table7 The next table.
 * @param table8 The next table.
 * @example =LIFE.TABLES({"annuitant","assured"}, annuitants, assured)
 */
export function tables(
  names: unknown[][],
  table1: unknown[][],
  table2?: unknown[][],
  table3?: unknown[][],
  table4?: unknown[][],
  table5?: unknown[][],
  table6?: unknown[][],
  table7?: unknown[][],
  table8?: unknown[][],
): unknown[][] {
  const given = [table1, table2, table3, table4, table5, table6, table7, table8];
  while (given.length > 1 && isOmitted(given.at(-1))) given.pop();
  const ranges = given.map((grid, at) => {
    const argument = `table${at + 1}`;
    return { grid: grid ?? refuse(argument, "it is left out; give the tables with no gap between them."), argument };
  });
  const cells = (names ?? []).flat();
  while (cells.length > 0 && isVoid(cells.at(-1))) cells.pop();
  if (cells.some((cell) => isVoid(cell) || errorText(cell))) {
    refuse("names", "one of them is blank or an error; give each table a name.");
  }
  return namedTableCells(
    cells.map((cell) => String(plainCell(cell))),
    ranges,
  );
}
