// A spread s on each yearly effective forward rate: δ′ = ln(e^δ + s).
import { refuse } from "../refusal";
import type { Curve } from "./curve";

export function withSpread(curve: Curve, spread: number): Curve {
  if (spread === 0) return curve;
  const forces = Array.from(curve.forces, (force) => Math.log1p(Math.expm1(force) + spread));
  if (!forces.every(Number.isFinite)) refuse("spread", "it takes a forward rate to −100% or below; use a smaller one.");
  return { ...curve, forces };
}
