// An index is a further column of `interest`, headed "RPI inflation": yearly effective rates from now to each term.
// Its terms are those of the curve, or those of a column of its own, headed "RPI term".
import { missing } from "../cells/arguments";
import { isSameIndex, type PriceIndex } from "../../core/basis/price-index";
import { Refusal, refuse } from "../../core/refusal";
import { isVoid, showCell, toNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { isHeaded } from "../layout/columns";
import { findFrame, type UprightRange, transpose } from "../layout/frame";
import { isOneCell, readOneNumber } from "../layout/one-cell";
import type { Origin } from "../layout/series";
import { findHeadings, headingIn, withoutColumns } from "../layout/side-columns";
import { readInterestHeading } from "./heading";
import { interpretInterest } from "./interpret";
import { checkRate, curveFromQuotes } from "./rates";

const HEADING = /^(\p{L}[\p{L}\d -]*?) inflation( ?\(?%\)?)?$/iu;

/** An index as a table quotes it. */
interface QuotedIndex {
  readonly name: string;
  readonly terms: readonly number[];
  readonly rates: readonly number[];
  readonly origin?: Origin;
}

/** A range taken apart: its indices, and the rest, in which every cell keeps its place. */
interface Indexed {
  readonly rest: Grid;
  readonly indices?: readonly PriceIndex[];
  /** Those that could be read, as they were quoted. */
  readonly quoted?: readonly QuotedIndex[];
}

export function splitIndices(grid: Grid, argument: string): Indexed {
  if (!grid) missing(argument);
  const found = findHeadings(grid, HEADING);
  if (!found) return { rest: grid };
  const { header } = found;
  if (toNumber(grid[header][found.columns[0] + 1]) && !toNumber(grid[header + 1]?.[found.columns[0]])) {
    const turned = splitDown(transpose(grid), argument, true);
    return { ...turned, rest: transpose(turned.rest) };
  }
  return splitDown(grid, argument);
}

function splitDown(grid: Grid, argument: string, across = false): Indexed {
  const found = findHeadings(grid, HEADING);
  if (!found) return { rest: grid };
  const { header } = found;
  const headings = grid[header].map(headingIn);
  const columns = found.columns.filter(
    (column) => !readInterestHeading(headings[column]) && !isWord(grid[header + 1]?.[column]),
  );
  const names = columns.map((column) => HEADING.exec(headings[column])![1]);
  const ownTerms = names.map((name) => headings.findIndex((heading) => isSameIndex(heading, `${name} term`)));
  const rest = withoutColumns(grid, header, [...columns, ...ownTerms]);
  const isTerm = (heading: string): boolean => isHeaded({ index: 0, heading, filled: true }, "term");
  const others = rest[header].map(headingIn).filter((heading) => heading && heading !== "0");
  // With no other rates beside it, the column is the curve itself.
  if (columns.length === 0 || others.every(isTerm)) return { rest: grid };
  const shared = rest[header].findIndex((cell) => isTerm(headingIn(cell)));
  const quoted: QuotedIndex[] = [];
  const indices = columns.map((column, at): PriceIndex => {
    const name = names[at];
    try {
      if (names.filter((other) => isSameIndex(other, name)).length > 1)
        refuse(argument, "it stands twice; leave one out.");
      const terms = ownTerms[at] >= 0 ? ownTerms[at] : shared >= 0 ? shared : others.length > 1 ? 0 : -1;
      const own = grid.slice(header + 1).map((cells, row) => [terms < 0 ? row + 1 : cells[terms], cells[column]]);
      const rates = `spot${headings[column].includes("%") ? " %" : ""}`;
      const heading = terms >= 0 && terms === shared && ownTerms[at] < 0 ? headings[terms] : "term";
      const kept = quotedRows(own, ownTerms[at] >= 0);
      // One rate is the same at every term, even if that is 0.
      const quotes = quotesIn([[heading, rates], ...(kept.length > 1 ? kept : [[1, kept[0]?.[1] ?? 0]])], argument);
      const rows = kept.map((cells) => header + 1 + own.indexOf(cells));
      quoted.push({ name, ...quotes, origin: originIn({ rows: grid, across }, rows, column, quotes.origin) });
      return indexFrom(quoted[quoted.length - 1], argument);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const fault = `in the column ${showCell(headings[column])}, ${error.message.replace(`${argument}: `, "")}`;
      return { name, terms: [0], forces: [0], fault };
    }
  });
  return { rest, indices, quoted };
}

function isWord(cell: unknown): boolean {
  return /^\p{L}/u.test(headingIn(cell));
}

/** An index may be quoted at only some of the curve's terms, and a blank may arrive as 0. Each of its own terms counts. */
function quotedRows(rows: Grid, hasOwnTerms: boolean): Grid {
  return rows.filter(([term, rate]) => !isVoid(rate) || (hasOwnTerms && !isVoid(term)));
}

/** Where rates stand in the range, given where they stood in a headed copy of its `rows`. */
function originIn(
  range: Pick<UprightRange, "rows" | "across">,
  rows: number[],
  column: number,
  copy?: Origin,
): Origin | undefined {
  if (!copy || copy.cells.sheet.across || rows.length === 0) return undefined;
  const { cells } = copy;
  const sheet = { ...cells.sheet, ...range };
  return { ...copy, cells: { ...cells, sheet, column, rows: cells.rows.map((row) => rows[row - 1]) } };
}

function quotesIn(grid: Grid, argument: string): Omit<QuotedIndex, "name"> {
  const { terms, rates, origin } = interpretInterest(grid, { kind: "spot" }, { argument });
  return { terms, rates, origin };
}

function indexFrom({ name, terms, rates }: QuotedIndex, argument: string): PriceIndex {
  const curve = curveFromQuotes({ kind: "spot", terms, rates }, argument);
  return { name, terms: Array.from(curve.terms), forces: Array.from(curve.forces) };
}

/** Reads one index given on its own: a yearly effective rate, or terms beside such rates. */
export function readIndex(grid: Grid, name: string, argument: string): PriceIndex {
  if (isOneCell(grid)) {
    const rate = readOneNumber(grid, argument, "a yearly rate such as 3%, or terms beside rates");
    checkRate(rate, "spot", () => "", argument);
    return indexFrom({ name, terms: [1], rates: [rate] }, argument);
  }
  const isHeadedByKind = findFrame(grid).columns.some(({ heading }) => readInterestHeading(heading));
  const quotes = interpretInterest(grid, isHeadedByKind ? {} : { kind: "spot" }, { argument });
  if (quotes.kind === "par" || (quotes.flat && quotes.rates.length > 1)) {
    refuse(argument, "an index needs one rate, or terms beside yearly rates from now; head those rates spot.");
  }
  const { terms, forces } = curveFromQuotes(quotes, argument);
  return { name, terms: Array.from(terms), forces: Array.from(forces) };
}

/** Indices as columns that read back as the same, each beside its own terms. */
export function indexColumns(indices: readonly PriceIndex[] = []): unknown[][] {
  return indices.flatMap(({ name, terms, forces, fault }) => {
    if (fault) return [];
    // Each step is quoted at its end, and the last, which has none, after a step like the one before.
    const last = terms[terms.length - 1];
    const ends = [...terms.slice(1), last + (terms.length > 1 ? last - terms[terms.length - 2] : 1)];
    let integral = 0;
    const rates = ends.map((end, step) => {
      integral += forces[step] * (end - terms[step]);
      return Number(Math.expm1(integral / end).toPrecision(15));
    });
    return [
      [`${name} term`, ...ends],
      [`${name} inflation`, ...rates],
    ];
  });
}

/** Whether an index of this name could be read back from its heading. */
export function isIndexName(name: string): boolean {
  return (
    HEADING.test(`${name} inflation`) &&
    !readInterestHeading(`${name} inflation`) &&
    !/\b(min|max|floor|cap)\b|^none$/i.test(name)
  );
}
