// What the headings beside ages mean when they are read together, and which of them make one table.
import { LONGEST_REMEMBERED, remember } from "../cells/remember";
import { plainName } from "../layout/names";
import { folded, sexOfName } from "../layout/vocabulary";
import { type AgeHeading, type ColumnKind, isRateKind, readAgeHeading } from "./heading";

interface NamedColumn {
  readonly kind: ColumnKind;
  readonly name: string;
}

const SEPARATOR = "\u0000";
// Beside a column of rates whose kind is not stated, counts are not what the table is for.
const UNSTATED_RATES = /\b(rates?|graduated|smoothed|fitted|mortality)\b/;

/** What each of a table's headings says, in the light of the others. */
export function identify(headings: readonly string[]): readonly (AgeHeading | undefined)[] {
  const key = headings.join(SEPARATOR);
  return key.length <= LONGEST_REMEMBERED ? identifyJoined(key) : identifyAfresh(headings);
}

// A workbook reads the same few tables in thousands of cells.
const identifyJoined = remember((key) => identifyAfresh(key.split(SEPARATOR)));

function identifyAfresh(headings: readonly string[]): (AgeHeading | undefined)[] {
  const alone = headings.map(readAgeHeading);
  const together = alone.map((one, at) => one && withoutLookalike(one, headings[at], alone, headings));
  if (!together.some((one) => isRateKind(one?.kind))) return countsAmong(together, headings);
  return together.some((one) => one?.described) ? withTellingNames(together) : together;
}

/** The tables among some columns: those of one name, where they give rates or both counts. */
export function groupByName<Column extends NamedColumn>(columns: readonly Column[]): Column[][] {
  const leading = leadingColumns(columns);
  // One remark among different kinds, as in "smoothed qx" beside "lx", does not make two tables.
  const isRemark =
    leading.filter(({ name }) => name).length === 1 && new Set(leading.map(({ kind }) => kind)).size === leading.length;
  const keyOf = ({ name }: NamedColumn): string => (isRemark || !name ? "" : plainName(name));
  const keys = [...new Set(leading.map(keyOf))];
  const isStray = (column: Column): boolean =>
    keys.length === 1 &&
    columns.filter(({ kind }) => kind === column.kind).length === 1 &&
    [undefined, sexOfName(leading[0].name)].includes(sexOfName(column.name));
  const belongs = (column: Column, key: string): boolean =>
    leading.includes(column) || !isRemark
      ? keyOf(column) === key || (!leading.includes(column) && isStray(column))
      : isStray(column) || leading.some(({ name }) => plainName(name) === plainName(column.name));
  const tables = keys.map((key) => columns.filter((column) => belongs(column, key)));
  return tables.filter((table) => table.some(({ kind }) => isRateKind(kind) || kind === "exposures"));
}

/** The columns that rates may come from: those that hold rates, or else the deaths. */
export function leadingColumns<Column extends NamedColumn>(columns: readonly Column[]): Column[] {
  const rates = columns.filter(({ kind }) => isRateKind(kind));
  return rates.length > 0 ? rates : columns.filter(({ kind }) => kind === "deaths");
}

/** Beside Nx, Mx is a commutation sum. Beside Tx, mx or lx, Lx is years lived. Beside an f, an m is for male. */
function withoutLookalike(
  one: AgeHeading,
  heading: string,
  all: readonly (AgeHeading | undefined)[],
  headings: readonly string[],
): AgeHeading | undefined {
  const { kind, symbol } = one;
  const beside = all.flatMap((other) =>
    other && other !== one && (other.described || one.described || other.name === one.name) ? other : [],
  );
  const hasSmall = beside.some((other) => other.kind === kind && !/^[LM]/.test(other.symbol));
  // By convention qy is for the other sex than qx, and qu for both, whatever else their headings share.
  if (
    /[yu]$/i.test(symbol) &&
    kind !== "mu" &&
    beside.some((other) => other.kind === kind && other.name === one.name)
  ) {
    return { ...one, name: `${symbol} ${one.name}` };
  }
  if (symbol === "m" && headings.includes(heading.replace(/\bm\b/, "f"))) return undefined;
  if (/^M[xX]$/.test(symbol) && (hasSmall || headings.some((other) => /(^| )N[_(]?x\)?$/.test(other))))
    return undefined;
  const isLived = hasSmall || (symbol === "Lx" && beside.some((other) => other.kind === "Tx" || other.kind === "mx"));
  return kind === "lx" && symbol.startsWith("L") && isLived ? { ...one, kind: "Lx" } : one;
}

/** With no rates in sight, Dx and Ex are deaths and exposures. */
function countsAmong(all: (AgeHeading | undefined)[], headings: readonly string[]): (AgeHeading | undefined)[] {
  const deaths = headings.findIndex((heading) => /^d[_(]?x\)?$/i.test(heading));
  const read = all.map((one, at): AgeHeading | undefined => {
    if (at === deaths) return { kind: "deaths", name: "", generational: false, symbol: headings[at], described: false };
    return deaths >= 0 && one?.symbol === "Ex" ? { ...one, kind: "exposures" } : one;
  });
  const hasRates = headings.some((heading, at) => !read[at] && UNSTATED_RATES.test(folded(heading)));
  return hasRates ? read.map(() => undefined) : read;
}

/**
 * What is left of a description is the rest of a sentence. Where that would part one table's columns, it names the
 * table only as far as it sets the column apart from others of its kind.
 */
function withTellingNames(all: readonly (AgeHeading | undefined)[]): (AgeHeading | undefined)[] {
  const known = all.filter((one) => one !== undefined);
  const namesOf = (wanted: ColumnKind): string[] => known.filter(({ kind }) => kind === wanted).map(({ name }) => name);
  const telling = ({ kind, name }: AgeHeading): string =>
    name
      .split(" ")
      .filter(
        (word) => /male/.test(sexOfName(word) ?? "") || !namesOf(kind).every((its) => its.split(" ").includes(word)),
      )
      .join(" ");
  const rates = known.filter(({ kind }) => isRateKind(kind));
  const agree = new Set(rates.map(({ kind }) => namesOf(kind).sort().join())).size === 1;
  const isKept = (one: AgeHeading): boolean => (agree ? rates.some(({ name }) => name === one.name) : !one.described);
  return all.map((one) => (!one || isKept(one) ? one : { ...one, name: telling(one) }));
}
