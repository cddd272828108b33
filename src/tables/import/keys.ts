import type { ImportedCell } from "./imported";

const ALWAYS_KEPT = ["year", "sex", "date", "country"];
const ATTRIBUTE = /flag|\bunit|\buom\b|\bobs |\bcode\b|\bid\b/;

/**
 * The key columns that are needed to tell a list's rows apart. Statistical offices add others, which repeat those (a
 * code beside its label) or remark on single figures ("provisional"), and would split one table into many.
 */
export function withoutIdleKeys(
  rows: readonly ImportedCell[][],
  axisColumn: number,
  keys: ReadonlyMap<number, string>,
): ReadonlyMap<number, string> {
  if ([...keys.values()].every((key) => ALWAYS_KEPT.includes(key)) || keys.size < 2) return keys;
  const records = rows.filter((cells) => cells[axisColumn] !== null);
  const coded = new Map([axisColumn, ...keys.keys()].map((column) => [column, codesOf(records, column)]));
  const varying = [...coded.keys()].filter((column) => coded.get(column)!.count > 1);
  const tuples = (columns: readonly number[]): number => distinctRows(columns.map((column) => coded.get(column)!));
  const all = tuples(varying);
  const isAttribute = (column: number): number => Number(ATTRIBUTE.test(keys.get(column) ?? ""));
  const doubtful = varying
    .filter((column) => column !== axisColumn && !ALWAYS_KEPT.includes(keys.get(column) ?? ""))
    .sort((left, right) => isAttribute(right) - isAttribute(left) || coded.get(right)!.count - coded.get(left)!.count);
  const needed = doubtful.reduce((kept, column) => {
    const rest = kept.filter((other) => other !== column);
    return tuples(rest) === all ? rest : kept;
  }, varying);
  // A key that is blank at first would seem to start another table where it is first filled.
  const isConstant = (column: number): boolean => !varying.includes(column) && records[0][column] !== null;
  return new Map([...keys].filter(([column]) => needed.includes(column) || isConstant(column)));
}

interface Coded {
  readonly codes: Int32Array;
  readonly count: number;
}

/** A number for each row's value, where a blank takes the value above it. */
function codesOf(rows: readonly ImportedCell[][], column: number): Coded {
  const known = new Map<ImportedCell, number>();
  const codes = new Int32Array(rows.length);
  rows.forEach((cells, row) => {
    const cell = cells[column];
    if (cell !== null && !known.has(cell)) known.set(cell, known.size);
    codes[row] = known.get(cell) ?? codes[row - 1] ?? 0;
  });
  return { codes, count: known.size };
}

function distinctRows(columns: readonly Coded[]): number {
  const joined = columns.slice(1).reduce((so, next): Coded => {
    const known = new Map<number, number>();
    const codes = so.codes.map((code, row) => {
      const pair = code * next.count + next.codes[row];
      if (!known.has(pair)) known.set(pair, known.size);
      return known.get(pair)!;
    });
    return { codes, count: known.size };
  }, columns[0]);
  return joined?.count ?? 1;
}
