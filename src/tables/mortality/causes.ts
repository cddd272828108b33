import { missing } from "../cells/arguments";
import type { Mortality } from "../../core/basis/mortality";
import { shortEnd } from "../../core/basis/table-end";
import type { Cause } from "../../core/change/decompose";
import { LIMITS } from "../../core/limits";
import { refuse, show } from "../../core/refusal";
import { checkAgeSteps } from "../layout/age-steps";
import { headerKey, showCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { type Axis, readAxis, withEvenZeroRow } from "../layout/axis";
import { columnName, isHeaded, noteIgnored } from "../layout/columns";
import { type HeadedColumn, findFrame, type Frame } from "../layout/frame";
import { cellsBeside, readNumbers } from "../layout/series";
import { readMortalityHeading } from "./heading";
import type { RangeSource } from "../cells/source";

interface NamedForces {
  readonly name: string;
  readonly forces: number[];
}

/** Causes of death, and the table that they add up to. */
interface CauseTable {
  readonly total: Mortality;
  readonly causes: readonly NamedForces[];
}

const TOTAL = /^(grand )?totals?\b|^(sum|overall|all|all[ -]causes?( .*)?|all deaths|mu|μ|mx)$/;
const GENERAL = /\b(all|totals?|sum|overall|combined|aggregate)\b|^(rates?|force|mortality|deaths)$/;
const REMAINDER = /\b(others?|rest|remaining)\b/;
// Published rates are rounded one by one, so a total may miss their sum by a little.
const ROUNDING = { share: 0.01, force: 2e-5 };

/** Reads ages beside one column of forces for each cause. A total column is left out. */
export function readCauses(grid: Grid, source: RangeSource): CauseTable {
  if (!grid) missing(source.argument);
  const { argument } = source;
  const frame = findFrame(grid);
  const ageColumn = frame.columns.find((column) => isHeaded(column, "age")) ?? frame.columns[0];
  const columns = frame.columns.filter((column) => column !== ageColumn && !isHeaded(column, "year"));
  checkHeadings(frame, columns, argument);
  const beside = columns.map(({ index }) => index);
  const axis = withEvenZeroRow(readAxis(frame, ageColumn.index, beside, "age", source), source);
  checkAgeSteps(axis.labels, argument);
  const all = readForces(frame, axis, columns, argument);
  const ages = axis.labels.slice(0, all[0].forces.length);
  const causes = withoutTotal(all, ages, source);
  const forces = sumOf(causes);
  checkTotal(forces, ages, argument);
  noteIgnored(frame, [ageColumn, ...columns], source);
  const stopsAt = shortEnd(ages, forces[forces.length - 1], axis.open && ages.length === axis.labels.length);
  return { total: { ages, forces, stopsAt, argument }, causes };
}

/** Matches causes by name. One that a side does not list has no deaths there. */
export function pairCauses(from: CauseTable, to: CauseTable): Cause[] {
  const find = ({ causes }: CauseTable, name: string): NamedForces | undefined =>
    causes.find((cause) => headerKey(cause.name) === headerKey(name));
  const forcesOf = (table: CauseTable, name: string): number[] =>
    find(table, name)?.forces ?? Array.from(table.total.ages, () => 0);
  const causes = [...from.causes, ...to.causes.filter(({ name }) => !find(from, name))];
  return causes.map(({ name }) => ({ name, from: forcesOf(from, name), to: forcesOf(to, name) }));
}

function checkHeadings(frame: Frame, columns: readonly HeadedColumn[], argument: string): void {
  if (frame.header < 0 || columns.length === 0) {
    refuse(argument, "select ages beside one column of forces for each cause, with a header row that names them.");
  }
  if (columns.length > LIMITS.bands) refuse(argument, `it has over ${LIMITS.bands} causes; group them.`);
  const names = columns.map(({ heading }) => headerKey(heading));
  columns.forEach((column, index) => {
    const name = columnName(column);
    if (!column.heading) refuse(argument, `column ${name} has no heading; head it with its cause.`);
    if (names.indexOf(names[index]) < index) refuse(argument, `two columns are headed ${name}; list each cause once.`);
    // A lone letter may be a cause's code, so only the full symbols count.
    if (/x/i.test(column.heading) && /^(n?qx|px|lx)$/.test(readMortalityHeading(column.heading)?.kind ?? "")) {
      refuse(argument, `${name} is not a force, and only forces add up over causes; give each cause's mx or mu.`);
    }
  });
}

/** Each column's forces, down to the last age that has any. A column with none is a cause with no deaths. */
function readForces(frame: Frame, axis: Axis, columns: readonly HeadedColumn[], argument: string): NamedForces[] {
  const read = columns.map((column) => {
    const cells = cellsBeside(frame, axis, column.index, ` for ${columnName(column)}`);
    return { column, cells, rates: readNumbers(cells, "the force", argument) };
  });
  let end = axis.labels.length;
  while (end > 0 && !read.some(({ rates }) => rates[end - 1])) end--;
  if (end === 0) refuse(argument, "the range holds no forces, only blanks or zeros; select the whole table.");
  return read.map(({ column, cells, rates }) => ({
    name: column.heading,
    forces: rates.slice(0, end).map((rate, row) => {
      if (!column.filled) return 0;
      if (Number.isNaN(rate))
        refuse(argument, `the force ${cells.place(row)} is blank; fill it in, with 0 if that is meant.`);
      if (rate < 0) refuse(argument, `the force ${cells.place(row)} is ${show(rate)}; a force cannot be negative.`);
      return rate;
    }),
  }));
}

function sumOf(causes: readonly NamedForces[]): number[] {
  return causes[0].forces.map((_, row) => causes.reduce((sum, { forces }) => sum + forces[row], 0));
}

/** A total is known by its heading, or under any other heading by being the sum of the rest at every age. */
function withoutTotal(all: NamedForces[], ages: readonly number[], { argument, listener }: RangeSource): NamedForces[] {
  if (all.length === 1) return all;
  const sums = sumOf(all);
  const firstMiss = ({ forces }: NamedForces, share: number, slack: number): number =>
    forces.findIndex((force, row) => Math.abs(sums[row] - 2 * force) > share * force + slack);
  const isSum = (column: NamedForces): boolean =>
    all.length > 2 && !REMAINDER.test(headerKey(column.name)) && firstMiss(column, ROUNDING.share, ROUNDING.force) < 0;
  const sum = all.find(isSum);
  // In a made-up split, such as 50%, 30% and 20% at every age, the first cause is the sum of the rest by chance.
  const isChance = sum && !GENERAL.test(headerKey(sum.name)) && (ages.length < 3 || hasFixedShares(all, sums));
  const total = all.find(({ name }) => TOTAL.test(headerKey(name))) ?? (isChance ? undefined : sum);
  if (!total && sum) listener?.warn(`${showCell(sum.name)} is read as a cause; if it is the total, head it Total.`);
  if (!total) return all;
  const row = total.forces.some(Boolean) ? firstMiss(total, ROUNDING.share, ROUNDING.force) : -1;
  if (row >= 0) {
    refuse(
      argument,
      `at age ${show(ages[row])} the causes add up to ${show(sums[row] - total.forces[row])}, but ${showCell(total.name)} is ` +
        `${show(total.forces[row])}; add a column for all other causes, and count no cause twice.`,
    );
  }
  listener?.note(`${showCell(total.name)} is the total of the causes, and is left out.`);
  return all.filter((column) => column !== total);
}

function hasFixedShares(causes: readonly NamedForces[], sums: readonly number[]): boolean {
  const last = sums.length - 1;
  return causes.every(({ forces }) =>
    forces.every((force, row) => {
      const share = (forces[last] / sums[last]) * sums[row];
      return Math.abs(force - share) <= ROUNDING.share * share + ROUNDING.force;
    }),
  );
}

function checkTotal(forces: readonly number[], ages: readonly number[], argument: string): void {
  forces.forEach((force, row) => {
    const age = show(ages[row]);
    if (force === 0) refuse(argument, `no cause has a force at age ${age}, so nobody would die; fill in that row.`);
    // Real forces pass 1 only at the very oldest ages.
    if (force > (ages[row] < 90 ? 1 : 10)) {
      refuse(
        argument,
        `the causes add up to ${show(force)} at age ${age}; give deaths per person-year, not counts or rates per 100,000.`,
      );
    }
  });
}
