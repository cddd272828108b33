import { readLevel, riskCells } from "../../../src/excel/results/risk";
import { finish } from "../../../src/core/numerics/work";
import type { Losses } from "../../../src/core/risk/risk";
import { type Argument, column, type Life, numberIn, type Result } from "../../hooks";
import type { MortalityInputs, Setup } from "./setup";

/** The mortality model's cells. */
export async function mortalityModel(life: Life, inputs: MortalityInputs): Promise<Result> {
  if (inputs.source === "given") return inputs.model.values as Result;
  return life(inputs.source, inputs.deaths, inputs.exposures, inputs.column, ...inputs.window);
}

/** What the functions take as `interest_model`. */
export async function interestModel(life: Life, { source, range }: Setup["interest"]): Promise<Result> {
  return isFitted(source) ? life.interestModel(range, source) : (range.values as Result);
}

export function isFitted(source: Setup["interest"]["source"]): boolean {
  return source === "vasicek" || source === "cir";
}

/** The arguments `model`, `interest_model` and `policies`. */
export async function modelledBlock(
  life: Life,
  { mortality, interest, policies }: Pick<Setup, "mortality" | "interest" | "policies">,
): Promise<[Result, Result, Argument]> {
  return [await mortalityModel(life, mortality), await interestModel(life, interest), policies];
}

export interface Assessment {
  readonly model: Result;
  readonly interest: Result;
  /** What RISK_SCENARIOS, RISK and RISK_SHOCK give. */
  readonly losses: Result;
  readonly risk: Result;
  readonly shock: Result;
}

export async function assess(life: Life, setup: Setup): Promise<Assessment> {
  const level = readLevel([[setup.level]], setup.draws[0]);
  const block = await modelledBlock(life, setup);
  const shock = await life.riskShock(...block);
  const losses = await life.riskScenarios(...block, setup.horizon, ...setup.draws, ...setup.breaks);
  // RISK would simulate all over again, so its last step is taken here, on the losses that the histogram needs.
  const parts = losses[0].map(String).map((heading): Losses => {
    const [component, group = "All"] = heading.split(" ");
    return { component: component as Losses["component"], group, amounts: Float64Array.from(column(losses, heading)) };
  });
  return { model: block[0], interest: block[1], losses, risk: finish(riskCells(parts, level)), shock };
}

/** The last cell of the first row that starts with `name`: a measure, or a model's parameter. */
export function figureIn(table: Result, name: string): number {
  return numberIn(table.find(([first]) => first === name)?.at(-1));
}
