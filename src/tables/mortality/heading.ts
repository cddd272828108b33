import { remember } from "../cells/remember";
import { perOf, SCALE } from "../layout/scale";
import { folded } from "../layout/vocabulary";

/** What a column of mortality holds. `mu point` is the force at each exact age, which only MORTALITY is told of. */
export type MortalityKind = "qx" | "nqx" | "px" | "lx" | "mx" | "mu" | "mu point";

/** What else stands beside ages. `Lx` is the years lived within a step, and `Tx` those lived from then on. */
export type ColumnKind = MortalityKind | "ex" | "Lx" | "Tx" | "deaths" | "exposures";

export interface AgeHeading<Kind = ColumnKind> {
  readonly kind: Kind;
  /** What else the heading says, which tells tables side by side apart: "male". */
  readonly name: string;
  /** The scale that the heading mentions: 100 for "%", 1000 for "per 1,000". */
  readonly per?: number;
  readonly generational: boolean;
  /** The symbol as it is written, since `Lx` need not be `lx`. Empty where words alone name the kind. */
  readonly symbol: string;
  /** Whether words describe the kind, so that the name may be the rest of a sentence. */
  readonly described: boolean;
}

export type MortalityHeading = AgeHeading<MortalityKind>;

// In order of trust: in "M qx" the M is a name.
const SYMBOLS: readonly [RegExp, ColumnKind][] = [
  [/^(n|[2-9]|10)q[xy]?$/i, "nqx"],
  [/^1?q[xy]$/i, "qx"],
  [/^1?p[xy]$/i, "px"],
  [/^l[xy]$/i, "lx"],
  [/^(n|\d)?m[xy]$/i, "mx"],
  [/^((mu|μ)[xy]?|forces?|hazards?)$/i, "mu"],
  [/^(e[°o0]?|e\u030a|ė)[xy][°o]?$/iu, "ex"],
  [/^T[xyX]$/, "Tx"],
  [/^(n|\d)L[xy]$/, "Lx"],
];
// A lone capital M is always a name, for male.
const LETTERS: readonly [RegExp, ColumnKind][] = [
  [/^qu?$/i, "qx"],
  [/^p$/i, "px"],
  [/^l$/i, "lx"],
  [/^m$/, "mx"],
];
// A bare "mortality rate" or "taux de mortalité" is q to an actuary and m to a demographer, so it names no kind.
const PHRASES: readonly [RegExp, ColumnKind][] = [
  [
    /life expectanc\w+|expectation of life|expected (number of )?years|esperanc[ea] de vi\w+|esperanza de vida|expectativa de vida|speranza di vita|lebenserwartung|levensverwachting/,
    "ex",
  ],
  [
    /years lived|durchleb\w+ jahre|anni vissuti|annees vecues|anos vi\w+dos|stationa\w+ (population|bevolkerung)|pobla\w+ estacionaria/,
    "Lx",
  ],
  [
    /probabilit(y|ies) of (death|dying)|death probabilit(y|ies)|quotients? de mortalite|^quotients?\b|probabilites? de (deces|mourir)|sterbewahrscheinlichkeit(en)?|probabilidade?s? de (muerte|morir|fallecimiento|morte|morrer|obito)|riesgo de muerte|quocientes? de mortalidade|probabilita di morte|sterfte(kans(en)?|quotient(en)?)|overlijdenskans(en)?/,
    "qx",
  ],
  [
    /central (death |mortality )?rates?|taux central\w* de mortalite|tasa central de mortalidad|taxa central de mortalidade|tasso centrale di mortalita|sterbeziffern?/,
    "mx",
  ],
  [
    /survivors|number (surviving|(left )?alive)|survivante?s|uberlebende\b|s(uper|obre)vivi?entes|sopravviventi|\b(over)?levenden\b/,
    "lx",
  ],
  [
    /\bexpos(ures?|ed|ition|icion|icao)\b|\b(population|bevolkerung|poblacion|popolazione|populacao|bevolking)\b|\b(esposti|expuestos|expostos)\b|person[ -]years/,
    "exposures",
  ],
  [
    /\b(deaths|deces|gestorbene|sterbefalle|todesfalle|defunciones|fallecidos|decessi|morti|obitos|overledenen|sterfgevallen)\b/,
    "deaths",
  ],
];
const FILLER = /^(of|the|at|by|ages?|x|mortality|rates?|death|survival|probability|number|generational|values?)$/i;
const COUNT_FILLER = /^(actual|observed|central|initial|to|risk)$/i;
const SOMETHING_ELSE =
  /\b(log|ln|logit|improvements?|lapses?|withdrawals?|interest|error|se|ratio)\b|1 ?[-−–] ?[qp]|\b[tk] [pq] ?\(?x/i;
const NO_COUNT = /\b(expected|per|rates?|thousands?|millions?|amounts?)\b|000|%/;
const RATE_KINDS: readonly string[] = ["qx", "nqx", "px", "lx", "mx", "mu", "mu point"] satisfies MortalityKind[];

export function isRateKind(kind: string | undefined): kind is MortalityKind {
  return RATE_KINDS.includes(kind ?? "");
}

/** What a heading says of a column beside ages: `qx`, `q(x)`, `Male Qx`, `μ`, `Survivants`, `e(x)`, `Deaths`. */
export const readAgeHeading = remember((heading): AgeHeading | undefined => {
  // A name in quotation marks is taken as it stands.
  const [, unnamed, quotedName] = /^(.+?) for “(.+)”/s.exec(heading) ?? [];
  const ofNamed = unnamed && readAgeHeading(unnamed);
  if (ofNamed) return { ...ofNamed, name: quotedName, described: false };
  // In rate_m the m is for male.
  const [, stem = heading, suffix] = /^(.+)[_.]([mf])$/i.exec(heading) ?? [];
  const text = stem.normalize("NFKC").replace(/_| by years from now$/g, " ");
  if (SOMETHING_ELSE.test(text)) return undefined;
  const [, wordedKind] = PHRASES.find(([pattern]) => pattern.test(folded(text))) ?? [];
  const words = wordsOf(text.replace(SCALE, " "));
  const find = (symbols: typeof SYMBOLS): [string, ColumnKind] | undefined =>
    symbols.flatMap(([pattern, kind]) =>
      words.filter((word) => pattern.test(word)).map((word): [string, ColumnKind] => [word, kind]),
    )[0];
  const isCount = wordedKind === "deaths" || wordedKind === "exposures";
  const [symbol = "", kind] = find(SYMBOLS) ?? (wordedKind && !isCount ? undefined : find(LETTERS)) ?? ["", wordedKind];
  if (!kind || (isCount && kind === wordedKind && NO_COUNT.test(folded(text)))) return undefined;

  // In "Contingent survivors qx" and "Population qx" the words are a name.
  const isWorded = wordedKind !== undefined && (!isRateKind(kind) || kind.endsWith(wordedKind.toLowerCase()));
  const described = isWorded || /\b(specific|between|exact)\b/i.test(text);
  // "Quotient pour 100 000 survivants" has two phrases, and neither is a name.
  const inPhrase = isWorded
    ? PHRASES.flatMap(([pattern, its]) =>
        isCount || isRateKind(its) || its === kind ? wordsOf(pattern.exec(folded(text))?.[0] ?? "") : [],
      )
    : [];
  const repeatsKind = (word: string): boolean =>
    [...SYMBOLS, ...LETTERS].some(([other, its]) => its === kind && other.test(word));
  const rest = words.filter(
    (word) =>
      !repeatsKind(word) &&
      !FILLER.test(word) &&
      !(isCount && !symbol && COUNT_FILLER.test(word)) &&
      !inPhrase.includes(folded(word)),
  );
  if (suffix) rest.push(suffix);
  // By convention qy stands beside qx for the other sex.
  if (rest.length === 0 && /^(.{1,2}y|qu)$/i.test(symbol)) rest.push(symbol);
  const per = isRateKind(kind) && kind !== "lx" ? perOf(SCALE.exec(text)?.[0]) : undefined;
  return { kind, name: rest.join(" "), per, generational: /generational/i.test(text), symbol, described };
});

/** The same, if it names a kind of mortality. */
export function readMortalityHeading(heading: string): MortalityHeading | undefined {
  const read = readAgeHeading(heading);
  return isRateKind(read?.kind) ? (read as MortalityHeading) : undefined;
}

/** A heading's words, with each symbol as one: `q(x)`, `Q (x, x+1)` and the start of `qx2001` are all `qx`. */
function wordsOf(text: string): string[] {
  return text
    .replace(/(\p{Ll})-\s*\n\s*(?=\p{Ll})/gu, "$1")
    .replace(/([a-z]{3})([A-Z])/g, "$1 $2")
    .replace(/\b([qlm]x|q[yu])(?=[A-Z]|\d{2})/g, "$1 ")
    .replace(
      /(^|[^\p{L}])(n?[qplmet]|mu|μ) ?(?:[([{] ?([xy]) ?(?:[,;] ?(?:n|x ?\+ ?[1n]) ?)?[)\]}]|([xy])\b)/giu,
      "$1$2$3$4 ",
    )
    .split(/[\s()[\]{}.,:;/\\|-]+/)
    .filter(Boolean);
}
