import { LIMITS } from "../../core/limits";
import type { Interest } from "../../core/models/rate-paths";
import type { RiskScope } from "../../core/risk/risk";
import type { Simulation } from "../../core/risk/simulation";
import type { MortalityModel } from "../../core/models/mortality-model";
import { Surface } from "../../core/models/surface";
import { refuse } from "../../core/refusal";
import { type Bounds, isOmitted, missing, readNumber, readSeed } from "../../tables/cells/arguments";
import { readBreaks } from "./breaks";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { readCurve } from "../../tables/interest/interest";
import { readInterestHistory } from "../../tables/history/interest-history";
import { readInterestModel } from "../../tables/models/interest-model";
import { isModelTable } from "../../tables/models/model-table";
import { readMortalityModel } from "../../tables/models/mortality-model";
import { type Block, type PolicyRules, readBlock } from "../../tables/policies/policies";
import { tryReading } from "../../tables/cells/try-reading";
import { splitIndices } from "../../tables/interest/indices";

export const CORRELATION: Bounds = { least: -1, most: 1 };
export const FUTURE_YEARS: Bounds = { least: 1, most: LIMITS.projectionYears, whole: true };

/** Enough for 50 scenarios beyond the 99.5% value at risk. */
export const RISK_SCENARIOS = 10_000;

/** The arguments `model`, `interest_model` and `policies`. */
export function readModelledBlock(
  modelCells: Grid,
  interestCells: Grid,
  policies: Grid,
): Pick<Simulation, "model" | "interest" | "policies"> {
  const model = readMortalityModel(modelCells, "model");
  return { model, interest: readInterest(interestCells), policies: readBlockOn(model, policies, "policies").policies };
}

/** Policies whose lives follow a model. */
export function readBlockOn(model: MortalityModel, grid: Grid, argument: string, rules?: PolicyRules): Block {
  return readBlock(grid, [new Surface(model).periodTable(0)], argument, rules);
}

function readInterest(grid: Grid): Interest {
  if (isOmitted(grid)) missing("interest_model");
  const { rest, indices } = splitIndices(grid, "interest_model");
  if (isModelTable(rest)) return { ...readInterestModel(rest, "interest_model"), indices };
  try {
    return readCurve(grid, "interest_model");
  } catch (error) {
    if (!tryReading(() => readInterestHistory(rest, "interest_model"))) throw error;
    return refuse("interest_model", "this is a history, not a model; fit one with LIFE.INTEREST_MODEL(range).");
  }
}

/** The arguments `scenarios`, `correlation` and `seed`. */
export function readDraws(
  scenarios: OptionalGrid,
  correlation: OptionalGrid,
  seed: OptionalGrid,
  usualScenarios: number,
): Pick<Simulation, "scenarios" | "correlation" | "seed"> {
  return {
    scenarios: readScenarios(scenarios, usualScenarios),
    correlation: readNumber(correlation, "correlation", CORRELATION, 0),
    seed: readSeed(seed),
  };
}

export function readScenarios(grid: OptionalGrid, usual: number): number {
  return readNumber(grid, "scenarios", { least: 20, most: LIMITS.scenarios, whole: true }, usual);
}

/** The arguments `horizon`, `age_breaks` and `term_breaks`. */
export function readRiskScope(horizon: OptionalGrid, ageBreaks: OptionalGrid, termBreaks: OptionalGrid): RiskScope {
  return {
    horizon: readNumber(horizon, "horizon", FUTURE_YEARS, 1),
    ageBreaks: readBreaks(ageBreaks, "age_breaks"),
    termBreaks: readBreaks(termBreaks, "term_breaks"),
  };
}
