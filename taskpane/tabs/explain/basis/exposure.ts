import { formatNumber, formatPercent, withSign } from "../../../format";
import { type LifeCaller, numberIn, type RangeInput, type Records, type ResultTable, useRange } from "../../../hooks";
import { type ExplainSettings, type ExplainSubject, useSubject } from "../settings";

/** The inputs of one basis's sensitivities. */
export interface SensitivityInputs extends ExplainSubject {
  readonly mortality: RangeInput;
  readonly interest: RangeInput;
  /** The shock: the share by which the force of mortality falls. */
  readonly fall: number;
}

/** The results of SENSITIVITIES, KEY_ENTROPY, KEY_DURATION and SHOCK. */
export interface Measures {
  readonly totals: ResultTable<Records["sensitivities"]>;
  readonly ages: ResultTable<Records["keyEntropy"]>;
  readonly terms: ResultTable<Records["keyDuration"]>;
  readonly shock: ResultTable<Records["shock"]>;
}

/** The columns of SHOCK, by name. */
export const ESTIMATES = { "First order": "first_order", "Second order": "second_order", Exact: "exact" } as const;

export function useExposure(settings: ExplainSettings): SensitivityInputs {
  return {
    ...useSubject(settings),
    mortality: useRange(settings.mortality, "mortality"),
    interest: useRange(settings.interest, "interest"),
    fall: settings.fall,
  };
}

export async function measureExposure(life: LifeCaller, exposure: SensitivityInputs): Promise<Measures> {
  const { mortality, interest, policies, ageBreaks, termBreaks, fall } = exposure;
  return {
    totals: await life.part(0, 4).sensitivities(mortality, interest, policies),
    ages: await life.part(1, 4).keyEntropy(mortality, interest, policies, ageBreaks),
    terms: await life.part(2, 4).keyDuration(mortality, interest, policies, termBreaks),
    shock: await life.part(3, 4).shock(mortality, interest, policies, -fall),
  };
}

export type SensitivityName = Records["sensitivities"]["measure"];

export function measureIn({ totals }: Measures, name: SensitivityName): Records["sensitivities"] {
  return totals.records.find(({ measure }) => measure === name)!;
}

/** Whether figures are shown as shares of the value. A share of a negative value has the opposite sign to its amount. */
export function isRelative(measures: Measures): boolean {
  return measureIn(measures, "value").amount > 0 && measures.shock.records[0].exact !== "";
}

/** The shock's estimates and exact effect, as shares or else in money. NaN where the value is 0. */
export function shockRises(measures: Measures): number[] {
  const scale = isRelative(measures) ? 1 : measureIn(measures, "value").amount;
  return Object.values(ESTIMATES).map((key) => scale * numberIn(measures.shock.records[0][key]));
}

function formatRise(measures: Measures, rise: number): string {
  return isRelative(measures) ? formatPercent(rise, 1) : formatNumber(rise);
}

export function shockHeadline(measures: Measures): string {
  return withSign(formatRise(measures, shockRises(measures)[2]));
}

export function shockSentence(measures: Measures, fall: number): string {
  const [first, second, exact] = shockRises(measures);
  const shock = `Mortality ${formatPercent(fall)} lighter`;
  if (Number.isNaN(exact)) {
    const amount = fall * measureIn(measures, "entropy_p").amount;
    return `The value is 0, so shares of it have no meaning. ${shock} changes it by about ${formatNumber(amount)}.`;
  }
  const estimate = (rise: number): string => formatRise(measures, exact < 0 ? -rise : rise);
  const inMoney = isRelative(measures)
    ? `, or ${formatNumber(Math.abs(exact * measureIn(measures, "value").amount))}`
    : "";
  return (
    `${shock} ${exact < 0 ? "lowers" : "raises"} the value by ${estimate(exact)}${inMoney}. ` +
    `The entropy alone estimates ${estimate(first)}, and with convexity ${estimate(second)}.`
  );
}
