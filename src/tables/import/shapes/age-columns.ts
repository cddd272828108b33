import { headerKey } from "../../cells/cell";
import { type MortalityKind, readMortalityHeading } from "../../mortality/heading";
import type { Chooser } from "../chooser";
import { distinct, isPeriod, sexIn } from "../facets";
import type { Series } from "../series";

/** What a column beside ages holds. */
export type AgeKind = MortalityKind | "deaths" | "exposures" | "improvement" | "select" | "causes";

/** A series, with all that its headings, its block and the titles say of it. */
export interface AgeSeries extends Series {
  readonly kind?: AgeKind;
  readonly per?: number;
  readonly sex?: string;
  readonly year?: string;
  /** What else tells it from the columns beside it. */
  readonly name: string;
}

const KINDS: readonly (readonly [AgeKind, string])[] = [
  ["qx", "qx (probability of dying in a year)"],
  ["mx", "mx (central death rate)"],
  ["mu", "mu (force of mortality)"],
  ["px", "px (probability of surviving a year)"],
  ["lx", "lx (survivors)"],
  ["nqx", "nqx (probability of dying in an age group)"],
  ["improvement", "Yearly improvement"],
  ["deaths", "Numbers of deaths"],
  ["exposures", "Exposures"],
  ["select", "Select q, by policy year"],
  ["causes", "Forces of mortality, by cause"],
];
const HEADED: readonly (readonly [RegExp, AgeKind])[] = [
  [/\bimprovements?\b/, "improvement"],
  [/\bexposures?\b|\bexposed\b/, "exposures"],
  [/^(\w+ )?deaths$/, "deaths"],
];
const TITLED: readonly (readonly [RegExp, AgeKind])[] = [
  [/\bdeaths \((period|cohort)/i, "deaths"],
  [/\bexposure to risk \((period|cohort)/i, "exposures"],
  [/\bdeath rates \((period|cohort)/i, "mx"],
  [/\bdeath probabilities|\bprobabilities of death|sterbewahrscheinlichkeit/i, "qx"],
];

export function kindOptions(kinds: readonly AgeKind[]): { value: string; label: string }[] {
  return KINDS.filter(([kind]) => kinds.includes(kind)).map(([value, label]) => ({ value, label }));
}

/** `corner` heads the ages, and `preamble` is the text above the table. */
export function describe(series: Series, corner: string, preamble: string): AgeSeries {
  const { headings, keys } = series;
  const year = headings.find(isPeriod);
  const texts = year ? [...headings, corner] : headings;
  // A lone M is for male.
  const symbol = texts
    .map((text) => (sexIn(text) && text.length < 2 ? undefined : readMortalityHeading(text)))
    .find(Boolean);
  const worded = HEADED.find(([pattern]) => texts.some((text) => pattern.test(headerKey(text))))?.[1];
  const isPlain = headings.every((heading) => sexIn(heading) || isPeriod(heading));
  const titled = isPlain ? TITLED.find(([pattern]) => pattern.test(preamble))?.[1] : undefined;
  const own = [symbol?.name ?? "", ...texts].map(sexIn).find(Boolean);
  const sex = keys.sex ? (sexIn(keys.sex) ?? keys.sex) : (own ?? sexIn(preamble));
  const name = symbol && readMortalityHeading(headings[0] ?? "") ? symbol.name : (headings[0] ?? "");
  // A unit may stand in a row of its own, or in the title.
  const unit = /per (1[, ]?000|mille|thousand)\b(?![, ]\d)/i.exec(preamble) ?? [];
  const per = [...texts, ...unit.slice(0, 1)]
    .map((text) => readMortalityHeading(text)?.per ?? unitIn(text))
    .find(Boolean);
  return {
    ...series,
    kind: symbol?.kind ?? worded ?? titled,
    per,
    sex,
    year: year ?? keys.year,
    name: isPeriod(name) || (sexIn(name) && !/\s/.test(name)) ? "" : name,
  };
}

function unitIn(text: string): number | undefined {
  const unit = /%|‰|\bper\b.*/i.exec(text)?.[0];
  return unit ? readMortalityHeading(`qx ${unit}`)?.per : undefined;
}

/** The series whose kind is known; where none is, all of them, with the kind that the user says. */
export function withKinds(all: readonly AgeSeries[], chooser: Chooser): AgeSeries[] {
  const known = all.filter(({ kind }) => kind);
  // In a life table, Lx and M(x) are not lx and m(x), though nMx is the central rate.
  const small = known.filter(({ headings }) => !headings.some((heading) => /^(n?L|M) ?\(?x\)?$/.test(heading)));
  if (known.length > 0) return small.length > 0 ? small : known;
  const names = distinct(all.map(({ headings }) => headings[0] ?? ""));
  const isSelect = names.every((name, index) => Number(name) === Number(names[0]) + index) && Number(names[0]) <= 1;
  const offered = KINDS.map(([kind]) => kind).filter((kind) =>
    kind === "select" ? isSelect : kind !== "causes" || distinct(all.map(({ name }) => name)).length > 1,
  );
  const subject = names[0] ? `the figures under "${names[0]}"` : "the figures";
  const kind = chooser.ask("kind", `What are ${subject}?`, kindOptions(offered)) as AgeKind;
  return all.map((series) => ({ ...series, kind }));
}
