import type { Work } from "../../core/numerics/work";
import { refuse, show } from "../../core/refusal";
import type { Basis } from "../../core/valuation/basis";
import { AgeingLife } from "../../core/valuation/engine/life";
import type { PolicyList } from "../../core/policy/policy";
import { numberIn, singleCell, YEARS } from "../../tables/cells/arguments";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { readCurve } from "../../tables/interest/interest";
import { readMortalityTables } from "../../tables/mortality/mortality";
import { type PolicyTable, type PolicyRules, readingBlock } from "../../tables/policies/policies";

/** The three arguments that most functions share, where none of them broadcasts. */
export function* readValuation(
  mortality: Grid,
  interest: Grid,
  policies: OptionalGrid,
  rules?: PolicyRules,
): Work<{ basis: Basis; block: PolicyTable }> {
  const tables = readMortalityTables(mortality, "mortality");
  const basis = { tables, curve: readCurve(interest, "interest") };
  return { basis, block: yield* readingBlock(policies, tables, "policies", rules) };
}

/** The argument `at`, where it does not broadcast. */
export function readAt(at: OptionalGrid, policies: PolicyList, basis: Basis): number {
  return atIn(singleCell(at, "at"), policies, basis);
}

/** One cell of `at`: a time at which some life can still be alive. */
export function atIn(cell: unknown, policies: PolicyList, { tables }: Basis): number {
  const at = cell === undefined ? 0 : numberIn(cell, "at", YEARS);
  if (at === 0) return at;
  for (let index = 0; index < policies.length; index++) {
    const { table, age } = policies.at(index)!;
    if (!new AgeingLife(tables[table], age, at).hasDied(at)) return at;
  }
  return refuse(
    "at",
    `in ${show(at)} years every life is past the age at which its table closes; give an earlier time.`,
  );
}
