import { OLD_AGE } from "../../../core/basis/table-end";
import { refuse } from "../../../core/refusal";
import { checkSheetSize } from "../../formats/size";
import type { Chooser } from "../chooser";
import { distinct, sexIn } from "../facets";
import type { Cell, Holds, Imported } from "../imported";
import { type Point, pointsOf } from "../series";
import type { Sheet } from "../sheet";
import { choosePer, divided, perNotes } from "../units";
import type { AgeKind, AgeSeries } from "./age-columns";

const UNSCALED: readonly AgeKind[] = ["lx", "deaths", "exposures"];
const HOLDS: Partial<Record<AgeKind, Holds>> = {
  improvement: "improvement",
  deaths: "deaths",
  exposures: "exposures",
  select: "select rates",
  causes: "causes",
};

/** The chosen series as one tidy table: ages down, and a column for each table or year. */
export function ageGrid(
  sheet: Sheet,
  chosen: readonly AgeSeries[],
  overYears: boolean,
  chooser: Chooser,
): Omit<Imported, "title"> {
  const series = overYears ? [...chosen].sort((left, right) => yearOf(left) - yearOf(right)) : chosen;
  const { kind = "qx" } = series[0];
  const columns = series.map((one) => pointsOf(sheet, one, "age"));
  const points = columns.flat();
  if (points.length === 0) refuse("file", "the chosen table has no figures; pick another.");
  const per = UNSCALED.includes(kind) ? 1 : perOf(sheet, series, points, chooser);
  const ages = distinct(points.map(({ at }) => at)).sort((left, right) => left - right);
  checkSheetSize(ages.length, columns.length);
  const notes = perNotes(per);
  if (!overYears && series.length === 1 && points.length < series[0].rows.length) {
    notes.push(`The file has figures only for ages ${ages[0]} to ${ages[ages.length - 1]}.`);
  }
  const lookups = columns.map((column) => new Map(column.map(({ at, value }) => [at, value])));
  if (kind === "mx" && !overYears && lookups.map(fillOldAges).includes(true)) {
    notes.push("An old age with no rate, because nobody was exposed, takes the rate before it.");
  }
  const closing = points.find(({ at, open, value }) => open && at < OLD_AGE && value === per);
  if (closing && (kind === "qx" || kind === "nqx")) {
    notes.push(
      `With q = 1 for ${closing.at}+, every life ends at ${closing.at}. Use mx or LIFE.CLOSE_TABLE to let them go on.`,
    );
  }
  const openAges = new Set(points.filter(({ open }) => open).map(({ at }) => at));
  const rows = ages.map((age, index): Cell[] => [
    index === ages.length - 1 && openAges.has(age) ? `${age}+` : age,
    ...lookups.map((lookup) => lookup.get(age) ?? null).map((value) => value && divided(value, per)),
  ]);
  const holds = HOLDS[kind] ?? (overYears ? "history" : "mortality");
  return { holds, grid: [headerOf(series, kind, overYears), ...rows], notes };
}

function yearOf({ year = "" }: AgeSeries): number {
  return parseInt(year, 10);
}

function headerOf(series: readonly AgeSeries[], kind: AgeKind, overYears: boolean): Cell[] {
  if (overYears) return [kind === "improvement" ? "age" : kind, ...series.map(yearOf)];
  if (kind === "select") return ["age", ...series.map((_, year) => year + 1)];
  if (kind === "causes") return ["age", ...series.map(({ headings }) => headings[0] ?? "")];
  const telling = (["sex", "name"] as const).filter((key) => distinct(series.map((one) => one[key])).length > 1);
  // "Male NS" names its sex already, and is what a policy's table column will say.
  const nameOf = (one: AgeSeries): string[] =>
    telling.includes("name") && sexIn(one.name) ? [one.name] : telling.map((key) => one[key] ?? "");
  return ["age", ...series.map((one) => [...nameOf(one), kind].join(" ").trim())];
}

function perOf(sheet: Sheet, series: readonly AgeSeries[], points: readonly Point[], chooser: Chooser): number {
  const [{ kind, per }] = series;
  if (series.every(({ column }) => sheet.percentColumns.has(column))) return 1;
  if (series.some((one) => one.per !== per)) refuse("file", "its columns are in different units; pick one column.");
  // Only at the oldest ages does a force pass 1, and no improvement comes near a quarter.
  const isForce = kind === "mx" || kind === "mu" || kind === "causes";
  const most = kind === "improvement" ? 0.25 : 1;
  const large = points.find(({ at, value }) => (value ?? 0) > most && !(isForce && at >= 85))?.value ?? undefined;
  if (large === undefined && per === undefined) return 1;
  return choosePer(
    chooser,
    [1, 100, 1000, 100_000],
    large === undefined ? undefined : per,
    large ?? points[0].value ?? 0,
  );
}

function fillOldAges(rates: Map<number, number | null>): boolean {
  let [before, filled]: [number | null, boolean] = [null, false];
  for (const [age, rate] of rates) {
    if (rate !== null) before = rate;
    else if (age >= OLD_AGE) filled = Boolean(rates.set(age, before));
  }
  return filled;
}
