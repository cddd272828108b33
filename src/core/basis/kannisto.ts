// Kannisto's logistic law of old-age mortality: μ(x) = e^(a + b·x) / (1 + e^(a + b·x)), which levels off at 1.

/** The straight line that the logit of the force follows. */
export interface Kannisto {
  /** The logit at age 0. */
  readonly intercept: number;
  readonly slope: number;
}

/** The law is fitted to this many years of age, just below where it takes over. */
export const FITTING_YEARS = 15;

/** An extended table closes at this age, unless told otherwise. */
export const CLOSING_AGE = 120;

/**
 * The least-squares line through the logits of `forces`, each at the middle of its step of age. Forces outside 0 to 1
 * have no logit and are passed over. Undefined unless at least two remain and they rise.
 */
export function fitKannisto(middleAges: ArrayLike<number>, forces: ArrayLike<number>): Kannisto | undefined {
  let [count, meanAge, meanLogit, spread, together] = [0, 0, 0, 0, 0];
  for (let index = 0; index < forces.length; index++) {
    const force = forces[index];
    if (!(force > 0 && force < 1)) continue;
    const logit = Math.log(force / (1 - force));
    const ageGap = middleAges[index] - meanAge;
    meanAge += ageGap / ++count;
    meanLogit += (logit - meanLogit) / count;
    spread += ageGap * (middleAges[index] - meanAge);
    together += ageGap * (logit - meanLogit);
  }
  const slope = together / spread;
  return slope > 0 ? { intercept: meanLogit - slope * meanAge, slope } : undefined;
}

/** The mean force from `age` over the next `years`. */
export function kannistoForce({ intercept, slope }: Kannisto, age: number, years = 1): number {
  const start = 1 / (1 + Math.exp(-intercept - slope * age));
  return Math.log1p(start * Math.expm1(slope * years)) / (slope * years);
}
