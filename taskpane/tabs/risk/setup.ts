import { proposalFor, renamed, useCatalogue, useProposal } from "../../catalogue";
import { type RangeInput, useRange, useSettings } from "../../hooks";
import type { SettingsStatus } from "../../hooks/use-settings";

/** Where the mortality model comes from: the function that fits it, or a range. */
export const MORTALITY_SOURCES = { LEE_CARTER: "Fit Lee-Carter", CBD: "Fit CBD", given: "A model in the workbook" };

export const INTEREST_SOURCES = {
  vasicek: "Fit Vasicek",
  cir: "Fit CIR",
  given: "A model in the workbook",
  fixed: "A fixed rate or curve",
};

export const DEFAULTS = {
  mortalitySource: "LEE_CARTER" as keyof typeof MORTALITY_SOURCES,
  deaths: "",
  exposures: "",
  column: "",
  firstAge: null as number | null,
  lastAge: null as number | null,
  firstYear: null as number | null,
  lastYear: null as number | null,
  model: "",
  interestSource: "vasicek" as keyof typeof INTEREST_SOURCES,
  interestHistory: "",
  interestModel: "",
  interest: "",
  policies: "",
  horizon: 1,
  level: 0.995,
  scenarios: 10_000,
  correlation: 0,
  seed: 1,
  ageBreaks: "",
  termBreaks: "",
  fanAge: 75,
  fanYears: 30,
};

export type Settings = typeof DEFAULTS;

/** The mortality model: a range that holds one, or what to fit it to. */
export type MortalityInputs =
  | { readonly source: "given"; readonly model: RangeInput }
  | {
      readonly source: "LEE_CARTER" | "CBD";
      readonly deaths: RangeInput;
      readonly exposures: RangeInput;
      readonly column: string | null;
      /** The first and last age, then the first and last year. */
      readonly window: readonly (number | null)[];
    };

/** Everything that the tab calculates from. */
export interface Setup {
  readonly mortality: MortalityInputs;
  readonly interest: { readonly source: Settings["interestSource"]; readonly range: RangeInput };
  readonly policies: RangeInput;
  readonly horizon: number;
  readonly level: number;
  /** `scenarios`, `correlation` and `seed`, in the order that the functions take them. */
  readonly draws: readonly [scenarios: number, correlation: number, seed: number];
  readonly breaks: readonly [ages: RangeInput, terms: RangeInput];
}

export interface Form {
  readonly setup: Setup;
  readonly settings: Settings;
  readonly update: (changes: Partial<Settings>) => void;
}

/** For each source of interest, the setting that holds its range, and what that range should hold. */
export const INTEREST_RANGES = {
  vasicek: ["interestHistory", "interest history"],
  cir: ["interestHistory", "interest history"],
  given: ["interestModel", "interest model"],
  fixed: ["interest", "interest"],
} as const;

export function useForm(): Form & { status: SettingsStatus } {
  const [saved, save, status] = useSettings("risk", 1, DEFAULTS);
  const proposal = proposalFor(useCatalogue(), { policies: saved.policies, mortality: "", interest: "" });
  const [settings, update] = useProposal<Settings>(saved, save, renamed(proposal, { policies: "policies" }));
  const source = known(MORTALITY_SOURCES, settings.mortalitySource, DEFAULTS.mortalitySource);
  const interestSource = known(INTEREST_SOURCES, settings.interestSource, DEFAULTS.interestSource);
  const [interestKey, interestKind] = INTEREST_RANGES[interestSource];
  const model = useRange(settings.model, "model");
  const deaths = useRange(settings.deaths, settings.exposures.trim() ? "deaths" : "history");
  const exposures = useRange(settings.exposures, "exposures", { optional: true });
  const window = [settings.firstAge, settings.lastAge, settings.firstYear, settings.lastYear];
  const column = settings.column.trim() || null;
  const setup: Setup = {
    mortality: source === "given" ? { source, model } : { source, deaths, exposures, column, window },
    interest: { source: interestSource, range: useRange(settings[interestKey], interestKind) },
    policies: useRange(settings.policies, "policies"),
    horizon: settings.horizon,
    level: settings.level,
    draws: [settings.scenarios, settings.correlation, settings.seed],
    breaks: [
      useRange(settings.ageBreaks, "numbers", { optional: true }),
      useRange(settings.termBreaks, "numbers", { optional: true }),
    ],
  };
  return { setup, settings, update, status };
}

/** The ranges that the models come from. */
export function tablesOf({ mortality, interest }: Setup): RangeInput[] {
  return [
    ...(mortality.source === "given" ? [mortality.model] : [mortality.deaths, mortality.exposures]),
    interest.range,
  ];
}

/** Saved settings may have been edited by hand. */
function known<Key extends string>(options: Record<Key, string>, saved: Key, fallback: Key): Key {
  return Object.keys(options).includes(saved) ? saved : fallback;
}
