import { errorText, plainCell } from "../cells/cell";
import { parseNumber, readsTwoWays } from "../cells/number-text";
import { remember } from "../cells/remember";
import { AND_OVER, DAYS, folded, MONTHS, UNDER, WEEKS, YEAR_UNIT } from "./vocabulary";

/** An age, a term or a year, as its cell gives it. */
interface Label {
  readonly value: number;
  /** Marked as going on for ever: "85+". */
  readonly open?: boolean;
  /** Followed by words that are no known unit, so it may be a title or a note: "2012 basic table". */
  readonly loose?: boolean;
  /** Has a unit of its own, and `value` is in years: "6 months". */
  readonly hasUnit?: boolean;
}

/** `empty` is a blank, a dash or the like, or a 0, which may be a blank. `figure` includes labels and errors. */
type CellSort = "empty" | "figure" | "word";

const LEADING =
  /^(?:(?:ages?|aged|year|from|de|von|van|da|alter|edad|eta|idade|leeftijd) )?(?:(≥|>=?|ab |vanaf |a partir de )|≤|<=)? ?(\d+(?:[.,]\d+)?)(?!\d|[.,]\d) ?(.*)$/;
const INFANT = new RegExp(`^(${UNDER}) ?(1|one|einem|un|um)( (${YEAR_UNIT}))?$`);
const UNIT = `(${YEAR_UNIT})`;
const PLAIN_ENDING = new RegExp(
  `^([-–—/] ?\\d+|(to|a|bis|bis unter|tot) \\d+)? ?${UNIT}? ?(-|((and|or|&|et|ou|und|oder|y|o|e|en|of) ?)?(${AND_OVER.source}))?( ${UNIT})?$`,
);
const HAS_YEARS = new RegExp(`y|\\b${UNIT}\\b`);
// In a language that is not listed, an open age still has the shape "85 og derover": a short link, then a word or two.
const LINKED =
  /^(\p{L}+ )?(og|och|eller|ja|tai|i|lub|a|ve|es|si|in|ir|un|и|και) \p{L}+( \p{L}+)?$|以上|\u110b\u1175\u1109\u1161\u11bc/u;
const SHORT_UNITS: readonly [RegExp, number][] = [
  [new RegExp(`^(m|mos?|mths?|${MONTHS})$`), 12],
  [new RegExp(`^(w|wks?|${WEEKS})$`), 365 / 7],
  [new RegExp(`^(d|${DAYS})$`), 365],
];
const RATE_SYMBOL = /^[qplm]x?\b|\b(n?[qplm]x|mu)\b|\(x\)/;
const NO_VALUE = /^(\.{1,3}|…|[-–—:]|n\/?a)$/i;

const labelOfText = remember((text): Label | undefined => {
  const number = parseNumber(text);
  if (number !== undefined) return { value: number };
  const key = folded(text);
  if (INFANT.test(key)) return { value: 0 };
  const [, atLeast, digits, ending] = LEADING.exec(key) ?? [];
  const value = digits === undefined ? undefined : parseNumber(digits);
  if (value === undefined) return undefined;
  const unit = SHORT_UNITS.find(([pattern]) => pattern.test(ending));
  if (unit) return { value: value / unit[1], hasUnit: true };
  if (RATE_SYMBOL.test(ending)) return undefined;
  const open = Boolean(atLeast) || AND_OVER.test(ending) || LINKED.test(ending) || /^[-–]$/.test(ending);
  return { value, open, loose: !PLAIN_ENDING.test(ending), hasUnit: HAS_YEARS.test(ending) };
});

/** A cell's leading number: 110 for "110+", 0 for "0–1", 0.5 for "6M". */
export function readLabel(cell: unknown): Label | undefined {
  const plain = plainCell(cell);
  if (typeof plain === "number") return { value: plain };
  return typeof plain === "string" ? labelOfText(plain) : undefined;
}

/** Whether a label is a calendar year, and so no age or term. */
export function isCalendarYear(label = 0): boolean {
  return label > 1000 && label < 10_000;
}

/** Whether a cell is blank, or holds a publisher's mark for no value: "." or "n/a". */
export function isMissing(cell: unknown): boolean {
  const plain = plainCell(cell);
  return plain === null || (typeof plain === "string" && NO_VALUE.test(plain));
}

const sortOfText = remember((text): CellSort => {
  if (isMissing(text)) return "empty";
  return labelOfText(text) || errorText(text) || readsTwoWays(text) ? "figure" : "word";
});

/** What a cell can be in a table's layout. */
export function cellSort(cell: unknown): CellSort {
  const plain = plainCell(cell);
  if (typeof plain === "string") return sortOfText(plain);
  if (typeof plain === "boolean") return "word";
  return plain ? "figure" : "empty";
}
