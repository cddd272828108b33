import type { Decomposition } from "../../core/change/decompose";
import type { KeyRates } from "../../core/change/key-rates";
import type { Part } from "../../core/change/parts";
import type { Policy, PolicyList } from "../../core/policy/policy";
import { readWord } from "../../tables/cells/arguments";
import type { OptionalGrid, ResultCell } from "../../tables/cells/grid";

/** How a force is taken to move: in proportion to itself, or by the same amount everywhere. */
type ShiftKind = "proportional" | "constant";

/** The shifts of a decomposition. */
interface Shifts {
  readonly mortality: ShiftKind;
  readonly interest: ShiftKind;
}

export const SHIFTS: readonly ShiftKind[] = ["proportional", "constant"];
export const PROPORTIONAL: Shifts = { mortality: "proportional", interest: "proportional" };

// Premiums that pay for the benefits exactly leave a value of about this share of a year's premiums.
const ROUNDING = 1e-11;

/** The argument `shift` of a decomposition. */
export function readShifts(grid: OptionalGrid): Shifts {
  const shift = readWord(grid, "shift", [...SHIFTS, "mixed"], "proportional");
  return shift === "mixed"
    ? { mortality: "proportional", interest: "constant" }
    : { mortality: shift, interest: shift };
}

/** A quotient, or "" where it has no meaning. */
export function ratio(amount: number, base: number): number | "" {
  // Adding 0 turns −0 into 0.
  return base === 0 ? "" : amount / base + 0;
}

/** The value that relative figures are shares of: 0 where it is nothing but the rounding of premiums against benefits. */
export function baseOf(value: number, policies: PolicyList): number {
  let premiums = 0;
  const list = policies.fleeting ?? policies;
  for (let index = 0; index < policies.length; index++) {
    const { count, premium } = list.at(index)!;
    premiums += count * premium;
  }
  return Math.abs(value) <= ROUNDING * premiums ? 0 : value;
}

/** For each part: component, group, amount, relative, pace and sensitivity. */
export function partRows({ longevity, financial }: Decomposition, base: number, shifts: Shifts): ResultCell[][] {
  const rowOf =
    (component: string, shift: ShiftKind) =>
    ({ group, amount, [shift]: sensitivity }: Part): ResultCell[] => [
      component,
      group,
      amount,
      ratio(amount, base),
      ratio(amount, sensitivity),
      ratio(sensitivity, base),
    ];
  return [
    ...longevity.map(rowOf("Longevity", shifts.mortality)),
    ...financial.map(rowOf("Financial", shifts.interest)),
  ];
}

/** The table of a decomposition, whose amounts above the last row sum to it. */
export function decompositionCells(decomposition: Decomposition, base: number, shifts: Shifts): ResultCell[][] {
  const { before, after, inflation } = decomposition;
  return [
    ["component", "group", "amount", "relative", "pace", "sensitivity"],
    ["Old basis", "", before, "", "", ""],
    ...partRows(decomposition, base, shifts),
    ...(inflation === undefined ? [] : [["Inflation", "All", inflation, ratio(inflation, base), "", ""]]),
    ["New basis", "", after, ratio(after - before, base), "", ""],
  ];
}

/** The table of key entropies or key durations. */
export function keyRateCells(
  { value, parts }: KeyRates,
  policies: readonly Policy[],
  shift: ShiftKind,
): ResultCell[][] {
  const base = baseOf(value, policies);
  return [["group", "relative", "amount"], ...parts.map((part) => [part.group, ratio(part[shift], base), part[shift]])];
}
