import { LIMITS } from "../../core/limits";
import { refuse, show } from "../../core/refusal";
import { headerKey, plainCell, showCell, toNumber, whyNotNumber } from "./cell";
import type { OptionalGrid } from "./grid";
import { listOf } from "./source";

/** What a number must be. Both ends are allowed, unlike `above` and `below`. */
export interface Bounds {
  readonly least?: number;
  readonly most?: number;
  readonly above?: number;
  readonly below?: number;
  readonly whole?: boolean;
  /** Added to the mend: "write 3% as 0.03". */
  readonly hint?: string;
}

/** An age, or a span of years. */
export const YEARS: Bounds = { least: 0, most: LIMITS.years };

/** A yearly rate of change. */
export const RATE: Bounds = { above: -1, below: 1, hint: "rates are decimals, so write 3% or 0.03" };

/** Whether an argument was left out. Empty text counts as left out; a blank cell is 0. */
export function isOmitted(grid: OptionalGrid): grid is null | undefined {
  return grid == null || (grid.length === 1 && grid[0].length === 1 && isEmptyText(grid[0][0]));
}

/** Whether a cell of an argument is "", which leaves the argument out. */
export function isEmptyText(cell: unknown): boolean {
  return typeof cell === "string" && cell.trim() === "";
}

/** The end of a sentence about a number that is out of bounds, with the mend; undefined if it is within them. */
export function whyOutOfBounds(value: number, bounds: Bounds): string | undefined {
  const { least = -Infinity, most = Infinity, above = -Infinity, below = Infinity, whole, hint } = bounds;
  const fits = value >= least && value <= most && value > above && value < below;
  if (fits && (!whole || Number.isInteger(value))) return undefined;
  const conditions = Object.entries({ "at least": least, above, "at most": most, below })
    .filter(([, limit]) => Number.isFinite(limit))
    .map(([words, limit]) => `${words} ${show(limit)}`);
  const wanted = `a ${whole ? "whole " : ""}number${conditions.length ? ` that is ${conditions.join(" and ")}` : ""}`;
  return `is ${show(value)}; enter ${wanted}${hint ? ` (${hint})` : ""}.`;
}

/** One cell of a numeric argument. A blank is 0, as desktop Excel passes it. */
export function numberIn(cell: unknown, argument: string, bounds: Bounds = {}): number {
  const value = plainCell(cell) === null ? 0 : toNumber(cell);
  if (value === undefined) refuse(argument, `the value ${whyNotNumber(cell)}`);
  const fault = whyOutOfBounds(value, bounds);
  return fault ? refuse(argument, `the value ${fault}`) : value;
}

/** The one cell of an argument that does not broadcast; undefined if it was left out. */
export function singleCell(grid: OptionalGrid, argument: string): unknown {
  if (isOmitted(grid)) return undefined;
  if (grid.length !== 1 || grid[0].length !== 1)
    refuse(argument, "it takes one value here, not a range; pick one cell.");
  return grid[0][0] ?? null;
}

/** One number. Without a `fallback` it is required. */
export function readNumber(grid: OptionalGrid, argument: string, bounds: Bounds = {}, fallback?: number): number {
  return readOptionalNumber(grid, argument, bounds) ?? fallback ?? missing(argument);
}

/** One number, or undefined if it was left out. */
export function readOptionalNumber(grid: OptionalGrid, argument: string, bounds: Bounds = {}): number | undefined {
  const cell = singleCell(grid, argument);
  return cell === undefined ? undefined : numberIn(cell, argument, bounds);
}

/** Refuses a required argument that was left out. */
export function missing(argument: string): never {
  return refuse(argument, "it is missing; give it a value.");
}

/** A name or word, or undefined if it was left out or blank. */
export function readText(grid: OptionalGrid, argument: string): string | undefined {
  const plain = plainCell(singleCell(grid, argument));
  return plain === null || plain === 0 ? undefined : String(plain);
}

/** One of `words`, in any letter case; `fallback` if it was left out or blank. */
export function readWord<Word extends string>(
  grid: OptionalGrid,
  argument: string,
  words: readonly Word[],
  fallback: Word,
): Word {
  const text = readText(grid, argument);
  if (text === undefined) return fallback;
  const found = words.find((word) => headerKey(word) === headerKey(text));
  return found ?? refuse(argument, `${showCell(text)} is not known; use ${choiceOf(words)}.`);
}

/** The seed of a random result: 1 unless given. */
export function readSeed(grid: OptionalGrid): number {
  return readNumber(grid, "seed", { least: 0, most: 2 ** 31 - 1, whole: true }, 1);
}

/** `"a", "b" or "c"`. */
export function choiceOf(words: readonly string[]): string {
  return listOf(
    words.map((word) => `"${word}"`),
    "or",
  );
}
