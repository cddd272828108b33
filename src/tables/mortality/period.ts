import type { Mortality } from "../../core/basis/mortality";
import { OLD_AGE, shortEnd } from "../../core/basis/table-end";
import { indices } from "../../core/numerics/steps";
import { refuse, show } from "../../core/refusal";
import { checkAgeSteps, isYearly } from "../layout/age-steps";
import { readAxis, withEvenZeroRow } from "../layout/axis";
import { findLabelColumn, noteIgnored } from "../layout/columns";
import type { Column, Frame } from "../layout/frame";
import { bareCells, cellsBeside, type Origin } from "../layout/series";
import { bestKind, groupTables, type KindColumn, type MortalityOptions } from "./columns";
import { readRates, type RateColumn, toForces } from "./forces";
import { type MortalityKind, readMortalityHeading } from "./heading";
import type { Source } from "../cells/source";

/** A table, with the kind of rate that it was read from. */
export interface TableReading {
  readonly mortality: Mortality;
  readonly kind: MortalityKind;
  readonly origin?: Origin;
}

/** Heads the labels of a table that counts years from the life's present age. */
export const FROM_NOW = "years from now";

// A bare range that ends below this force has not reached old age.
const OLD_FORCE = 0.1;
// No life starts at a force like this; ages and survivors do.
const IMPLAUSIBLE_FORCE = 10;

/** Reads the tables that stand side by side in a frame, each for a single year. `group` goes before their names. */
export function readPeriodTables(frame: Frame, options: MortalityOptions, source: Source, group = ""): TableReading[] {
  const tables = groupTables(frame, options, source.argument);
  const isRates = (column: Column): boolean =>
    readMortalityHeading(column.heading) !== undefined ||
    tables.some((table) => table.some((one) => one.column === column));
  const others = frame.columns.filter((column) => !isRates(column));
  const used: (Column | undefined)[] = [];
  const readings = tables.map((table) => {
    const ages = findLabelColumn(frame, others, table[0].column, "age", source.argument);
    const own = tables.length > 1 ? table[0].name || table[0].column.heading : "";
    const name = `${group} ${own}`.trim() || undefined;
    const [mortality, { column, kind }, origin] = ages
      ? readByAge(frame, ages, table, name, options, source)
      : readBare(frame, table, name, options, source);
    used.push(ages, column);
    return { mortality, kind, origin };
  });
  noteIgnored(frame, used, source);
  return readings;
}

function readByAge(
  frame: Frame,
  ageColumn: Column,
  table: KindColumn[],
  name: string | undefined,
  { per }: MortalityOptions,
  source: Source,
): [Mortality, KindColumn, Origin] {
  const { argument } = source;
  const beside = table.map(({ column }) => column.index);
  const axis = withEvenZeroRow(readAxis(frame, ageColumn.index, beside, "age", source), source);
  const yearly = isYearly(axis.labels);
  if (!yearly) checkAgeSteps(axis.labels, argument);
  const best = bestKind(table, yearly, argument);
  const { kind, headedPer } = best;
  const column = { cells: cellsBeside(frame, axis, best.column.index, name && ` for ${name}`), kind, headedPer, per };
  const rates = readRates(column, source);
  const { first, forces } = toForces(rates, column, axis.labels, source);
  if (forces.length === 0) refuseEmpty(best, argument);
  const ages = forces.length === axis.labels.length ? axis.labels : axis.labels.slice(first, first + forces.length);
  // Survivors need one age more than the forces that they give.
  const lastUsed = first + forces.length - (kind === "lx" ? 0 : 1);
  const open = (axis.open && lastUsed === axis.labels.length - 1) || axis.labels[lastUsed] >= OLD_AGE;
  const short = shortEnd(ages, forces[forces.length - 1], open) !== undefined;
  const stopsAt = short ? (axis.labels[first + forces.length] ?? shortEnd(axis.labels, 0, false)) : undefined;
  const ageless = ageColumn.heading === FROM_NOW && ages[0] === 0 ? "bare" : undefined;
  return [{ ages, forces, ageless, stopsAt, argument, name }, best, { cells: column.cells, rates, first }];
}

function readBare(
  frame: Frame,
  table: KindColumn[],
  name: string | undefined,
  options: MortalityOptions,
  source: Source,
): [Mortality, KindColumn, Origin] {
  const { argument } = source;
  const best = bestKind(table, true, argument);
  const cells = bareCells(frame, best.column.index, source);
  const column: RateColumn = { cells, kind: best.kind, headedPer: best.headedPer, per: options.per };
  const rates = readRates(column, source);
  const isLoneZero = rates.length === 1 && rates[0] === 0 && best.kind !== "px" && best.kind !== "lx";
  const { first, forces } = isLoneZero ? { first: 0, forces: [0] } : toForces(rates, column, undefined, source);
  if (forces.length === 0) refuseEmpty(best, argument);
  if (!best.column.heading && !options.kind && forces.length > 1) checkLikeForces(forces, argument);
  const last = forces[forces.length - 1];
  const stopsAt = last < OLD_FORCE && forces.some((force) => force !== last) ? forces.length : undefined;
  const ageless = forces.length === 1 ? "constant" : "bare";
  return [{ ages: indices(forces.length), forces, ageless, stopsAt, argument, name }, best, { cells, rates, first }];
}

/** Numbers with no heading are forces, unless they look like something else. */
function checkLikeForces(forces: number[], argument: string): void {
  if (forces[forces.length - 1] === 1 && forces.every((force) => force <= 1)) {
    refuse(
      argument,
      "the rates end in exactly 1, so they look like q and not μ; head them qx, or mu if they are forces.",
    );
  }
  if (forces[0] >= IMPLAUSIBLE_FORCE) {
    refuse(
      argument,
      `the range starts at ${show(forces[0])}, too high for a force; add a heading such as lx, or age beside qx.`,
    );
  }
}

function refuseEmpty({ kind, column }: KindColumn, argument: string): never {
  if (kind === "lx" && column.filled) refuse(argument, "lx needs at least two ages to give a rate; select more of it.");
  return refuse(
    argument,
    `${column.heading || "the range"} holds no rates, only blanks or zeros; select the whole table.`,
  );
}
