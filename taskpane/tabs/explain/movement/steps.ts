import type { MovementStep } from "../../../../src/core/movement/contributions";
import type { LivesReconciliation } from "../../../../src/excel/inspect/studies";
import { formatNumber, formatPercent } from "../../../format";
import type { Records } from "../../../hooks";

type MovementRecord = Records["movement"];

/** A bar of the waterfall: the rows of MOVEMENT that it sums, and what it is. */
interface MovementBar {
  readonly name: string;
  readonly component: string;
  readonly group?: string;
  readonly gist: string;
}

export const STEPS: Record<MovementStep, MovementBar> = {
  opening: { name: "Opening value", component: "Opening value", gist: "the old block on the old basis" },
  cashflows: { name: "Cash flows", component: "Cash flows", gist: "expected premiums, less benefits and expenses" },
  interest: { name: "Interest", component: "Interest", gist: "over the period, at the old forward rates" },
  expectedExits: {
    name: "Expected exits",
    component: "Exits",
    group: "Expected",
    gist: "what exits were expected to release, given back",
  },
  actualExits: {
    name: "Actual exits",
    component: "Exits",
    group: "Actual",
    gist: "what the policies that are gone would be worth",
  },
  changes: { name: "Changes", component: "Changes", gist: "the policies that stayed, against what was expected" },
  newPolicies: { name: "New policies", component: "New policies", gist: "on the old basis, rolled forward" },
  longevity: { name: "Longevity", component: "Longevity", gist: "the new mortality, against the old rolled forward" },
  financial: { name: "Financial", component: "Financial", gist: "the new interest, against the old forward rates" },
  inflation: { name: "Inflation", component: "Inflation", gist: "the new indices, against the old rolled forward" },
  closing: { name: "Closing value", component: "Closing value", gist: "the new block on the new basis" },
};

export const CASH_FLOWS_NOTE = "Cash flows are those that the old basis expected, not those that were paid.";

export function spousesNote({ leftSpouses }: LivesReconciliation): string {
  return (
    `Of those who left, ${formatNumber(leftSpouses)} had a spouse's pension, which Actual exits releases too. ` +
    "A spouse who now draws one must have a row in the new block, and is then in New policies."
  );
}

/** The amount of each step that a movement has, in order. */
export type Amounts = ReadonlyMap<MovementStep, number>;

// An amount below this share of the value is the rounding of something that did not move.
const NEGLIGIBLE = 1e-11;
const CAUSES_TOLD = 3;

export function withoutRounding(amount: number, rows: readonly MovementRecord[]): number {
  const values = rows
    .filter(({ component }) => component.endsWith(" value"))
    .map((row) => Math.abs(Number(row.amount)));
  return Math.abs(amount) <= NEGLIGIBLE * Math.max(...values) ? 0 : amount;
}

export function amountsOf(rows: readonly MovementRecord[]): Amounts {
  const amounts = new Map<MovementStep, number>();
  for (const [step, { component, group }] of Object.entries(STEPS)) {
    const own = rows.filter((row) => row.component === component && (!group || row.group === group));
    const amount = own.reduce((sum, row) => sum + Number(row.amount), 0);
    if (own.length > 0) amounts.set(step as MovementStep, withoutRounding(amount, rows));
  }
  return amounts;
}

export function notesIn(rows: readonly MovementRecord[]): string[] {
  return rows.filter(({ component }) => component === "Note").map(({ group }) => group);
}

/** "Down 812,400". A negative value that rises towards 0 is up. */
export function headlineOf(rows: readonly MovementRecord[]): string {
  const amounts = amountsOf(rows);
  const change = withoutRounding(amounts.get("closing")! - amounts.get("opening")!, rows);
  return change === 0 ? "No change" : `${change > 0 ? "Up" : "Down"} ${formatNumber(Math.abs(change))}`;
}

/** "Down 0.9%: cash flows took off 6.1m, the change of rates added 4.6m, interest added 3m, and the rest took off 2.3m." */
export function sentenceAbout(rows: readonly MovementRecord[]): string {
  const amounts = amountsOf(rows);
  const of = (step: MovementStep): number => amounts.get(step) ?? 0;
  const causes = Object.entries({
    "cash flows": of("cashflows"),
    interest: of("interest"),
    "exits, against those expected,": withoutRounding(of("expectedExits") + of("actualExits"), rows),
    "changes to policies": of("changes"),
    "new policies": of("newPolicies"),
    "the new mortality": of("longevity"),
    "the new rates": of("financial"),
    "the new inflation": of("inflation"),
  })
    .filter(([, amount]) => amount !== 0)
    .sort(([, one], [, other]) => Math.abs(other) - Math.abs(one));
  if (causes.length === 0) return "Nothing moved the value.";
  if (causes.length > CAUSES_TOLD + 1) {
    causes.push(["the rest", causes.splice(CAUSES_TOLD).reduce((sum, [, amount]) => sum + amount, 0)]);
  }
  const clauses = causes.map(
    ([cause, amount]) => `${cause} ${amount > 0 ? "added" : "took off"} ${formatNumber(Math.abs(amount))}`,
  );
  const [direction] = /^(Up|Down)/.exec(headlineOf(rows)) ?? [];
  const share = Math.abs((of("closing") - of("opening")) / of("opening"));
  const start =
    direction && rows[0].relative !== "" && of("opening") > 0
      ? `${direction} ${formatPercent(share, share < 0.001 ? 3 : 1)}`
      : headlineOf(rows);
  const last = clauses.pop();
  return `${start}: ${clauses.map((clause) => `${clause}, `).join("")}${clauses.length > 0 ? "and " : ""}${last}.`;
}
