// Survival under a piecewise constant force: p = e^(−∫μ), so over a step of length h, q = 1 − e^(−μ·h).

/** A force of mortality that is constant on each step of age and, if generational, in each year from now. */
export interface Mortality {
  /** The age at which each step starts, ascending. The last step goes on for ever. */
  readonly ages: ArrayLike<number>;
  /**
   * The force at `year * ages.length + step`. A period table has one year; the last year goes on for ever.
   * Infinity closes the table: a life reaches that step and dies just after.
   */
  readonly forces: ArrayLike<number>;
  /**
   * Set where no ages were given, and `ages` starts at 0. A `constant` force suits any age; a `bare` range counts
   * years from the life's present age.
   */
  readonly ageless?: "constant" | "bare";
  /** Set where the table looks cut short: the age at which it stops. A policy that runs past it is refused. */
  readonly stopsAt?: number;
  /** The argument that the table came from, for messages. */
  readonly argument: string;
  /** The table's heading, where several stand side by side: "male". */
  readonly name?: string;
  /** Set for a select table, whose `forces` are then the ultimate ones. */
  readonly selection?: Selection;
}

/** What multiplies the ultimate force in each year after a life was selected: μ[x]+j / μ(x + j). */
export interface Selection {
  /** The lowest age at selection. Each row covers one year of age, and a life selected after the last is ultimate. */
  readonly firstAge: number;
  /** For each age at selection, the factor in each year of the select period. */
  readonly factors: readonly (readonly number[])[];
}

/** The number of years across a table: 1 unless it is generational. */
export function yearCount(mortality: Mortality): number {
  return mortality.forces.length / mortality.ages.length;
}

/** The force that gives the probability `q` of dying within `years`. */
export function forceFromQ(q: number, years = 1): number {
  return q >= 1 ? Infinity : -Math.log1p(-q) / years;
}

/** The probability of dying within `years` under a constant force. */
export function qFromForce(force: number, years = 1): number {
  return -Math.expm1(-force * years);
}

/** The table with every force multiplied. It closes where it did before. */
export function scaleMortality(mortality: Mortality, multiplier: number): Mortality {
  const forces = Array.from(mortality.forces, (force) => (force === Infinity ? force : force * multiplier));
  return { ...mortality, forces };
}
