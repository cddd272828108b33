// A benefit's factor through time: listed, rising by 1 a year, falling evenly to 0, or the balance of a level repayment
// loan.
import { TIME_TOLERANCE } from "../numerics/steps";
import type { ByPolicyYear, Policy } from "./policy";

/** A factor that changes on evenly spaced dates. Its first step extends back, and its last goes on. */
export interface Scale {
  /** When step 0 starts, in years from now. */
  readonly origin: number;
  readonly perYear: number;
  /** The number of steps; Infinity where the factor rises for ever. */
  readonly count: number;
  factorOf(step: number): number;
}

type ShapeTerms = Pick<Policy, "shape" | "product" | "timing" | "frequency" | "elapsed" | "deferral" | "term">;

/** A list of factors by policy year, for a policy that began at `origin`. */
export function yearlyScale(factors: ByPolicyYear, origin: number): Scale {
  return { origin, perYear: 1, count: factors.length, factorOf: (year) => factors[year] };
}

/** The factors that a policy's shape puts on its amount; undefined where it is level. */
export function scaleOf({ shape, product, timing, frequency, elapsed, deferral, term }: ShapeTerms): Scale | undefined {
  if (!shape || term === 0) return undefined;
  const origin = deferral - elapsed;
  if (shape === "increasing") return { origin, perYear: 1, count: Infinity, factorOf: (year) => year + 1 };
  if (shape !== "decreasing" && !("loan" in shape)) {
    // An instalment takes the level at the start of its period, so the level moves only when a period starts.
    const wait = product === "annuity" && timing === "arrears" ? offPeriod(deferral, frequency) : 0;
    return yearlyScale(shape, wait - elapsed);
  }
  // After k of n level repayments, the share of a loan still owed is a(n − k) / a(n). At no interest it is (n − k) / n.
  const periods = term * frequency;
  const force = shape === "decreasing" ? 0 : Math.log1p(shape.loan) / frequency;
  const owed = (left: number): number => (force === 0 ? left : Math.expm1(-force * left));
  const whole = owed(periods);
  const count = Math.max(1, Math.ceil(periods - TIME_TOLERANCE * frequency));
  return { origin, perYear: frequency, count, factorOf: (period) => owed(periods - period) / whole };
}

/** How long after each policy anniversary the next period of benefit starts. */
export function offPeriod(deferral: number, frequency: number): number {
  const rest = deferral - Math.floor((deferral + TIME_TOLERANCE) * frequency) / frequency;
  return rest > TIME_TOLERANCE ? rest : 0;
}

function stepOf({ origin, perYear, count }: Scale, time: number): number {
  return Math.max(0, Math.min(count - 1, Math.floor((time - origin + TIME_TOLERANCE) * perYear)));
}

/** The factor from `time` on. */
export function factorAt(scale: Scale, time: number): number {
  return scale.factorOf(stepOf(scale, time));
}

/** The first time after `time` at which the factor changes; Infinity in its last step. */
export function nextScaleChange(scale: Scale, time: number): number {
  const next = stepOf(scale, time) + 1;
  return next < scale.count ? scale.origin + next / scale.perYear : Infinity;
}

/** The factor that a policy's shape has reached today: today's sum over the sum at the outset. */
export function shapeToday(policy: ShapeTerms): number {
  const scale = scaleOf(policy);
  return scale ? factorAt(scale, 0) : 1;
}
