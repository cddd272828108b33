import type { SelectForces } from "../../core/basis/selection";
import { refuse, show } from "../../core/refusal";
import { isVoid, plainCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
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
  const rows = new Map(axis.labels.map((age, at) => [age, sheet.rows[axis.rows[at]]]));
  return [
    ["age", ...columns.map((_, year) => year + 1)],
    ...axis.labels.map((age) => [age, ...columns.map((column, year) => rows.get(age + year)?.[column] ?? null)]),
  ];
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
