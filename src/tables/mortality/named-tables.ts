import type { Mortality } from "../../core/basis/mortality";
import { refuse, show } from "../../core/refusal";
import { showCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { listOf } from "../cells/source";
import { isCalendarYear } from "../layout/label";
import { indexOfName, isSameName } from "../layout/names";
import { interpretMortality, mortalityCells } from "./mortality";

/** A range of mortality, and the argument that it came as. */
interface GivenRange {
  readonly grid: Grid;
  readonly argument: string;
}

/**
 * Several ranges as one `mortality`. There is a name for each range or, where some hold several tables, for each table.
 * Beside a generational table, a period table is written as one whose first year goes on for ever.
 */
export function namedTableCells(names: readonly string[], ranges: readonly GivenRange[]): Grid {
  const readings = ranges.map(({ grid, argument }) => interpretMortality(grid, {}, { argument }));
  const held = readings.map(({ tables }) => tables.map(({ mortality }) => withAges(mortality)));
  const count = held.flat().length;
  if (names.length !== held.length && names.length !== count) {
    refuse("names", `it has ${names.length} for ${count} tables; give one for each, as in {"male","female"}.`);
  }
  const waiting = [...names];
  const tables = held.flatMap((own, at) =>
    names.length === count ? renamed(own, waiting.splice(0, own.length)) : underName(own, names[at]),
  );
  const repeated = tables.find((table, at) => tables.findIndex(({ name }) => isSameName(name!, table.name!)) < at);
  if (repeated) refuse("names", `two tables are called ${showCell(repeated.name)}; give each its own name.`);

  const years = readings.flatMap(({ firstYear }) => firstYear ?? []);
  const dated = [...new Set(years.filter(isCalendarYear))];
  if (dated.length > 1) {
    const { argument } = ranges[readings.findIndex(({ firstYear }) => firstYear === dated[1])];
    refuse(argument, `the generational tables start in ${listOf(dated.map(show))}; start each at the valuation date.`);
  }
  return mortalityCells(tables, { firstYear: dated[0] ?? years[0] });
}

/** A constant force with no ages of its own would be read against its neighbour's. */
function withAges(table: Mortality): Mortality {
  if (table.ageless !== "constant") return table;
  return { ...table, ageless: undefined, ages: [0, 1], forces: [table.forces[0], table.forces[0]] };
}

const namesOf = (tables: readonly Mortality[]): string[] => tables.map(({ name = "" }) => name);

/** A table keeps to the name that it already has, whatever their order; the others are named in turn. */
function renamed(tables: readonly Mortality[], names: readonly string[]): Mortality[] {
  const found = names.map((name) => indexOfName(name, namesOf(tables)));
  const others = tables.filter((_, at) => !found.includes(at));
  return names.map((name, at) => ({ ...(tables[found[at]] ?? others.shift()), name }));
}

/** One name for a range: it picks the table of that name, or else follows each table's own, as in "male smoker". */
function underName(tables: readonly Mortality[], name: string): Mortality[] {
  const picked = tables.length === 1 ? tables[0] : tables[indexOfName(name, namesOf(tables))];
  return picked ? [{ ...picked, name }] : tables.map((table) => ({ ...table, name: `${table.name} ${name}` }));
}
