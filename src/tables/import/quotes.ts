import { discounter } from "../../core/basis/curve";
import { curveCells } from "../interest/interest";
import { type InterestHeading, type InterestKind } from "../interest/heading";
import { checkRate, curveFromQuotes } from "../interest/rates";
import { refuse, show } from "../../core/refusal";
import type { Chooser } from "./chooser";
import { distinct } from "./facets";
import type { Cell, Imported } from "./imported";
import { choosePer, divided, perNotes } from "./units";

/** One curve as a file gives it, in rising order of term. */
export type Quoted = readonly { readonly term: number; readonly rate: number }[];

/** How rates are quoted. `compounding` is periods a year, and Infinity is continuous. */
export interface Convention {
  readonly kind: InterestKind;
  readonly compounding: number;
  readonly per: number;
}

/** What a publisher's layout or a heading says. A heading's % alone may be left over from rates that were converted. */
export interface Stated extends Partial<Convention> {
  readonly headedPer?: number;
}

type Table = Omit<Imported, "title">;

const KINDS = [
  { value: "spot", label: "Spot (zero-coupon) rates" },
  { value: "par", label: "Par yields or swap rates" },
  { value: "i", label: "Forward rates, for each interval" },
  { value: "delta", label: "Forces of interest, for each interval" },
  { value: "discount", label: "Discount factors" },
];
const COMPOUNDING = [
  { value: "1", label: "Once a year" },
  { value: "2", label: "Twice a year" },
  { value: "4", label: "Quarterly" },
  { value: "12", label: "Monthly" },
  { value: "continuous", label: "Continuously" },
];
// From here up, a rate is more likely a percentage than a decimal.
const DOUBTFUL = 0.2;

/** What a heading states. Its kinds are annual effective, as in a range, but par yields may be anything. */
export function statedBy(heading: InterestHeading | undefined, text: string, hasPercentSigns: boolean): Stated {
  const compounding = heading?.compounding ?? (heading && heading.kind !== "par" ? 1 : undefined);
  const headedPer = heading?.per ?? (/%|per ?cent/i.test(text) ? 100 : undefined);
  return { kind: heading?.kind, compounding, per: hasPercentSigns ? 1 : undefined, headedPer };
}

/** The unit of some rates: as stated, or decimals where they are small, or as the user answers. */
export function chooseRatePer(chooser: Chooser, { per, headedPer }: Stated, rates: readonly number[]): number {
  const large = rates.find((rate) => Math.abs(rate) >= DOUBTFUL);
  const evident = large === undefined ? (headedPer ? undefined : 1) : headedPer;
  return choosePer(chooser, [1, 100, 10_000], per ?? evident, large ?? rates[0]);
}

/** Asks for whatever the file does not state. */
export function chooseConvention(chooser: Chooser, stated: Stated, curves: readonly Quoted[]): Convention {
  const kind = (
    stated.kind
      ? chooser.assume("kind", "Kind of rate", KINDS, stated.kind)
      : chooser.ask("kind", "What kind of rates are these?", KINDS)
  ) as InterestKind;
  const rates = curves.flat().map(({ rate }) => rate);
  if (kind === "discount") return { kind, compounding: 1, per: 1 };
  const per = chooseRatePer(chooser, stated, rates);
  if (kind === "delta") return { kind, compounding: Infinity, per };
  const periods = kind === stated.kind ? stated.compounding : undefined;
  const answer = periods
    ? chooser.assume("compounding", "Compounded", COMPOUNDING, periods === Infinity ? "continuous" : String(periods))
    : chooser.ask("compounding", "How often are they compounded?", COMPOUNDING);
  return { kind, per, compounding: answer === "continuous" ? Infinity : Number(answer) };
}

/** One curve, with the file's own figures wherever a range can hold them. */
export function curveTable(quoted: Quoted, convention: Convention): Table {
  const { kind, per } = convention;
  const table = { holds: "interest", notes: notesOn(convention) } as const;
  if (isPlain(convention)) {
    if (quoted.length === 0) refuse("file", "the chosen curve has no rates; pick another.");
    return { ...table, grid: [["term", kind], ...quoted.map(({ term, rate }) => [term, divided(rate, per)])] };
  }
  if (kind === "i") return { ...table, grid: curveCells(curveOf(quoted, convention)) as Cell[][] };
  const terms = quoted.map(({ term }) => term).filter(Boolean);
  const spots = spotRates(quoted, convention, terms);
  return { ...table, grid: [["term", "spot"], ...terms.map((term, at) => [term, spots[at]])] };
}

/** A curve for each year, as spot rates. Terms that a year lacks are filled from its own curve, which leaves it the same. */
export function historyTable(curves: ReadonlyMap<number, Quoted>, convention: Convention): Table {
  const terms = distinct([...curves.values()].flat().map(({ term }) => term))
    .filter(Boolean)
    .sort((left, right) => left - right);
  const rows = [...curves]
    .sort(([left], [right]) => left - right)
    .map(([year, quoted]) => [year, ...spotRates(quoted, convention, terms)]);
  return { holds: "interest history", grid: [["spot", ...terms], ...rows], notes: notesOn(convention) };
}

function isPlain({ kind, compounding }: Convention): boolean {
  return kind === "delta" || (kind !== "par" && compounding === 1);
}

function curveOf(quoted: Quoted, { kind, compounding, per }: Convention): ReturnType<typeof curveFromQuotes> {
  if (quoted.length === 0) refuse("file", "the chosen curve has no rates; pick another.");
  const rates = quoted.map(({ rate }) => divided(rate, per));
  rates.forEach((rate, at) => checkRate(rate, kind, () => `at term ${show(quoted[at].term)}`, "file"));
  return curveFromQuotes({ kind, compounding, terms: quoted.map(({ term }) => term), rates }, "file");
}

function spotRates(quoted: Quoted, convention: Convention, terms: readonly number[]): number[] {
  const discount = discounter(curveOf(quoted, convention));
  const spots = terms.map((term) => Math.expm1(-Math.log(discount(term)) / term));
  if (terms.length === 0 || !spots.every(Number.isFinite))
    refuse("file", "its terms make no curve; give them in years, above 0.");
  return spots;
}

function notesOn(convention: Convention): string[] {
  const { kind, compounding, per } = convention;
  if (isPlain(convention)) return perNotes(per);
  const often =
    compounding === Infinity
      ? "continuously"
      : COMPOUNDING.find(({ value }) => value === String(compounding))?.label.toLowerCase();
  const from = { par: "Par yields", i: "Forward rates" }[kind as string] ?? "Spot rates";
  return [
    ...perNotes(per),
    `${from} compounded ${often} are converted to ${kind === "i" ? "the same curve" : "annual effective spot rates"}.`,
  ];
}
