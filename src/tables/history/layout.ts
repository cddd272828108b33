import { LIMITS } from "../../core/limits";
import { refuse, show } from "../../core/refusal";
import { checkAgeSteps } from "../layout/age-steps";
import { plainCell, whyNotNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { type Axis, readAxis, withEvenZeroRow } from "../layout/axis";
import { isHeaded } from "../layout/columns";
import { type HeadedColumn, findFrame, type Frame, rowName, transpose } from "../layout/frame";
import { cellSort, isCalendarYear, readLabel } from "../layout/label";
import { findMatrices, type TwoWayTable } from "../layout/matrix";
import { isOneCell, readOneNumber } from "../layout/one-cell";
import { type LabelledCells, cellsBeside } from "../layout/series";
import { type RangeSource, UNCLEAR_LAYOUT } from "../cells/source";

/** A history as it stands in a range: long, with a row for each year and age, or wide. */
export type HistoryLayout = { frame: Frame; year: HeadedColumn; age: HeadedColumn } | { matrices: TwoWayTable[] };

/** One year of a history: its ages, and the cells beside them in a column of values. */
export interface HistoryYear {
  readonly year: number;
  readonly axis: Axis;
  cells(column: number): LabelledCells;
}

/** Recognises a history. A cohort's table, whose year rises with its age, is not one. */
export function findHistory(frame: Frame, matrices: TwoWayTable[]): HistoryLayout | undefined {
  if (matrices.length > 0) return { matrices: matrices.length === 1 ? agesDown(matrices[0]) : matrices };
  if (frame.columns.length < 3) return undefined;
  const year = frame.columns.find((column) => column.filled && isHeaded(column, "year"));
  const age = frame.columns.find((column) => column.filled && isHeaded(column, "age"));
  if (!year || !age) return undefined;
  const rows = frame.rows.slice(frame.header + 1).filter((cells) => readLabel(cells[year.index])?.value);
  // One year beside many ages is a title, as in "Year, 2020" above a table that runs across.
  if (rows.length === 1 && frame.rows.filter((cells) => readLabel(cells[age.index])?.value).length > 1)
    return undefined;
  const distinct = ({ index }: HeadedColumn): number => new Set(rows.map((cells) => plainCell(cells[index]))).size;
  return rows.length > 1 && distinct(year) === rows.length && distinct(age) === rows.length
    ? undefined
    : { frame, year, age };
}

/** The layout of a range that must be a history. */
export function requireHistory(grid: Grid, argument: string): HistoryLayout {
  const wanted = "Year and Age beside the values, or ages down and years across";
  if (isOneCell(grid)) readOneNumber(grid, argument, wanted);
  return (
    findHistory(findFrame(grid), findMatrices(grid)) ??
    refuse(argument, `this is not a history; give ${wanted}.`, UNCLEAR_LAYOUT)
  );
}

/** The years of a wide history, ascending. Each has one column, so `cells` ignores which is asked for. */
export function wideYears(matrix: TwoWayTable, source: RangeSource): HistoryYear[] {
  const axis = withEvenZeroRow(readAxis(matrix, matrix.labelColumn, matrix.columns, "age", source), source);
  const years = matrix.heads.map((year, at) => ({
    year,
    axis,
    cells: () => cellsBeside(matrix, axis, matrix.columns[at], ` in ${show(year)}`),
  }));
  return checkYears(years, source.argument);
}

/** The years of a long history, ascending, whatever the order of its rows. */
export function longYears(frame: Frame, year: HeadedColumn, age: HeadedColumn, source: RangeSource): HistoryYear[] {
  const { argument } = source;
  const byYear = new Map<number, { age: number; open?: boolean; row: number }[]>();
  for (let row = frame.header + 1; row < frame.rows.length; row++) {
    const cells = frame.rows[row];
    const [yearLabel, ageLabel] = [readLabel(cells[year.index]), readLabel(cells[age.index])];
    const isValue = (column: HeadedColumn): boolean => column !== year && cellSort(cells[column.index]) === "figure";
    if ((!yearLabel?.value || yearLabel.loose) && !frame.columns.some(isValue)) continue;
    if (!yearLabel?.value)
      refuse(argument, `the year in ${rowName(frame, row)} ${whyNotNumber(cells[year.index] || null)}`);
    if (!ageLabel) refuse(argument, `the age in ${rowName(frame, row)} ${whyNotNumber(cells[age.index])}`);
    // Where a border moved, the Human Mortality Database has the year twice, and marks the old territory's "1920-".
    if (String(plainCell(cells[year.index])).endsWith("-")) continue;
    if (!byYear.has(yearLabel.value)) byYear.set(yearLabel.value, []);
    byYear.get(yearLabel.value)?.push({ age: ageLabel.value, open: ageLabel.open, row });
  }
  const years = [...byYear].map(([value, entries]): HistoryYear => {
    entries.sort((one, other) => one.age - other.age);
    entries.forEach((entry, at) => {
      const place = (): string => `age ${show(entry.age)} in ${show(value)} (${rowName(frame, entry.row)})`;
      if (entry.age < 0 || entry.age > LIMITS.years) refuse(argument, `${place()} is no age; give ages in years.`);
      if (entry.age === entries[at - 1]?.age) {
        refuse(
          argument,
          `${place()} is repeated; select one population, or name each row's own in a column headed sex or table.`,
          UNCLEAR_LAYOUT,
        );
      }
    });
    const open = Boolean(entries[entries.length - 1].open);
    const axis: Axis = {
      noun: "age",
      labels: entries.map((one) => one.age),
      rows: entries.map((one) => one.row),
      open,
    };
    return { year: value, axis, cells: (column) => cellsBeside(frame, axis, column, ` in ${show(value)}`) };
  });
  return checkYears(years, argument);
}

/** Every age that any year has, in even or abridged steps. */
export function allAges(years: readonly HistoryYear[], argument: string): number[] {
  const ages = [...new Set([...new Set(years.map(({ axis }) => axis))].flatMap(({ labels }) => labels))];
  ages.sort((one, other) => one - other);
  checkAgeSteps(ages, argument);
  if (ages.length * years.length > LIMITS.spillCells) {
    refuse(argument, `the history spans over ${LIMITS.spillCells} ages and years; use a part of it.`);
  }
  return ages;
}

function checkYears(years: HistoryYear[], argument: string): HistoryYear[] {
  if (years.length === 0) refuse(argument, "the history has no years; select the rows under its header too.");
  years.sort((one, other) => one.year - other.year);
  years.forEach(({ year }, at) => {
    if (!Number.isInteger(year)) refuse(argument, `${show(year)} is not a calendar year; use whole years.`);
    if (year === years[at - 1]?.year) refuse(argument, `year ${show(year)} is repeated; give each year once.`);
  });
  return years;
}

/** Turns a history that has years down and ages across. */
function agesDown(matrix: TwoWayTable): TwoWayTable[] {
  const labels = matrix.rows.slice(matrix.header + 1).map((cells) => readLabel(cells[matrix.labelColumn])?.value);
  const hasYearsDown = isCalendarYear(labels.find(Boolean)) && !isCalendarYear(matrix.heads[0]);
  const turned = hasYearsDown ? findMatrices(transpose(matrix.rows.slice(matrix.header))) : [];
  return turned.length > 0 ? [{ ...turned[0], across: true }] : [matrix];
}
