import { readSample, readWindow } from "../arguments/model-sample";
import { mortalityModelCells, readMortalityModel } from "../../tables/models/mortality-model";
import { historyCells } from "../../tables/history/history";
import { fitCbd } from "../../core/models/fit/cbd";
import { fitLeeCarter } from "../../core/models/fit/lee-carter";
import { residualHistory, windowOf } from "../../core/models/fit/residuals";
import { perform } from "../perform";

/**
 * Fits the Lee-Carter model, ln μ = a(age) + b(age) × k(year), with k a random walk with drift. Deaths and exposures
 * are fitted by Poisson likelihood, and rates alone by singular value decomposition.
 * @customfunction LEE_CARTER
 * @cancelable
 * @param deaths A history of deaths by age and year; or of rates, with exposures left out.
 * @param exposures Central exposures for the same ages and years. A cell with none is left out of the fit.
 * @param column Which column of a long history to use, such as "Male".
 * @param first_age The youngest age to fit. Default: the first with deaths in about half the years or more.
 * @param last_age The oldest age to fit. Default: the last with deaths in about half the years or more.
 * @param first_year The first calendar year to fit. Default: the history's first.
 * @param last_year The last calendar year to fit, from which projections start. Default: the history's last.
 * @example =LIFE.LEE_CARTER(deaths, exposures)
 */
export async function leeCarter(
  deaths: unknown[][],
  exposures?: unknown[][],
  column?: unknown[][],
  first_age?: unknown[][],
  last_age?: unknown[][],
  first_year?: unknown[][],
  last_year?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const window = readWindow(first_age, last_age, first_year, last_year);
  return mortalityModelCells(
    await perform(() => fitLeeCarter(readSample(deaths, exposures, column, window)), invocation),
  );
}

/**
 * Fits the Cairns-Blake-Dowd model for older ages, logit q = k1(year) + k2(year) × (age − centre), with k1 and k2
 * random walks with drift. Deaths and exposures are fitted by Poisson likelihood, and rates alone by least squares.
 * @customfunction CBD
 * @cancelable
 * @param deaths A history of deaths by age and year; or of rates, with exposures left out.
 * @param exposures Central exposures for the same ages and years. A cell with none is left out of the fit.
 * @param column Which column of a long history to use, such as "Male".
 * @param first_age The youngest age to fit. Default: the first with deaths in about half the years or more.
 * @param last_age The oldest age to fit. Default: the last with deaths in about half the years or more.
 * @param first_year The first calendar year to fit. Default: the history's first.
 * @param last_year The last calendar year to fit, from which projections start. Default: the history's last.
 * @example =LIFE.CBD(deaths, exposures, , 60, 95)
 */
export async function cbd(
  deaths: unknown[][],
  exposures?: unknown[][],
  column?: unknown[][],
  first_age?: unknown[][],
  last_age?: unknown[][],
  first_year?: unknown[][],
  last_year?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const window = readWindow(first_age, last_age, first_year, last_year);
  return mortalityModelCells(await perform(() => fitCbd(readSample(deaths, exposures, column, window)), invocation));
}

/**
 * How far each age and year lies above a fitted model: Poisson deviance residuals, or for rates alone the logarithm of
 * observed over fitted. Diagonal streaks are cohort effects that the model misses.
 * @customfunction MODEL_RESIDUALS
 * @param model A mortality model from LEE_CARTER or CBD, or one typed in the same layout.
 * @param deaths A history of deaths by age and year; or of rates, with exposures left out.
 * @param exposures Central exposures for the same ages and years. A cell with none is left out of the fit.
 * @param column Which column of a long history to use, such as "Male".
 * @example =LIFE.MODEL_RESIDUALS(LIFE.LEE_CARTER(deaths, exposures), deaths, exposures)
 */
export function modelResiduals(
  model: unknown[][],
  deaths: unknown[][],
  exposures?: unknown[][],
  column?: unknown[][],
): unknown[][] {
  const fitted = readMortalityModel(model, "model");
  return historyCells(residualHistory(readSample(deaths, exposures, column, windowOf(fitted)), fitted), "residual");
}
