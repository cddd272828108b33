import { formatNumber, formatPercent } from "../../../format";
import { column, type Life, type RangeInput, type Result, rowsWhere, useRange } from "../../../hooks";
import { type Settings, type Subject, useSubject } from "../settings";

/** The inputs of one basis's sensitivities. */
export interface Exposure extends Subject {
  readonly mortality: RangeInput;
  readonly interest: RangeInput;
  /** The shock: the share by which the force of mortality falls. */
  readonly fall: number;
}

/** The results of SENSITIVITIES, KEY_ENTROPY, KEY_DURATION and SHOCK. */
export interface Measures {
  readonly totals: Result;
  readonly ages: Result;
  readonly terms: Result;
  readonly shock: Result;
}

/** The columns of SHOCK, by name. */
export const ESTIMATES = { "First order": "first_order", "Second order": "second_order", Exact: "exact" };

export function useExposure(settings: Settings): Exposure {
  return {
    ...useSubject(settings),
    mortality: useRange(settings.mortality, "mortality"),
    interest: useRange(settings.interest, "interest"),
    fall: settings.fall,
  };
}

export async function measureExposure(life: Life, exposure: Exposure): Promise<Measures> {
  const { mortality, interest, policies, ageBreaks, termBreaks, fall } = exposure;
  return {
    totals: await life.part(0, 4).sensitivities(mortality, interest, policies),
    ages: await life.part(1, 4).keyEntropy(mortality, interest, policies, ageBreaks),
    terms: await life.part(2, 4).keyDuration(mortality, interest, policies, termBreaks),
    shock: await life.part(3, 4).shock(mortality, interest, policies, -fall),
  };
}

/** One row of SENSITIVITIES. `relative` is NaN where the value is 0. */
export function measureIn(totals: Result, name: string): { relative: number; amount: number } {
  const row = rowsWhere(totals, "measure", name);
  return { relative: column(row, "relative")[0], amount: column(row, "amount")[0] };
}

/** The shock's effects as shares of the value's size, so that a rise is positive even where the value is negative. */
export function shockRises({ totals, shock }: Measures): number[] {
  const sign = Math.sign(measureIn(totals, "value").amount);
  return Object.values(ESTIMATES).map((heading) => sign * column(shock, heading)[0]);
}

export function shockSentence(measures: Measures, fall: number): string {
  const [first, second, exact] = shockRises(measures);
  const shock = `Mortality ${formatPercent(fall)} lighter`;
  if (Number.isNaN(exact)) {
    const amount = fall * measureIn(measures.totals, "entropy_p").amount;
    return `The value is 0, so shares of it have no meaning. ${shock} changes it by about ${formatNumber(amount)}.`;
  }
  const size = formatNumber(Math.abs(exact * measureIn(measures.totals, "value").amount));
  const estimate = (rise: number): string => formatPercent(exact < 0 ? -rise : rise, 1);
  return (
    `${shock} ${exact < 0 ? "lowers" : "raises"} the value by ${estimate(exact)}, or ${size}. ` +
    `The entropy alone estimates ${estimate(first)}, and with convexity ${estimate(second)}.`
  );
}
