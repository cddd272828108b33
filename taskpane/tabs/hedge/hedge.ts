import type { Grid } from "../../../src/tables/cells/grid";
import { useRange, type CallArgument, type LifeCaller, type RangeInput } from "../../hooks";
import type { HedgeSetup } from "./setup";

/** The terms that go with a bare age. */
interface BareAgeTerms {
  readonly amount: number;
  /** Null is for life. */
  readonly term: number | null;
  readonly timing: string;
}

/** The annuities or the assurances. */
export interface SideInputs {
  readonly mortality: RangeInput;
  readonly policies: RangeInput;
  /** Null for a block, which has its own terms. */
  readonly contract: BareAgeTerms | null;
  /** Cells that an analysis puts in place of the policies as entered. */
  readonly instead?: Grid;
}

/** A hedge's inputs, with their cells read. It holds nothing that plays no part, so it can key a calculation. */
export interface HedgeInputs {
  readonly annuities: SideInputs;
  readonly assurances: SideInputs;
  readonly interest: RangeInput;
  readonly assuranceInterest: RangeInput;
  readonly stress:
    | { readonly kind: "yearly" | "level"; readonly rate: number }
    | { readonly kind: "table"; readonly range: RangeInput };
  readonly priced: number;
  readonly horizon: number | null;
}

export const SIDES = ["annuities", "assurances"] as const;

export type SideName = (typeof SIDES)[number];

/** Whether the hedge functions take a side's cells as they stand: a block, or a bare age on the paper's terms. */
export function standsAlone({ contract }: SideInputs, name: SideName): boolean {
  return !contract || (contract.term === null && contract.timing === (name === "annuities" ? "advance" : "arrears"));
}

function useSide(mortality: string, policies: string, expected: SideName, contract: BareAgeTerms): SideInputs {
  const side = { mortality: useRange(mortality, "mortality"), policies: useRange(policies, expected) };
  const { values } = side.policies;
  return { ...side, contract: values?.length === 1 && values[0].length === 1 ? contract : null };
}

export function useHedge(setup: HedgeSetup): HedgeInputs {
  const { stress: kind, priced, horizon } = setup;
  const range = useRange(kind === "table" ? setup.stressTable : "", "stress");
  return {
    annuities: useSide(setup.annuityMortality, setup.annuities, "annuities", {
      amount: setup.annuityAmount,
      term: setup.annuityTerm,
      timing: setup.annuityTiming,
    }),
    assurances: useSide(setup.assuranceMortality, setup.assurances, "assurances", {
      amount: setup.coverHeld,
      term: setup.coverTerm,
      timing: setup.coverTiming,
    }),
    interest: useRange(setup.interest, "interest"),
    assuranceInterest: useRange(setup.assuranceInterest, "interest", { optional: true }),
    stress: kind === "table" ? { kind, range } : { kind, rate: kind === "level" ? setup.level : setup.improvement },
    priced,
    horizon,
  };
}

/** A side's policies as an argument. A bare age is for an amount of 1. */
export function policiesOf(hedge: HedgeInputs, name: SideName): CallArgument {
  const side = hedge[name];
  return side.instead ?? (standsAlone(side, name) ? side.policies : blockOf(hedge, name));
}

export type HedgeArguments = Required<Parameters<LifeCaller["lhr"]>>;

/** The nine arguments that every hedge function starts with. */
export function parametersOf(
  hedge: HedgeInputs,
  changes: { interest?: number; horizon?: CallArgument } = {},
): HedgeArguments {
  const { annuities, assurances, stress } = hedge;
  return [
    annuities.mortality,
    policiesOf(hedge, "annuities"),
    assurances.mortality,
    policiesOf(hedge, "assurances"),
    changes.interest ?? hedge.interest,
    stress.kind === "table" ? stress.range : stress.kind === "level" ? [["level"], [stress.rate]] : stress.rate,
    hedge.priced,
    changes.horizon ?? hedge.horizon,
    changes.interest ?? hedge.assuranceInterest,
  ];
}

/** A side as a block. A bare age becomes one row, in which `lives` share `amount`. */
export function blockOf(hedge: HedgeInputs, name: SideName, amount = 1, lives = 1): Grid {
  const side = hedge[name];
  const cells = side.policies.values ?? [];
  if (side.instead || !side.contract) return side.instead ?? cells;
  return [
    ["age", "amount", "count", "timing", "term"],
    [cells[0][0], amount / lives, lives, side.contract.timing, side.contract.term ?? "life"],
  ];
}

export function withSide(hedge: HedgeInputs, name: SideName, instead: Grid): HedgeInputs {
  return { ...hedge, [name]: { ...hedge[name], instead } };
}

/** The hedge with a bare annuity at its full amount, so that gains come out in money. */
export function inMoney(hedge: HedgeInputs): HedgeInputs {
  const { contract } = hedge.annuities;
  return contract ? withSide(hedge, "annuities", blockOf(hedge, "annuities", contract.amount)) : hedge;
}

/** Total yearly improvements either side of what is priced and hedged; `steps` of them make up the margin hedged. */
export function actualImprovements({ stress, priced }: HedgeInputs, steps: number): number[] {
  const margin = stress.kind === "yearly" && Math.abs(stress.rate) <= 0.1 ? stress.rate : 0.01;
  const rates = Array.from({ length: 3 * steps + 1 }, (_, step) => priced + margin * (step / steps - 1));
  return rates.map((rate) => Number(rate.toFixed(12))).sort((first, second) => first - second);
}

/** The years of drift or run-off worth showing: once the horizon is reached there is nothing left to value. */
export function driftYearsOf({ horizon }: HedgeInputs, wanted: number): number {
  return horizon === null ? wanted : Math.min(wanted, Math.ceil(horizon) - 1);
}

/** A list as a column of cells. */
export function down(values: readonly number[]): Grid {
  return values.map((value) => [value]);
}
