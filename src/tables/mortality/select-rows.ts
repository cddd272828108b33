import type { SelectForces } from "../../core/basis/selection";
import { refuse, show } from "../../core/refusal";
import { isVoid, plainCell, toNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { tryReading } from "../cells/try-reading";
import type { Axis } from "../layout/axis";
import { findMatrices } from "../layout/matrix";
import { movedToSelectionAge, seemsByAttainedAge } from "./select-ages";
import { readSelectAges, readSelectForces } from "./select-rates";

/** What the ages down a table of select rates are. */
export const SELECT_ROWS = ["selection", "attained"] as const;

/** Select rates by attained age, laid out by age at selection: policy year j of a life stands j rows further down. */
export function bySelectionAge(grid: Grid, argument: string): Grid {
  // The headings of such a table are refused unless the user has said what its rows are.
  const unmarked = grid.map((cells) =>
    cells.map((cell) => {
      const text = plainCell(cell);
      return typeof text === "string" ? text.replace(/attained ?|(?<=\[x) ?[-−–] ?\d+/gi, "") : cell;
    }),
  );
  const { sheet, axis, columns } = readSelectAges(unmarked, argument);
  return [["age", ...columns.map((_, year) => year + 1)], ...movedToSelectionAge(rowsIn(sheet.rows, axis, columns))];
}

/** A warning for select rates that are taken to be by age at selection, though they look to be by attained age. */
export function selectRowsWarnings(grid: Grid): string[] {
  const isSelect = findMatrices(grid)[0]?.heads[0] <= 1;
  const read = isSelect ? tryReading(() => readSelectAges(grid, "select_rates")) : undefined;
  return read && seemsByAttainedAge(rowsIn(read.sheet.rows, read.axis, read.columns))
    ? [
        'As select rates, these wear off only if their rows are attained ages; if so, give SELECT_TABLE the rows "attained".',
      ]
    : [];
}

function rowsIn(cells: Grid, { labels, rows }: Axis, columns: readonly number[]): (number | string | null)[][] {
  const rate = (cell: unknown): number | string | null =>
    plainCell(cell) === null ? null : (toNumber(cell) ?? String(plainCell(cell)));
  return labels.map((age, at) => [age, ...columns.map((column) => rate(cells[rows[at]][column]))]);
}

/** The select forces at every age at selection that has a rate in its first year. */
export function readAllSelectForces(grid: Grid, argument: string): SelectForces {
  const { sheet, axis, columns } = readSelectAges(grid, argument);
  const ages = axis.labels.filter((_, at) => !isVoid(sheet.rows[axis.rows[at]][columns[0]]));
  if (ages.length === 0) refuse(argument, "it has no rates in the first policy year; fill them in.");
  const odd = ages.findIndex((age, at) => !Number.isInteger(age) || age !== ages[0] + at);
  if (odd >= 0) {
    const missing = show(Math.floor(ages[0]) + odd);
    refuse(argument, `it has no rates for selection at age ${missing}; give every whole age, or choose one age.`);
  }
  return { firstAge: ages[0], rows: ages.map((age) => readSelectForces(grid, age, argument)) };
}
