// What every method of sensitivity analysis works on: Y = f(X₁, …, Xₙ), with each X uniform on its range.
import { LIMITS } from "../limits";
import { part, type Work } from "../numerics/work";
import { refuse, show } from "../refusal";

/** An uncertain input of a model, drawn uniformly between `low` and `high`. */
export interface Factor {
  readonly name: string;
  readonly low: number;
  readonly base: number;
  readonly high: number;
}

/** A value for one level of each factor, in the factors' order. A slow model may return work instead of a number. */
export type Model = (levels: Float64Array) => number | Work<number>;

/** Points at which to run a model: one column of levels for each factor. */
export type Design = readonly Float64Array[];

/** Refuses ranges that no method can use. */
export function checkFactors(factors: readonly Factor[]): void {
  if (factors.length === 0 || factors.length > LIMITS.factors) {
    refuse("factors", `there are ${factors.length} factors; give from 1 to ${LIMITS.factors}.`);
  }
  for (const { name, low, base, high } of factors) {
    if (low > high)
      refuse("factors", `the low of ${name} (${show(low)}) is above its high (${show(high)}); swap them.`);
    if (!(low <= base && base <= high)) {
      const range = `${show(low)} to ${show(high)}`;
      refuse("factors", `the base of ${name} (${show(base)}) lies outside ${range}; widen the range or move the base.`);
    }
  }
}

/** Turns shares of a factor's range, from 0 to 1, into its levels, in place. */
export function toLevels(shares: Float64Array, { low, high }: Factor): Float64Array {
  for (let index = 0; index < shares.length; index++) shares[index] = low + shares[index] * (high - low);
  return shares;
}

/** A design with one factor's column replaced. */
export function withColumn(design: Design, factor: number, column: Float64Array): Design {
  return design.map((other, index) => (index === factor ? column : other));
}

const RUNS_BETWEEN_PAUSES = 1024;

/** The model's value at every point of a design. */
export function* runModel(model: Model, design: Design): Work<Float64Array> {
  const values = new Float64Array(design[0].length);
  const levels = new Float64Array(design.length);
  for (let done = 0; done < values.length;) {
    const stop = runUntilPause(model, design, levels, values, done);
    done = stop.point;
    if (stop.result !== undefined) {
      const value = typeof stop.result === "number" ? stop.result : yield* part(stop.result, done, values.length);
      if (!Number.isFinite(value)) {
        const where = Array.from(levels, show).join(", ");
        refuse("factors", `the value is not finite at the levels ${where}; narrow the ranges.`);
      }
      values[done++] = value;
    }
    yield done / values.length;
  }
  return values;
}

/** Fills in values for a while, or until a result is anything but a finite number. Loops are slower in a generator. */
function runUntilPause(
  model: Model,
  design: Design,
  levels: Float64Array,
  values: Float64Array,
  first: number,
): { point: number; result?: number | Work<number> } {
  const end = Math.min(values.length, first + RUNS_BETWEEN_PAUSES);
  const count = levels.length;
  for (let point = first; point < end; point++) {
    for (let factor = 0; factor < count; factor++) levels[factor] = design[factor][point];
    const result = model(levels);
    if (typeof result !== "number" || !Number.isFinite(result)) return { point, result: result ?? NaN };
    values[point] = result;
  }
  return { point: end };
}

/** The largest difference between such values that may be only rounding, and so counts as none. */
export function roundingOf(values: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, Math.abs(values[index]));
  return 1e-14 * largest;
}
