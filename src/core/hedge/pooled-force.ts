// A portfolio's one force of mortality, weighted by amount: μ = Σ amount × deaths / Σ amount × exposure, with Poisson
// deaths.

/** One life's, or one group's, experience. */
export interface Observation {
  readonly deaths: number;
  readonly exposure: number;
  readonly amount: number;
}

/** The force and its standard error. */
export function poolForce(observations: readonly Observation[]): { force: number; standardError: number } {
  let deaths = 0;
  let exposure = 0;
  let variance = 0;
  for (const observed of observations) {
    deaths += observed.amount * observed.deaths;
    exposure += observed.amount * observed.exposure;
    // Each count of deaths is Poisson, so it estimates its own variance.
    variance += observed.amount ** 2 * observed.deaths;
  }
  return { force: deaths / exposure, standardError: Math.sqrt(variance) / exposure };
}
