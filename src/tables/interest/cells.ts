import type { Curve } from "../../core/basis/curve";
import type { Grid } from "../cells/grid";

/** A curve as `term` and `delta`, each force holding from its term. */
export function curveCells({ terms, forces }: Curve): Grid {
  return [["term", "delta"], ...Array.from(terms, (term, step) => [term, forces[step]])];
}
