// What the codes in a column usually stand for. Each gives undefined where a code could mean two things.
import type { Product } from "../../../core/policy/policy";
import { headerKey } from "../../cells/cell";
import { parseNumber } from "../../cells/number-text";
import { productDescribed } from "../../policies/words";

/** Where a life or policy stands, more finely than a mapping's `status` says it. */
type Standing = "in force" | "in payment" | "active" | "deferred" | "paid up" | "dead" | "lapsed" | "out";

type Meanings<Meaning> = readonly (readonly [RegExp, Meaning])[];

const STANDINGS: Meanings<Standing> = [
  [
    /^(in ?pay(ment)?|pensioners?|retired|retiree|pip|pension in payment|annuitant|spouse|widow(er)?|dependant|dependent|beneficiary|survivor|payout)$/,
    "in payment",
  ],
  [
    /^(in ?force( premium paying)?|if|inf|live|alive|living|current|premium paying|on risk|open|vigente|en vigor|em vigor|in vigore|en cours|en vigueur|laufend|lopend)$/,
    "in force",
  ],
  [/^act(ive)?( member)?$/, "active"],
  [/^(def(erred)?( member| pensioner| vested)?|preserved|(terminated|term) vested|vested terminated)$/, "deferred"],
  [/^(paid ?up|pup)$/, "paid up"],
  [
    /^(dead|deceased|decd|death|died|dth|death claim|claim death|verstorben|décédée?|fallecid[oa]|falecid[oa]|decedut[oa]|overleden|avliden)$/,
    "dead",
  ],
  [
    /^(lapsed?|lap|surrender(ed)?|surr|cancell?ed|cancellation|storniert|gekündigt|résiliée?|rachetée?|anulad[oa]|cancelad[oa]|annullat[oa]|riscattat[oa]|afgekocht)$/,
    "lapsed",
  ],
  [
    /^(out|transfer(red)?( out)?|tv out|(trivially |fully )?commuted|expired|expiry|matured|ntu|not taken( up)?|ceased|exited|void(ed)?|bought out|refunded|no liability)$/,
    "out",
  ],
];

const FREQUENCIES: Meanings<number> = [
  [/^(m|mth|mthly|mly|mon|month|monthly|monatlich|mensuel(le)?)$/, 12],
  [/^(q|qtr|qtrly|qly|quarter|quarterly|vierteljährlich|trimestriel(le)?|trimestrale?)$/, 4],
  [/^(h|hy|hly|half ?year(ly)?|semi( ?annual(ly)?)?|six monthly|halbjährlich|semestriel(le)?|semestrale?)$/, 2],
  [/^(a|y|an|ann|yr|yly|annual(ly)?|year(ly)?|jährlich|annuel(le)?)$/, 1],
  [/^(w|wk|week(ly)?)$/, 52],
  [/^fortnight(ly)?$/, 26],
  [/^(4 ?w|(4|four) weekly|lunar)$/, 13],
];

const TIMINGS: Meanings<string> = [
  [/^((in )?adv(ance)?|due|start|beginning|vorschüssig)$/, "advance"],
  [/^((in )?arr(ears?)?|end|nachschüssig)$/, "arrears"],
  [/^(continuous(ly)?|at death|on death)$/, "continuous"],
];

/** What a plan's code says of its contract. A `term` of 0 means that it has one, but the code does not say how long. */
interface Plan {
  readonly product: Product;
  readonly term?: number | "life";
  readonly varies?: boolean;
}

const PLANS: Meanings<Plan> = [
  [/^(wl|wol|whole ?(of )?life( (as|in)surance)?)$/, { product: "assurance", term: "life" }],
  [/^(lta|ta|lt|(level )?term( life)?( (as|in)surance)?)$/, { product: "assurance", term: 0 }],
  [/^(dta|mpa|mdta|ita)$|^(de|in)creasing|^mortgage/, { product: "assurance", term: 0, varies: true }],
  [/^(end|endw|endow|endt)$/, { product: "endowment", term: 0 }],
  [
    /^(ann|pen|spia|pla|cpa|member|pensioner|spouse|widow(er)?|dependant|(retirement|own|member|spouse|widow|dependant)( ?s)? pension)$/,
    { product: "annuity" },
  ],
];

function wordsOf(code: unknown): string {
  return headerKey(code)
    .replace(/[^\p{L}\d%.]+|\.(?!\d)/gu, " ")
    .trim();
}

