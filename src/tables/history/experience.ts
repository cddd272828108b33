import { type Experience, type History, valuesIn } from "../../core/basis/history";
import { refuse, show } from "../../core/refusal";
import { headerKey, showCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { allAges, type HistoryYear, longYears, requireHistory, wideYears } from "./layout";
import { columnName } from "../layout/columns";
import { isSameName } from "../layout/names";
import type { HeadedColumn } from "../layout/frame";
import { readNumbers } from "../layout/series";
import { pickStacked, unstack } from "../layout/stacked";
import { readAgeHeading, readMortalityHeading } from "../mortality/heading";
import { identify } from "../mortality/life-columns";
import { listOf, type RangeSource } from "../cells/source";

// Where the argument says what is wanted, a looser heading will do.
const LOOSELY: Record<string, RegExp> = { deaths: /\b(deaths?|dx)\b/, exposures: /\b(expos\w+|population)\b/ };

/** Reads deaths and exposures over the same ages and years. A year with no exposure at all is left out. With `skipBlanks`, a cell that only one of them fills counts as no exposure. */
export function readExperience(
  deathCells: Grid,
  exposureCells: Grid,
  column?: string | number,
  { skipBlanks = false } = {},
): Experience {
  const deaths = readCounts(deathCells, column, { argument: "deaths" });
  const exposures = readCounts(exposureCells, column, { argument: "exposures" });
  requireSame(deaths, exposures);
  requireSame(exposures, deaths);
  const { ages, years } = deaths;
  deaths.values.forEach((died, cell) => {
    const exposed = exposures.values[cell];
    const blank =
      Number.isNaN(died) && exposed > 0 ? deaths : Number.isNaN(exposed) && died > 0 ? exposures : undefined;
    if (blank && !skipBlanks) {
      const place = `age ${show(ages[cell % ages.length])} in ${show(years[Math.floor(cell / ages.length)])}`;
      const other = blank === deaths ? exposures : deaths;
      refuse(blank.argument, `there is no figure for ${place}, though there are ${other.argument}; enter one, or 0.`);
    }
    if (blank || !(exposed > 0)) deaths.values[cell] = exposures.values[cell] = 0;
  });
  const kept = years.flatMap((_, at) => (valuesIn(exposures, at).some(Boolean) ? [at] : []));
  if (kept.length === 0) refuse("exposures", "there is no exposure at any age; select the whole table.");
  const total = ({ values }: History): number => values.reduce((sum, value) => sum + value, 0);
  if (total(deaths) > total(exposures) && ages[0] < 90) {
    refuse(
      "deaths",
      "there are more deaths than years of exposure; check that deaths come first and exposures second.",
    );
  }
  const open = deaths.open || exposures.open;
  return { deaths: { ...onlyYears(deaths, kept), open }, exposures: { ...onlyYears(exposures, kept), open } };
}

/** A history of counts, with NaN for a missing cell. With `anyColumn`, the first of several will do. */
export function readCounts(
  grid: Grid,
  wanted: string | number | undefined,
  source: RangeSource,
  anyColumn = false,
): History {
  const { argument } = source;
  const [years, column] = countYears(grid, wanted, source, anyColumn);
  const ages = allAges(years, argument);
  const steps = new Map(ages.map((age, step) => [age, step]));
  const values = new Float64Array(ages.length * years.length).fill(NaN);
  years.forEach(({ axis, cells }, at) => {
    const own = cells(column);
    readNumbers(own, "the figure", argument).forEach((count, index) => {
      if (count < 0) refuse(argument, `the figure ${own.place(index)} is ${show(count)}; a count cannot be negative.`);
      values[at * ages.length + (steps.get(axis.labels[index]) as number)] = count;
    });
  });
  return { ages, years: years.map(({ year }) => year), values, open: years.some(({ axis }) => axis.open), argument };
}

function countYears(
  grid: Grid,
  wanted: string | number | undefined,
  source: RangeSource,
  anyColumn: boolean,
): [HistoryYear[], number] {
  const { argument } = source;
  const layout = requireHistory(grid, argument);
  const refuseRates = (heading: string): void => {
    if (!readMortalityHeading(heading)) return;
    refuse(argument, `the heading ${showCell(heading)} says that these are rates; pass counts of ${argument}.`);
  };
  if ("matrices" in layout) {
    const { matrices } = layout;
    const named = matrices.length === 1 ? matrices : matrices.filter(({ corner }) => mentions(corner, wanted));
    if (named.length !== 1) refuse(argument, "several tables stand side by side; select one, or name it as column.");
    refuseRates(named[0].corner);
    return [wideYears(named[0], source), 0];
  }
  const { year, age } = layout;
  const [stacked, rest] = pickStacked(unstack(layout.frame, argument), wanted);
  if (stacked.length > 1 && !anyColumn) {
    const names = stacked.map(({ name }) => showCell(name));
    refuse("column", `${argument} holds several populations; name one: ${listOf(names, "or")}.`);
  }
  const [{ frame }] = stacked;
  const counts = frame.columns.filter((column) => column !== year && column !== age && column.filled);
  if (counts.length > 1) source.listener?.note(`The columns are ${listOf(counts.map(columnName))}.`);
  const column = (anyColumn && counts[0]) || pickCounts(counts, rest, argument);
  if (column.heading.length > 1) refuseRates(column.heading);
  return [longYears(frame, year, age, source), column.index];
}

/** One range may hold both deaths and exposures, each under its own heading. */
function pickCounts(columns: HeadedColumn[], wanted: string | number | undefined, argument: string): HeadedColumn {
  if (columns.length === 0) refuse(argument, "the history has years and ages but no figures; select those too.");
  const kinds = identify(columns.map(({ heading }) => heading));
  const isOwn = ({ heading }: HeadedColumn, at: number): boolean =>
    (kinds[at] ?? readAgeHeading(heading))?.kind === argument || LOOSELY[argument]?.test(headerKey(heading));
  const own = columns.filter(isOwn);
  const choices = own.length > 0 ? own : columns;
  const names = listOf(choices.map(columnName), "or");
  if (wanted === undefined) {
    return choices.length === 1 ? choices[0] : refuse("column", `${argument} has several columns; name one: ${names}.`);
  }
  const column = choices.find(({ heading, index }) => mentions(heading, wanted) || index + 1 === wanted);
  return column ?? refuse("column", `${argument} has no column ${showCell(wanted)}; choose ${names}.`);
}

function mentions(heading: string, wanted: string | number | undefined): boolean {
  const rest = readAgeHeading(heading)?.name ?? heading;
  return wanted !== undefined && [heading, rest].some((name) => isSameName(String(wanted), name));
}

function requireSame(one: History, other: History): void {
  for (const [noun, axis] of [
    ["age", "ages"],
    ["year", "years"],
  ] as const) {
    const present = new Set(other[axis]);
    const missing = one[axis].find((label) => !present.has(label));
    if (missing === undefined) continue;
    refuse(
      other.argument,
      `${noun} ${show(missing)} is missing, though ${one.argument} has it; give both the same ${axis}.`,
    );
  }
}

function onlyYears(history: History, kept: number[]): History {
  const values = new Float64Array(kept.length * history.ages.length);
  kept.forEach((from, to) => values.set(valuesIn(history, from), to * history.ages.length));
  return { ...history, years: kept.map((at) => history.years[at]), values };
}
