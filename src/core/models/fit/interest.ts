// A short rate seen yearly is an autoregression: r(t + 1) = mean + (r(t) − mean)·e^(−speed) + noise
// (docs/projection.md, "Fitting interest").
import type { InterestHistory } from "../../basis/history";
import { refuse, show } from "../../refusal";
import { expectedRate, type ShortRateModel, lowestForward, rateVariance } from "../interest-model";

/** A line through pairs of successive years leaves something over to measure sigma by only from three pairs on. */
const FEWEST_PAIRS = 3;

/** No market has held rates below this for long. Forwards, which convexity lowers, may go as far below again. */
const LOWEST_PLAUSIBLE = -0.02;
/** A mean may lie above the highest rate seen by the rates' own range, or by this much. */
const HIGHEST_ABOVE = 0.05;

/**
 * Fits a model to the shortest rate of each year, by regressing it on the year before's. For Vasicek that is maximum
 * likelihood. For CIR each pair is weighted by 1 / rate, since the variance rises with the rate.
 */
export function fitInterestModel(
  { years, curves, argument }: InterestHistory,
  kind: ShortRateModel["kind"],
): ShortRateModel {
  const rates = curves.map((curve) => curve.forces[0]);
  const lowest = rates.findIndex((rate) => rate <= 0);
  if (kind === "cir" && lowest >= 0) {
    refuse(argument, `the rate in ${years[lowest]} is not above 0, which CIR cannot reach; use the kind "vasicek".`);
  }
  const pairs = years
    .map((year, index) => ({ from: rates[index], to: years[index + 1] === year + 1 ? rates[index + 1] : NaN }))
    .filter(({ to }) => !Number.isNaN(to));
  if (pairs.length < FEWEST_PAIRS) {
    refuse(argument, `a model needs at least ${FEWEST_PAIRS + 1} successive years; give a longer history.`);
  }
  const sum = (term: (from: number, to: number) => number): number =>
    pairs.reduce((total, { from, to }) => total + term(from, to) / (kind === "cir" ? from : 1), 0);
  const meanFrom = sum((from) => from) / sum(() => 1);
  const meanTo = sum((_, to) => to) / sum(() => 1);
  if (pairs.every(({ from }) => Math.abs(from - pairs[0].from) < 1e-15)) {
    refuse(argument, "the rate never changes, so there is nothing to fit; pass the rate itself in place of a model.");
  }
  const kept = sum((from, to) => (from - meanFrom) * (to - meanTo)) / sum((from) => (from - meanFrom) ** 2);
  const mean = (meanTo - kept * meanFrom) / (1 - kept);
  if (!(kept > 1e-4 && kept < 1 && Math.abs(mean) < 1) || (kind === "cir" && mean <= 0)) {
    const level = kind === "cir" ? "a level above 0" : "a level";
    refuse(
      argument,
      `the fit does not converge, as these rates do not revert gradually to ${level} (each year keeps ` +
        `${show(Number(kept.toFixed(3)))} of the last one's gap); give a longer history, or type the model.`,
    );
  }
  const last = years.length - 1;
  const unit = { kind, speed: -Math.log(kept), mean, sigma: 1, rate: rates[last], year: years[last], argument };
  const squares = sum((from, to) => (to - expectedRate(unit, from, 1)) ** 2);
  const model = { ...unit, sigma: Math.sqrt(squares / sum((from) => rateVariance(unit, from, 1))) };
  checkPlausible(model, rates);
  return model;
}

/** Rates that trend, or barely revert, give a mean or long forwards far from any seen, and every value rests on those. */
function checkPlausible(model: ShortRateModel, rates: readonly number[]): void {
  const [least, most] = [Math.min(...rates), Math.max(...rates)];
  const floor = Math.min(LOWEST_PLAUSIBLE, least);
  const lowest = lowestForward(model);
  const isMeanAstray = model.mean < floor || model.mean > most + Math.max(most - least, HIGHEST_ABOVE);
  if (!isMeanAstray && lowest >= floor + LOWEST_PLAUSIBLE) return;
  const percent = (rate: number): string => `${(100 * rate).toFixed(1)}%`;
  const rounded = (figure: number): string => show(Number(figure.toPrecision(3)));
  refuse(
    model.argument,
    `the fitted model is implausible, as ${isMeanAstray ? `its mean is ${percent(model.mean)}` : `its forwards fall to ${percent(lowest)}`} ` +
      `while the rates lay between ${percent(least)} and ${percent(most)}; fit years without a trend, or type a model ` +
      `with your own mean and speed (the fit gave speed ${rounded(model.speed)} and sigma ${rounded(model.sigma)}).`,
    "implausible-model",
  );
}