function lookUp<Meaning>(meanings: Meanings<Meaning>, code: unknown): Meaning | undefined {
  const words = wordsOf(code);
  return meanings.find(([pattern]) => pattern.test(words))?.[1];
}

export const standingCoded = (code: unknown): Standing | undefined => lookUp(STANDINGS, code);
export const frequencyCoded = (code: unknown): number | undefined => lookUp(FREQUENCIES, code);
export const timingCoded = (code: unknown): string | undefined => lookUp(TIMINGS, code);

export function flagCoded(code: unknown): boolean | undefined {
  return lookUp(
    [
      [/^(y|yes|true|1|ja|oui)$/, true],
      [/^(n|no|false|0|nein|non|)$/, false],
    ],
    code,
  );
}

/** `others` are the column's other codes: M is a woman beside the Spanish H, and H a man beside the French F. */
export function sexCoded(code: unknown, others: readonly unknown[]): "male" | "female" | undefined {
  const words = wordsOf(code);
  if (words === "m" && others.some((other) => wordsOf(other) === "h")) return undefined;
  if (words === "h") return others.some((other) => wordsOf(other) === "f") ? "male" : undefined;
  if (/^(m|males?|man|men|homme|masculino?|männlich|mann|hombre)$/.test(words)) return "male";
  return /^(f|w|females?|wom[ae]n|femme|féminin|fem[ei]nino|weiblich|frau|mujer|vrouw)$/.test(words)
    ? "female"
    : undefined;
}

export function smokerCoded(code: unknown): "smoker" | "non-smoker" | undefined {
  const words = wordsOf(code);
  if (/^(s|sm|smoker|tobacco)$/.test(words) || flagCoded(code)) return "smoker";
  return /^(ns|non ?smoker|non ?tobacco|never)$/.test(words) || (words && flagCoded(code) === false)
    ? "non-smoker"
    : undefined;
}

export function marriedCoded(code: unknown): boolean | undefined {
  if (/^(m|married|civil partner(ship)?|partnered|joint)$/.test(wordsOf(code))) return true;
  return /^(s|d|w|single|divorced|widowed|widow(er)?|unmarried|not married)$/.test(wordsOf(code))
    ? false
    : flagCoded(code);
}

export function planCoded(code: unknown): Plan | undefined {
  const words = wordsOf(code);
  const years = /^(?:t|lt|lta|term) ?(\d\d?)$|^(\d\d?) ?(?:years?|yrs?|y) (?:level )?term$/.exec(words);
  if (years) return { product: "assurance", term: Number(years[1] ?? years[2]) };
  const known = lookUp(PLANS, code);
  // These say that there is more to the contract than its product.
  if (known || /joint|deferred|temporary|(de|in)creasing/.test(words)) return known;
  const product = productDescribed(code);
  return product && { product };
}

/** A rise as a mapping gives it: a rate, or an index with its limits. */
export function increaseCoded(code: unknown): number | string | undefined {
  const words = wordsOf(code);
  if (/^(level|nil|none|flat|no|n|false|no increases?|non ?escalating)$/.test(words)) return 0;
  const fixed = /^(?:fixed )?([\d.]+ ?%)(?: fixed| pa| p a| compound)*$/.exec(words);
  if (fixed) return parseNumber(fixed[1]);
  const linked = /^(rpi|cpih?|hicp)(?: linked)?( min [\d.]+%?)?(?: (?:max|cap|capped)(?: at)? ([\d.]+) ?%)?$/.exec(
    words,
  );
  return linked ? `${linked[1].toUpperCase()}${linked[2] ?? ""}${linked[3] ? ` max ${linked[3]}%` : ""}` : undefined;
}

export function mentionsIndex(code: unknown): boolean {
  return /\b(rpi|cpih?|lpi|hicp)(\b|\d)|\b(index|inflation) linked|^(indexed|escalating)$/.test(wordsOf(code));
}

export function mentionsVaryingCover(code: unknown): boolean {
  return /^((de|in)creasing|reducing|mortgage|repayment|dta|mpa|fib|family income)\b/.test(wordsOf(code));
}

/** Whether a code is what a system writes where it has nothing to say. */
export function isPlaceholder(code: unknown): boolean {
  return /^(null|n ?a|nan|none|nil|not applicable|)$/.test(wordsOf(code)) && !/^[#?]/.test(String(code));
}

/** Whether a code says that a feature is absent. */
export function isOff(code: unknown): boolean {
  return (
    isPlaceholder(code) ||
    flagCoded(code) === false ||
    /^(standard|std|level|ordinary|normal|single)$/.test(wordsOf(code))
  );
}
