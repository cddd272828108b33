import { isSameIndex } from "../../../core/basis/price-index";
import { indices } from "../../../core/numerics/steps";
import type { InterestKind } from "../../../tables/interest/heading";
import { splitIndices } from "../../../tables/interest/indices";
import { interpretInterest } from "../../../tables/interest/interpret";
import { readSegments } from "../../../tables/interest/segments";
import type { Origin } from "../../../tables/layout/series";
import type { ReportSheets } from "../../builder/report";
import { FORMATS, formula, NEVER } from "../cells";
import type { AuditInput } from "../input";
import { linkedRate, lookUp, UNTIL, warnOfCopies } from "./linked-rates";

/** A curve of interest or inflation on the sheet. Its methods turn the formula of a time into a formula. */
interface CurveRates {
  /** Where each step starts. */
  readonly terms: readonly number[];
  until(time: string): string;
  force(time: string): string;
  /** The force summed from now to a time: minus the logarithm of a discount factor. */
  integral(time: string): string;
}

export interface InterestRates extends CurveRates {
  /** An index, which is listed when it is first asked for; undefined if there is none of that name. */
  index(name: string): CurveRates | undefined;
}

interface ListedQuotes {
  readonly kind: InterestKind | "segment";
  readonly terms: readonly number[];
  readonly rates: readonly number[];
  readonly compounding?: number;
  readonly origin?: Origin;
}

const [FROM, QUOTED, FORCE, INTEGRAL] = ["From term", "Quoted for term", "Force δ", "∫δ to its start"];

const RATE_HEADINGS: Readonly<Record<ListedQuotes["kind"], string>> = {
  delta: "Forward force",
  i: "Forward rate",
  spot: "Spot rate",
  discount: "Discount factor",
  par: "Par rate",
  segment: "Segment rate",
};

/** Lists an `interest` argument's rates, linked to the user's, and turns them into forces. */
export function listInterest(report: ReportSheets, title: string, input: AuditInput, argument: string): InterestRates {
  const { rest, quoted = [] } = splitIndices(input.values, argument);
  const segments = readSegments(rest, argument);
  const quotes: ListedQuotes = segments ? { ...segments, kind: "segment" } : interpretInterest(rest, {}, { argument });
  const listed = new Map<string, CurveRates>();
  return {
    ...listCurve(report, title, input, quotes),
    index(wanted) {
      const index = quoted.find(({ name }) => isSameIndex(name, wanted));
      if (index && !listed.has(index.name))
        listed.set(
          index.name,
          listCurve(report, `${title}, ${index.name} inflation`, input, { ...index, kind: "spot" }),
        );
      return index && listed.get(index.name);
    },
  };
}

function listCurve(report: ReportSheets, title: string, input: AuditInput, quotes: ListedQuotes): CurveRates {
  const { kind, terms, compounding = 1, origin } = quotes;
  const isFromNow = kind === "spot" || kind === "discount";
  // A spot rate or discount factor at term 0 says nothing. Other rates hold from their terms if the first is 0.
  const skipped = isFromNow && terms[0] === 0 ? 1 : 0;
  const ends = terms.slice(skipped);
  const starts = ends[0] === 0 ? ends : [0, ...ends.slice(0, -1)];
  const steps = indices(starts.length);
  const rates = steps.map((step) =>
    origin ? linkedRate(input, origin, skipped + step) : quotes.rates[skipped + step],
  );
  warnOfCopies(report, title, rates);
  const heading = RATE_HEADINGS[kind];
  const table = report.appendix.grid(
    title,
    [FROM, UNTIL, ...(isFromNow ? [QUOTED] : []), heading, FORCE, INTEGRAL],
    steps.length,
    ({ cell }) =>
      steps.map((step) => {
        const [from, rate] = [cell(FROM, step), cell(heading, step)];
        let force = compounding === 1 ? `LN(1+${rate})` : `${compounding}*LN(1+${rate}/${compounding})`;
        if (kind === "delta" || compounding === Infinity) force = rate;
        if (isFromNow) {
          const whole = kind === "spot" ? `${cell(QUOTED, step)}*${force}` : `-LN(${rate})`;
          force = `(${whole}-${cell(INTEGRAL, step)})/(${cell(QUOTED, step)}-${from})`;
        }
        // A segment's rate discounts all the way from now.
        const integral =
          kind === "segment"
            ? `${from}*${cell(FORCE, step)}`
            : `${cell(INTEGRAL, step - 1)}+${cell(FORCE, step - 1)}*(${from}-${cell(FROM, step - 1)})`;
        return [
          starts[step],
          starts[step + 1] ?? NEVER,
          ...(isFromNow ? [ends[step]] : []),
          rates[step],
          formula(force),
          step === 0 ? 0 : formula(integral),
        ];
      }),
    { [heading]: FORMATS.rate, [FORCE]: FORMATS.rate, [INTEGRAL]: FORMATS.rate },
  );
  const force = (time: string): string => lookUp(table, FORCE, time);
  return {
    terms: starts,
    until: (time) => lookUp(table, UNTIL, time),
    force,
    integral: (time) =>
      kind === "segment" || steps.length === 1
        ? `${force(time)}*${time}`
        : `${lookUp(table, INTEGRAL, time)}+${force(time)}*(${time}-${lookUp(table, FROM, time)})`,
  };
}
