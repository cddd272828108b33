import { type Mortality, yearCount } from "../../core/basis/mortality";
import { stepLength } from "../../core/basis/table-end";
import type { TableReading } from "../../tables/mortality/period";
import { indices } from "../../core/numerics/steps";
import { beyond, copiedNote, type Input, linkedRate } from "./input";
import { formula, type Layout, type Table } from "./layout";

/** Stands for "never" in a column of ages or terms. */
export const NEVER = 9999;

export const UNTIL = `Until (${NEVER}: no end)`;

/** What a table's force reads where q is 1. */
export const CLOSES = '"closes"';

export interface MortalitySection {
  readonly mortality: Mortality;
  readonly table: Table<"age" | "until" | "rate" | "next" | "force">;
}

/** Lists a table's rates, linked to the user's, and turns each into a force. */
export function addMortality(
  layout: Layout,
  input: Input,
  { mortality, kind: given, origin }: TableReading,
): MortalitySection {
  const { ages, forces, argument, name } = mortality;
  if (mortality.selection) beyond(argument, "a select table for every age", "give LIFE.SELECT_TABLE one age");
  if (yearCount(mortality) > 1 || !origin || given === "mu point") {
    const what = yearCount(mortality) > 1 ? "a generational table" : "this layout of table";
    beyond(argument, what, "audit a formula on a plain table of ages beside qx, px, lx or mu");
  }
  const rates = indices(forces.length + (given === "lx" ? 1 : 0)).map((step) => linkedRate(input, origin, step));
  const table: MortalitySection["table"] = layout.table(
    `Rates in ${argument}${name ? ` (${name})` : ""}`,
    {
      age: [mortality.ageless === "bare" ? "From year" : "From age"],
      until: [UNTIL],
      rate: [given],
      ...(given === "lx" && { next: ["Next lx"] }),
      force: ["Force μ", "0.00000000"],
    },
    forces.length,
    copiedNote(rates),
  );
  // The last step of a table of survivors runs to an age that the table itself no longer lists.
  const yearsOf = (step: number): number => {
    const [here, next] = origin.rates.slice(origin.first + step);
    const isImplied = given === "lx" && step === forces.length - 1 && forces[step] > 0 && next > 0;
    return isImplied ? Number((Math.log(here / next) / forces[step]).toFixed(6)) : stepLength(ages, step);
  };
  for (const step of indices(forces.length)) {
    const { rate, next } = table.row(step, "");
    const years = yearsOf(step);
    const perYear = years === 1 ? "" : `/${years}`;
    const force = {
      qx: `IF(${rate}<1,-LN(1-${rate}),${CLOSES})`,
      nqx: `IF(${rate}<1,-LN(1-${rate})${perYear},${CLOSES})`,
      px: `IF(${rate}>0,-LN(${rate}),${CLOSES})`,
      lx: `IF(${next}>0,LN(${rate}/${next})${perYear},${CLOSES})`,
      mx: rate,
      mu: rate,
    }[given];
    table.set(step, {
      age: ages[step],
      until: ages[step + 1] ?? NEVER,
      rate: rates[step],
      next: rates[step + 1],
      force: formula(force),
    });
  }
  return { mortality, table };
}
