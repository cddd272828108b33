import { PAPER_HEDGE } from "../../../src/workbook/examples/settings";
import { type Catalogue, proposalFor, renamed } from "../../catalogue";
import { withDefaults } from "../../hooks/stored-settings";

export const STRESSES = {
  yearly: "Faster improvement every year",
  level: "A one-off fall in mortality",
  table: "A table by age",
} as const;

export const TIMINGS: Record<"annuities" | "assurances", Record<string, string>> = {
  annuities: { advance: "Yearly in advance", arrears: "Yearly in arrears", continuous: "Continuously" },
  assurances: { arrears: "At the end of the year of death", continuous: "At death" },
};

/** Everything that the user enters for one hedge. Ranges are held as the text that was typed. */
export interface HedgeSetup {
  readonly annuityMortality: string;
  readonly annuities: string;
  /** The policy, where `annuities` is a bare age. */
  readonly annuityAmount: number;
  readonly annuityTerm: number | null;
  readonly annuityTiming: string;
  readonly assuranceMortality: string;
  readonly assurances: string;
  /** The policy, where `assurances` is a bare age. */
  readonly coverHeld: number;
  readonly coverTerm: number | null;
  readonly coverTiming: string;
  readonly interest: string;
  readonly assuranceInterest: string;
  readonly stress: keyof typeof STRESSES;
  readonly improvement: number;
  readonly level: number;
  readonly stressTable: string;
  readonly priced: number;
  readonly horizon: number | null;
  /** For the paper's drift, as a share of the joint value. */
  readonly tolerance: number;
  /** For the run-off, as a share of the annuities' risk. */
  readonly runoffTolerance: number;
  readonly driftYears: number;
  /** For the back-test: death rates, or deaths where there are `exposures`. */
  readonly history: string;
  readonly exposures: string;
  /** The name that the example's deaths were given, so that they are never taken for real ones. */
  readonly syntheticDeaths: string;
  /** Likewise, the address of the example's model. */
  readonly syntheticModel: string;
  readonly historyColumn: string;
  readonly assuranceHistory: string;
  readonly changeYears: number;
  readonly latestChanges: number | null;
  readonly lastYear: number | null;
  readonly maturities: string;
  /** For the simulation, where a side is a bare age. */
  readonly lives: number;
  readonly runs: number;
  readonly retention: number | null;
  readonly lapse: number | null;
  readonly model: string;
  readonly secondModel: string;
  readonly correlation: number | null;
}

export const BLANK: HedgeSetup = {
  annuityMortality: "",
  annuities: "",
  annuityAmount: 1,
  annuityTerm: null,
  annuityTiming: "advance",
  assuranceMortality: "",
  assurances: "",
  coverHeld: 0,
  coverTerm: null,
  coverTiming: "arrears",
  interest: "",
  assuranceInterest: "",
  stress: "yearly",
  improvement: 0.01,
  level: 0.2,
  stressTable: "",
  priced: 0,
  horizon: null,
  tolerance: 0.001,
  runoffTolerance: 0.1,
  driftYears: 10,
  history: "",
  exposures: "",
  syntheticDeaths: "",
  syntheticModel: "",
  historyColumn: "",
  assuranceHistory: "",
  changeYears: 1,
  // Older years hold wars and epidemics.
  latestChanges: 40,
  lastYear: null,
  maturities: "",
  lives: 10_000,
  runs: 200,
  retention: null,
  lapse: 0.03,
  model: "",
  secondModel: "",
  correlation: null,
};

interface NamedHedge {
  readonly name: string;
  readonly setup: HedgeSetup;
}

/** What the tab keeps in the workbook: the set-up on show, and those saved by name. */
export interface HedgeSettings {
  readonly current: HedgeSetup;
  readonly saved: readonly NamedHedge[];
}

export const SETTINGS = { key: "hedge", version: 1, defaults: { current: BLANK, saved: [] } as HedgeSettings };

/** A whole set-up from saved data, which may be damaged or may predate a field. */
export function setupFrom(saved: unknown): HedgeSetup {
  const setup = withDefaults(saved, BLANK);
  const known = <Key extends keyof HedgeSetup>(key: Key, options: object): HedgeSetup[Key] =>
    (Object.hasOwn(options, String(setup[key])) ? setup : BLANK)[key];
  return {
    ...setup,
    stress: known("stress", STRESSES),
    annuityTiming: known("annuityTiming", TIMINGS.annuities),
    coverTiming: known("coverTiming", TIMINGS.assurances),
  };
}

export function namedHedgesFrom(saved: readonly unknown[]): NamedHedge[] {
  return saved
    .map((entry) => withDefaults(entry, { name: "", setup: {} }))
    .filter(({ name }) => name !== "")
    .map(({ name, setup }) => ({ name, setup: setupFrom(setup) }));
}

export function isSameSetup(first: HedgeSetup, second: HedgeSetup): boolean {
  return (Object.keys(BLANK) as (keyof HedgeSetup)[]).every((key) => Object.is(first[key], second[key]));
}

/** The entries that each side's named block and basis fill. */
export const SIDE_KEYS = {
  annuities: { policies: "annuities", mortality: "annuityMortality", interest: "interest" },
  assurances: { policies: "assurances", mortality: "assuranceMortality", interest: "assuranceInterest" },
} as const;

/** For each side that is empty, the first named block of its kind and that block's basis. */
export function hedgeProposal(catalogue: Catalogue, setup: HedgeSetup): Partial<HedgeSetup> {
  const [annuities, assurances] = (["annuities", "assurances"] as const).map((side) => {
    const keys = SIDE_KEYS[side];
    const fields = { policies: setup[keys.policies], mortality: setup[keys.mortality], interest: setup[keys.interest] };
    return renamed(proposalFor(catalogue, fields, side), keys);
  });
  return { ...annuities, ...assurances };
}

/** The paper's hedge, given the names of its two tables. */
export function paperSetup(names: Readonly<Record<string, string>>): HedgeSetup {
  return { ...BLANK, ...PAPER_HEDGE, annuityMortality: names.annuitants, assuranceMortality: names.assured };
}

/** Two synthetic blocks on the paper's tables. */
export function blocksSetup(names: Readonly<Record<string, string>>): HedgeSetup {
  return { ...paperSetup(names), annuities: names.annuity_book, assurances: names.assurance_book, retention: 200_000 };
}

/** What every part of the tab that has fields is given. */
export interface HedgeEditing {
  readonly setup: HedgeSetup;
  readonly change: (changes: Partial<HedgeSetup>) => void;
}
