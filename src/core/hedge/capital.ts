// The standard formula's life capital of A + m·L, for annuities A, assurances L and multiples m
// (docs/capital.md, "Capital and a hedge").
import { type LifeCapital, capitalOf, stressLosses, withMultiple } from "../capital/capital";
import { indices } from "../numerics/steps";
import { part, quietly, type Work } from "../numerics/work";
import { refuse, show } from "../refusal";
import type { Hedge, RowsBySide } from "./hedge";
import { hedgeRatio } from "./ratio";

/**
 * The capital of the annuities together with each multiple of the assurances: by default from 0 to twice the ratio. It
 * is on the priced bases, and counts every year, whatever the hedge's horizon.
 */
export function* capitalByMultiple(
  hedge: Hedge,
  rows: RowsBySide,
  given?: readonly number[],
): Work<({ multiple: number } & LifeCapital)[]> {
  const multiples = given ?? multiplesAround(yield* quietly(hedgeRatio(hedge)));
  const annuities = yield* part(stressLosses(rows.annuities, hedge.annuities.priced, "annuities"), 0, 2);
  const assurances = yield* part(stressLosses(rows.assurances, hedge.assurances.priced, "assurances"), 1, 2);
  return multiples.map((multiple) => ({ multiple, ...capitalOf(withMultiple(annuities, assurances, multiple)) }));
}

function multiplesAround(ratio: number): number[] {
  if (ratio > 0) return indices(11).map((fifths) => ratio * (fifths / 5));
  return refuse(
    "assurances",
    `they move with the annuities, not against them (the ratio is ${show(ratio)}); check their product, or give multiples.`,
  );
}
