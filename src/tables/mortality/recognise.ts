// The one recogniser of mortality. Whatever found the table, in cells or in a file, this settles which column is used,
// its scale and its open last age, and checks the result against what else is printed. It puts what the table leaves
// open to the source, so a formula refuses where the importer asks.
import { OLD_AGE } from "../../core/basis/table-end";
import { refuse, show } from "../../core/refusal";
import { ask, assume, type Option, type RangeSource } from "../cells/source";
import { tryReading } from "../cells/try-reading";
import { checkAgeSteps, isYearly } from "../layout/age-steps";
import { divided, perInTitle, settleScale } from "../layout/scale";
import { filledSpan } from "../layout/series";
import { mentionsAgeReached } from "../layout/vocabulary";
import type { AgeTable, ColumnByAge, RatesByAge } from "./age-table";
import { looksScaled } from "./forces";
import { isRateKind, type MortalityKind } from "./heading";
import { withOpenAge } from "./open-age";
import { checkAgainstPrinted } from "./printed";

/** What the user has stated, which settles a question before it is put. */
interface StatedChoices {
  readonly kind?: MortalityKind;
  readonly per?: number;
}

/** A table's rates, with the column that they came from and what it was divided by. */
export interface Recognised<Column> extends RatesByAge {
  readonly used: Column;
  readonly per: number;
}

const YEARLY: readonly MortalityKind[] = ["qx", "nqx", "px", "lx", "mx", "mu", "mu point"];
const STEPPED: readonly MortalityKind[] = ["nqx", "lx", "mx", "mu", "mu point"];
const KIND_LABELS: Readonly<Record<MortalityKind, string>> = {
  qx: "qx (probability of dying in a year)",
  mx: "mx (central death rate)",
  mu: "mu (force of mortality)",
  px: "px (probability of surviving a year)",
  lx: "lx (survivors)",
  nqx: "nqx (probability of dying in an age group)",
  "mu point": "mu point (force at each exact age)",
};
// By this age a rate per 1,000 is above 1 in any population.
const PAST_ONE_PER_THOUSAND = 70;
// Only from this age does an observed force pass 1.
const PAST_ONE = 85;

export function kindOptions(kinds: readonly MortalityKind[]): Option[] {
  return kinds.map((value) => ({ value, label: KIND_LABELS[value] }));
}

/** Reads a table's rates as decimals, with NaN for a blank. Whether each is a possible rate is for `toForces`. */
export function recognise<Column extends ColumnByAge>(
  table: AgeTable<Column>,
  stated: StatedChoices,
  source: RangeSource,
): Recognised<Column> {
  const [used, headed] = chooseColumn(table, source);
  const counted = used.kind === "deaths";
  const numbers = counted ? crudeRates(used, table, source) : used.numbers();
  const per = counted ? 1 : (stated.per ?? rateScale(used, headed, numbers, table, source));
  if (stated.per !== undefined && stated.per > 1 && headed !== "lx") checkNotDecimals(numbers, table, stated.per);
  const decimals = per === 1 ? numbers : numbers.map((number) => divided(number, per));
  const kind = stated.kind || counted ? headed : fittingKind(headed, decimals, source);
  const supplied = counted ? decimals.map((_, at) => at) : [];
  const read = withOpenAge(
    withOldAges({ kind, rates: decimals, open: table.open, supplied }, table, source),
    table,
    source,
  );
  if (source.listener) {
    checkAgainstPrinted(read, used, table, source.listener);
    if (mentionsAgeReached(table.titles())) {
      source.listener.warn(
        "The ages are those reached in the calendar year, so each rate starts half a year below its age, and is " +
          "a little light as read; LIFE.ADJUST(range, 1, 0.5) moves it.",
      );
    }
  }
  return { kind: read.kind, rates: read.rates, open: read.open, supplied: read.supplied, used, per };
}

