import type { Grid } from "../../tables/cells/grid";
import type { Origin } from "../../tables/layout/series";
import { refuse } from "../../core/refusal";
import type { Place } from "../address";
import type { PlanValue } from "../builder/plan";
import { formula } from "./layout";

/** An argument of the formula under audit. */
export interface Input {
  readonly values: Grid;
  /** How a formula on another sheet gives the whole argument. */
  readonly text: string;
  /** How a built-in formula gives one of its cells; absent where it cannot, and the values are copied. */
  readonly link?: (place: Place) => string | undefined;
}

/** Refuses what the audit sheet cannot rebuild. */
export function beyond(argument: string, what: string, mend: string): never {
  return refuse(argument, `${what} is beyond the audit sheet; ${mend}.`);
}

/** The rate at `index` among those in use: a link to the user's cell, or its value where that holds no plain number. */
export function linkedRate(
  { values, link }: Input,
  { cells, rates, first, supplied }: Origin,
  index: number,
): PlanValue {
  const rate = rates[first + index];
  if (supplied?.includes(first + index)) return rate;
  const [along, across] = [cells.rows[first + index], cells.column];
  const place = cells.sheet.across ? { row: across, column: along } : { row: along, column: across };
  const isNumber = (at: number): boolean => typeof cells.sheet.rows[cells.rows[at]][cells.column] === "number";
  const cell = link?.(place);
  if (!cell || typeof values[place.row][place.column] !== "number") return rate;
  // A heading may say that the rates are in percent, or per 1,000.
  const sample = rates.findIndex((other, at) => other !== 0 && isNumber(at));
  const per = sample < 0 ? 1 : Math.round(Number(cells.sheet.rows[cells.rows[sample]][cells.column]) / rates[sample]);
  return formula(per === 1 ? cell : `${cell}/${per}`);
}

/** The note over a table of rates that says which of them do not follow the user's cells. */
export function copiedNote(rates: readonly PlanValue[]): string[] {
  const copied = rates.filter((rate) => typeof rate === "number").length;
  if (copied === 0) return [];
  const which = copied === rates.length ? "These rates are" : `${copied} of these rates are`;
  return [
    `${which} copied, not linked: they come from text, an array or another function, not from a number in a cell.`,
  ];
}
