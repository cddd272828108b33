// How well a share s of the full hedge does on gains A and L: it removes 1 − Var(A + sL) / Var(A) of the variance,
// which is most at s = −Cov(A, L) / Var(L).
import { covariance } from "../numerics/statistics";
import type { Gain } from "./gains";

/** The gain on the annuities with a share of the full hedge. */
export function gainsWith(gains: readonly Gain[], share: number): number[] {
  return gains.map(({ annuities, assurances }) => annuities + share * assurances);
}

/** Negative where the cover adds variance, and NaN where the annuities have none. */
export function varianceRemoved(gains: readonly Gain[], share: number): number {
  const [alone, together] = [gainsWith(gains, 0), gainsWith(gains, share)];
  const variance = covariance(alone, alone);
  return variance > 0 ? 1 - covariance(together, together) / variance : NaN;
}

/** Never negative, since cover cannot be held short. NaN where the assurances do not vary. */
export function shareOfLeastVariance(gains: readonly Gain[]): number {
  const assurances = gains.map((gain) => gain.assurances);
  return Math.max(0, -covariance(gainsWith(gains, 0), assurances) / covariance(assurances, assurances));
}
