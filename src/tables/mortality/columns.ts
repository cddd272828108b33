import { refuse } from "../../core/refusal";
import { plainCell, showCell } from "../cells/cell";
import { readInterestHeading } from "../interest/heading";
import { columnName, findLabelColumn, hasEvenSteps, isHeaded } from "../layout/columns";
import { isSameName } from "../layout/names";
import type { Column, Frame } from "../layout/frame";
import { cellSort } from "../layout/label";
import { type MortalityKind, readMortalityHeading } from "./heading";
import { listOf } from "../cells/source";

/** What the user states through MORTALITY, which overrides the headings. */
export interface MortalityOptions {
  readonly kind?: MortalityKind;
  /** A heading or a table's name; a number counts the range's columns from 1. */
  readonly column?: string | number;
  readonly year?: number;
  readonly per?: number;
}

export interface KindColumn {
  readonly column: Column;
  readonly kind: MortalityKind;
  readonly headedPer?: number;
  readonly name: string;
}

const YEARLY_KINDS: readonly MortalityKind[] = ["qx", "nqx", "px", "lx", "mx", "mu", "mu point"];
const STEPPED_KINDS: readonly MortalityKind[] = ["nqx", "lx", "mx", "mu", "mu point"];

/** The columns whose headings name a kind of mortality. */
export function kindColumns(frame: Frame): KindColumn[] {
  const found: KindColumn[] = [];
  // Beside an f, an m stands for male.
  const isSexes = frame.columns.some(({ heading }) => heading === "f");
  for (const column of frame.columns) {
    const isOther = (isSexes && column.heading === "m") || isLookalike(column, frame);
    const heading = isOther ? undefined : readMortalityHeading(column.heading);
    // Across, a heading with nothing after it is a title.
    if (heading && (column.filled || !frame.across)) {
      found.push({ column, kind: heading.kind, headedPer: heading.per, name: heading.name });
    }
  }
  const isRepeated = (one: KindColumn): boolean => found.some((other) => other !== one && isTwin(one, other));
  return found.some(isRepeated) ? found.map((one) => ({ ...one, name: nameAbove(frame, one, found) })) : found;
}

/** The tables in a frame: for each, its columns of different kinds. */
export function groupTables(frame: Frame, options: MortalityOptions, argument: string): KindColumn[][] {
  let found = kindColumns(frame);
  if (options.column !== undefined) found = chosen(frame, found, options, argument);
  else if (found.length === 0) found = unheadedKinds(frame, options, argument);
  // One remark among different kinds, as in "smoothed qx" beside "lx", does not make two tables.
  const isRemark = found.length > 1 && found.filter(({ name }) => name).length === 1;
  if (isRemark && new Set(found.map(({ kind }) => kind)).size === found.length)
    found = found.map((one) => ({ ...one, name: "" }));
  const tables: KindColumn[][] = [];
  for (const one of found) {
    const table = tables.find(([{ name }]) => name.toLowerCase() === one.name.toLowerCase());
    if (table?.some((other) => isTwin(one, other))) {
      refuse(argument, `several columns are headed ${columnName(one.column)}; name them, as in male qx and female qx.`);
    }
    if (table) table.push(one);
    else tables.push([one]);
  }
  const { kind } = options;
  return kind ? tables.map((table) => stated(table, kind, argument)) : tables;
}

/** The column to use among a life table's several. */
export function bestKind(table: readonly KindColumn[], yearly: boolean, argument: string): KindColumn {
  const filled = table.some(({ column }) => column.filled) ? table.filter(({ column }) => column.filled) : table;
  for (const kind of yearly ? YEARLY_KINDS : STEPPED_KINDS) {
    const matches = filled.filter((one) => one.kind === kind);
    // A life table has both lx and Lx, and only the small letter counts survivors.
    if (matches.length > 0) return matches.find(({ column }) => !/\b[LM]/.test(symbolPart(column))) ?? matches[0];
  }
  return refuse(
    argument,
    `the ages do not rise by 1, so ${table[0].kind} could be for one year or the whole step; ` +
      "give q for the whole step under the heading nqx, or give mx or lx.",
  );
}

export function refuseNoKind(heading: string, argument: string): never {
  if (readInterestHeading(heading)) {
    refuse(argument, `the heading ${showCell(heading)} says that this is interest; check the order of the arguments.`);
  }
  return refuse(
    argument,
    `${heading ? `the heading ${showCell(heading)} does not say` : "no heading says"} what kind of rates these are; ` +
      `head them qx, mu, mx, px or lx, or use LIFE.MORTALITY(range, "qx").`,
  );
}