/** Whether figures filed as q are survivors or chances of surviving: they start near 1, and only fall. */
export function fallsFromOne(figures: readonly number[]): boolean {
  const first = figures.find(Boolean) ?? 0;
  if (first < 0.9 || first > 1) return false;
  const filled = figures.filter(Boolean);
  return filled.length > 2 && filled.at(-1)! < first && filled.every((one, at) => at === 0 || one <= filled[at - 1]);
}

/** The column to use among a life table's several, and its kind. */
function chooseColumn<Column extends ColumnByAge>(
  { candidates, ages }: AgeTable<Column>,
  source: RangeSource,
): [Column, MortalityKind] {
  const rates = candidates.filter((column) => isRateKind(column.kind) && !isYearsLived(column, candidates));
  if (rates.length === 0) return [candidates[0], "mx"];
  const has = (kind: MortalityKind): boolean => rates.some((column) => column.kind === kind);
  const fitting = (!ages || isYearly(ages) ? YEARLY : STEPPED).filter(has);
  const [lone] = rates;
  if (fitting.length === 0) {
    // A missing age is the likelier cause, and no answer would mend it.
    checkAgeSteps(ages ?? [], source.argument);
    const own = lone.kind as MortalityKind;
    const question = {
      key: "kind",
      label: `The ages do not rise by 1; what are the figures under "${lone.heading || own}"?`,
      options: kindOptions(own === "qx" ? ["nqx", own] : [own]),
    };
    const answer = ask(
      source,
      question,
      () =>
        `the ages do not rise by 1, so ${own} could be for one year or the whole step; ` +
        "give q for the whole step under the heading nqx, or give mx or lx.",
    );
    return [lone, answer as MortalityKind];
  }
  let [kind] = fitting;
  if (source.asker && rates.length > 1) {
    const options = kindOptions([...new Set([...fitting, ...YEARLY.filter(has)])]);
    if (options.length > 1)
      kind = assume(source, { key: "kind", label: "Column used", options }, kind) as MortalityKind;
  }
  return [rates.find((column) => column.kind === kind) ?? lone, kind];
}

