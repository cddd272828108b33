import { refuse } from "../../core/refusal";
import { plainCell, showCell } from "../cells/cell";
import { readInterestHeading } from "../interest/heading";
import { columnName, findLabelColumn, hasEvenSteps, isHeaded } from "../layout/columns";
import { indexOfName, isSameName } from "../layout/names";
import type { HeadedColumn, Frame } from "../layout/frame";
import { cellSort } from "../layout/label";
import { type LabelledCells, hasPercentText, readNumbers } from "../layout/series";
import type { ColumnByAge } from "./age-table";
import { symbolOf } from "./forces";
import { type ColumnKind, isRateKind, type MortalityKind, readMortalityHeading } from "./heading";
import { groupByName, identify, leadingColumns } from "./life-columns";
import { listOf, UNCLEAR_LAYOUT } from "../cells/source";

/** What the user states through MORTALITY, which overrides the headings. */
export interface MortalityOptions {
  readonly kind?: MortalityKind;
  /** A heading or a table's name; a number counts the range's columns from 1. */
  readonly column?: string | number;
  readonly year?: number;
  readonly per?: number;
}

export interface KindColumn {
  readonly column: HeadedColumn;
  readonly kind: ColumnKind;
  readonly headedPer?: number;
  readonly name: string;
}

/** One table's columns: those that its rates may come from, and every one that is known. */
export interface TableColumns {
  readonly candidates: readonly KindColumn[];
  readonly all: readonly KindColumn[];
}

/** The tables that a frame's headings name. */
export function headedTables(frame: Frame): TableColumns[] {
  const headings = identify(frame.columns.map(({ heading }) => heading));
  let found = frame.columns.flatMap((column, at): KindColumn[] => {
    const heading = headings[at];
    // Across, a heading with nothing after it is a title.
    if (!heading || (!column.filled && frame.across)) return [];
    return [{ column, kind: heading.kind, headedPer: heading.per, name: heading.name }];
  });
  const leading = leadingColumns(found);
  if (leading.some((one) => hasTwin(one, leading))) {
    found = found.map((one, _, all) => ({ ...one, name: nameAbove(frame, one, all) }));
  }
  return groupByName(found).map((all) => ({ candidates: leadingColumns(all), all }));
}

/** The tables in a frame, as its headings name them and as the user narrows or overrules that. */
export function groupTables(frame: Frame, options: MortalityOptions, argument: string): TableColumns[] {
  const { kind, column } = options;
  // Counts give mx, so with any other kind stated they are not what is meant.
  let tables = headedTables(frame).filter(
    ({ candidates }) => candidates[0].kind !== "deaths" || (kind ?? "mx") === "mx",
  );
  if (column !== undefined) tables = [chosen(frame, tables, options, argument)];
  else if (tables.length === 0) tables = unheadedKinds(frame, options, argument).map(alone);
  for (const { candidates } of tables) {
    const twin = candidates.find((one) => hasTwin(one, candidates));
    if (!twin) continue;
    refuse(
      argument,
      `several columns are headed ${columnName(twin.column)}; name them, as in male qx and female qx.`,
      UNCLEAR_LAYOUT,
    );
  }
  return kind ? tables.map((table) => ({ ...table, candidates: stated(table.candidates, kind, argument) })) : tables;
}

/** A table's columns as the recogniser takes them. `cellsOf` gives a column's cells beside the table's ages. */
export function figuresOf(
  { candidates, all }: TableColumns,
  cellsOf: (column: number) => LabelledCells,
  argument: string,
): { candidates: (ColumnByAge & KindColumn)[]; columns: ColumnByAge[] } {
  const figures = (one: KindColumn): ColumnByAge & KindColumn => {
    const { column, kind, headedPer, name } = one;
    const what = isRateKind(kind) ? symbolOf(kind) : "the figure";
    const isCount = kind === "lx" || kind === "Lx" || kind === "Tx";
    return {
      column,
      kind,
      name,
      heading: column.heading,
      per: headedPer,
      numbers: () => readNumbers(cellsOf(column.index), what, argument, isCount ? "thousands" : undefined),
      hasPercentSigns: () => hasPercentText(cellsOf(column.index)),
    };
  };
  const filled = candidates.filter(({ column }) => column.filled);
  const others = all.filter(({ column }) => !candidates.some((one) => one.column === column));
  return {
    candidates: (filled.length > 0 ? filled : candidates).map(figures),
    columns: [...candidates, ...others].map(figures),
  };
}

