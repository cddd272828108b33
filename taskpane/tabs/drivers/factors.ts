import type { Factor } from "../../../src/core/importance/model";
import { formatNumber, formatPercent } from "../../format";

export type ModelName = "block" | "gompertz";

/** A factor's range as it is saved. One that is not `used` is left out of the analysis. */
export interface FactorSetting extends Omit<Factor, "name"> {
  readonly used: boolean;
}

interface Description {
  readonly model: ModelName;
  /** The risk that it belongs to. */
  readonly risk: string;
  readonly meaning: string;
  readonly percent: boolean;
  readonly range: FactorSetting;
}

function describe(model: ModelName, risk: string, meaning: string, levels: number[], options = {}): Description {
  const { percent, used } = { percent: true, used: true, ...options };
  const [low, base, high] = levels;
  return { model, risk, meaning, percent, range: { low, base, high, used } };
}

/** Every factor under its name in the formulas, with the range that the tab starts from. */
export const FACTORS: Readonly<Record<string, Description>> = {
  mortality: describe("block", "mortality", "share of the table's force", [0.85, 1, 1.15]),
  slope: describe("block", "mortality", "tilt per year of age from 75", [-0.01, 0, 0.01]),
  improvement: describe("block", "mortality", "further yearly fall in q", [-0.01, 0, 0.01]),
  interest: describe("block", "interest", "added to the force of interest", [-0.01, 0, 0.01]),
  escalation: describe("block", "escalation", "added to the yearly rises", [0, 0, 0.01], { used: false }),
  lapse: describe("block", "lapse", "added to the yearly lapse rate", [0, 0, 0.02], { used: false }),
  mu: describe("gompertz", "mortality", "force of mortality now", [0.005, 0.00552155, 0.006], { percent: false }),
  c: describe("gompertz", "mortality", "rise of the force with age", [0.08, 0.085, 0.09]),
  alpha: describe("gompertz", "mortality", "yearly fall in the force", [-0.07, 0, 0.07]),
  delta: describe("gompertz", "interest", "force of interest", [0, 0.05, 0.1]),
};

/** Each model's factors for improvement and interest, whose correlation the tab explores. */
export const CORRELATED: Readonly<Record<ModelName, readonly [string, string]>> = {
  block: ["improvement", "interest"],
  gompertz: ["alpha", "delta"],
};

/** How a factor's levels are written. */
export function formatOf(name: string): (level: number) => string {
  return FACTORS[name].percent ? (level) => formatPercent(level) : formatNumber;
}
