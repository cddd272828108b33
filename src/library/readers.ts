import { finish } from "../core/numerics/work";
import type { Curve } from "../core/basis/curve";
import type { Mortality } from "../core/basis/mortality";
import { missing } from "../tables/cells/arguments";
import { readCurve } from "../tables/interest/interest";
import { readMortalityTables } from "../tables/mortality/mortality";
import { readBlock } from "../tables/policies/policies";
import type { Policy } from "../core/policy/policy";
import { type Argument, gridOf } from "./life";

/** The tables in anything that a function takes as `mortality`: one, unless several stand side by side. */
export function mortalityFrom(mortality: Argument): Mortality[] {
  // Readings are remembered, so a caller who may change one is given a copy.
  return structuredClone(readMortalityTables(gridOf(mortality) ?? missing("mortality"), "mortality"));
}

/** The curve in anything that a function takes as `interest`. */
export function curveFrom(interest: Argument): Curve {
  return structuredClone(readCurve(gridOf(interest) ?? missing("interest"), "interest"));
}

/** One policy for each row of a block, checked against the tables that it will be valued on. */
export function policiesFrom(policies: Argument, tables: readonly Mortality[]): Policy[] {
  return finish(readBlock(gridOf(policies), tables).each());
}
