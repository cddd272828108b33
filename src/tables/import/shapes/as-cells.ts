// Some tables are whole only as they stand, and the functions read some layouts that no publisher uses. Such a file is
// passed on unchanged, so it means just what its cells would.
import { recorder, type Source } from "../../cells/source";
import { tryReading } from "../../cells/try-reading";
import { readInterestHeading } from "../../interest/heading";
import { readCurves } from "../../interest/interest";
import { readMortalityHeading } from "../../mortality/heading";
import { interpretMortality } from "../../mortality/mortality";
import type { Holds } from "../imported";
import { MOST_TITLE_ROWS } from "../locate";
import { compact, type Shape, type Sheet } from "../sheet";

// What IMPROVE, SELECT_TABLE, TABLES and INDEXED return.
const OWN_MORTALITY = /\bgenerational [a-z]{1,3}\b|\bselected at$|^years from now$/i;
const OWN_INTEREST = /\p{L} term$/iu;
const MOST_CELLS = 200_000;

/** A mortality table that one of the functions wrote. */
export const ownMortality: Shape = (sheet) =>
  hasHeading(sheet, (text) => OWN_MORTALITY.test(text)) ? mortalityAsCells(sheet) : undefined;

/** A curve with indices that have terms of their own. */
export const ownInterest: Shape = (sheet) =>
  hasHeading(
    sheet,
    (text) => OWN_INTEREST.test(text) && hasHeading(sheet, (other) => other === text.replace(/term$/i, "inflation")),
  )
    ? interestAsCells(sheet)
    : undefined;

export const mortalityAsCells: Shape = (sheet) =>
  hasHeading(sheet, readMortalityHeading)
    ? asCells(sheet, "mortality", (source) => interpretMortality(sheet.cells, {}, source))
    : undefined;

export const interestAsCells: Shape = (sheet) =>
  hasHeading(sheet, (text) => text.length < 30 && (readInterestHeading(text) || /^segment/i.test(text)))
    ? asCells(sheet, "interest", () => readCurves(sheet.cells, "file"))
    : undefined;

function hasHeading({ cells }: Sheet, test: (text: string) => unknown): boolean {
  return cells.slice(0, MOST_TITLE_ROWS).some((line) => line.some((cell) => typeof cell === "string" && test(cell)));
}

function asCells({ cells }: Sheet, holds: Holds, read: (source: Source) => unknown): ReturnType<Shape> {
  const listener = recorder();
  if (cells.length * cells[0].length > MOST_CELLS || !tryReading(() => read({ argument: "file", listener })))
    return undefined;
  return () => ({ holds, title: "", grid: compact(cells), notes: [], warnings: [...listener.warnings] });
}
