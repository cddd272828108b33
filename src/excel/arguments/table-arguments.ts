import type { Smoothing } from "../../core/basis/spline-surface";
import { LIMITS } from "../../core/limits";
import { refuse } from "../../core/refusal";
import {
  type Bounds,
  isOmitted,
  numberIn,
  readOptionalNumber,
  readText,
  singleCell,
} from "../../tables/cells/arguments";
import { headerKey, plainCell, showCell } from "../../tables/cells/cell";
import type { OptionalGrid } from "../../tables/cells/grid";
import { type InterestKind, readInterestHeading } from "../../tables/interest/heading";
import { type MortalityKind, readMortalityHeading } from "../../tables/mortality/heading";

/** A calendar year, or a count of years such as 0 and 1. It leaves room for the years that a table then runs. */
export const CALENDAR_YEAR: Bounds = { least: 0, most: 5000, whole: true };

const MOST_SMOOTHING = 1e12;
const PERIODS: Record<string, number> = { continuous: Infinity, annual: 1, semiannual: 2, quarterly: 4, monthly: 12 };

/** A heading, a table's name, or a column's number within the range. */
export function readColumnChoice(column: OptionalGrid): string | number | undefined {
  const plain = plainCell(singleCell(column, "column"));
  return typeof plain === "number" && plain !== 0 ? plain : readText(column, "column");
}

export function readMortalityKind(kind: OptionalGrid): MortalityKind | undefined {
  const text = readText(kind, "kind");
  if (text === undefined) return undefined;
  const heading = readMortalityHeading(headerKey(text));
  if (heading?.kind === "mu" && heading.name === "point") return "mu point";
  if (heading && !heading.name && !heading.per) return heading.kind;
  return refuse("kind", `${showCell(text)} is not known; use "qx", "nqx", "px", "lx", "mx", "mu" or "mu point".`);
}

export function readInterestKind(kind: OptionalGrid): InterestKind | undefined {
  const text = readText(kind, "kind");
  if (text === undefined) return undefined;
  const heading = readInterestHeading(text);
  if (heading && !heading.flat && !heading.per && (!heading.compounding || heading.kind === "delta"))
    return heading.kind;
  return refuse("kind", `${showCell(text)} is not known; use "spot", "forward", "i", "delta", "discount" or "par".`);
}

/** Periods a year; Infinity is continuous. */
export function readCompounding(compounding: OptionalGrid): number | undefined {
  const word = headerKey(singleCell(compounding, "compounding")).replace(/[ -]/g, "");
  const named = Object.entries(PERIODS).find(([name]) => word === name || word === `${name}ly`);
  const bounds = { least: 1, most: LIMITS.frequency, whole: true, hint: 'periods a year, or "continuous"' };
  return named ? named[1] : readOptionalNumber(compounding, "compounding", bounds);
}

export function readPer(per: OptionalGrid): number | undefined {
  return readOptionalNumber(per, "per", { above: 0, hint: "100 for percent, 1000 for per 1,000" });
}

/** One λ for both directions, or one for age and one for years. */
export function readSmoothing(smoothing: OptionalGrid): Smoothing | undefined {
  if (isOmitted(smoothing)) return undefined;
  const cells = smoothing.flat();
  if (cells.length > 2)
    refuse("smoothing", "it takes one number, or one for age and one for years; select fewer cells.");
  // With no penalty at all, splines beyond the data would be undetermined.
  const [age, year = age] = cells.map((cell) =>
    Math.max(1e-6, numberIn(cell, "smoothing", { least: 0, most: MOST_SMOOTHING })),
  );
  return [age, year];
}

/** The λ of a smoothing in one direction. */
export function readGraduation(smoothing: OptionalGrid): number | undefined {
  return readOptionalNumber(smoothing, "smoothing", { least: 0, most: MOST_SMOOTHING });
}