/** Beside Nx, Mx is a commutation sum and no death rate; beside Tx, Lx is years lived and not survivors. */
function isLookalike({ heading }: Column, { columns }: Frame): boolean {
  const partner = /^M[_(]?x\)?$/.test(heading) ? /^N[_(]?x\)?$/ : /^n?L[_(]?x\)?$/.test(heading) && /^T[_(]?x\)?$/;
  return partner && columns.some((other) => partner.test(other.heading));
}

function symbolPart({ heading }: Column): string {
  return heading.replace(/\p{L}{4,}/gu, "");
}

function isTwin(one: KindColumn, other: KindColumn): boolean {
  return one.kind === other.kind && one.name === other.name && symbolPart(one.column) === symbolPart(other.column);
}

/** Repeated headings take their names from the row above, where each name covers the columns to its right. */
function nameAbove(frame: Frame, { column, name }: KindColumn, found: KindColumn[]): string {
  const above = frame.rows[frame.header - 1] ?? [];
  const repeats = found.filter((one) => one.column.heading === column.heading);
  const isName = (cell: unknown): boolean =>
    cellSort(cell) !== "empty" && !isHeaded({ ...column, heading: String(cell) }, "age");
  const names = above.flatMap((cell, index) => (isName(cell) ? [{ index, cell }] : []));
  // One name for each repeat may stand anywhere over its table; otherwise the nearest to the left applies.
  const own =
    names.length === repeats.length
      ? names[repeats.findIndex((one) => one.column === column)]
      : names.filter(({ index }) => index <= column.index).pop();
  return own ? `${plainCell(own.cell)} ${name}`.trim() : name;
}

function chosen(frame: Frame, found: KindColumn[], options: MortalityOptions, argument: string): KindColumn[] {
  const wanted = options.column as string | number;
  const named = found.filter(({ name }) => isSameName(String(wanted), name));
  if (named.length > 0) return named;
  const headed = frame.columns.filter(({ heading }) => isSameName(String(wanted), heading));
  const exact = headed.filter(({ heading }) => heading === wanted);
  const columns = exact.length > 0 ? exact : headed;
  const [column = frame.columns.find(({ index }) => index + 1 === wanted)] = columns;
  if (!column || columns.length > 1) {
    const choices = listOf(
      frame.columns.filter((one) => !isHeaded(one, "age") && !isHeaded(one, "year")).map(columnName),
      "or",
    );
    refuse("column", `${column ? "more than one" : "no"} column is headed ${showCell(wanted)}; choose ${choices}.`);
  }
  const known = found.find((one) => one.column === column);
  return [known ?? { column, kind: options.kind ?? refuseNoKind(column.heading, argument), name: "" }];
}

/** With no kind in any heading, the columns beside the ages hold the kind that the user states. */
function unheadedKinds(frame: Frame, { kind }: MortalityOptions, argument: string): KindColumn[] {
  const filled = frame.columns.filter((column) => column.filled);
  const columns = filled.length > 0 ? filled : frame.columns.slice(0, 1);
  const last = columns[columns.length - 1];
  if (columns.length === 1 && (kind || !last.heading)) return [{ column: last, kind: kind ?? "mu", name: "" }];
  if (!kind) refuseNoKind(columns.filter((column) => !isHeaded(column, "age")).pop()?.heading ?? "", argument);
  // With nothing to go by, ages come first, unless only the second column rises evenly.
  const ages =
    frame.header < 0 && hasEvenSteps(frame, columns[0])
      ? columns[0]
      : findLabelColumn(frame, columns, last, "age", argument);
  const rates = columns.filter((column) => column !== ages && !isHeaded(column, "age") && !isHeaded(column, "year"));
  if (rates.length === 0) refuse(argument, "the range has ages but no rates; select both.");
  if (rates.length > 1 && rates.some(({ heading }) => !heading)) {
    refuse(argument, "several columns have no heading; head them, or give the number of one as column.");
  }
  return rates.map((column) => ({ column, kind, name: column.heading }));
}

/** A stated kind picks its column from a life table, and overrides the heading of a lone column. */
function stated(table: KindColumn[], kind: MortalityKind, argument: string): KindColumn[] {
  const alike: MortalityKind | undefined = kind === "mu point" ? "mu" : kind === "nqx" ? "qx" : undefined;
  const same = table.filter((one) => one.kind === kind);
  const matches = same.length > 0 ? same : table.length === 1 ? table : table.filter((one) => one.kind === alike);
  if (matches.length === 0) refuse(argument, `no column is headed ${kind}; name the one to use as column.`);
  return matches.map((one) => ({ ...one, kind }));
}
