// Taylor's series for a shock of a in mortality and b in interest: ΔV / V ≈ −Hᵖ·a − Dᶜ·b + ½·(C₁₁·a² + 2·C₁₂·a·b +
// C₂₂·b²), where C are the convexities (docs/method.md, "Sensitivities").
import { shiftCurve } from "../basis/curve";
import { scaleMortality } from "../basis/mortality";
import { part, type Work } from "../numerics/work";
import type { Basis } from "../valuation/basis";
import { convexitiesOf } from "../valuation/convexity";
import { exposuresOf } from "../valuation/measures";
import type { Policy } from "../policy/policy";
import { gradientOfBlock, valueBlock } from "../valuation/value";

/** μ becomes μ × (1 + mortality), and δ becomes δ + interest. */
export interface Shock {
  readonly mortality: number;
  readonly interest: number;
}

/** A shock's effect in money: by the first derivatives, by the first and second, and by valuing again. */
interface ShockEffect {
  readonly firstOrder: number;
  readonly secondOrder: number;
  readonly exact: number;
}

/** The value before any shock, and the effect of each. */
export function* shockEffects(
  policies: readonly Policy[],
  basis: Basis,
  shocks: readonly Shock[],
): Work<{ value: number; effects: ShockEffect[] }> {
  const stages = shocks.length + 2;
  const gradient = yield* part(gradientOfBlock(policies, basis), 0, stages);
  const convexities = yield* part(convexitiesOf(policies, basis), 1, stages);
  const { entropyP, durationC } = exposuresOf(gradient, basis);
  const effects: ShockEffect[] = [];
  for (const [index, { mortality, interest }] of shocks.entries()) {
    const firstOrder = 0 - entropyP * mortality - durationC * interest;
    const curvature =
      (convexities.mortality * mortality ** 2 + convexities.interest * interest ** 2) / 2 +
      convexities.cross * mortality * interest;
    const shocked = {
      tables: basis.tables.map((table) => scaleMortality(table, 1 + mortality)),
      curve: shiftCurve(basis.curve, interest),
    };
    const value = yield* part(valueBlock(policies, shocked), index + 2, stages);
    effects.push({ firstOrder, secondOrder: firstOrder + curvature, exact: value - gradient.value });
    yield (index + 3) / stages;
  }
  return { value: gradient.value, effects };
}
