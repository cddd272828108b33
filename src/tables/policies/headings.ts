import { headerKey, plainCell } from "../cells/cell";
import { type PolicyColumn, COLUMN_NAMES, COLUMNS } from "./columns";

/** The columns that may hold words and no numbers. */
export const WORD_COLUMNS: readonly PolicyColumn[] = COLUMN_NAMES.filter((column) =>
  ["word", "table"].includes(COLUMNS[column].kind),
);

const BY_NAME = new Map<string, PolicyColumn>(
  COLUMN_NAMES.flatMap((column) =>
    [column, ...(COLUMNS[column].synonyms ?? [])].map((name): [string, PolicyColumn] => [
      name.replace(/[_ ]/g, ""),
      column,
    ]),
  ),
);

const AMOUNT = /\b(sum assured|sum insured|pension|benefit)s?\b/;
const LABEL = /\b(id|code|name|number|no|ref|reference|date|dob|band|group|type|status|scheme|notes?|comments?)\b/;
const NO_AMOUNT = /\b(age|start|end|commencement|period|class|category|option|fund|pot|transfer|factor)\b/;
const OTHER_UNIT =
  /\b(months?|monthly|mths?|mthly|pm|pcm|weeks?|weekly|wks?|fortnight(ly)?|quarters?|quarterly|qtr|semi\w*|half|days?|daily)\b/;

// Beside "pension" or "benefit", these make a heading speak of something other than the amount.
const OTHER_TERM =
  /\b(revers|spouse|widow|dependant|survivor|reval|defer|guar|gtee|freq|lapse|escalat)|\bpartner.* age\b|\b(prem|premiums?|esc|increases?|indexation|cola|term|timing|elapsed|expenses?|retention|count|lives)\b/;

/** What starts the heading of a column that is only a label, whatever it holds. */
export const LABEL_PREFIX = "label:";

export function isLabelHeading(heading: unknown): boolean {
  return /^label ?:/.test(headerKey(heading));
}

/** The column that a heading names, if any. Units such as "(years)", "£" or "%" are allowed beside the name. */
export function columnNamed(heading: unknown): PolicyColumn | undefined {
  if (typeof heading === "number" || isLabelHeading(heading)) return undefined;
  const words = wordsOf(heading);
  if (OTHER_UNIT.test(words)) return undefined;
  const named = BY_NAME.get(withoutUnits(words));
  if (named) return named;
  return AMOUNT.test(words) && ![LABEL, NO_AMOUNT, OTHER_TERM].some((other) => other.test(words))
    ? "amount"
    : undefined;
}

/** The column whose own name a heading is. */
export function columnNamedExactly(heading: unknown): PolicyColumn | undefined {
  const name = headerKey(heading).replaceAll(" ", "_");
  return COLUMN_NAMES.find((column) => column === name);
}

/** Whether a heading makes its policies assurances unless they say otherwise. */
export function namesSumAssured(heading: unknown): boolean {
  return /sum ?(as|in)sured|\bdeath benefit/.test(wordsOf(heading));
}

/** Whether a heading is that of a sum paid once, without saying on what event. */
export function namesLumpSum(heading: unknown): boolean {
  return /\b(lump sum|maturity|endowment)\b/.test(wordsOf(heading));
}

/** The column whose name an unknown heading seems to misspell. */
export function columnMistyped(heading: unknown): PolicyColumn | undefined {
  const name = withoutUnits(wordsOf(heading));
  if (OTHER_UNIT.test(wordsOf(heading))) return undefined;
  for (const [known, column] of BY_NAME) {
    const slips = known.length >= 8 ? 2 : known.length >= 4 ? 1 : 0;
    // "Share" and "Stock" are words of their own.
    if (COLUMNS[column].kind !== "label" && column !== "shape" && isWithinSlips(name, known, slips)) return column;
  }
  return undefined;
}

function wordsOf(heading: unknown): string {
  const text = String(plainCell(heading) ?? "").slice(0, 100);
  return headerKey(text.replace(/([a-z]{2})([A-Z][a-z])/g, "$1 $2"))
    .replace(/['’]s\b|\./g, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

function withoutUnits(words: string): string {
  return words.replace(
    /\b(in years|a year|per year|per annum|annual|yearly|years?|yrs?|pa|gbp|usd|eur|zar|chf)\b| /g,
    "",
  );
}

/** Whether so many wrong, missing, extra or swapped letters turn one word into the other. */
function isWithinSlips(typed: string, known: string, slips: number): boolean {
  if (typed === known) return true;
  if (slips === 0 || Math.abs(typed.length - known.length) > slips) return false;
  let same = 0;
  while (typed[same] === known[same]) same++;
  const skipping = (fromTyped: number, fromKnown: number): boolean =>
    isWithinSlips(typed.slice(same + fromTyped), known.slice(same + fromKnown), slips - 1);
  const swapped = typed[same] === known[same + 1] && typed[same + 1] === known[same];
  return skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (swapped && skipping(2, 2));
}
