// The one rule for whether figures are decimals, percentages or rates per 1,000.
import { show } from "../../core/refusal";
import { ask, assume, type Question, type RangeSource } from "../cells/source";
import { foldedInFull } from "./vocabulary";

/** All that bears on the scale of some figures. */
interface ScaleEvidence {
  /** What they might be divided by. */
  readonly offered: readonly number[];
  /** The scale that their heading mentions. It may be left over from rates that were converted since. */
  readonly headed?: number;
  /** A figure large enough to bear the heading out. */
  readonly large?: number;
  /** A figure that no decimal rate could be. */
  readonly impossible?: number;
  /** A figure that a decimal rate could be, but seldom is. */
  readonly unlikely?: number;
  /** Any one of the figures. */
  readonly sample: number;
  /** What a formula says where the heading is not borne out. */
  readonly ambiguous: () => string;
}

const UNITS: Readonly<Record<number, string>> = {
  1: "Decimals",
  100: "Percent",
  1000: "Per 1,000",
  10_000: "Per 10,000 (basis points)",
  100_000: "Per 100,000",
  1_000_000: "Per million",
};

/** Under a heading with a percent sign, 0.3 is surely not 30%, while 0.04 may be 4% or 0.04%. */
const SURELY_PERCENT = 0.3;
const SELDOM_DECIMAL = 0.2;
// A unit, and not a figure such as "UFR 3.3%".
const PERCENT_IN_TITLE = /(?<!\d ?)(%|\bper ?cent(age)?\b|\bprozent\b|\bpour ?cent(age)?\b)/i;

/** The scale in a heading: `%`, `per 1,000`, `pour 100 000`, `1000 qx`. */
export const SCALE =
  /(?:(?:per|pour|por|pro|je|[x×*/]) ?)?\b(10{3,6}|10{0,2}[,. ]000)(?!\d) ?[x×*]?|\b(?:per|pour|por|pro) ?(?:mille|mil|thousand|duizend|cent|100)\b|[%‰]/i;
const SCALE_IN_TITLE =
  /\b(?:per|pour|por|pro|je) ?(?:10{3,6}|10{0,2}[,. ]000|mille|mil|thousand|duizend)\b(?![,. ]\d{3})|‰/;

/** What a mention of a scale divides by. */
export function perOf(scale: string | undefined): number | undefined {
  if (scale === undefined) return undefined;
  return /%|cent/i.test(scale) ? 100 : Number(scale.replace(/\D/g, "")) || 1000;
}

/** The scale that a title mentions, which may be that of another column. */
export function perInTitle(titles: string): number | undefined {
  return titles.length < 3 ? undefined : perOf(SCALE_IN_TITLE.exec(foldedInFull(titles))?.[0]);
}

export function unitQuestion(offered: readonly number[], example?: number): Question {
  const label = example === undefined ? "Unit" : `What unit are the rates, such as ${show(example)}, in?`;
  const options = [...new Set(offered)].map((per) => ({ value: String(per), label: UNITS[per] ?? `Per ${per}` }));
  return { key: "per", label, options };
}

/** What to divide figures by. */
export function settleScale(evidence: ScaleEvidence, source: RangeSource): number {
  const { headed, large, impossible, unlikely, sample } = evidence;
  const offered = [...evidence.offered, headed ?? 1];
  let per = 1;
  if (headed !== undefined) {
    per = Number(
      large === undefined
        ? ask(source, unitQuestion(offered, sample), evidence.ambiguous)
        : assume(source, unitQuestion(offered), String(headed)),
    );
  } else if (impossible !== undefined) {
    // A formula is refused by the check on each rate, which names the cell.
    if (source.asker) per = Number(ask(source, unitQuestion(offered, impossible), evidence.ambiguous));
  } else if (unlikely !== undefined) {
    per = Number(assume(source, unitQuestion(offered), "1"));
    if (per === 1) source.listener?.warn(`${show(unlikely)} is read as a decimal, which is very high; check the unit.`);
  }
  if (per !== 1) source.listener?.note(dividedNote(per));
  return per;
}

/** The evidence on yearly rates of interest, inflation or improvement. */
export function yearlyRateEvidence(
  numbers: readonly number[],
  headed: number | undefined,
  mend: string,
  titles = "",
): ScaleEvidence {
  const from = (size: number): number | undefined => numbers.find((number) => Math.abs(number) >= size);
  const sample = numbers.find(Boolean);
  // Cells formatted as percentages stand under such a title too, so it counts only against rates too high for those.
  if (headed === undefined && from(SELDOM_DECIMAL) !== undefined && PERCENT_IN_TITLE.test(titles)) {
    const ambiguous = (): string =>
      "a title has % but every rate is below 1, which is ambiguous; write each rate with its % sign, or leave the title out if they are decimals.";
    return { offered: [1, 100, 10_000], headed: 100, large: from(1), sample: sample ?? 0, ambiguous };
  }
  return {
    offered: [1, 100, 10_000],
    headed: sample === undefined ? undefined : headed,
    large: headed === 100 ? from(SURELY_PERCENT) : sample,
    impossible: from(1),
    unlikely: from(SURELY_PERCENT),
    sample: sample ?? 0,
    ambiguous: () => `the heading has % but every rate is below ${SURELY_PERCENT}, which is ambiguous; ${mend}.`,
  };
}

export function dividedNote(per: number): string {
  return `The rates are divided by ${per}.`;
}

/** Divides by a power of ten by moving the point, so that 4.1 percent is exactly 0.041. */
export function divided(value: number, per: number): number {
  if (per === 1) return value;
  const power = Math.log10(per);
  if (!Number.isFinite(value) || !Number.isInteger(power)) return value / per;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) - power}`);
}
