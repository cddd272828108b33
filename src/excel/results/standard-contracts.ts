import type { Work } from "../../core/numerics/work";
import { refuse } from "../../core/refusal";
import { type Status, valueOnTwoLives } from "../../core/valuation/joint";
import type { Product } from "../../core/policy/policy";
import { valuePolicy } from "../../core/valuation/value";
import { readWord } from "../../tables/cells/arguments";
import { broadcast } from "../arguments/broadcast";
import type { Grid, OptionalGrid, ResultCell } from "../../tables/cells/grid";
import { readCurves } from "../../tables/interest/interest";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { isBlock, onlyTable, policyFromArguments } from "../../tables/policies/policies";
import { readAge } from "../../tables/policies/ages";
import type { PolicyColumn } from "../../tables/policies/columns";

/** A function's own arguments, named like the columns of a block. */
type ContractArguments = Partial<Record<PolicyColumn, OptionalGrid>>;

/** The value of 1 on one life, for each cell of the arguments. */
export function valueContracts(
  product: Product,
  mortality: Grid,
  interest: Grid,
  terms: ContractArguments,
): Work<ResultCell[][]> {
  const table = onlyTable(readMortalityTables(mortality, "mortality"));
  if (isBlock(terms.age)) {
    refuse("age", "it starts with text; select the ages without a header, or value a block with LIFE.PRESENT_VALUE.");
  }
  return broadcast({ interest: readCurves(interest, "interest"), ...terms }, (cells) => {
    const policy = policyFromArguments(product, readAge(cells.age, table, "age"), cells);
    return valuePolicy(policy, { tables: [table], curve: cells.interest });
  });
}

/** The value of 1 on two lives, for each cell of the arguments. */
export function valueJointContracts(
  product: Product,
  [mortality, secondMortality]: [Grid, Grid],
  interest: Grid,
  terms: ContractArguments & { second_age: Grid; status: OptionalGrid },
): Work<ResultCell[][]> {
  const table = onlyTable(readMortalityTables(mortality, "mortality"));
  const secondTable = onlyTable(readMortalityTables(secondMortality, "second_mortality"));
  const statuses: Status[] = product === "annuity" ? ["joint", "last", "reversionary"] : ["joint", "last"];
  return broadcast({ interest: readCurves(interest, "interest"), ...terms }, (cells) => {
    const first = { table, age: readAge(cells.age, table, "age") };
    const second = { table: secondTable, age: readAge(cells.second_age, secondTable, "second_age") };
    const status = readWord([[cells.status]], "status", statuses, "joint");
    return valueOnTwoLives(policyFromArguments(product, first.age, cells), first, second, status, cells.interest);
  });
}
