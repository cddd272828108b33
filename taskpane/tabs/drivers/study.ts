import type { Factor } from "../../../src/core/importance/model";
import { proposalFor, useCatalogue, useProposal } from "../../catalogue";
import { type CallArgument, type RangeInput, useRange, useSettings } from "../../hooks";
import { withDefaults } from "../../hooks/stored-settings";
import { CORRELATED, type FactorSetting, FACTORS, type ModelName } from "./factors";

const DEFAULTS = {
  model: "block",
  mortality: "",
  interest: "",
  policies: "",
  /** Only the ranges that the user has edited. */
  ranges: {} as Record<string, FactorSetting>,
  blockSamples: 1024,
  gompertzSamples: 8192,
  seed: 1,
  correlation: 0,
};

type DriversSettings = typeof DEFAULTS;

/** Everything that an analysis depends on. */
export interface DriversStudy {
  readonly model: ModelName;
  readonly factors: readonly Factor[];
  /** Mortality, interest and policies; null for the Gompertz annuity. */
  readonly block: readonly [RangeInput, RangeInput, RangeInput] | null;
  readonly samples: number;
  readonly seed: number;
}

/** The tab's state. `ranges` has all the model's factors, used or not. */
export interface DriversForm {
  readonly settings: DriversSettings;
  readonly update: (changes: Partial<DriversSettings>) => void;
  readonly status: ReturnType<typeof useSettings>[2];
  readonly ranges: readonly (readonly [name: string, range: FactorSetting])[];
  readonly study: DriversStudy;
}

export function useForm(): DriversForm {
  const [saved, save, status] = useSettings("drivers", 1, DEFAULTS);
  const [settings, update] = useProposal<DriversSettings>(saved, save, proposalFor(useCatalogue(), saved));
  const mortality = useRange(settings.mortality, "mortality");
  const interest = useRange(settings.interest, "interest");
  const policies = useRange(settings.policies, "policies");
  const model = settings.model === "gompertz" ? "gompertz" : "block";
  const ranges = Object.entries(FACTORS)
    .filter(([, factor]) => factor.model === model)
    .map(([name, { range }]) => [name, withDefaults(settings.ranges[name], range)] as const);
  const study: DriversStudy = {
    model,
    factors: ranges.filter(([, { used }]) => used).map(([name, { low, base, high }]) => ({ name, low, base, high })),
    block: model === "block" ? [mortality, interest, policies] : null,
    samples: settings[`${model}Samples`],
    seed: settings.seed,
  };
  return { settings, update, status, ranges, study };
}

/** The `factors` table, header included. */
export function factorRows({ factors }: DriversStudy): (string | number)[][] {
  return [["factor", "low", "base", "high"], ...factors.map(({ name, low, base, high }) => [name, low, base, high])];
}

/** The four arguments that the "which assumption matters" functions share. */
export function argumentsOf(
  study: DriversStudy,
): [factors: CallArgument, mortality: CallArgument, interest: CallArgument, policies: CallArgument] {
  return [factorRows(study), ...(study.block ?? ([null, null, null] as const))];
}

/** The factors for improvement and interest, if both vary. */
export function correlatedPair({ model, factors }: DriversStudy): readonly [string, string] | undefined {
  const varies = (wanted: string): boolean => factors.some(({ name, low, high }) => name === wanted && low < high);
  return CORRELATED[model].every(varies) ? CORRELATED[model] : undefined;
}

/** The draws behind scatter plots and densities: enough for a smooth picture, and few enough for a sheet. */
export function drawCount({ samples }: DriversStudy): number {
  return Math.min(samples, 1024);
}
