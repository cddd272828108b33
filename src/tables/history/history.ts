import { type History, indexOfYear, mortalityIn, valuesIn } from "../../core/basis/history";
import { OLD_AGE } from "../../core/basis/table-end";
import { refuse, show } from "../../core/refusal";
import { titlesOf } from "../layout/columns";
import { mentionsBirthYears } from "../layout/vocabulary";
import { readOrUnfold } from "../import/unfold";
import { headerKey, showCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { allAges, type HistoryLayout, type HistoryYear, longYears, requireHistory, wideYears } from "./layout";
import { isSameName } from "../layout/names";
import type { Frame } from "../layout/frame";
import { pickStacked, unstack } from "../layout/stacked";
import {
  alone,
  figuresOf,
  groupTables,
  type KindColumn,
  headedTables,
  type TableColumns,
  type MortalityOptions,
  refuseNoKind,
} from "../mortality/columns";
import { toForces } from "../mortality/forces";
import { recognise } from "../mortality/recognise";
import { type MortalityKind, readAgeHeading, readMortalityHeading } from "../mortality/heading";
import type { TableReading } from "../mortality/period";
import { listOf, type RangeSource, UNCLEAR_LAYOUT } from "../cells/source";

export { readExperience } from "./experience";

/** A history of forces, with the kind of rate that it was read from. */
interface HistoryReading {
  readonly history: History;
  readonly kind: MortalityKind;
  readonly name: string;
}

/** One population's rates within a history, not yet read. */
interface PopulationRates {
  readonly years: HistoryYear[];
  readonly table: TableColumns;
  readonly titles: string;
}

/** Reads a history of rates as forces. `choice` picks among several populations, in a function that has a `column`. */
export function readHistory(grid: Grid, argument: string, choice?: { column?: string | number }): History {
  const readings = readHistories(grid, choice ?? {}, { argument });
  if (readings.length > 1) {
    const names = listOf(readings.map(({ name }) => showCell(name)));
    const mend = choice ? ", or name it as column" : "";
    refuse(argument, `the history holds ${names}; select just one beside Year and Age${mend}.`);
  }
  return readings[0].history;
}

/** Every population in a history of rates, or the one that the options pick. */
export function readHistories(grid: Grid, options: MortalityOptions, source: RangeSource): HistoryReading[] {
  return readOrUnfold(grid, options, "history", source, (cells, stated) => {
    const populations = populationsOf(requireHistory(cells, source.argument), stated, source);
    if (mentionsBirthYears(populations[0].titles)) {
      refuse(
        source.argument,
        "its title says that the years are years of birth, where calendar years are needed; take one of them with " +
          "LIFE.MORTALITY(range, , , 1950), or leave the title out if they are calendar years.",
      );
    }
    return populations.map((population) => readPopulation(population, stated, source));
  });
}

/** The period tables of one year: the one stated, or the only one. */
export function readHistoryYear(layout: HistoryLayout, options: MortalityOptions, source: RangeSource): TableReading[] {
  const { argument } = source;
  const populations = populationsOf(layout, options, source);
  return populations.map((population) => {
    const { years: all, table } = population;
    const years = all.map(({ year }) => year);
    const last = show(years[years.length - 1]);
    if (options.year === undefined && years.length > 1) {
      refuse(
        argument,
        `this is a history of the years ${show(years[0])} to ${last}, where one year is needed; ` +
          `use LIFE.MORTALITY(range, , , ${last}), or LIFE.COHORT to follow the years.`,
      );
    }
    const { heading } = table.candidates[0].column;
    // One year's table is held to the rules of any other, whatever the layout.
    if (options.year === undefined && !options.kind && !readAgeHeading(heading)) refuseNoKind(heading, argument);
    const year = options.year ?? years[0];
    const { history, kind, name } = readPopulation(
      { ...population, years: [all[indexOfYear({ years, argument }, year)]] },
      options,
      source,
    );
    return { mortality: { ...mortalityIn(history, year), name: populations.length > 1 ? name : undefined }, kind };
  });
}

/** A history as wide cells: ages down, years across and `corner` naming the kind. */
export function historyCells(history: History, corner = "mx"): Grid {
  const { ages, years, values, open } = history;
  const isMarked = (step: number): boolean => Boolean(open) && step === ages.length - 1 && ages[step] < OLD_AGE;
  const rows = ages.map((age, step) => [
    isMarked(step) ? `${show(age)}+` : age,
    ...years.map((_, at) => values[at * ages.length + step]).map((value) => (Number.isNaN(value) ? "" : value)),
  ]);
  return [[corner, ...years], ...rows];
}

function populationsOf(layout: HistoryLayout, options: MortalityOptions, source: RangeSource): PopulationRates[] {
  const { argument } = source;
  if ("frame" in layout) {
    const { year, age } = layout;
    const [stacked, picked] = pickStacked(unstack(layout.frame, argument), options.column);
    return stacked.flatMap(({ name: group, frame }) => {
      const years = longYears(frame, year, age, source);
      const values: Frame = { ...frame, columns: frame.columns.filter((column) => column !== year && column !== age) };
      const tables = longKinds(values, { ...options, column: picked }, source);
      const named = (one: KindColumn): KindColumn =>
        group ? { ...one, name: tables.length > 1 ? `${group} ${one.name}`.trim() : group } : one;
      const titles = titlesOf(frame);
      return tables.map(({ candidates, all }) => ({
        years,
        table: { candidates: candidates.map(named), all },
        titles,
      }));
    });
  }
  const all = layout.matrices.map((matrix) => {
    const heading = readMortalityHeading(matrix.corner);
    const kind = options.kind ?? heading?.kind;
    if (!kind) {
      refuse(
        argument,
        `the corner cell, above the ages and before the years, names no kind; put mx, mu or qx there.`,
        UNCLEAR_LAYOUT,
      );
    }
    const column = { index: 0, heading: matrix.corner, filled: true };
    const name = heading?.name ?? "";
    return { matrix, name, table: alone({ column, kind, headedPer: heading?.per, name }) };
  });
  const wanted = all.filter(({ name }) => !name || isSameName(String(options.column ?? name), name));
  if (wanted.length === 0) refuse("column", `no table is named ${showCell(options.column)}; check the corner cell.`);
  return wanted.map(({ matrix, table }) => ({ years: wideYears(matrix, source), table, titles: titlesOf(matrix) }));
}

/** Rates headed Female, Male and Total are mx, as the Human Mortality Database has them. */
function longKinds(frame: Frame, options: MortalityOptions, { argument, listener }: RangeSource): TableColumns[] {
  if (headedTables(frame).length > 0) return groupTables(frame, options, argument);
  const filled = frame.columns.filter((column) => column.filled);
  const isSex = ({ heading }: { heading: string }): boolean => /^(female|male|total)$/.test(headerKey(heading));
  const kind = options.kind ?? (filled.some(isSex) ? "mx" : refuseNoKind(filled[0]?.heading ?? "", argument));
  if (!options.kind) listener?.note("Rates headed Female, Male or Total are read as mx; head them qx if they are q.");
  if (options.column !== undefined) return groupTables(frame, { ...options, kind }, argument);
  if (filled.length === 0) refuse(argument, "the history has years and ages but no rates; select those too.");
  return filled
    .filter((column) => options.kind || isSex(column))
    .map((column) => alone({ column, kind, name: column.heading }));
}

function readPopulation(
  { years, table, titles }: PopulationRates,
  options: MortalityOptions,
  source: RangeSource,
): HistoryReading {
  const { argument, listener } = source;
  const ages = allAges(years, argument);
  const found = years.flatMap(({ year, axis, cells }) => {
    const start = ages.indexOf(axis.labels[0]);
    const skipped = axis.labels.findIndex((age, step) => age !== ages[start + step]);
    if (skipped > 0) refuse(argument, `age ${show(ages[start + skipped])} is missing in ${show(year)}; add its row.`);
    const { place } = cells(0);
    const own = {
      ages: axis.labels,
      open: axis.open,
      titles: () => titles,
      place,
      ...figuresOf(table, cells, argument),
    };
    const { kind, rates, open, used } = recognise(own, options, source);
    const { first, forces } = toForces(rates, { cells: { place }, kind }, axis.labels, { argument });
    if (forces.length === 0) listener?.warn(`${show(year)} has no rates, so it is left out.`);
    // Survivors give no force for their last age, which takes the one before.
    if (kind === "lx" && forces[forces.length - 1] < Infinity && open) forces.push(forces[forces.length - 1]);
    return forces.length > 0 ? [{ year, forces, start: start + first, kind, open, used }] : [];
  });
  if (found.length === 0)
    refuse(
      argument,
      `there are no rates in ${listOf(
        years.map(({ year }) => year),
        "or",
      )}, only blanks or zeros; check the range.`,
    );
  const [{ kind, used }] = found;
  const { column, name } = used;
  const endsInOne = found.every(({ forces }) => forces[forces.length - 1] === 1);
  if (endsInOne && !options.kind && !readAgeHeading(column.heading)) refuseNoKind(column.heading, argument);
  const values = new Float64Array(ages.length * found.length).fill(NaN);
  const history = {
    ages,
    years: found.map(({ year }) => year),
    values,
    open: found.some(({ open }) => open),
    argument,
  };
  found.forEach(({ forces, start }, at) => valuesIn(history, at).set(forces, start));
  return { history, kind, name: name || column.heading };
}
