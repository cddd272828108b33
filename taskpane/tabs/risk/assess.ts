import { readLevel, riskCells } from "../../../src/excel/results/risk";
import { finish } from "../../../src/core/numerics/work";
import { Refusal } from "../../../src/core/refusal";
import type { Losses } from "../../../src/core/risk/risk";
import {
  type CallArgument,
  type LifeCaller,
  numberIn,
  type Records,
  type ResultCells,
  type ResultTable,
} from "../../hooks";
import { ask } from "../../engine/ask";
import { withRecords } from "../../engine/typed-calls";
import { basisOf, type MortalityInputs, type RiskSetup } from "./setup";

// Older years hold wars and epidemics, and childhood follows a trend of its own. CBD's line holds only from middle age.
const RECENT_YEARS = 40;
const ADULT_AGE = { LEE_CARTER: 20, CBD: 50 };

/** The first and last age and year to fit. Null leaves an end to the data. */
async function windowOf(life: LifeCaller, inputs: MortalityInputs): Promise<readonly (number | null)[]> {
  if (inputs.source === "given") return [];
  const { source, deaths, exposures, column, window, span } = inputs;
  if (span === "whole") return window;
  const reach = await ask(life, "historyReach", deaths.values ?? [], exposures.values ?? [], column ?? "");
  const [youngest, latest] = reach.map(Number);
  const [firstAge, lastAge, firstYear, lastYear] = window;
  const startsTooYoung = youngest < ADULT_AGE[source] && (lastAge || Infinity) > ADULT_AGE[source];
  const end = Math.min(latest, lastYear || latest);
  return [
    firstAge ?? (startsTooYoung ? ADULT_AGE[source] : null),
    lastAge,
    firstYear ?? end - RECENT_YEARS + 1,
    lastYear,
  ];
}

type FitInputs = Exclude<MortalityInputs, { source: "given" }>;

export async function fitMortality(life: LifeCaller, inputs: FitInputs): Promise<ResultTable<Records["leeCarter"]>> {
  const fit = inputs.source === "CBD" ? life.cbd : life.leeCarter;
  const [firstAge, lastAge, firstYear, lastYear] = await windowOf(life, inputs);
  return fit(inputs.deaths, inputs.exposures, inputs.column, firstAge, lastAge, firstYear, lastYear);
}

/** The mortality model's cells. */
export async function mortalityModel(life: LifeCaller, inputs: MortalityInputs): Promise<ResultCells> {
  return inputs.source === "given" ? (inputs.model.values as ResultCells) : fitMortality(life, inputs);
}

/** What the functions take as `interest_model`. */
export async function interestModel(life: LifeCaller, { source, range }: RiskSetup["interest"]): Promise<ResultCells> {
  return isFitted(source) ? life.interestModel(range, source) : (range.values as ResultCells);
}

export function isFitted(source: RiskSetup["interest"]["source"]): boolean {
  return source === "vasicek" || source === "cir";
}

/** The arguments `model`, `interest_model` and `policies`. */
export async function modelledBlock(
  life: LifeCaller,
  { mortality, interest, policies }: Pick<RiskSetup, "mortality" | "interest" | "policies">,
): Promise<[ResultCells, ResultCells, CallArgument]> {
  return [await mortalityModel(life, mortality), await interestModel(life, interest), policies];
}

export interface Assessment {
  readonly model: ResultCells;
  readonly interest: ResultCells;
  /** What RISK_SCENARIOS, RISK and RISK_SHOCK give. */
  readonly losses: ResultTable<Records["riskScenarios"]>;
  readonly risk: ResultTable<Records["risk"]>;
  readonly shock: ResultTable<Records["riskShock"]>;
  readonly window: readonly (number | null)[];
  /** What CAPITAL gives, or why it gives nothing. It needs the user's own basis. */
  readonly capital?: ResultTable<Records["capital"]> | string;
  readonly capitalWarnings: readonly string[];
}

export async function assess(life: LifeCaller, setup: RiskSetup): Promise<Assessment> {
  const level = readLevel([[setup.level]], setup.draws[0]);
  // The fit and the central value have 5% of the progress, capital 25%, and the scenarios the rest.
  const block = await modelledBlock(life.part(0, 20), setup);
  const shock = await life.part(0, 20).riskShock(...block, null, ...setup.own);
  const basis = basisOf(setup);
  const capital =
    basis &&
    (await life
      .part(1 / 5, 4)
      .capital(...basis, setup.policies)
      .catch(sentenceIfRefused));
  const capitalWarnings = Array.isArray(capital)
    ? await ask(life, "unstressedExpenses", setup.policies.values!, "policies")
    : [];
  const { horizon, draws, breaks, own, uncertainty } = setup;
  const losses = await life
    .part(3 / 7, 10 / 7)
    .riskScenarios(...block, horizon, ...draws, ...breaks, ...own, uncertainty);
  // RISK would simulate all over again, so its last step is taken here, on the losses that the histogram needs.
  const [header, ...rows] = losses;
  const parts = header.map((heading, at): Losses => {
    const [component, group = "All"] = String(heading).split(" ");
    return {
      component: component as Losses["component"],
      group,
      amounts: Float64Array.from(rows, (row) => numberIn(row[at])),
    };
  });
  const risk = withRecords<Records["risk"]>(finish(riskCells(parts, level)));
  const window = await windowOf(life, setup.mortality);
  return { model: block[0], interest: block[1], losses, risk, shock, window, capital, capitalWarnings };
}

function sentenceIfRefused(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  throw error;
}

export function shockFigure(shock: Assessment["shock"], wanted: Records["riskShock"]["measure"]): number {
  return shock.records.find(({ measure }) => measure === wanted)!.value;
}

export function capitalFor(capital: ResultTable<Records["capital"]>, wanted: Records["capital"]["risk"]): number {
  return capital.records.find(({ risk }) => risk === wanted)!.capital;
}

/** A component's whole comes before its bands. */
export function valueAtRiskOf(risk: Assessment["risk"], wanted: Losses["component"]): number {
  return risk.records.find(({ component }) => component === wanted)!.value_at_risk;
}
