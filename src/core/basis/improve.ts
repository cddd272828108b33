// Reduction factors: q(x, y) = q(x, base year) × Π (1 − r(x, s)), over the years s after the base year up to y.
import { LIMITS } from "../limits";
import { mergeSteps, stepAt } from "../numerics/steps";
import { refuse } from "../refusal";
import { forceFromQ, type Mortality, qFromForce, yearCount } from "./mortality";

/** Yearly falls in q by age and calendar year. The edges extend in both directions. */
export interface Improvement {
  /** The age at which each step starts, ascending. */
  readonly ages: ArrayLike<number>;
  /** The calendar year of the first rates. It is immaterial where there is only one year. */
  readonly firstYear: number;
  /** The rate at `(year - firstYear) * ages.length + step`. */
  readonly rates: ArrayLike<number>;
}

// An open table goes on improving this long after its youngest life reaches its last age; then its last year holds.
const OPEN_YEARS = 100;

/** The same rate at every age and in every year. */
export function flatImprovement(rate: number): Improvement {
  return { ages: [0], firstYear: 0, rates: [rate] };
}

/** The generational table whose first year is `firstYear`. q is capped at 1, and a closing 1 stays. */
export function improve(
  mortality: Mortality,
  improvement: Improvement,
  baseYear: number,
  firstYear: number,
): Mortality {
  const ages = agesOfBoth(mortality, improvement);
  const years = yearsNeeded(mortality, ages);
  checkSize(mortality, ages.length * years);
  const forces = new Float64Array(ages.length * years);
  const lastBaseYear = yearCount(mortality) - 1;
  const lastScaleYear = improvement.rates.length / improvement.ages.length - 1;
  ages.forEach((age, step) => {
    const baseStep = stepAt(mortality.ages, age);
    const scaleStep = stepAt(improvement.ages, age);
    let factor = 1;
    let reached = baseYear;
    let force = NaN;
    let q = NaN;
    for (let year = 0; year < years; year++) {
      while (reached < firstYear + year) {
        const scaleYear = Math.max(0, Math.min(lastScaleYear, ++reached - improvement.firstYear));
        factor *= 1 - improvement.rates[scaleYear * improvement.ages.length + scaleStep];
      }
      if (year <= lastBaseYear) {
        force = mortality.forces[year * mortality.ages.length + baseStep];
        q = qFromForce(force);
      }
      forces[year * ages.length + step] = scaledForce(force, q, factor);
    }
  });
  return { ...mortality, ages, forces };
}

/** The table after a one-off fall in every one-year q, by the first year's rates of `fall`. */
export function lighten(mortality: Mortality, fall: Improvement): Mortality {
  const ages = agesOfBoth(mortality, fall);
  const forces = new Float64Array(ages.length * yearCount(mortality));
  ages.forEach((age, step) => {
    const baseStep = stepAt(mortality.ages, age);
    const factor = 1 - fall.rates[stepAt(fall.ages, age)];
    for (let year = 0; year < yearCount(mortality); year++) {
      const force = mortality.forces[year * mortality.ages.length + baseStep];
      forces[year * ages.length + step] = scaledForce(force, qFromForce(force), factor);
    }
  });
  return { ...mortality, ages, forces };
}

function scaledForce(force: number, q: number, factor: number): number {
  return force === Infinity || factor === 1 ? force : forceFromQ(q * factor);
}

function agesOfBoth(mortality: Mortality, improvement: Improvement): number[] {
  if (improvement.ages.length === 1) return Array.from(mortality.ages);
  if (mortality.ageless === "bare") {
    refuse(
      mortality.argument,
      "it has no ages, so rates by age cannot be applied to it; give each rate's age.",
      "no-ages",
    );
  }
  // Nothing changes past a table's end.
  const end = isClosed(mortality) ? mortality.ages[mortality.ages.length - 1] : (mortality.stopsAt ?? Infinity);
  const breaks = Array.from(improvement.ages).slice(1);
  return mergeSteps(
    mortality.ages,
    breaks.filter((age) => age < end),
  );
}

function isClosed(mortality: Mortality): boolean {
  return mortality.forces[mortality.forces.length - 1] === Infinity;
}

/** Enough years for the youngest life to run off the table. */
function yearsNeeded(mortality: Mortality, ages: number[]): number {
  const span = Math.floor((mortality.stopsAt ?? ages[ages.length - 1]) - ages[0]) + 1;
  const ends = isClosed(mortality) || mortality.stopsAt !== undefined;
  // Under a single force no life ever grows old, so the distant years matter.
  const beyond = ends ? 0 : mortality.ages.length === 1 ? LIMITS.years - span : OPEN_YEARS;
  return Math.max(span + beyond, yearCount(mortality));
}

function checkSize(mortality: Mortality, cells: number): void {
  if (cells <= LIMITS.spillCells) return;
  refuse(
    mortality.argument,
    `with improvement it would hold over ${LIMITS.spillCells} rates; use longer steps of age.`,
  );
}
