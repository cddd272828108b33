// Lee-Carter as a Poisson regression (Brouhns, Denuit and Vermunt, 2002): deaths have mean exposure × e^(a(x) +
// b(x)·k(t)).
import { mean } from "../../numerics/statistics";
import type { Work } from "../../numerics/work";
import { refuse, show } from "../../refusal";
import { type LeeCarter, leeCarterModel } from "../lee-carter";
import { fitWalk } from "../mortality-model";
import { LineStep, RUNAWAY, SETTLED } from "./likelihood";
import { withDeviance } from "./residuals";
import type { FittingData } from "./sample";

// National data settle in a few dozen rounds, and small portfolios in a few hundred.
const MOST_ROUNDS = 5000;

/**
 * Takes Newton steps in k and in each age's a and b in turn. On rates the same steps are alternating least squares,
 * which reaches the first singular vectors and can skip missing cells.
 */
export function* fitLeeCarter(sample: FittingData): Work<LeeCarter> {
  const { ages, years, argument } = sample;
  const a = ages.map((_, age) => startingLevel(sample, age));
  const b = ages.map(() => 1 / ages.length);
  const k = years.map(() => 0);
  const step = new LineStep(sample, "log");
  for (let round = 0; ; round++) {
    const reachOfB = largest(b);
    for (let year = 0; year < k.length; year++) {
      for (let age = 0; age < a.length; age++) step.add(year * a.length + age, b[age], a[age] + b[age] * k[year]);
      step.solveSlope(reachOfB);
      k[year] += step.slope;
    }
    const reachOfK = largest(k);
    let worst = { age: 0, size: 0 };
    for (let age = 0; age < a.length; age++) {
      for (let year = 0; year < k.length; year++) step.add(year * a.length + age, k[year], a[age] + b[age] * k[year]);
      // Where mortality has not moved, k is rounding noise and b stays even.
      const size = step.solve(reachOfK);
      a[age] += step.intercept;
      if (reachOfK * reachOfB > SETTLED) b[age] += step.slope;
      if (!(a[age] - Math.abs(b[age]) * reachOfK > RUNAWAY)) refuseUnsettled(sample, age);
      if (size > worst.size) worst = { age, size };
    }
    if (worst.size < SETTLED && round > 0) break;
    if (round === MOST_ROUNDS) refuseUnsettled(sample, worst.age);
    yield round / MOST_ROUNDS;
  }

  const total = mean(b) * b.length;
  if (Math.abs(total) < 1e-6 * largest(b)) {
    refuse(
      argument,
      "mortality rises at some ages as much as it falls at others, so b cannot sum to 1; fit fewer ages.",
    );
  }
  const centre = mean(k);
  const index = k.map((value) => (value - centre) * total);
  return withDeviance(
    sample,
    leeCarterModel({
      ages,
      years,
      a: a.map((level, age) => level + b[age] * centre),
      b: b.map((slope) => slope / total),
      indices: [fitWalk(years, index)],
      argument,
    }),
  );
}

/** The logarithm of an age's crude rate over all years. */
function startingLevel({ ages, deaths, exposures, argument }: FittingData, age: number): number {
  let [died, exposed, years] = [0, 0, 0];
  for (let cell = age; cell < deaths.length; cell += ages.length) {
    died += deaths[cell];
    exposed += exposures[cell];
    if (deaths[cell] > 0) years++;
  }
  if (years >= 2) return Math.log(died / exposed);
  return refuse(
    argument,
    `age ${show(ages[age])} has deaths in fewer than 2 years, so the fit cannot converge; ` +
      "leave it out with first_age or last_age, or fit a model that needs less data.",
    "too-few-deaths",
  );
}

function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

function refuseUnsettled({ ages, argument }: FittingData, age: number): never {
  refuse(
    argument,
    `the fit does not converge at age ${show(ages[age])}, where deaths are too few or too erratic; ` +
      "leave it out with first_age or last_age, or fit a model that needs less data.",
    "too-few-deaths",
  );
}
