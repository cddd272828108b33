// A series of bases as a chain of finite changes: Vₙ − V₀ = Σ (Vₖ − Vₖ₋₁) (docs/method.md, "A finite change").
import { part, type Work } from "../numerics/work";
import type { Basis } from "../valuation/basis";
import { type Exposures, exposuresOf } from "../valuation/measures";
import type { Policy } from "../policy/policy";
import { gradientOfBlock } from "../valuation/value";
import { decompose, type DecomposeOptions, type Decomposition } from "./decompose";

/** The change from each basis to the next. */
export function* decomposeSeries(
  policies: readonly Policy[],
  bases: readonly Basis[],
  options: DecomposeOptions,
): Work<Decomposition[]> {
  const changes: Decomposition[] = [];
  for (let index = 1; index < bases.length; index++) {
    changes.push(yield* part(decompose(policies, bases[index - 1], bases[index], options), index, bases.length));
  }
  return changes;
}

/** The value and first-order sensitivities on each basis. */
export function* exposureSeries(
  policies: readonly Policy[],
  bases: readonly Basis[],
): Work<(Exposures & { value: number })[]> {
  const series = [];
  for (const [index, basis] of bases.entries()) {
    const gradient = yield* part(gradientOfBlock(policies, basis), index, bases.length);
    series.push({ value: gradient.value, ...exposuresOf(gradient, basis) });
    yield (index + 1) / bases.length;
  }
  return series;
}
