import type { Choice } from "../../../src/tables/import/chooser";
import type { Holds, Imported } from "../../../src/tables/import/imported";
import { nameFrom } from "./name-field";

interface Use {
  readonly title: string;
  /** What INSPECT should expect, where it knows this kind of table. */
  readonly inspected?: string;
  /** A formula that takes the inserted range, by its name. */
  readonly formula?: (name: string, ultimate?: string) => string;
}

/** What each kind of table is called, and what it is for. */
export const USES: Readonly<Record<Holds, Use>> = {
  mortality: { title: "A mortality table", inspected: "mortality", formula: (name) => `LIFE.LIFE_TABLE(${name})` },
  "select rates": {
    title: "Select rates",
    formula: (name, ultimate = "ultimate") => `LIFE.SELECT_TABLE(${name}, ${ultimate}, 50)`,
  },
  improvement: {
    title: "An improvement scale",
    inspected: "improvement",
    formula: (name) => `LIFE.IMPROVE(mortality, ${name}, base_year, first_year)`,
  },
  history: {
    title: "A history of mortality",
    inspected: "history",
    formula: (name) => `LIFE.COHORT(${name}, first_year)`,
  },
  deaths: { title: "Deaths by age and year", formula: (name) => `LIFE.RATES(${name}, exposures)` },
  exposures: { title: "Exposures by age and year", formula: (name) => `LIFE.RATES(deaths, ${name})` },
  causes: {
    title: "Mortality by cause",
    formula: (name) => `LIFE.DECOMPOSE_CAUSES(causes0, interest0, ${name}, interest1, 65)`,
  },
  interest: {
    title: "An interest curve",
    inspected: "interest",
    formula: (name) => `LIFE.ANNUITY(mortality, ${name}, 65)`,
  },
  "interest history": {
    title: "A history of interest",
    inspected: "interest history",
    formula: (name) => `LIFE.DECOMPOSE_HISTORY(history, ${name}, 65)`,
  },
  inflation: { title: "An inflation curve", formula: (name) => `LIFE.INDEXED(interest, "RPI", ${name})` },
  policies: { title: "Policies" },
  mapping: { title: "A mapping" },
  other: { title: "Cells as they stand" },
};

/** A name for the range, from what it holds and what was picked (`mortality_male_2016`), or else from its file. */
export function suggestedName({ holds, title }: Imported, choices: readonly Choice[], file: string): string {
  const picked = ["country", "sex", "year", "date"].flatMap((key) => {
    const choice = choices.find((one) => one.key === key && one.options.length > 1);
    return choice?.value && choice.value !== "all" ? choice.value : [];
  });
  const period = choices.find(({ key, value = "" }) => key === "sheet" && /^\d{4}\b/.test(value))?.value ?? [];
  const named = /^(.*) \(Society of Actuaries/.exec(title)?.[1].split(" ").slice(0, 3) ?? [];
  const own = picked.length + period.length + named.length === 0 && nameFrom(file);
  if (own) return own;
  const words = [holds === "other" ? "imported" : holds, picked, period, named].flat().join(" ").toLowerCase();
  return (words.match(/[\p{L}\d]+/gu) ?? []).join("_").slice(0, 60);
}
