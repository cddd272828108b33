import { readObservations } from "../arguments/observations";
import { poolForce } from "../../core/hedge/pooled-force";

/**
 * A portfolio's single force of mortality, total deaths over total exposure, with its standard error.
 * @customfunction POOLED_FORCE
 * @param deaths The deaths of each life (0 or 1) or group.
 * @param exposures The years for which each was observed.
 * @param amounts The sum assured or annuity of each, to weight by amounts rather than lives.
 * @example =LIFE.POOLED_FORCE({1;0;0;1}, {0.5;1;1;0.25})
 */
export function pooledForce(deaths: unknown[][], exposures: unknown[][], amounts?: unknown[][]): unknown[][] {
  const { force, standardError } = poolForce(readObservations(deaths, exposures, amounts));
  return [
    ["measure", "value"],
    ["force", force],
    ["standard_error", standardError],
  ];
}
