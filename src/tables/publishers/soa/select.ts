import { refuse } from "../../../core/refusal";
import type { Chooser } from "../../import/chooser";
import type { Cell } from "../../import/imported";
import type { SoaPart } from "./document";

const LAYOUTS = [
  { value: "selection", label: "Ages at selection" },
  { value: "attained", label: "Attained ages" },
];

/** Select rates as SELECT_TABLE takes them: ages at selection down and policy years across. */
export function selectRates(
  select: SoaPart,
  ultimate: SoaPart | undefined,
  chooser: Chooser,
): { grid: Cell[][]; notes: string[] } {
  if (select.across.some((duration, index) => duration !== select.across[0] + index) || select.across[0] > 1) {
    refuse("file", "its select rates are not for each policy year from the first; lay them out so in a CSV file.");
  }
  const attained = isByAttainedAge(select, ultimate, chooser);
  const rows = attained ? bySelectionAge(select.rows) : select.rows;
  // A row may stop early only where the life has reached the end of the table.
  const lastAge = Number((ultimate ?? select).rows.at(-1)?.[0]);
  const isWhole = ([age, ...rates]: Cell[]): boolean =>
    rates[0] !== null && rates.every((rate, year) => rate !== null || (!attained && Number(age) + year > lastAge));
  const kept = rows.filter(isWhole);
  const dropped = rows.filter((row) => !isWhole(row)).map(([age]) => age);
  if (kept.length === 0) refuse("file", "no age has all of its select rates; download the table again.");
  const notes = [
    ...(attained ? ["The file lists select rates by attained age; they are moved to their age at selection."] : []),
    ...(dropped.length > 0 ? [`Left out, for want of a full set of select rates: age ${dropped.join(", ")}.`] : []),
  ];
  return { grid: [["age", ...select.across.map((_, year) => year + 1)], ...kept], notes };
}

function bySelectionAge(rows: readonly Cell[][]): Cell[][] {
  const byAge = new Map(rows.map((row) => [row[0], row]));
  return rows.map(([age, ...rates]) => [
    age,
    ...rates.map((_, year) => byAge.get(Number(age) + year)?.[year + 1] ?? null),
  ]);
}

/**
 * Some British tables put q[x]+1 in row x + 1, and do not say so. The rates tell: at any one attained age, they rise
 * with the time since selection, up to the ultimate rate.
 */
function isByAttainedAge(select: SoaPart, ultimate: SoaPart | undefined, chooser: Chooser): boolean {
  if (select.across.length < 2) return false;
  const asAttained = wearsOff(bySelectionAge(select.rows), ultimate);
  const asSelection = wearsOff(select.rows, ultimate);
  const british = /united kingdom/i.test(select.nation);
  const label = "Which ages label the rows of select rates?";
  if (asAttained === asSelection ? british : asAttained && !british) {
    return chooser.ask("rows", label, LAYOUTS) === "attained";
  }
  return british && chooser.assume("rows", label, LAYOUTS, asAttained ? "attained" : "selection") === "attained";
}

function wearsOff(rows: readonly Cell[][], ultimate: SoaPart | undefined): boolean {
  const byAge = new Map(rows.map((row) => [row[0], row]));
  const last = new Map(ultimate?.rows.map(([age, rate]) => [age, rate]));
  return rows.every(([age, ...rates]) =>
    rates.every((rate, year) => {
      const longerAgo = year + 1 < rates.length ? byAge.get(Number(age) - 1)?.[year + 2] : last.get(Number(age) + year);
      return typeof rate !== "number" || typeof longerAgo !== "number" || rate <= longerAgo;
    }),
  );
}