/** A capital Lx beside q may be survivors or years lived, and only survivors fall by q. */
function isYearsLived(column: ColumnByAge, all: readonly ColumnByAge[]): boolean {
  const q = column.kind === "lx" && /\bL ?[_(]?x/.test(column.heading) && all.find(({ kind }) => kind === "qx");
  const [alive, dying] = (q && tryReading(() => [column.numbers(), q.numbers()])) || [[], []];
  const ratios = alive
    .slice(1)
    .map((next, at) => dying[at] / (1 - next / alive[at]))
    .filter((ratio) => ratio > 0 && ratio < Infinity);
  // Whatever its unit, q over the share of survivors that die is a power of ten.
  return (
    ratios.length > 0 &&
    ratios.filter((ratio) => Math.abs(Math.log10(ratio) - Math.round(Math.log10(ratio))) > 0.02).length >
      ratios.length / 2
  );
}

/** Deaths over central exposures. Initial exposures hold half a year more for each death. */
function crudeRates(deaths: ColumnByAge, { columns, place }: AgeTable<ColumnByAge>, source: RangeSource): number[] {
  const exposures = columns.filter(({ kind }) => kind === "exposures");
  if (exposures.length > 1)
    refuse(source.argument, "several columns could be the exposures; keep one beside the deaths.");
  const isInitial = /\binitial\b/i.test(exposures[0].heading);
  const exposed = exposures[0].numbers();
  source.listener?.note(
    `The rates are deaths over ${isInitial ? "initial exposures less half the deaths" : "exposures"}, which is mx.`,
  );
  return deaths.numbers().map((died, at) => {
    if (died < 0 || exposed[at] < 0) refuse(source.argument, `a count ${place(at)} is negative; mend it.`);
    const years = exposed[at] - (isInitial ? died / 2 : 0);
    return years > 0 ? died / years : NaN;
  });
}

/** What to divide a column of mortality by. */
export function rateScale(
  column: Pick<ColumnByAge, "per" | "hasPercentSigns">,
  kind: MortalityKind,
  numbers: readonly number[],
  { ages, titles, columns }: Pick<AgeTable, "ages" | "titles" | "columns">,
  source: RangeSource,
): number {
  if (kind === "lx") return 1;
  const large = numbers.find((number) => number > 1);
  const isOld = (ages?.[filledSpan(numbers)[1] - 1] ?? 0) >= PAST_ONE_PER_THOUSAND;
  if (large === undefined && column.per === undefined && isOld) return 1;
  if (column.hasPercentSigns()) return 1;
  const isForce = kind === "mx" || kind.startsWith("mu");
  const early = numbers.find((number, at) => number > 1 && ages && ages[at] < PAST_ONE);
  const isScaled = !isForce || (kind === "mx" && looksScaled(numbers.filter(Boolean), ages?.[0]));
  const impossible = isScaled ? large : undefined;
  // A title's "per 100,000" may be the survivors' alone, so it counts only where the rates leave room for it.
  const titled = perInTitle(titles());
  const mayBeTitled =
    large === undefined
      ? titled === 1000 && !columns.some((other) => other.kind === "lx")
      : (impossible ?? early) !== undefined && (isForce || numbers.every((number) => !(number > (titled ?? 0))));
  const headed = column.per ?? (mayBeTitled ? titled : undefined);
  const ambiguous = (): string =>
    `the ${column.per ? "heading" : "title"} says per ${headed} but no rate is above 1, which is ambiguous; state the ` +
    `scale with LIFE.MORTALITY(range, , , , ${headed}), or 1 for decimals.`;
  const sample = numbers.find(Boolean) ?? 0;
  return settleScale(
    { offered: [1, 100, 1000, 100_000], headed, large, impossible, unlikely: early, sample, ambiguous },
    source,
  );
}

/** Dividing twice would give rates that are far too low, and nothing else would show it. */
function checkNotDecimals(numbers: readonly number[], table: AgeTable, per: number): void {
  if (!areDecimals(numbers, table)) return;
  refuse(
    "per",
    `no rate is above 1 even at age ${PAST_ONE}, so they are decimals already, not per ${per}; leave per out.`,
  );
}

/** Whether rates can only be decimals: in any other unit they would pass 1 by old age. */
export function areDecimals(numbers: readonly number[], { ages }: Pick<AgeTable, "ages">): boolean {
  return (
    numbers.some((number, at) => number > 0 && ages && ages[at] >= PAST_ONE) && !numbers.some((number) => number > 1)
  );
}

function fittingKind(kind: MortalityKind, rates: readonly number[], source: RangeSource): MortalityKind {
  if (kind !== "qx" || !fallsFromOne(rates)) return kind;
  const first = show(rates.find(Boolean) ?? 0);
  const question = {
    key: "kind",
    label: `The figures are headed as q, but fall from ${first}; what are they?`,
    options: kindOptions(["lx", "px", "qx"]),
  };
  const refusal = (): string =>
    `q falls from ${first} as age rises, as survivors do; head the column lx or px, or use LIFE.MORTALITY(range, "qx").`;
  return ask(source, question, refusal) as MortalityKind;
}

/** At the oldest ages a published rate is missing where nobody was exposed; it takes the rate before it. */
function withOldAges(read: RatesByAge, { ages }: AgeTable<ColumnByAge>, { listener }: RangeSource): RatesByAge {
  if (read.kind !== "mx" || !ages) return read;
  const [rates, supplied] = [[...read.rates], [...read.supplied]];
  let [at, end] = filledSpan(rates);
  while (end > 0 && !rates[end - 1]) end--;
  while (++at < end) {
    if (!Number.isNaN(rates[at]) || ages[at] < OLD_AGE) continue;
    rates[at] = rates[at - 1];
    supplied.push(at);
    listener?.note("An old age with no rate, because nobody was exposed, takes the rate before it.");
  }
  return { ...read, rates, supplied };
}
