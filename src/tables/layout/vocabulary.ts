// The words by which tables are known, in English, French, German, Spanish, Italian, Portuguese and Dutch.
// Patterns are written for `folded` text. The kinds of rate have theirs in mortality/heading.ts.
import { headerKey } from "../cells/cell";
import { remember } from "../cells/remember";

type Sex = "male" | "female" | "total";

/** What a heading may say that its column holds, other than figures. */
type Dimension = "age" | "term" | "year" | "birth year" | "sex" | "date" | "country";

/** Text in lower case without accents, and with words that a narrow column hyphenated made whole. */
export const folded = remember((text): string =>
  headerKey(text.replace(/(\p{Ll})-\s*\n\s*(?=\p{Ll})/gu, "$1"))
    .normalize("NFD")
    .replace(/\p{M}/gu, ""),
);

const AGE =
  "ages?|alter|alters(?:jahre?|gruppen?|klassen?)|edad(?:es)?|eta|idades?|leeftijd(?:en)?|age(?:grp|group)(?:start)?";
// A life table's other headings mention the age too.
const OF_AN_AGE =
  /expect|surviv|dying|lived|alive|probabili|\brates?\b|esperan|speranza|erwartung|verwachting|lebende|sterbe|sterfte|storbene|quotient|deces|obitos|defunc|supervi|sobrevi|sopravvi/;
const BIRTH_YEAR =
  "cohorts?|birth ?years?|years? of birth|yob|geburtsjahr\\w*|jahrgang|kohorten?|annees? de naissance|generations?|cohortes?|" +
  "anos? de nas?cimi?ento|generacion(?:es)?|ann[oi] di nascita|generazion[ei]|coortes?|geracao|geboortejaa?r(?:en)?";

const HEADINGS: Readonly<Record<Dimension, RegExp>> = {
  age: new RegExp(`^\\(?[xy]\\)?$|\\b(${AGE})\\b`),
  term: /^(t|n|years?|months?|weeks?|days?)$|\b(terms?|maturity|maturities|tenor|time|duration|(rest)?laufzeit|maturites?|echeances?|plazo|vencimi?ento|scadenza|prazo|looptijd)\b/,
  year: /^((calendar )?years?|period[eo]?|perioden|time period|ref date|(kalender)?jahr|zeit|annee|anos?|anno|jaar)$/,
  "birth year": new RegExp(`^(${BIRTH_YEAR})$`),
  sex: /^(sex|gender|geschlecht|sexe|sexo|sesso|genero|geslacht)$/,
  date: /\b(date|datum|fecha)\b/,
  country: /^(country|geo|location|popname|land|pays|pais|paese)$/,
};
const STARTS_WITH_AGE = new RegExp(`^(\\w+ )?(${AGE})\\b(?![ -]specific)`);

const dimensionsOf = remember((heading): Dimension[] => {
  // Without its accent, the "älter" of an open age is the German for age.
  const key = folded(heading.replace(/älter/gi, ""));
  const isAbout =
    OF_AN_AGE.test(key) && !/\brates? (by )?age$/.test(key) && !STARTS_WITH_AGE.test(key.replace(OF_AN_AGE, "? "));
  return (Object.keys(HEADINGS) as Dimension[]).filter(
    (dimension) => HEADINGS[dimension].test(key) && !(dimension === "age" && isAbout),
  );
});

/** Whether a heading names a dimension. `year` may name two: a term, and a calendar year. */
export function namesDimension(heading: unknown, dimension: Dimension): boolean {
  return typeof heading === "string" && dimensionsOf(heading).includes(dimension);
}

const BY_BIRTH = new RegExp(
  "\\bcohort|\\bcoorte|birth ?year|years? of birth|\\byob\\b|geburtsjahr|kohorte|generationen|de naissance|" +
    "(par|de) generation|de nas?cimi?ento|(por|de) generacion|di nascita|(per|di) generazion|geboortejaa?r|generatietafel|generation (life )?table",
);

