// Rows on one life are not independent, so their money is added before it is squared (docs/method.md, "The variance").
import { forceFromQ } from "../basis/mortality";
import { TIME_TOLERANCE } from "../numerics/steps";
import type { Policy } from "../policy/policy";
import { refuse } from "../refusal";
import type { Basis } from "./basis";
import { decrementsOf } from "./engine/decrements";

/** The rows of each life, in the order first met. A row with no `lifeId` is a life of its own. */
export function rowsByLife(rows: readonly Policy[]): Policy[][] {
  const lives: Policy[][] = [];
  const named = new Map<string, Policy[]>();
  for (const row of rows) {
    const known = row.lifeId ? named.get(row.lifeId) : undefined;
    if (known) {
      checkAlike(known[0], row, "age", Math.abs(known[0].age - row.age) <= TIME_TOLERANCE);
      checkAlike(known[0], row, "table", known[0].table === row.table);
      checkAlike(known[0], row, "count", known[0].count === row.count);
      known.push(row);
    } else {
      lives.push([row]);
      if (row.lifeId) named.set(row.lifeId, lives[lives.length - 1]);
    }
  }
  return lives;
}

/** The row whose life and spouse stand for all of one life's rows. They die together and lapse together. */
export function leadingRow(rows: readonly Policy[], basis: Basis): Policy {
  const lead = rows.find(({ reversion }) => reversion > 0) ?? rows[0];
  for (const row of rows) {
    if (row === lead) continue;
    const isSameSpouse =
      Math.abs(row.spouseAge - lead.spouseAge) <= TIME_TOLERANCE && row.spouseTable === lead.spouseTable;
    checkAlike(lead, row, "spouse", row.reversion === 0 || isSameSpouse);
    const [ours, theirs] = [courseOf(lead, basis), courseOf(row, basis)];
    checkAlike(lead, row, "mortality, by their factors or their years since selection", ours.deaths === theirs.deaths);
    checkAlike(lead, row, "lapse rates from now on", ours.lapses === theirs.lapses);
  }
  return lead;
}

function checkAlike(one: Policy, other: Policy, what: string, isAlike: boolean): void {
  if (isAlike) return;
  const rows =
    one.row > 0 ? `rows ${Math.min(one.row, other.row)} and ${Math.max(one.row, other.row)}` : "two policies";
  refuse(
    "life_id",
    `${rows} are one life, "${one.lifeId}", but differ in their ${what}; make them agree, or give each its own life_id.`,
    "not-one-life",
  );
}

/** Each decrement's changes from now on, as text that is equal where they are. */
function courseOf(policy: Policy, basis: Basis): { deaths: string; lapses: string } {
  const level = { origin: 0, loadings: [1], lapses: [forceFromQ(policy.lapse)] };
  const { origin, loadings, lapses } = decrementsOf(policy, basis) ?? level;
  const changes = (values: readonly number[]): string =>
    values
      .flatMap((value, year) => (value === values[year - 1] ? [] : [year && (origin + year).toFixed(8), value]))
      .join();
  return { deaths: changes(loadings), lapses: changes(lapses) };
}
