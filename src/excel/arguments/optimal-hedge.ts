import type { Mortality } from "../../core/basis/mortality";
import type { RandomHedge } from "../../core/hedge/optimal";
import { LIMITS } from "../../core/limits";
import { type StochasticMortality, sharedCorrelation } from "../../core/models/mortality-model";
import { part, type Work } from "../../core/numerics/work";
import { refuse } from "../../core/refusal";
import type { Policy } from "../../core/policy/policy";
import { isOmitted, readOptionalNumber, readSeed } from "../../tables/cells/arguments";
import { errorText, headerKey, plainCell } from "../../tables/cells/cell";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { SIDE_RULES, USUAL_IMPROVEMENT } from "./hedge";
import { readCurve } from "../../tables/interest/interest";
import { isModelTable } from "../../tables/models/model-table";
import { readMortalityModel } from "../../tables/models/mortality-model";
import { type PolicyTable, readingBlock } from "../../tables/policies/policies";
import { CORRELATION, readOwnTables, readScenarios, tablesOf } from "./simulation";

/** The arguments of HEDGE_OPTIMAL. */
type RandomHedgeGrids = Record<"model" | "annuities" | "assurances" | "interest", Grid> &
  Record<
    "second_model" | "correlation" | "scenarios" | "seed" | "annuity_mortality" | "assurance_mortality",
    OptionalGrid
  >;

/** A hedge under random mortality, with the name of each block of assurances. */
export function* readRandomHedge(grids: RandomHedgeGrids): Work<{ hedge: RandomHedge; names: (string | number)[] }> {
  const model = readMortalityModel(grids.model, "model");
  const second = isOmitted(grids.second_model) ? model : readMortalityModel(grids.second_model, "second_model");
  const annuityTables = readOwnTables(grids.annuity_mortality, "annuity_mortality");
  const assuranceTables = readOwnTables(grids.assurance_mortality, "assurance_mortality");
  const { policies: annuities } = yield* part(
    readingBlock(grids.annuities, annuityTables ?? tablesOf(model), "annuities", SIDE_RULES.annuities),
    0,
    2,
  );
  const blocks = yield* part(readNamedBlocks(assuranceTables ?? tablesOf(second), grids.assurances), 1, 2);
  if (isModelTable(grids.interest))
    refuse("interest", "this hedge is of mortality alone; pass a rate or a curve, not a model.");
  const hedge = {
    annuities: { model, blocks: [annuities], tables: annuityTables },
    assurances: { model: second, blocks: blocks.map(({ policies }) => policies), tables: assuranceTables },
    curve: readCurve(grids.interest, "interest"),
    correlation: readOptionalNumber(grids.correlation, "correlation", CORRELATION) ?? usualCorrelation(model, second),
    improvement: USUAL_IMPROVEMENT,
    scenarios: readScenarios(grids.scenarios, 5000),
    seed: readSeed(grids.seed),
  };
  return { hedge, names: blocks.map(({ name }) => name) };
}

function usualCorrelation(model: StochasticMortality, second: StochasticMortality): number {
  if (model === second) return 1;
  return (
    sharedCorrelation(model, second) ??
    refuse("correlation", "the two models share too few years to estimate it from; enter it, such as 0.8.")
  );
}

interface NamedPolicies {
  readonly name: string | number;
  readonly policies: readonly Policy[];
}

/** One block for each label in the column `block`, in the order first met; "All" without that column. */
function* readNamedBlocks(tables: readonly Mortality[], grid: Grid): Work<NamedPolicies[]> {
  const read = (cells: Grid): Work<PolicyTable> => readingBlock(cells, tables, "assurances", SIDE_RULES.assurances);
  const whole = yield* read(grid);
  const column = whole.layout?.columns.block;
  if (!whole.layout || column === undefined) return [{ name: "All", policies: whole.policies }];
  const header = grid[whole.layout.header];
  const groups = new Map<string, { name: string | number; rows: Grid }>();
  for (const { row } of yield* whole.each()) {
    const label = plainCell(grid[row - 1][column]);
    if (!label || errorText(label))
      refuse("assurances", `block in row ${row} is blank, 0 or an error; name the block of every row.`);
    const group = groups.get(headerKey(label)) ?? { name: label === true ? "TRUE" : label, rows: [header] };
    group.rows.push(grid[row - 1]);
    groups.set(headerKey(label), group);
    if (groups.size > LIMITS.hedgeBlocks)
      refuse("assurances", `it has over ${LIMITS.hedgeBlocks} blocks; merge some of them.`);
  }
  // Reading each block's rows again merges its like policies.
  const blocks: NamedPolicies[] = [];
  for (const { name, rows } of groups.values()) blocks.push({ name, policies: (yield* read(rows)).policies });
  return blocks;
}
