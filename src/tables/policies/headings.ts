import { headerKey, plainCell } from "../cells/cell";
import { type Column, COLUMN_NAMES, COLUMNS } from "./columns";

/** The columns that may hold words and no numbers. */
export const WORD_COLUMNS: readonly Column[] = COLUMN_NAMES.filter((column) =>
  ["word", "table"].includes(COLUMNS[column].kind),
);

const BY_NAME = new Map<string, Column>(
  COLUMN_NAMES.flatMap((column) =>
    [column, ...(COLUMNS[column].synonyms ?? [])].map((name): [string, Column] => [name.replace(/[_ ]/g, ""), column]),
  ),
);

const AMOUNT = /\b(sum assured|sum insured|pension|benefit)s?\b/;
const LABEL = /\b(id|code|name|number|no|ref|reference|date|dob|band|group|type|status|scheme|notes?|comments?)\b/;
const NO_AMOUNT = /\b(age|start|end|commencement|period|class|category|option|fund|pot|transfer|factor)\b/;
const OTHER_UNIT =
  /\b(months?|monthly|mths?|mthly|pm|pcm|weeks?|weekly|wks?|fortnight(ly)?|quarters?|quarterly|qtr|semi\w*|half|days?|daily)\b/;

// Words that show a column was meant to affect the value. Ignoring such a column would give a plausible wrong number.
const STEMS: [RegExp, Column][] = [
  [/\b(spouse|widow|partner|dependant|survivor).* age\b/, "spouse_age"],
  [/\b(revers|spouse|widow|dependant|survivor)/, "reversion"],
  [/\bprem.* (term|period)/, "premium_term"],
  [/\bprem.* freq/, "premium_frequency"],
  [/\b(prem|premiums?)\b/, "premium"],
  [/\b(esc|escalat\w*|increases?|indexation|cola)\b/, "escalation"],
  [/\breval/, "revaluation"],
  [/\bdefer/, "deferral"],
  [/\b(guar|gtee)/, "guarantee"],
  [/\bterm\b/, "term"],
  [/\bfreq/, "frequency"],
  [/\btiming\b/, "timing"],
  [/\belapsed\b/, "elapsed"],
  [/\bexpenses?\b/, "expense"],
  [/\blapse/, "lapse"],
  [/\bretention\b/, "retention"],
  [/\b(count|lives)\b/, "count"],
];

// Other names for a column. They are only suspect in a block that lacks it.
const HINTS: [RegExp, Column][] = [
  [/^((number|no) of )?(members|policies|pensioners|annuitants)$|^headcount$/, "count"],
  [/^(payment )?mode$|^payments (per|a) year$/, "frequency"],
  [/\b(years|duration) in force\b/, "elapsed"],
  [/^waiting period\b/, "deferral"],
  [/^(benefit|cover|payment) period\b/, "term"],
  [/\b(certain (period|years)|(period|years) certain)\b/, "guarantee"],
  [/^inflation\b/, "escalation"],
  [/^(surrender|withdrawal) rate\b/, "lapse"],
];

/** The column that a heading names, if any. Units such as "(years)", "£" or "%" are allowed beside the name. */
export function columnNamed(heading: unknown): Column | undefined {
  if (typeof heading === "number") return undefined;
  const words = wordsOf(heading);
  if (OTHER_UNIT.test(words)) return undefined;
  const named = BY_NAME.get(withoutUnits(words));
  if (named) return named;
  const describesAmount = LABEL.test(words) || NO_AMOUNT.test(words) || STEMS.some(([stem]) => stem.test(words));
  return AMOUNT.test(words) && !describesAmount ? "amount" : undefined;
}

/** Whether a heading makes its policies assurances unless they say otherwise. */
export function namesSumAssured(heading: unknown): boolean {
  return /sum ?(as|in)sured|\bdeath benefit/.test(wordsOf(heading));
}

/** Whether a heading is that of a sum paid once, without saying on what event. */
export function namesLumpSum(heading: unknown): boolean {
  return /\b(lump sum|maturity|endowment)\b/.test(wordsOf(heading));
}

/** The column that a heading may be another name for. */
export function columnHinted(heading: unknown): Column | undefined {
  const words = wordsOf(heading);
  return HINTS.find(([hint]) => hint.test(words))?.[1];
}

/** The span of years that ends at the age under a heading, such as "Retirement age". */
export function columnEndedBy(heading: unknown): Column | undefined {
  const words = wordsOf(heading);
  if (/\b(retirement|pension|vesting) age\b|^n[rp]a$/.test(words)) return "deferral";
  return /\b(maturity|expiry|cease|ceasing) age\b/.test(words) ? "term" : undefined;
}

/** The column that an unknown heading was probably meant to be. */
export function columnMeant(heading: unknown): Column | undefined {
  const words = wordsOf(heading);
  const name = withoutUnits(words);
  for (const [known, column] of BY_NAME) {
    const slips = known.length >= 8 ? 2 : known.length >= 4 ? 1 : 0;
    if (COLUMNS[column].kind !== "label" && isWithinSlips(name, known, slips)) return column;
  }
  if (/\b(number|no) of (lives|policies)\b/.test(words)) return "count";
  if (LABEL.test(words)) return undefined;
  if (OTHER_UNIT.test(words) && (AMOUNT.test(words) || /\bamount\b/.test(words))) return "amount";
  return STEMS.find(([stem]) => stem.test(words))?.[1];
}

/** Whether a heading gives a period other than the year. */
export function namesOtherUnit(heading: unknown): boolean {
  return OTHER_UNIT.test(wordsOf(heading));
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
