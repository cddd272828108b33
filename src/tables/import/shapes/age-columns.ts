import { headerKey } from "../../cells/cell";
import type { Option } from "../../cells/source";
import { perInTitle } from "../../layout/scale";
import { folded, isOnlySex, sexIn, sexOfName } from "../../layout/vocabulary";
import { type ColumnKind, isRateKind, readAgeHeading } from "../../mortality/heading";
import { identify } from "../../mortality/life-columns";
import { kindOptions } from "../../mortality/recognise";
import type { Chooser } from "../chooser";
import { distinct, isPeriod } from "../facets";
import type { ImportedSeries } from "../series";

/** What a column beside ages holds. */
type AgeKind = ColumnKind | "improvement" | "select" | "causes";

/** A series, with all that its headings, its block and the titles say of it. */
export interface AgeSeries extends ImportedSeries {
  readonly kind?: AgeKind;
  readonly per?: number;
  readonly sex?: string;
  readonly year?: string;
  /** What else tells it from the columns beside it. */
  readonly name: string;
}

/** The words around a table. */
interface Surroundings {
  /** The heading of the ages. */
  readonly corner: string;
  /** Each line above the header. */
  readonly titles: readonly string[];
}

const RATES = kindOptions(["qx", "mx", "mu", "px", "lx", "nqx"]);
const OTHERS: readonly Option[] = [
  { value: "improvement", label: "Yearly improvement" },
  { value: "deaths", label: "Numbers of deaths" },
  { value: "exposures", label: "Exposures" },
  { value: "select", label: "Select q, by policy year" },
  { value: "causes", label: "Forces of mortality, by cause" },
];
// The Human Mortality Database's titles.
const TITLED: readonly (readonly [RegExp, AgeKind])[] = [
  [/\bdeaths \((period|cohort)/i, "deaths"],
  [/\bexposure to risk \((period|cohort)/i, "exposures"],
  [/\bdeath rates \((period|cohort)/i, "mx"],
];
const IMPROVEMENT = /\bimprovements?\b/;
// These say what their column is, so it takes no kind from a heading that spans it.
const OTHER_SYMBOL = /^n?[adsDNCSR] ?\(?x\)?$/;
const VALUE = /^(obs value|values?|wert|valeur|valore?|waarde|total|numeric)$/;

/** What each series holds, by its headings, by the column that names each row's measure, or by the title. */
export function describeAll(every: readonly ImportedSeries[], { corner, titles }: Surroundings): AgeSeries[] {
  const measure = measureKey(every);
  const values = measure ? every.filter(({ headings }) => VALUE.test(folded(headings[0] ?? ""))) : [];
  const all = values.length > 0 ? values : every;
  const textsOf = ({ headings, keys }: ImportedSeries): readonly string[] => {
    if (measure) return [keys[measure] ?? ""];
    if (OTHER_SYMBOL.test(headings[0] ?? "")) return headings.slice(0, 1);
    return headings.some(isPeriod) ? [...headings, corner] : headings;
  };
  // A heading that spans "Male" and "m" is theirs; a lone m is for male.
  const kindTextOf = (one: ImportedSeries): string => {
    const texts = textsOf(one);
    return texts.find((text) => readAgeHeading(text) && !(text.length < 2 && texts.length > 1)) ?? texts[0] ?? "";
  };
  const kindTexts = distinct(all.map(kindTextOf));
  const headings = new Map(identify(kindTexts).map((heading, at) => [kindTexts[at], heading]));
  const sexOf = sexReader([
    ...kindTexts.map((text) => headings.get(text)?.name ?? text),
    ...distinct(all.map(({ keys }) => keys.sex ?? "")),
  ]);
  const [titled, titleSex] = [kindInTitles(titles), sexIn(titles.join(" "))];
  const hasGroups = distinct(all.map((one) => one.titles.join())).length > 1;

  return all.map((series) => {
    const texts = textsOf(series);
    const heading = headings.get(kindTextOf(series));
    // A heading that names the kind has said all that it has to say.
    const rest = texts.filter((text) => !heading || text !== kindTextOf(series));
    const isScale = rest.some((text) => IMPROVEMENT.test(headerKey(text)));
    const isPlain = series.headings.every((text) => sexOfName(text) || isPeriod(text) || VALUE.test(folded(text)));
    const keys = measure ? { ...series.keys, [measure]: undefined } : series.keys;
    const said = [heading?.name ?? "", ...(measure ? series.headings : texts)].map(sexOf);
    // A "total" in a neighbour's heading may seem to span this column too.
    const own = said.find((sex) => sex && sex !== "total") ?? said.find(Boolean);
    const name = heading?.name ?? "";
    return {
      ...series,
      keys,
      kind: isScale ? "improvement" : (heading?.kind ?? (isPlain && !measure ? titled : undefined)),
      per: heading?.per ?? rest.map((text) => (text.includes("%") ? 100 : perInTitle(text))).find(Boolean),
      sex: keys.sex ? (sexOf(keys.sex) ?? keys.sex) : (own ?? (hasGroups ? sexIn(series.titles.join(" ")) : titleSex)),
      year: series.headings.find(isPeriod) ?? keys.year,
      name: isOnlySex(name) && sexOf(name) ? "" : name,
    };
  });
}

/** In a list of one figure a row, the key whose values are kinds: `qx`, `Life expectancy`. */
function measureKey(all: readonly ImportedSeries[]): string | undefined {
  const headings = distinct(all.flatMap((one) => one.headings));
  if (headings.some((heading) => isRateKind(readAgeHeading(heading)?.kind))) return undefined;
  return distinct(all.flatMap(({ keys }) => Object.keys(keys))).find((key) => {
    if (key === "sex" || key === "block") return false;
    const kinds = distinct(all.map(({ keys }) => keys[key] ?? "")).map(
      (text) => text.length > 1 && readAgeHeading(text)?.kind,
    );
    return kinds.some((kind) => kind && isRateKind(kind)) || (kinds.includes("deaths") && kinds.includes("exposures"));
  });
}

/** Beside an H and no F, an M may be for mujeres, so then no letter is taken for a sex. */
function sexReader(names: readonly string[]): (name: string) => string | undefined {
  const letters = names.map((name) => /(?:^| )([hf])$/.exec(folded(name))?.[1]);
  if (!letters.includes("h")) return sexOfName;
  if (letters.includes("f")) return (name) => sexOfName(folded(name).replace(/(^| )h$/, "$1m"));
  return (name) => (/(^| )m$/.test(folded(name)) ? undefined : sexOfName(name));
}

function kindInTitles(titles: readonly string[]): AgeKind | undefined {
  const published = TITLED.find(([pattern]) => titles.some((title) => pattern.test(title)))?.[1];
  if (published || titles.some((title) => IMPROVEMENT.test(headerKey(title)))) return published;
  const kinds = distinct(
    titles.flatMap((title) => (readAgeHeading(title)?.described ? readAgeHeading(title)?.kind : [])),
  );
  return kinds.length === 1 && isRateKind(kinds[0]) ? kinds[0] : undefined;
}

/** Gives series of no known kind the one that the user says. */
export function withAskedKind(all: readonly AgeSeries[], chooser: Chooser): AgeSeries[] {
  const names = distinct(all.map(({ headings }) => headings[0] ?? ""));
  const isSelect = names.every((name, index) => Number(name) === Number(names[0]) + index) && Number(names[0]) <= 1;
  const isSeveral = names.filter((name) => !isPeriod(name) && !isOnlySex(name)).length > 1;
  const options = [...RATES, ...OTHERS].filter(({ value }) =>
    value === "select" ? isSelect : value !== "causes" || isSeveral,
  );
  const subject = names[0] ? `the figures under "${names[0]}"` : "the figures";
  const kind = chooser.ask("kind", `What are ${subject}?`, options) as AgeKind;
  return all.map((series) => ({ ...series, kind, name: "" }));
}
