import { basesFor, type Catalogue, fieldsOf, proposalFor, renamed } from "../../catalogue";
import { type RangeInput, useRange } from "../../hooks";

export const QUESTIONS = {
  bases: "A change between two bases",
  movement: "The movement between two dates",
  experience: "Actual against expected deaths",
  causes: "A change by cause of death",
  history: "A history, year by year",
  basis: "The sensitivities of one basis",
};

export const HISTORY_SOURCES = {
  crude: "Deaths and exposures",
  smooth: "Deaths and exposures, smoothed",
  rates: "Death rates",
};

export const DEFAULTS = {
  question: "bases" as keyof typeof QUESTIONS,
  policies: "65",
  ageBreaks: "75, 85, 95",
  termBreaks: "10, 20, 30",
  oldMortality: "",
  newMortality: "",
  oldCauses: "",
  newCauses: "",
  oldInterest: "",
  newInterest: "",
  at: null as number | null,
  source: "crude" as keyof typeof HISTORY_SOURCES,
  deaths: "",
  exposures: "",
  rates: "",
  column: "",
  interestHistory: "",
  firstYear: null as number | null,
  lastYear: null as number | null,
  /** The name that the example's deaths were given, so that results from them can be labelled as synthetic. */
  syntheticDeaths: "",
  mortality: "",
  interest: "",
  /** The Solvency II longevity shock. */
  fall: 0.2,
};

export type ExplainSettings = typeof DEFAULTS;

/** Where nothing has been entered: the first named block, its first basis as the old one, and its latest as the new. */
export function explainProposal(catalogue: Catalogue, settings: ExplainSettings): Partial<ExplainSettings> {
  const {
    policies,
    mortality,
    interest,
    oldMortality,
    newMortality,
    oldInterest,
    newInterest,
    oldCauses,
    deaths,
    rates,
  } = settings;
  const entered = [mortality, interest, oldMortality, newMortality, oldInterest, newInterest, oldCauses, deaths, rates];
  if (entered.some(Boolean)) return {};
  const first = proposalFor(catalogue, {
    policies: policies === DEFAULTS.policies ? "" : policies,
    mortality,
    interest,
  });
  const latest = basesFor(catalogue, first.policies ?? policies)
    .slice(1)
    .at(-1);
  return {
    ...first,
    ...renamed(first, { mortality: "oldMortality", interest: "oldInterest" }),
    // Named even when there is no second basis, so that typing one keeps the block and the old basis.
    ...(first.mortality && { newMortality, newInterest }),
    ...renamed(fieldsOf(latest), { mortality: "newMortality", interest: "newInterest" }),
  };
}

/** The tab's saved state, and the way to change it. */
export interface ExplainForm {
  readonly settings: ExplainSettings;
  readonly update: (changes: Partial<ExplainSettings>) => void;
}

/** What is valued, and the bands that it is split into. */
export interface ExplainSubject {
  readonly policies: RangeInput;
  readonly ageBreaks: RangeInput;
  readonly termBreaks: RangeInput;
}

export function useSubject({ policies, ageBreaks, termBreaks, question }: ExplainSettings): ExplainSubject {
  // Causes take the place of bands.
  const isBanded = question !== "causes";
  return {
    policies: useRange(policies, "policies", { optional: true }),
    ageBreaks: useRange(isBanded ? ageBreaks : "", "numbers", { optional: true }),
    termBreaks: useRange(isBanded ? termBreaks : "", "numbers", { optional: true }),
  };
}
