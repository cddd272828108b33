import { readObservations } from "../arguments/observations";
import { poolForce } from "../../core/hedge/pooled-force";
import { pooledForces } from "../../core/hedge/pooled-table";
import { refuse } from "../../core/refusal";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { readBlock } from "../../tables/policies/policies";
import { perform } from "../perform";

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

/**
 * A block as one life: the force at which its total amount falls in each year, by death alone. The mu column alone serves as a mortality.
 * @customfunction POOLED_TABLE
 * @cancelable
 * @param mortality A force of mortality, a range of yearly forces, or ages beside a column headed qx, px, lx, mx or mu.
 * @param policies A block of policies, with its header row.
 * @example =LIFE.POOLED_TABLE(annuitants, annuity_book)
 */
export async function pooledTable(
  mortality: unknown[][],
  policies: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const tables = readMortalityTables(mortality, "mortality");
  const { list } = readBlock(policies, tables);
  const forces = await perform(() => pooledForces(list, tables), invocation);
  if (forces.length === 0) {
    refuse("policies", "no amount in force can be followed for a whole year; check the amounts, terms and ages.");
  }
  return [["year", "mu"], ...forces.map((force, year) => [year + 1, force])];
}