export function alone(column: KindColumn): TableColumns {
  return { candidates: [column], all: [column] };
}

export function refuseNoKind(heading: string, argument: string): never {
  if (readInterestHeading(heading)) {
    refuse(argument, `the heading ${showCell(heading)} says that this is interest; check the order of the arguments.`);
  }
  return refuse(
    argument,
    `${heading ? `the heading ${showCell(heading)} does not say` : "no heading says"} what kind of rates these are; ` +
      `head them qx, mu, mx, px or lx, or use LIFE.MORTALITY(range, "qx").`,
    UNCLEAR_LAYOUT,
  );
}

function hasTwin(one: KindColumn, all: readonly KindColumn[]): boolean {
  // One table may print a kind twice, as q and 1000 q, but not under the same symbol, nor under two forms of its name.
  const symbol = ({ column }: KindColumn): string => column.heading.replace(/\p{L}{4,}/gu, "").trim();
  const isTwin = (other: KindColumn): boolean =>
    other.name === one.name ? symbol(other) === symbol(one) : isSameName(other.name, one.name);
  return all.some((other) => other !== one && other.kind === one.kind && isTwin(other));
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

function chosen(frame: Frame, tables: TableColumns[], options: MortalityOptions, argument: string): TableColumns {
  const wanted = options.column as string | number;
  const named = tables.find(({ candidates }) => candidates.some(({ name }) => isSameName(String(wanted), name)));
  if (named) return named;
  const bySex =
    tables[
      indexOfName(
        String(wanted),
        tables.map(({ candidates }) => candidates[0].name),
      )
    ];
  if (bySex) return bySex;
  const headed = frame.columns.filter(({ heading }) => isSameName(String(wanted), heading));
  const exact = headed.filter(({ heading }) => heading === wanted);
  const columns = exact.length > 0 ? exact : headed;
  const [column = frame.columns.find(({ index }) => index + 1 === wanted)] = columns;
  if (!column || columns.length > 1) {
    const choices = listOf(
      frame.columns.filter((one) => !isHeaded(one, "age") && !isHeaded(one, "year")).map(columnName),
      "or",
    );
    refuse(
      "column",
      `${column ? "more than one" : "no"} column is headed ${showCell(wanted)}; choose ${choices}.`,
      UNCLEAR_LAYOUT,
    );
  }
  for (const { candidates, all } of tables) {
    const known = candidates.find((one) => one.column === column);
    if (known) return { candidates: [known], all };
  }
  const kind = options.kind ?? readMortalityHeading(column.heading)?.kind ?? refuseNoKind(column.heading, argument);
  return alone({ column, kind, name: "" });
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
    refuse(
      argument,
      "several columns have no heading; head them, or give the number of one as column.",
      UNCLEAR_LAYOUT,
    );
  }
  return rates.map((column) => ({ column, kind, name: column.heading }));
}

/** A stated kind picks its column from a life table, and overrides the heading of a lone column. */
function stated(table: readonly KindColumn[], kind: MortalityKind, argument: string): readonly KindColumn[] {
  if (table[0].kind === "deaths") return table;
  const alike: MortalityKind | undefined = kind === "mu point" ? "mu" : kind === "nqx" ? "qx" : undefined;
  const same = table.filter((one) => one.kind === kind);
  const matches = same.length > 0 ? same : table.length === 1 ? table : table.filter((one) => one.kind === alike);
  if (matches.length === 0) refuse(argument, `no column is headed ${kind}; name the one to use as column.`);
  return matches.map((one) => ({ ...one, kind }));
}
