import { listOf } from "../../../../src/tables/cells/source";
import {
  type Argument,
  column,
  labels,
  type Life,
  type RangeInput,
  type Result,
  rowsWhere,
  useRange,
} from "../../../hooks";
import { type Settings, type Subject, useSubject } from "../settings";
import { type Side, sideOf, type Story } from "../story";

/** The inputs of a history. */
export interface Study extends Subject {
  readonly source: Settings["source"];
  /** Death rates; or deaths and exposures. */
  readonly mortality: readonly RangeInput[];
  readonly column: string | null;
  readonly interest: RangeInput;
  readonly years: readonly [first: number | null, last: number | null];
  readonly isSynthetic: boolean;
}

/** The histories as DECOMPOSE_HISTORY takes them, and its result. */
export interface Findings {
  readonly histories: readonly Argument[];
  readonly table: Result;
}

export const SYNTHETIC = "This history is synthetic.";
export const REAL_DATA =
  "Real data is at the Human Mortality Database (mortality.org) and, for interest, at central banks.";

export function useStudy(settings: Settings): Study {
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

/** The functions that turn the user's ranges into the two histories; null where a range is one already. */
export function preparationsFor(source: Study["source"]): [mortality: string | null, interest: string | null] {
  return source === "rates" ? [null, null] : source === "smooth" ? ["SMOOTH", "SMOOTH_INTEREST"] : ["RATES", null];
}

export async function explainHistory(life: Life, study: Study): Promise<Findings> {
  const [forMortality, forInterest] = preparationsFor(study.source);
  const histories = [
    forMortality ? await life.part(0, 2)(forMortality, ...study.mortality, study.column) : study.mortality[0],
    forInterest ? await life(forInterest, study.interest) : study.interest,
  ];
  return { histories, table: await life.part(1, 2)("DECOMPOSE_HISTORY", ...histories, study.policies, ...study.years) };
}

/** The whole change from the first year to the last. Each year's parts are added as money, so they still add up. */
export function storyOf(table: Result): Story | undefined {
  const values = column(table, "value");
  const side = (part: string, pace: string, sign: number): Side => {
    const amounts = column(table, part)
      .slice(1)
      .map((share, row) => share * values[row]);
    const fall = column(table, pace).reduce((sum, yearly) => sum + sign * (yearly || 0), 0);
    return sideOf([amounts.reduce((sum, amount) => sum + amount, 0)], [fall]);
  };
  const [longevity, financial] = [side("longevity", "rho", 1), side("financial", "delta_change", -1)];
  if (values.length < 2 || Number.isNaN(longevity.amount)) return undefined;
  return { before: values[0], after: values[values.length - 1], isRelative: true, longevity, financial };
}

/** Names the years that one history or the other lacks. */
export function missingYears(table: Result): string | undefined {
  const years = column(table, "year");
  const gaps = years.slice(1).flatMap((year, row) => {
    const [first, last] = [years[row] + 1, year - 1];
    return first > last ? [] : first === last ? `${first}` : `${first} to ${last}`;
  });
  if (gaps.length === 0) return undefined;
  return `The histories do not both have ${listOf(gaps, "or")}, so the next year's change covers the gap.`;
}

/** One column of HISTORY_BANDS as a series for each band of a component. */
export function bandSeries(bands: Result, component: string, heading: string): { name: string; values: number[] }[] {
  const rows = rowsWhere(bands, "component", component);
  return [...new Set(labels(rows, "group"))].map((name) => ({
    name,
    values: column(rowsWhere(rows, "group", name), heading),
  }));
}
