import { plainCell } from "../../tables/cells/cell";
import type { Grid } from "../../tables/cells/grid";
import { refuse } from "../../core/refusal";
import type { Place } from "../address";
import { literal } from "../builder/plan";
import { quoted } from "../builder/wording";

/** An argument of the formula under audit. */
export interface AuditInput {
  readonly values: Grid;
  /** How a formula on another sheet gives the whole argument. */
  readonly text: string;
  /** How a built-in formula gives one of its cells; absent where it cannot, and the values are copied. */
  readonly link?: (place: Place) => string | undefined;
  /** The number that its first row has on its sheet, if it stands on one. */
  readonly firstRow?: number;
}

/** A formula's arguments by name. One that is left out is absent. */
export type AuditInputs = Readonly<Record<string, AuditInput>>;

/** One cell of an argument. */
export interface GivenCell {
  readonly value: unknown;
  readonly link?: string;
}

export function cellAt({ values, link }: AuditInput, row: number, column: number): GivenCell {
  return { value: values[row][column], link: link?.({ row, column }) };
}

/** A condition that a cell still holds what it does now; none where it is not linked. */
export function unchanged({ value, link }: GivenCell): string[] {
  if (!link) return [];
  const plain = typeof value === "string" ? value : (plainCell(value) ?? 0);
  if (plain === "" || plain === 0) return [`OR(${link}="",${link}=0)`];
  return [`${link}=${typeof plain === "string" ? quoted(plain) : literal(plain)}`];
}

/** Refuses what the audit sheet cannot rebuild. */
export function beyond(argument: string, what: string, mend: string): never {
  return refuse(argument, `${what} is beyond the audit sheet; ${mend}.`);
}
