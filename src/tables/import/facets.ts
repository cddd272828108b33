import { headerKey } from "../cells/cell";
import type { Chooser, Option } from "./chooser";
import type { Cell } from "./imported";
import type { Block } from "./blocks";

export type Sex = "male" | "female" | "total";

const SEX_WORDS: Readonly<Record<Sex, string>> = {
  male: "males?|men|man|männlich|männer|hommes?|hombres|mannen|maschi",
  female: "females?|women|woman|weiblich|frauen|femmes?|mujeres|vrouwen|femmine",
  total: "total|both sexes|persons|unisex|insgesamt|ensemble",
};
const SEX_PATTERNS = Object.entries(SEX_WORDS).map(
  ([sex, words]) => [sex as Sex, new RegExp(`(?:^|\\P{L})(?:${words})(?!\\p{L})`, "u")] as const,
);

/** The answer that takes every year, date or sex at once. */
export const ALL = "all";

/** The one sex that some words name: "National life tables, Males". A total of males is male. */
export function sexIn(text: Cell): Sex | undefined {
  const key = headerKey(text);
  if (key === "m" || key === "f") return key === "m" ? "male" : "female";
  const named = SEX_PATTERNS.filter(([, pattern]) => pattern.test(key)).map(([sex]) => sex);
  return named.includes("male") && named.includes("female") ? undefined : named[0];
}

/** Whether a cell is a year, or a run of years such as 2018-2020 or 1991/93. The HMD marks a break as 1959+. */
export function isPeriod(cell: Cell): boolean {
  return /^(1[6-9]|2[0-2])\d\d([-+]| ?[-–/] ?(\d\d|\d{4}))?$/.test(String(cell));
}

export function distinct<Value>(values: Iterable<Value>): Value[] {
  return [...new Set(values)];
}

/** Years or dates, the latest first. */
export function latestFirst(values: Iterable<string>): string[] {
  return distinct(values).sort().reverse();
}

/** Keeps the items that have the user's pick of one of their features. */
export function narrow<Item>(
  items: readonly Item[],
  feature: (item: Item) => string | undefined,
  choose: (values: string[]) => string,
): Item[] {
  const values = distinct(items.map((item) => feature(item) ?? ""));
  if (values.length === 1 && values[0] === "") return [...items];
  const chosen = choose(values.map((value) => value || "(blank)"));
  return items.filter((item) => chosen === ALL || (feature(item) || "(blank)") === chosen);
}

/** Picks a sex, or with `sideBySide` both at once. */
export function pickSex(chooser: Chooser, sexes: readonly string[], sideBySide = false): string {
  const label = (value: string): Option => ({ value, label: value[0].toUpperCase() + value.slice(1) });
  const both = sideBySide && sexes.length > 1 ? [{ value: ALL, label: "All, side by side" }] : [];
  return chooser.pick("sex", "Sex", [...sexes.map(label), ...both], sexes.includes("male") ? "male" : undefined);
}

/** Picks one value of each key, other than those named, that tells some series apart. */
export function narrowByKeys<Item extends Block>(
  items: readonly Item[],
  chooser: Chooser,
  except: readonly string[],
): Item[] {
  const keys = distinct(items.flatMap((item) => Object.keys(item.keys))).filter((key) => !except.includes(key));
  return keys.reduce(
    (left, key) =>
      narrow(
        left,
        (item) => item.keys[key],
        (values) => (values.length > 1 ? chooser.pick(key, key[0].toUpperCase() + key.slice(1), values) : values[0]),
      ),
    [...items],
  );
}
