// One factor at a time: f(base, with Xᵢ low or high) − f(base) (docs/drivers.md, "The methods").
import type { Work } from "../numerics/work";
import { checkFactors, type Factor, type Model, runModel } from "./model";

/** The change from the base value when one factor alone goes to each end of its range. */
export interface Swing {
  readonly factor: string;
  readonly low: number;
  readonly high: number;
}

export function* tornadoSwings(model: Model, factors: readonly Factor[]): Work<Swing[]> {
  checkFactors(factors);
  const design = factors.map(({ low, base, high }, index) => {
    const column = new Float64Array(1 + 2 * factors.length).fill(base);
    column.set([low, high], 1 + 2 * index);
    return column;
  });
  const [base, ...ends] = yield* runModel(model, design);
  return factors.map(({ name }, index) => ({
    factor: name,
    low: ends[2 * index] - base,
    high: ends[2 * index + 1] - base,
  }));
}
