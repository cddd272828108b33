// Some tables are whole only as they stand, and the functions read some layouts that no publisher uses. Such a file is
// passed on unchanged, so it means just what its cells would.
import { recorder, type RangeSource } from "../../cells/source";
import { tryReading } from "../../cells/try-reading";
import { readInterestHeading } from "../../interest/heading";
import { readCurves } from "../../interest/interest";
import { readMortalityHeading } from "../../mortality/heading";
import { interpretMortality } from "../../mortality/mortality";
import type { Holds } from "../imported";
import { MOST_TITLE_ROWS } from "../locate";
import { compact, type SheetRecogniser, type ImportedSheet } from "../sheet";

// What IMPROVE, SELECT_TABLE, TABLES and INDEXED return.
const OWN_MORTALITY = /\bgenerational [a-z]{1,3}\b|\bselected at$|^years from now$/i;
const OWN_INTEREST = /\p{L} term$/iu;
const MOST_CELLS = 200_000;

/** A mortality table that one of the functions wrote. */
export const ownMortality: SheetRecogniser = (sheet) =>
  hasHeading(sheet, (text) => OWN_MORTALITY.test(text)) ? mortalityAsCells(sheet) : undefined;

/** A curve with indices that have terms of their own. */
export const ownInterest: SheetRecogniser = (sheet) =>
  hasHeading(
    sheet,
    (text) => OWN_INTEREST.test(text) && hasHeading(sheet, (other) => other === text.replace(/term$/i, "inflation")),
  )
    ? interestAsCells(sheet)
    : undefined;

export const mortalityAsCells: SheetRecogniser = (sheet) =>
  hasHeading(sheet, readMortalityHeading)
    ? asCells(sheet, "mortality", (source) => interpretMortality(sheet.cells, {}, source))
    : undefined;

export const interestAsCells: SheetRecogniser = (sheet) =>
  hasHeading(sheet, (text) => text.length < 30 && (readInterestHeading(text) || /^segment/i.test(text)))
    ? asCells(sheet, "interest", () => readCurves(sheet.cells, "file"))
    : undefined;

function hasHeading({ cells }: ImportedSheet, test: (text: string) => unknown): boolean {
  return cells.slice(0, MOST_TITLE_ROWS).some((line) => line.some((cell) => typeof cell === "string" && test(cell)));
}

function asCells(
  { cells }: ImportedSheet,
  holds: Holds,
  read: (source: RangeSource) => unknown,
): ReturnType<SheetRecogniser> {
  const listener = recorder();
  if (cells.length * cells[0].length > MOST_CELLS || !tryReading(() => read({ argument: "file", listener })))
    return undefined;
  return () => ({ holds, title: "", grid: compact(cells), notes: [], warnings: [...listener.warnings] });
}