/** Whether a title or a heading says that a table's years are years of birth. */
export function mentionsBirthYears(text: string): boolean {
  return namesDimension(text, "birth year") || BY_BIRTH.test(foldedInFull(text));
}

/** Whether ages are those reached within a calendar year, which are half a year above the exact age at its start. */
export function mentionsAgeReached(text: string): boolean {
  return /age atteint dans l.annee|age reached during|leeftijd \(?op 31 dec/.test(foldedInFull(text));
}

/** The same as `folded`, for text of any length. */
export function foldedInFull(text: string): string {
  return headerKey(text).normalize("NFD").replace(/\p{M}/gu, "");
}

const SEX_WORDS: Readonly<Record<Sex, string>> = {
  male: "males?|men|man|mannlich(?:e[sr]?)?|mann|manner|maenner|hommes?|masculin[os]?|hombres?|varones|mannen|maschi(?:le|o)?|uomini|home(?:m|ns)",
  female:
    "females?|women|woman|weiblich(?:e[sr]?)?|frau(?:en)?|femmes?|fem[ei]nin[os]?|mujer(?:es)?|vrouw(?:en)?|femmin[ae]|femminile|donne|mulher(?:es)?",
  total: "total[e]?|totaal|both sexes|persons|unisex|insgesamt|zusammen|ensemble|deux sexes|ambos (?:os )?sexos",
};
const SEX_PATTERNS = Object.entries(SEX_WORDS).map(
  ([sex, words]) => [sex as Sex, new RegExp(`(?:^|\\P{L})(?:${words})(?!\\p{L})`, "u")] as const,
);
const BOTH = new RegExp(`^(${SEX_WORDS.male}) (and|und|et|y|e|en|&) (${SEX_WORDS.female})\\b`);

/** The one sex that some words name: "National life tables, Males". A total of males is male. */
export function sexIn(text: unknown): Sex | undefined {
  const key = foldedInFull(String(text ?? ""));
  if (key === "m" || key === "f") return key === "m" ? "male" : "female";
  const named = SEX_PATTERNS.filter(([, pattern]) => pattern.test(key)).map(([sex]) => sex);
  return named.includes("male") && named.includes("female") ? undefined : named[0];
}

/** The sex in a table's name or heading, where a lone m or f at either end is one too, and both together are a total. */
export const sexOfName = remember((name): Sex | undefined => {
  const key = folded(name);
  if (BOTH.test(key)) return "total";
  // "Total number of years lived" is no sex.
  return (
    sexIn(key.split(" ").length > 3 ? key.replace(/\btotal\b/, "") : key) ??
    sexIn(/^[mf](?= )|(?<= )[mf]$/.exec(key)?.[0])
  );
});

/** Whether a name is nothing but a sex: "Hommes", "Sexe féminin". */
export function isOnlySex(name: string): boolean {
  const key = folded(name)
    .replace(/\b(sexe?|sexo|sesso|geschlecht)\b/, "")
    .trim();
  return /^\p{L}+$/u.test(key) && sexIn(key) !== undefined;
}

/** After an age, these say that it goes on for ever. */
export const AND_OVER =
  /\+|\b(over|above|older|more|later|plus|up|mehr|alter|daruber|mas|mais|oltre|piu|ouder|meer|hoger|dela)\b/;

/** After an age or a term, these are its unit. */
export const YEAR_UNIT = "y|yrs?|years?|ans?|jahren?|jahr|anos?|ann[oi]|jaar";

/** The shorter units of a term. */
export const [MONTHS, WEEKS, DAYS] = [
  "months?|monat(?:en?)?|mois|mes(?:es|e|i)?|maand(?:en)?",
  "weeks?|wochen?|semaines?|semanas?|settiman[ae]|weken",
  "days?|tag(?:en?)?|jours?|dias?|giorn[oi]|dag(?:en)?",
];

/** Before the first age, 1, these make it the first year of life. */
export const UNDER = "<|under|less than|unter|moins d[e'’]|menos de|menor(?:es)? de|meno di|jonger dan";
