import type { Work } from "../../core/numerics/work";
import { type Mortality, yearCount } from "../../core/basis/mortality";
import { refuse } from "../../core/refusal";
import type { Basis } from "../../core/valuation/basis";
import type { Policy } from "../../core/policy/policy";
import { isOmitted } from "../../tables/cells/arguments";
import { showCell } from "../../tables/cells/cell";
import type { Grid, OptionalGrid } from "../../tables/cells/grid";
import { readCurve } from "../../tables/interest/interest";
import { isSameName } from "../../tables/layout/names";
import { readMortality } from "../../tables/mortality/mortality";
import { type PolicyTable, readingBlock } from "../../tables/policies/policies";
import { checkAges } from "../../tables/policies/ages";

/** A block, and two bases that list their tables in the same order. */
export interface TwoBases {
  readonly from: Basis;
  readonly to: Basis;
  readonly block: PolicyTable;
}

/** Reads the curves and policies that go with an old and a new set of tables, which are matched by name. */
export function* readTwoBases(
  [oldTables, interest0]: [Mortality[], Grid],
  [newTables, interest1]: [Mortality[], Grid],
  policies: OptionalGrid,
  argument = "policies",
): Work<TwoBases> {
  const curves = [readCurve(interest0, "interest0"), readCurve(interest1, "interest1")];
  const leading = newTables.length > 1 && oldTables.length === 1 ? newTables : oldTables;
  const block = yield* readingBlock(
    policies,
    isOmitted(policies) ? startingLatest([leading, newTables]) : leading,
    argument,
  );
  const [before, after] = [oldTables, newTables].map((tables) => matching(leading, tables, block.policies));
  if (!isOmitted(policies)) [before, after].forEach((tables) => checkAges(block.policies, tables, argument));
  return {
    from: { tables: before.map((table, index) => besideAges(table, after[index])), curve: curves[0] },
    to: { tables: after.map((table, index) => besideAges(table, before[index])), curve: curves[1] },
    block,
  };
}

/** Reads two tables of one year each, to compare age by age. */
export function readTablesToCompare(mortality0: Grid, mortality1: Grid): [Mortality, Mortality] {
  const [earlier, later] = [readMortality(mortality0, "mortality0"), readMortality(mortality1, "mortality1")];
  for (const table of [earlier, later]) {
    if (yearCount(table) === 1) continue;
    refuse(table.argument, "it is generational, but one year is needed; pick it with LIFE.MORTALITY(range, , , year).");
  }
  return [besideAges(earlier, later), besideAges(later, earlier)];
}

/** An age that is left out is the first that every one of these sets of tables has. */
export function startingLatest(sets: readonly (readonly Mortality[])[]): readonly Mortality[] {
  return sets.reduce((latest, tables) => (tables[0].ages[0] > latest[0].ages[0] ? tables : latest));
}

/** For each leading table, the one of the same name. A lone table serves for all. */
function matching(leading: Mortality[], tables: Mortality[], policies: readonly Policy[]): Mortality[] {
  if (tables === leading) return tables;
  if (tables.length === 1) return leading.map(() => tables[0]);
  return leading.map((table, index) => {
    const name = table.name ?? "";
    const isUsed = (policy: Policy): boolean =>
      policy.table === index || (policy.reversion > 0 && policy.spouseTable === index);
    const match = tables.find((other) => isSameName(name, other.name ?? ""));
    if (match || !policies.some(isUsed)) return match ?? table;
    return refuse(
      tables[0].argument,
      `it has no table named ${showCell(name)}, which ${table.argument} has; head the tables alike on both sides.`,
    );
  });
}

/** A bare range starts at the life's present age, which beside a table with ages is that table's first. */
function besideAges(table: Mortality, other: Mortality): Mortality {
  if (table.ageless !== "bare" || other.ageless) return table;
  const first = other.ages[0];
  const stopsAt = table.stopsAt === undefined ? undefined : first + table.stopsAt;
  return { ...table, ages: Array.from(table.ages, (age) => first + age), stopsAt, ageless: undefined };
}
