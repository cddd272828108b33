import { remember } from "../cells/remember";

/** What a column of mortality holds. `mu point` is the force at each exact age, which only MORTALITY is told of. */
export type MortalityKind = "qx" | "nqx" | "px" | "lx" | "mx" | "mu" | "mu point";

export interface MortalityHeading {
  readonly kind: MortalityKind;
  /** What else the heading says, which tells tables side by side apart: "male". */
  readonly name: string;
  /** The scale that the heading mentions: 100 for "%", 1000 for "per 1,000". */
  readonly per?: number;
  readonly generational: boolean;
}

// In order of trust: in "M qx" the M is a name. A lone capital M is always one, for male.
const SYMBOLS: readonly [RegExp, MortalityKind][] = [
  [/^(n|[2-9]|10)q[xy]?$/i, "nqx"],
  [/^1?q[xy]$/i, "qx"],
  [/^1?p[xy]$/i, "px"],
  [/^l[xy]$/i, "lx"],
  [/^(n|\d)?m[xy]$/i, "mx"],
  [/^((mu|μ)[xy]?|forces?|hazards?)$/i, "mu"],
  [/^q$/i, "qx"],
  [/^p$/i, "px"],
  [/^l$/i, "lx"],
  [/^m$/, "mx"],
];
const PHRASES: readonly [RegExp, string][] = [
  [/probability of (death|dying)|death probabilit(y|ies)/i, "q"],
  [/central (death |mortality )?rates?/i, "m"],
  [/survivors|number surviving/i, "l"],
];
const FILLER = /^(of|the|at|by|ages?|x|mortality|rates?|death|survival|probability|number|generational|values?)$/i;
const SOMETHING_ELSE =
  /\b(log|ln|logit|improvements?|lapses?|withdrawals?|interest|error|se|ratio)\b|1 ?[-−–] ?[qp]|\b[tk] [pq] ?\(?x/i;
const SCALE = /(?:(?:per|[x×*/]) ?)?\b(10{3,6}|10{0,2}[, ]000)(?!\d) ?[x×*]?|per (?:mille|thousand|cent|100)|[%‰]/i;

/** What a heading says of its column, if it names a kind: `qx`, `q(x)`, `Male Qx`, `μ`, `force`. */
export const readMortalityHeading = remember((heading): MortalityHeading | undefined => {
  // A name in quotation marks is taken as it stands.
  const [, unnamed, quotedName] = /^(.+?) for “(.+)”/s.exec(heading) ?? [];
  const ofNamed = unnamed && readMortalityHeading(unnamed);
  if (ofNamed) return { ...ofNamed, name: quotedName };
  const text = heading.normalize("NFKC").replace(/_| by years from now$/g, " ");
  if (SOMETHING_ELSE.test(text)) return undefined;
  const scale = SCALE.exec(text)?.[0];
  const words = PHRASES.reduce((rest, [phrase, symbol]) => rest.replace(phrase, symbol), text.replace(SCALE, " "))
    .replace(/([a-z]{3})([A-Z])/g, "$1 $2")
    .replace(/(^|[^a-z])(n?[qplm]|mu|μ) ?(?:[([{]([xy])[)\]}]|([xy])\b)/gi, "$1$2$3$4")
    .split(/[\s()[\]{}.,:;/\\|-]+/)
    .filter(Boolean);
  for (const [pattern, kind] of SYMBOLS) {
    const symbol = words.find((word) => pattern.test(word));
    if (!symbol) continue;
    const repeatsKind = (word: string): boolean => SYMBOLS.some(([other, its]) => its === kind && other.test(word));
    const name = words.filter((word) => !repeatsKind(word) && !FILLER.test(word)).join(" ");
    // By convention qy stands beside qx for the other sex.
    const isSecond = !name && /y$/i.test(symbol);
    const generational = /generational/i.test(text);
    return { kind, name: isSecond ? symbol : name, per: kind === "lx" ? undefined : perOf(scale), generational };
  }
  return undefined;
});

function perOf(scale: string | undefined): number | undefined {
  if (scale === undefined) return undefined;
  return /%|cent/i.test(scale) ? 100 : Number(scale.replace(/\D/g, "")) || 1000;
}
