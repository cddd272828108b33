import { headerKey } from "../cells/cell";
import { remember } from "../cells/remember";

/** What a column of interest holds. `i` is the effective rate for an interval, also headed `forward`. */
export type InterestKind = "delta" | "i" | "spot" | "discount" | "par";

export interface InterestHeading {
  readonly kind: InterestKind;
  /** Separate flat rates, and not one curve. */
  readonly flat: boolean;
  /** 100 where the heading has a percent sign, 10,000 for basis points. */
  readonly per?: number;
  /** Periods a year, where the heading says so; Infinity is continuous. */
  readonly compounding?: number;
}

// In order of trust: a "forward force" is a force.
const KINDS: readonly [RegExp, InterestKind][] = [
  [/ par /, "par"],
  [/ (spots?|zero) /, "spot"],
  [/ (delta|δ|forces?) /, "delta"],
  [/ (i|forwards?|fwd) /, "i"],
  [/ discount (?!rates? )| df /, "discount"],
];
const COMPOUNDING: readonly [RegExp, number][] = [
  [/ (continuous(ly)?|instantaneous|force) /, Infinity],
  [/ (semi|semiannual(ly)?|half yearly) /, 2],
];
// These may be rates for a month, or yearly rates compounded monthly, or no rates of interest at all.
const UNCLEAR = / (monthly|quarterly|daily|mortality|change|spread|shock) | i \d+ $/;

/** What a heading says of its column, if it names a kind: `delta`, `i`, `Spot (%)`, `flat i`. */
export const readInterestHeading = remember((heading): InterestHeading | undefined => {
  const words = ` ${headerKey(heading)
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim()} `;
  const kind = KINDS.find(([pattern]) => pattern.test(words))?.[1];
  if (!kind || UNCLEAR.test(words)) return undefined;
  const per = /%|per ?cent|pct/i.test(heading) ? 100 : / (bps?|basis points) /.test(words) ? 10_000 : undefined;
  const compounding = COMPOUNDING.find(([pattern]) => pattern.test(words))?.[1];
  return { kind, flat: words.includes(" flat "), per, compounding };
});

const NOTED =
  /\b(continuous|semi-? ?annual|half-? ?yearly|quarterly|monthly)(?:ly)?[ -]compound|\bcompound\w*:? (continuous|semi-? ?annual|half-? ?yearly|quarterly|monthly)/i;
const EFFECTIVE = /\beffective\b|(?<!semi-? ?)\bannual(ly)?[ -]compound|\bcompound\w*:? annual/i;

/** The periods a year at which a title or a note says that rates are compounded, where that is more than once. */
export function compoundingNoted(cells: readonly (readonly unknown[])[]): number | undefined {
  const notes = cells
    .flat()
    .filter((cell) => typeof cell === "string")
    .join(" | ");
  const [, before, after] = NOTED.exec(notes) ?? [];
  const word = (before ?? after)?.toLowerCase();
  if (!word || EFFECTIVE.test(notes)) return undefined;
  return { continuous: Infinity, quarterly: 4, monthly: 12 }[word] ?? 2;
}

/** Whether rates are said to be over and above inflation. */
export function mentionsReal(text: string): boolean {
  return /\breal\b/i.test(text);
}

export const REAL_RATES =
  "These are real rates, which value only payments that rise with prices and are entered as level.";
