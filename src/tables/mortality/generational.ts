import { shortEnd } from "../../core/basis/table-end";
import { refuse, show } from "../../core/refusal";
import { checkAgeSteps } from "../layout/age-steps";
import { readAxis, withEvenZeroRow } from "../layout/axis";
import { titlesOf } from "../layout/columns";
import type { TwoWayTable } from "../layout/matrix";
import { cellsBeside } from "../layout/series";
import { alone, figuresOf, type MortalityOptions } from "./columns";
import { toForces } from "./forces";
import { recognise } from "./recognise";
import type { MortalityHeading } from "./heading";
import { FROM_NOW, type TableReading } from "./period";
import type { RangeSource } from "../cells/source";

/** Reads ages down and years across, where the first year starts on the valuation date. */
export function readGenerational(
  matrix: TwoWayTable,
  heading: MortalityHeading,
  name: string | undefined,
  options: MortalityOptions,
  source: RangeSource,
): TableReading {
  const { argument } = source;
  const { heads } = matrix;
  const gap = heads.findIndex((year, index) => index > 0 && year !== heads[index - 1] + 1);
  if (gap > 0) {
    refuse(
      argument,
      `year ${show(heads[gap])} follows ${show(heads[gap - 1])}; a generational table needs every year, in order.`,
    );
  }
  const axis = withEvenZeroRow(readAxis(matrix, matrix.labelColumn, matrix.columns, "age", source), source);
  checkAgeSteps(axis.labels, argument);
  const column = { index: 0, heading: matrix.corner, filled: true };
  const corner = alone({ column, kind: options.kind ?? heading.kind, headedPer: heading.per, name: "" });
  const years = matrix.columns.map((index, at) => {
    const cells = cellsBeside(matrix, axis, index, ` in year ${show(heads[at])}`);
    const table = { ages: axis.labels, open: axis.open, titles: () => titlesOf(matrix), place: cells.place };
    const { kind, rates, open, supplied } = recognise(
      { ...table, ...figuresOf(corner, () => cells, argument) },
      options,
      source,
    );
    const { first, forces } = toForces(rates, { cells, kind }, axis.labels, source);
    return { first, forces, kind, open, origin: { cells, rates, first, supplied } };
  });
  const { first, kind, open } = years[0];
  const count = Math.max(...years.map(({ forces }) => forces.length));
  if (count === 0) refuse(argument, "the table holds no rates, only blanks or zeros; select the whole table.");
  const forces = new Float64Array(count * years.length).fill(Infinity);
  years.forEach((year, at) => {
    const isWhole = year.forces.length === count || year.forces[year.forces.length - 1] === Infinity;
    if (year.first !== first || !isWhole) {
      const age = axis.labels[year.first === first ? first + year.forces.length : Math.min(first, year.first)];
      refuse(
        argument,
        `age ${show(age)} has a rate in only some years; fill in year ${show(heads[year.first < first ? 0 : at])}.`,
      );
    }
    forces.set(year.forces, at * count);
  });
  const ages = axis.labels.slice(first, first + count);
  const ageless = matrix.corner.endsWith(FROM_NOW) && ages[0] === 0 ? "bare" : undefined;
  const stopsAt = shortEnd(ages, forces[count - 1], open);
  return {
    mortality: { ages, forces, ageless, stopsAt, argument, name },
    kind,
    yearOrigins: years.map(({ origin }) => origin),
  };
}
