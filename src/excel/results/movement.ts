import type { Part } from "../../core/change/parts";
import { credibilityOf, poissonLimits, sumOfTallies, type Tally } from "../../core/movement/experience";
import type { Movement } from "../../core/movement/movement";
import type { ResultCell } from "../../tables/cells/grid";
import { ratio } from "./change";

/** The table of a movement. The amounts above the closing value add up to it, and any notes follow. */
export function movementCells(movement: Movement, base: number, notes: readonly string[]): ResultCell[][] {
  const row = (component: string, amount: number, group = "All"): ResultCell[] => [
    component,
    group,
    amount,
    ratio(amount, Math.abs(base)),
  ];
  const bands = (component: string, parts: readonly Part[]): ResultCell[][] =>
    parts.map(({ amount, group }) => row(component, amount, group));
  return [
    ["component", "group", "amount", "relative"],
    row("Opening value", movement.opening),
    row("Cash flows", movement.cashflows),
    row("Interest", movement.interest),
    row("Exits", movement.expectedExits, "Expected"),
    row("Exits", movement.actualExits, "Actual"),
    row("Changes", movement.changes),
    row("New policies", movement.newPolicies),
    ...bands("Longevity", movement.longevity),
    ...bands("Financial", movement.financial),
    ...(movement.inflation === undefined ? [] : [row("Inflation", movement.inflation)]),
    row("Closing value", movement.closing),
    ...notes.map((note) => ["Note", note, "", ""]),
  ];
}

/** The table of an experience: all lives, each band of age, then each group followed by its own bands. */
export function experienceCells(
  tallies: readonly (readonly Tally[])[],
  groups: readonly (string | number)[] | undefined,
  labels: readonly string[],
): ResultCell[][] {
  const bands = labels.length > 1 ? labels : [];
  return [
    ["group", "exposure", "actual", "expected", "ratio", "low", "high", "ratio_by_amount", "credibility"],
    rowOf("All", tallies.flat()),
    ...bands.map((label, band) =>
      rowOf(
        label,
        tallies.map((own) => own[band]),
      ),
    ),
    ...(groups ?? []).flatMap((name, group) => [
      rowOf(name, tallies[group]),
      ...bands.map((label, band) => rowOf(`${name}, ${label}`, [tallies[group][band]])),
    ]),
  ];
}

function rowOf(group: string | number, tallies: readonly Tally[]): ResultCell[] {
  const { exposure, actual, expected, actualAmount, expectedAmount } = sumOfTallies(tallies);
  const { low, high } = poissonLimits(actual);
  const ratios = [actual, low, high].map((deaths) => ratio(deaths, expected));
  return [group, exposure, actual, expected, ...ratios, ratio(actualAmount, expectedAmount), credibilityOf(actual)];
}
