import type { Curve } from "../../core/basis/curve";
import { onEvenSteps } from "../../core/basis/even-steps";
import { lifeTable } from "../../core/basis/life-table";
import { forceFromQ, type Mortality, qFromForce, yearCount } from "../../core/basis/mortality";
import { needsOpenMark, stepLength } from "../../core/basis/table-end";
import { LIMITS } from "../../core/limits";
import { indices } from "../../core/numerics/steps";
import { refuse, show } from "../../core/refusal";
import { findGap, isYearly } from "../layout/age-steps";
import type { Grid } from "../cells/grid";
import { tableHeading } from "./table-heading";
import { FROM_NOW } from "./period";
import { withSelectColumns } from "./selection";

export interface MortalityLayout {
  /** The kind to write; by default qx, or nqx where the steps are not years. Only q can close a table. */
  readonly kind?: "nqx" | "mx" | "mu";
  /** Heads the first year of a generational table; 1 if left out. Stating it makes even one year generational. */
  readonly firstYear?: number;
}

/** One table, or several side by side, as headed cells that read back as the same. */
export function mortalityCells(mortality: Mortality | readonly Mortality[], layout: MortalityLayout = {}): Grid {
  const tables = ("ages" in mortality ? [mortality] : mortality).map((table) =>
    findGap(table.ages) ? onEvenSteps(table) : table,
  );
  if (tables.reduce((cells, { forces }) => cells + forces.length, 0) > LIMITS.spillCells) {
    refuse(tables[0].argument, `the result would have over ${LIMITS.spillCells} cells; use fewer ages or years.`);
  }
  const generational = layout.firstYear !== undefined || tables.some((table) => yearCount(table) > 1);
  const columns: unknown[][] = [];
  let lastLabels = "";
  for (const table of tables) {
    const kind = kindOf(table, layout);
    const title = tableHeading(table.name, generational ? `generational ${kind}` : kind);
    const labels = ageLabels(table);
    if (generational) {
      columns.push([table.ageless === "bare" ? `${title} by ${FROM_NOW}` : title, ...labels]);
      for (const year of indices(yearCount(table))) {
        columns.push([(layout.firstYear ?? 1) + year, ...ratesOf(table, year, kind)]);
      }
      continue;
    }
    if (table.ageless !== "constant" && String(labels) !== lastLabels) {
      columns.push([table.ageless ? FROM_NOW : "age", ...labels]);
      lastLabels = String(labels);
    }
    columns.push([title, ...ratesOf(table, 0, kind).map((rate, step) => asTyped(rate, table.forces[step]))]);
  }
  return withSelectColumns(sideBySide(columns), tables);
}

/** Life tables as headed cells, side by side where there are several. */
export function lifeTableCells(tables: readonly Mortality[], curve?: Curve): Grid {
  const blocks = tables.map((table) => {
    const { age, ...columns } = lifeTable(table, curve);
    const labels = ageLabels({ ...table, ages: age, forces: columns.mu });
    const cellsOf = ([name, values]: [string, number[]]): unknown[] => [
      table.name ? `${table.name} ${name}` : name,
      ...values.map((value, row) => (Number.isFinite(value) ? asTyped(value, columns.mu[row]) : "")),
    ];
    return [[table.ageless === "bare" ? FROM_NOW : "age", ...labels], ...Object.entries(columns).map(cellsOf)];
  });
  const repeatsAges = (at: number): boolean => String(blocks[at][0]) === String(blocks[at - 1]?.[0]);
  return sideBySide(blocks.flatMap((block, at) => (repeatsAges(at) ? block.slice(1) : block)));
}

function sideBySide(columns: unknown[][]): Grid {
  const height = columns.reduce((most, { length }) => Math.max(most, length), 0);
  return indices(height).map((row) => columns.map((column) => column[row] ?? ""));
}

/** A table's ages, the last marked "85+" where the table would otherwise look cut short. */
function ageLabels(table: Mortality): (number | string)[] {
  const labels: (number | string)[] = Array.from(table.ages);
  if (needsOpenMark(table)) labels.push(`${show(labels.pop() as number)}+`);
  return labels;
}

function kindOf({ ages, forces }: Mortality, { kind }: MortalityLayout): string {
  if (kind === "nqx" || (kind && !Array.from(forces).includes(Infinity))) return kind;
  return isYearly(ages) ? "qx" : "nqx";
}

function ratesOf({ ages, forces }: Mortality, year: number, kind: string): number[] {
  return Array.from(ages, (_, step) => {
    const force = forces[year * ages.length + step];
    return kind.endsWith("qx") ? qFromForce(force, stepLength(ages, step)) : force;
  });
}

/** The short decimal that gives the very same force, so that a published 0.02041 comes back as 0.02041. */
function asTyped(rate: number, force: number): number {
  const short = Number(rate.toPrecision(14));
  return forceFromQ(short) === force ? short : rate;
}
