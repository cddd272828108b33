// Value at risk is a quantile of the loss. Expected shortfall is VaR + E[(loss − VaR)⁺] / (1 − level), as in
// Rockafellar and Uryasev (2002).
import { deviation, mean, quantile, sorted } from "../numerics/statistics";

/** The upper tail of a simulated loss, with the standard errors that come from simulating it. */
interface Tail {
  readonly valueAtRisk: number;
  readonly shortfall: number;
  readonly valueAtRiskError: number;
  readonly shortfallError: number;
}

/** The loss that is exceeded with probability 1 − `level`, and the mean of the losses beyond it. */
export function tailOf(losses: Float64Array, level: number): Tail {
  const ascending = sorted(losses);
  const valueAtRisk = quantile(ascending, level);
  const excesses = ascending.map((loss) => Math.max(0, loss - valueAtRisk) / (1 - level));
  // The share of losses below the true quantile is binomial. Its error is turned into a loss by the local slope.
  const shareError = Math.sqrt((level * (1 - level)) / losses.length);
  const [low, high] = [Math.max(0, level - 2 * shareError), Math.min(1, level + 2 * shareError)];
  return {
    valueAtRisk,
    shortfall: valueAtRisk + mean(excesses),
    valueAtRiskError: (shareError * (quantile(ascending, high) - quantile(ascending, low))) / (high - low),
    shortfallError: deviation(excesses) / Math.sqrt(losses.length),
  };
}
