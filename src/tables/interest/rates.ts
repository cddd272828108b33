import { curveFromPar, curveThrough, forceFromRate } from "../../core/basis/bootstrap";
import type { Curve } from "../../core/basis/curve";
import { refuse, show } from "../../core/refusal";
import { whyNotRate } from "../cells/cell";
import type { InterestHeading, InterestKind } from "./heading";
import { titlesOf } from "../layout/columns";
import { type LabelledCells, hasPercentText } from "../layout/series";
import { settleScale, yearlyRateEvidence } from "../layout/scale";
import type { RangeSource } from "../cells/source";

/** Rates as a table quotes them, each beside its term. */
export interface Quotes {
  readonly kind: InterestKind;
  readonly compounding?: number;
  readonly terms: readonly number[];
  readonly rates: readonly number[];
}

// A spot rate of exactly 0 that needs a forward force this large is a blank cell.
const BLANK_FORWARD = 0.1;

/** What to divide the numbers under a heading by. */
export function headedScale(
  heading: InterestHeading,
  numbers: number[],
  cells: LabelledCells[],
  source: RangeSource,
): number {
  if (cells.some(hasPercentText) || (heading.kind === "discount" && !heading.per)) return 1;
  const mend = "remove the % if they are decimals, or use LIFE.CURVE(range, , , 100)";
  return settleScale(yearlyRateEvidence(numbers, heading.per, mend, titlesOf(cells[0].sheet)), source);
}

/** Refuses a blank, and a number that no rate or discount factor could be. `place` may be empty. */
export function checkRate(rate: number, kind: InterestKind, place: () => string, argument: string): void {
  if (kind === "discount" ? rate > 0 && rate < 10 : Math.abs(rate) < 1) return;
  const subject = `the ${kind === "discount" ? "discount factor" : "rate"} ${place()}`.trim();
  if (Number.isNaN(rate)) refuse(argument, `${subject} is blank; fill it in, with 0 if that is meant.`);
  if (kind === "discount") refuse(argument, `${subject} is ${show(rate)}; give the value today of 1, such as 0.97.`);
  // Told only to enter 0.04, someone who means 4% a year would get a force, and a plausible wrong value.
  const isLoneForce = kind === "delta" && place() === "" && Math.abs(rate) < 100;
  const ending = isLoneForce ? ` if it is a force, or LN(${show(1 + rate / 100)}) if it is an effective rate.` : ".";
  refuse(argument, `${subject} ${whyNotRate(rate).replace(/\.$/, ending)}`);
}

/** The forward forces that checked quotes imply. */
export function curveFromQuotes(quotes: Quotes, argument: string): Curve {
  const { kind, terms, rates } = quotes;
  const periods = kind === "delta" ? Infinity : (quotes.compounding ?? 1);
  if (kind === "delta" || kind === "i") {
    const forces = rates.map((rate) => forceFromRate(rate, periods));
    return { terms: terms[0] === 0 ? terms : [0, ...terms.slice(0, -1)], forces, argument };
  }
  if (terms[0] === 0) {
    if (kind === "discount" && rates[0] !== 1) {
      refuse(argument, `the discount factor at term 0 is ${show(rates[0])}; it must be 1.`);
    }
    if (terms.length === 1) refuse(argument, "the only term is 0; add a rate for a later term.");
    return curveFromQuotes({ ...quotes, terms: terms.slice(1), rates: rates.slice(1) }, argument);
  }
  if (kind === "par") return curveFromPar(terms, rates, periods, argument);
  const integrals = rates.map((rate, at) =>
    kind === "spot" ? terms[at] * forceFromRate(rate, periods) : -Math.log(rate),
  );
  const curve = curveThrough(terms, integrals, argument);
  const wild = terms.findIndex((_, at) => Math.abs(curve.forces[at]) >= (rates[at] === 0 ? BLANK_FORWARD : 1));
  if (wild >= 0) {
    const percent = Math.round(100 * curve.forces[wild]);
    const size = Number.isFinite(percent) ? `${percent}% a year` : "no usable rate";
    refuse(
      argument,
      `the forward rate up to term ${show(terms[wild])} works out at ${size}; ` +
        "check the figure there, which may be a blank cell or a slip.",
    );
  }
  return curve;
}
