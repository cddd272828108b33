import { finish } from "../../../core/numerics/work";
import { headerKey } from "../../cells/cell";
import { parseDate } from "../../cells/date-text";
import { headerRowOfExtract } from "../../extracts/extract";
import { sexCoded } from "../../extracts/propose/codes";
import { scaleNoted } from "../../extracts/propose/heading-words";
import { type ColumnProfile, profileColumn } from "../../extracts/propose/profile";
import type { ConceptName } from "../../extracts/propose/vocabulary";
import { readMortalityHeading } from "../../mortality/heading";
import { headerRowOf } from "../../policies/layout";
import { checkRowLengths, compact, type SheetRecogniser, type ImportedSheet, titleAbove } from "../sheet";
import { policies } from "./policies";

const ROWS_SAMPLED = 200;
const FEWEST_SHUFFLED = 10;
const MOST_HEADER_ROWS = 12;
const MOST_TITLE_ROWS = 50;

/** An administration system's extract of policies. Its cells are kept as they are, for a mapping to read. */
export const extract: SheetRecogniser = (sheet) => {
  const top = headerRowOfExtract(sheet.cells);
  if (top < 0 || isLifeTable(sheet, top) || !holdsPolicies(sheet, top)) return undefined;
  // A title that gives the unit of money stays, for the mapping to ask about.
  const units = sheet.cells.slice(0, top).filter(scaleNoted);
  // One that has ages may be passed as a block too.
  if (headerRowOf(sheet.cells) === top && units.length === 0) return policies(sheet);
  return () => {
    checkRowLengths(sheet, [top], top + 1);
    const grid = compact([...units, ...sheet.cells.slice(top)]);
    return { holds: "policies", title: titleAbove(sheet, top), grid, notes: [] };
  };
};

/** What an extract's columns mean. */
export const mapping: SheetRecogniser = ({ cells }) => {
  const isHeader = (row: readonly unknown[]): boolean =>
    ["column", "field"].every((word) => row.map(headerKey).includes(word));
  const top = cells.slice(0, MOST_TITLE_ROWS).findIndex(isHeader);
  return top < 0 ? undefined : () => ({ holds: "mapping", title: "", grid: compact(cells.slice(top)), notes: [] });
};

/** Survivors "out of 100,000 born" look like dates of birth, but no extract is headed both lx and qx. */
function isLifeTable({ cells }: ImportedSheet, top: number): boolean {
  const kindsIn = (row: readonly unknown[]): Set<string> =>
    new Set(
      row.flatMap((cell) => (typeof cell === "string" && cell.length > 1 && readMortalityHeading(cell)?.kind) || []),
    );
  return cells.slice(top, top + MOST_HEADER_ROWS).some((row) => kindsIn(row).has("lx") && kindsIn(row).size > 1);
}

/** No table of rates has lives with money or dates of their own. */
function holdsPolicies({ cells }: ImportedSheet, top: number): boolean {
  const rows = Array.from({ length: Math.min(ROWS_SAMPLED, cells.length - top - 1) }, (_, row) => top + 1 + row);
  const profiles = cells[top].flatMap((heading, index) =>
    typeof heading === "string" && !readMortalityHeading(heading)
      ? finish(profileColumn(cells, { heading, index }, rows))
      : [],
  );
  const about = (...names: ConceptName[]): ColumnProfile[] =>
    profiles.filter(({ concept }) => concept && names.includes(concept.name));
  const isDated = ({ dates, numbers }: ColumnProfile): boolean =>
    dates === "surely" || (dates === "maybe" && numbers.some((number) => number > 3000));
  if (about("birth").some(isDated)) return true;
  const hasMoney = about("amount", "premium", "further amount").some(
    ({ concept, numbers }) => concept!.exact && numbers.some((number) => number > 1),
  );
  const hasDates = about("start", "end", "retirement date", "exit").some(isDated);
  if (
    about("entry age").length > 0
      ? hasMoney || hasDates
      : about("age", "id").length > 0 && (hasDates || (hasMoney && about("id").length > 0))
  )
    return true;
  // In any language: most lives have a date of their own, beside a column of sexes or in no order.
  const isSexes = ({ values, words }: ColumnProfile): boolean =>
    words.length > 1 && values.every((code) => sexCoded(code, values));
  const ownDates = profiles.filter(({ dates, values }) => dates === "surely" && values.length > 0.75 * rows.length);
  return (ownDates.length > 0 && profiles.some(isSexes)) || ownDates.some(isShuffled);
}

/** Rates go by date in order, and dates of birth do not. */
function isShuffled({ values }: ColumnProfile): boolean {
  const years = values.flatMap((value) => parseDate(String(value))?.year ?? []);
  const steps = years.slice(1).map((year, at) => year - years[at]);
  const share = (sign: number): number => steps.filter((step) => step * sign > 0).length / steps.length;
  return steps.length >= FEWEST_SHUFFLED && Math.min(share(1), share(-1)) > 0.25;
}
