import { listOf } from "../../../../src/tables/cells/source";
import {
  type CallArgument,
  type LifeCaller,
  numberIn,
  type RangeInput,
  type Records,
  type ResultTable,
  useRange,
} from "../../../hooks";
import { type ExplainSettings, type ExplainSubject, useSubject } from "../settings";
import { type ChangeShare, sideOf, type Story } from "../story";

/** The inputs of a history. */
export interface HistoryStudy extends ExplainSubject {
  readonly source: ExplainSettings["source"];
  /** Death rates; or deaths and exposures. */
  readonly mortality: readonly RangeInput[];
  readonly column: string | null;
  readonly interest: RangeInput;
  readonly years: readonly [first: number | null, last: number | null];
  readonly isSynthetic: boolean;
}

export type Years = ResultTable<Records["decomposeHistory"]>;
export type YearlyBands = ResultTable<Records["historyBands"]>;

/** The histories as DECOMPOSE_HISTORY takes them, and its result. */
export interface HistoryFindings {
  readonly histories: readonly [mortality: CallArgument, interest: CallArgument];
  readonly table: Years;
}

export const SYNTHETIC = "This history is synthetic.";
export const REAL_DATA =
  "Real data is at the Human Mortality Database (mortality.org) and, for interest, at central banks.";

export function useStudy(settings: ExplainSettings): HistoryStudy {
  const { source } = settings;
  const hasRates = source === "rates";
  const first = useRange(hasRates ? settings.rates : settings.deaths, hasRates ? "history" : "deaths");
  const exposures = useRange(hasRates ? "" : settings.exposures, "exposures");
  return {
    ...useSubject(settings),
    source,
    mortality: hasRates ? [first] : [first, exposures],
    column: settings.column.trim() || null,
    interest: useRange(settings.interestHistory, "interest history"),
    years: [settings.firstYear, settings.lastYear],
    isSynthetic: !hasRates && settings.deaths !== "" && settings.deaths === settings.syntheticDeaths,
  };
}

export async function explainHistory(life: LifeCaller, study: HistoryStudy): Promise<HistoryFindings> {
  const { source, mortality, column, interest, policies, years } = study;
  const preparing = life.part(0, 2);
  const prepare = source === "smooth" ? preparing.smooth : preparing.rates;
  const histories = [
    source === "rates" ? mortality[0] : await prepare(mortality[0], mortality[1], column),
    source === "smooth" ? await life.smoothInterest(interest) : interest,
  ] as const;
  return { histories, table: await life.part(1, 2).decomposeHistory(...histories, policies, ...years) };
}

export function bandsOf(life: LifeCaller, study: HistoryStudy, { histories }: HistoryFindings): Promise<YearlyBands> {
  return life.historyBands(...histories, study.policies, study.ageBreaks, study.termBreaks, ...study.years);
}

/** Whether the years are shown as shares of the value. A share of a negative value has the opposite sign to its amount. */
export function isRelative({ records }: Years): boolean {
  return records.every(({ value }) => value > 0);
}

/** The whole change from the first year to the last. Each year's parts are added as money, so they still add up. */
export function storyOf({ records }: Years): Story | undefined {
  const changes = records.slice(1);
  const side = (part: "longevity" | "financial", pace: "rho" | "delta_change", sign: number): ChangeShare => {
    const amount = changes.reduce((sum, year, row) => sum + numberIn(year[part]) * records[row].value, 0);
    return sideOf([amount], [changes.reduce((sum, year) => sum + sign * (year[pace] || 0), 0)]);
  };
  const [longevity, financial] = [side("longevity", "rho", 1), side("financial", "delta_change", -1)];
  if (changes.length === 0 || Number.isNaN(longevity.amount)) return undefined;
  const [before, after] = [records[0].value, records[changes.length].value];
  return { before, after, isRelative: before > 0, longevity, financial };
}

/** Names the years that one history or the other lacks. */
export function missingYears({ records }: Years): string | undefined {
  const years = records.map(({ year }) => year);
  const gaps = years.slice(1).flatMap((year, row) => {
    const [first, last] = [years[row] + 1, year - 1];
    return first > last ? [] : first === last ? `${first}` : `${first} to ${last}`;
  });
  if (gaps.length === 0) return undefined;
  return `The histories do not both have ${listOf(gaps, "or")}, so the next year's change covers the gap.`;
}

/** Each band of a component, with its rows year by year. */
export function bandsIn({ records }: YearlyBands, name: string): [group: string, rows: Records["historyBands"][]][] {
  const rows = records.filter(({ component }) => component === name);
  return [...new Set(rows.map(({ group }) => group))].map((band) => [band, rows.filter(({ group }) => group === band)]);
}
