import { discounter } from "../../core/basis/curve";
import { curveCells } from "../interest/cells";
import { type InterestHeading, type InterestKind, REAL_RATES } from "../interest/heading";
import { checkRate, curveFromQuotes } from "../interest/rates";
import { refuse, show } from "../../core/refusal";
import type { Chooser } from "./chooser";
import { distinct } from "./facets";
import type { ImportedCell, Imported } from "./imported";
import { type Asker, recorder } from "../cells/source";
import { divided, dividedNote, settleScale, unitQuestion, yearlyRateEvidence } from "../layout/scale";

/** One curve as a file gives it, in rising order of term. */
export type Quoted = readonly { readonly term: number; readonly rate: number }[];

/** How rates are quoted. `compounding` is periods a year, and Infinity is continuous. */
interface Convention {
  readonly kind: InterestKind | "segment";
  readonly compounding: number;
  readonly per: number;
  /** Set where the rates are the inflation of an index, to its name. */
  readonly index?: string;
  /** Whether they are rates of interest over and above inflation. */
  readonly real?: boolean;
  readonly warnings?: readonly string[];
}

/** What a publisher's layout or a heading says. A heading's % alone may be left over from rates that were converted. */
export interface StatedConvention extends Partial<Convention> {
  readonly headedPer?: number;
  /** The words above the table, which may give the unit. */
  readonly titles?: string;
}

type UntitledTable = Omit<Imported, "title">;

const KINDS = [
  { value: "spot", label: "Spot (zero-coupon) rates" },
  { value: "par", label: "Par yields or swap rates" },
  { value: "i", label: "Forward rates, for each interval" },
  { value: "delta", label: "Forces of interest, for each interval" },
  { value: "discount", label: "Discount factors" },
  { value: "segment", label: "Segment rates, each from its term on" },
];
const COMPOUNDING = [
  { value: "1", label: "Once a year" },
  { value: "2", label: "Twice a year" },
  { value: "4", label: "Quarterly" },
  { value: "12", label: "Monthly" },
  { value: "continuous", label: "Continuously" },
];
const SUBJECTS = [
  { value: "inflation", label: "Inflation" },
  { value: "interest", label: "Interest" },
];

/** What a heading states. Its kinds are annual effective, as in a range, but par yields may be anything. */
export function statedBy(
  heading: InterestHeading | undefined,
  text: string,
  hasPercentSigns: boolean,
): StatedConvention {
  const compounding = heading?.compounding ?? (heading && heading.kind !== "par" ? 1 : undefined);
  const headedPer = heading?.per ?? (/%|per ?cent/i.test(text) ? 100 : undefined);
  return { kind: heading?.kind, compounding, per: hasPercentSigns ? 1 : undefined, headedPer };
}

/** The unit of some rates: as a publisher's layout states it, or by the rule for any range. */
export function chooseRatePer(
  chooser: Chooser,
  { kind, per, headedPer, titles }: StatedConvention,
  rates: readonly number[],
): Pick<Convention, "per" | "warnings"> {
  const evidence = yearlyRateEvidence(rates, headedPer, "", titles);
  const listener = recorder();
  if (per === undefined && (evidence.headed ?? evidence.unlikely) !== undefined) {
    // Where not even the kind is stated, nothing says that the file follows the manual.
    const doubted = kind ? evidence : { ...evidence, impossible: evidence.unlikely };
    return {
      per: settleScale(doubted, { argument: "file", asker: chooser, listener }),
      warnings: [...listener.warnings],
    };
  }
  const { key, label, options } = unitQuestion(evidence.offered);
  return { per: Number(chooser.assume(key, label, options, String(per ?? 1))) };
}

/** Asks for whatever the file does not state. */
export function chooseConvention(chooser: Chooser, stated: StatedConvention, curves: readonly Quoted[]): Convention {
  const isIndex = stated.index && chooser.assume("rates", "Rates of", SUBJECTS, "inflation") === "inflation";
  const kind = (
    stated.kind
      ? chooser.assume("kind", "Kind of rate", KINDS, stated.kind)
      : chooser.ask("kind", "What kind of rates are these?", KINDS)
  ) as Convention["kind"];
  const rates = curves.flat().map(({ rate }) => rate);
  const isPlainFactor = kind === "discount" && !stated.headedPer;
  const { per, warnings = [] } = isPlainFactor ? { per: 1 } : chooseRatePer(chooser, stated, rates);
  const settled = {
    kind,
    per,
    index: isIndex ? stated.index : undefined,
    warnings: stated.real ? [...warnings, REAL_RATES] : warnings,
  };
  if (kind === "delta" || kind === "discount" || kind === "segment") {
    const [compounding, word] = kind === "delta" ? [Infinity, "continuous"] : [1, "1"];
    chooser.confirm("compounding", "Compounded", [word]);
    return { ...settled, compounding };
  }
  const periods = kind === stated.kind ? stated.compounding : undefined;
  const answer = periods
    ? chooser.assume("compounding", "Compounded", COMPOUNDING, periods === Infinity ? "continuous" : String(periods))
    : chooser.ask("compounding", "How often are they compounded?", COMPOUNDING);
  return { ...settled, compounding: answer === "continuous" ? Infinity : Number(answer) };
}

