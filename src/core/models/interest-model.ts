// The short-rate models of Vasicek (1977) and of Cox, Ingersoll and Ross (1985). In both a bond's price is
// A(term)·e^(−B(term)·r).
import { decayIntegral } from "../numerics/exponential";
import { noncentralChiSquareDraw, noncentralChiSquareQuantile } from "../numerics/chi-square";
import { normalQuantile } from "../numerics/normal";
import { gaussLegendre } from "../numerics/quadrature";
import type { Random } from "../numerics/random";
import { indices } from "../numerics/steps";
import type { PriceIndex } from "../basis/price-index";

export const INTEREST_KINDS = ["vasicek", "cir"] as const;

/** A short rate r, as a force: dr = speed·(mean − r)·dt + sigma·dW, with sigma·√r in place of sigma under CIR. */
export interface ShortRateModel {
  readonly kind: (typeof INTEREST_KINDS)[number];
  readonly speed: number;
  readonly mean: number;
  readonly sigma: number;
  /** The short rate now, and the calendar year that it belongs to if that is known. */
  readonly rate: number;
  readonly year?: number;
  /** Indices that are the same in every scenario. */
  readonly indices?: readonly PriceIndex[];
  /** The argument that the model came from, for messages. */
  readonly argument: string;
}

/** A model's curve has this many yearly forwards; the last goes on for ever. */
export const CURVE_YEARS = 100;

/** The mean of the short rate `years` after it stood at `rate`. */
export function expectedRate({ speed, mean }: ShortRateModel, rate: number, years: number): number {
  return mean + (rate - mean) * Math.exp(-speed * years);
}

/** The variance of the short rate `years` after it stood at `rate`. */
export function rateVariance({ kind, speed, mean, sigma }: ShortRateModel, rate: number, years: number): number {
  if (kind === "vasicek") return sigma ** 2 * decayIntegral(2 * speed, years);
  const span = decayIntegral(speed, years);
  return sigma ** 2 * span * (rate * Math.exp(-speed * years) + (mean * speed * span) / 2);
}

/** The level that the short rate stays below, `years` from now, with the given probability. */
export function rateQuantile(model: ShortRateModel, years: number, probability: number): number {
  if (isNormal(model) || years === 0) return normalRate(model, model.rate, years, normalQuantile(probability));
  const { scale, degrees, shift } = cirLaw(model, model.rate, years);
  return scale * noncentralChiSquareQuantile(probability, degrees, shift);
}

/** The short rate a year on, drawn from its exact law. `shock` is a standard normal draw; CIR takes more from `random`. */
export function nextRate(model: ShortRateModel, rate: number, shock: number, random: Random): number {
  if (isNormal(model)) return normalRate(model, rate, 1, shock);
  const { scale, degrees, shift } = cirLaw(model, rate, 1);
  return scale * noncentralChiSquareDraw(degrees, shift, shock, random);
}

/** CIR's law is normal to rounding once its volatility all but vanishes. */
function isNormal({ kind, sigma }: ShortRateModel): boolean {
  return kind === "vasicek" || sigma < 1e-9;
}

function normalRate(model: ShortRateModel, rate: number, years: number, shock: number): number {
  return expectedRate(model, rate, years) + shock * Math.sqrt(rateVariance(model, rate, years));
}

/** Under CIR a later rate is `scale` times a noncentral chi-square. */
function cirLaw(
  { speed, mean, sigma }: ShortRateModel,
  rate: number,
  years: number,
): { scale: number; degrees: number; shift: number } {
  const scale = (sigma ** 2 * decayIntegral(speed, years)) / 4;
  return { scale, degrees: (4 * speed * mean) / sigma ** 2, shift: (rate * Math.exp(-speed * years)) / scale };
}

/** Gives the model's curve at any short rate: the force between its closed-form bond prices at `term` and a year on. */
export function forwardsOf(model: ShortRateModel): (rate: number, term: number) => number {
  const { kind, speed, mean, sigma } = model;
  const terms = indices(CURVE_YEARS);
  const slopes = terms.map((term) => rateExposure(model, term + 1) - rateExposure(model, term));
  // The textbook A(term) divides by speed² or sigma². Integrating its derivative loses no digits when they are small.
  const { nodes, weights } = gaussLegendre(24);
  const levels = terms.map((term) =>
    nodes.reduce((sum, node, index) => {
      const exposure = rateExposure(model, term + node);
      return sum + weights[index] * exposure * (speed * mean - (kind === "cir" ? 0 : (sigma ** 2 * exposure) / 2));
    }, 0),
  );
  return (rate, term) => levels[term] + slopes[term] * rate;
}

/** The lowest force on the model's curve today. */
export function lowestForward(model: ShortRateModel): number {
  const forceAt = forwardsOf(model);
  return Math.min(...indices(CURVE_YEARS).map((term) => forceAt(model.rate, term)));
}

/** B(term): minus the derivative, in the short rate, of the logarithm of a bond's price. */
function rateExposure({ kind, speed, sigma }: ShortRateModel, term: number): number {
  if (kind === "vasicek") return decayIntegral(speed, term);
  const gamma = Math.hypot(speed, Math.SQRT2 * sigma);
  const span = decayIntegral(gamma, term);
  return (2 * span) / ((gamma + speed) * span + 2 * Math.exp(-gamma * term));
}