/** One curve, with the file's own figures wherever a range can hold them. */
export function curveTable(quoted: Quoted, convention: Convention): UntitledTable {
  const { kind, per, index, warnings } = convention;
  const table = { holds: index ? "inflation" : "interest", notes: notesOn(convention), warnings } as const;
  const heading = index ? `${index} inflation` : undefined;
  if (isPlain(convention)) {
    if (quoted.length === 0) refuse("file", "the chosen curve has no rates; pick another.");
    return {
      ...table,
      grid: [["term", heading ?? kind], ...quoted.map(({ term, rate }) => [term, divided(rate, per)])],
    };
  }
  if (kind === "i" && !index) return { ...table, grid: curveCells(curveOf(quoted, convention)) as ImportedCell[][] };
  const terms = quoted.map(({ term }) => term).filter(Boolean);
  // A rate that holds from its term on shows only in a later term's spot rate.
  if ((kind === "i" || kind === "delta") && quoted[0]?.term === 0) terms.push((terms.at(-1) ?? 0) + 1);
  const spots = spotRates(quoted, convention, terms);
  return { ...table, grid: [["term", heading ?? "spot"], ...terms.map((term, at) => [term, spots[at]])] };
}

/** A curve with an index beside it, in columns of its own. `curvePer` is the unit of the curve's rates. */
export function withIndex(
  curve: UntitledTable,
  quoted: Quoted,
  stated: StatedConvention,
  curvePer: number,
  chooser: Chooser,
): UntitledTable {
  const evidence = yearlyRateEvidence(
    quoted.map(({ rate }) => rate),
    stated.headedPer,
    "",
  );
  // The index may be in another unit than the curve, so it has a question of its own.
  const asker: Asker = {
    ask: (key, label, options) => chooser.ask(`inflation_${key}`, label, options),
    assume: (key, _, options, value) => chooser.assume(`inflation_${key}`, "Unit of inflation", options, value),
  };
  const shared = evidence.impossible !== undefined && curvePer !== 1 ? curvePer : undefined;
  const listener = recorder();
  const per =
    stated.per ??
    (stated.headedPer ? undefined : shared) ??
    settleScale(evidence, { argument: "file", asker, listener });
  const index = curveTable(quoted, { kind: "spot", compounding: 1, ...stated, per });
  const [[, heading], ...rows] = index.grid;
  const sharesTerms = rows.every(([term], at) => term === curve.grid[at + 1]?.[0]);
  const columns = [[`${stated.index} term`, heading], ...rows].map((row) => row.slice(sharesTerms ? 1 : 0));
  const grid = Array.from({ length: Math.max(curve.grid.length, columns.length) }, (_, row) =>
    [curve.grid, columns].flatMap((part) => part[row] ?? part[0].map(() => null)),
  );
  return { ...curve, grid, warnings: [...(curve.warnings ?? []), ...listener.warnings] };
}

/** A curve for each year, as spot rates. Terms that a year lacks are filled from its own curve, which leaves it the same. */
export function historyTable(curves: ReadonlyMap<number, Quoted>, convention: Convention): UntitledTable {
  const terms = distinct([...curves.values()].flat().map(({ term }) => term))
    .filter(Boolean)
    .sort((left, right) => left - right);
  const rows = [...curves]
    .sort(([left], [right]) => left - right)
    .map(([year, quoted]) => [year, ...spotRates(quoted, convention, terms)]);
  return {
    holds: "interest history",
    grid: [["spot", ...terms], ...rows],
    notes: notesOn(convention),
    warnings: convention.warnings,
  };
}

function isPlain({ kind, compounding, index }: Convention): boolean {
  if (index) return kind === "spot" && compounding === 1;
  return kind === "delta" || (kind !== "par" && compounding === 1);
}

function curveOf(quoted: Quoted, { kind, compounding, per }: Convention): ReturnType<typeof curveFromQuotes> {
  if (quoted.length === 0) refuse("file", "the chosen curve has no rates; pick another.");
  if (kind === "segment") refuse("file", "segment rates serve only as one curve of interest; pick one date.");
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
  const scaled = per === 1 ? [] : [dividedNote(per)];
  if (isPlain(convention)) return scaled;
  const often =
    compounding === Infinity
      ? "continuously"
      : COMPOUNDING.find(({ value }) => value === String(compounding))?.label.toLowerCase();
  const from =
    { par: "Par yields", i: "Forward rates", delta: "Forward rates", discount: "Discount factors" }[kind as string] ??
    "Spot rates";
  return [
    ...scaled,
    `${from} compounded ${often} are converted to ${kind === "i" && !convention.index ? "the same curve" : "annual effective spot rates"}.`,
  ];
}
