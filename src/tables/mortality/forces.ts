import { forceFromQ } from "../../core/basis/mortality";
import { stepLength } from "../../core/basis/table-end";
import { refuse, show } from "../../core/refusal";
import type { LabelledCells } from "../layout/series";
import type { MortalityKind } from "./heading";
import { listOf, type RangeSource } from "../cells/source";

/** A column of mortality, and what a message calls each of its cells. */
interface RateColumn {
  readonly cells: Pick<LabelledCells, "place">;
  readonly kind: MortalityKind;
}

/** The forces of a column, which start at its cell number `first`, since blanks above them are dropped. */
interface ColumnForces {
  readonly first: number;
  readonly forces: number[];
}

const SYMBOLS = { qx: "q", nqx: "q", px: "p", lx: "l", mx: "m", mu: "μ", "mu point": "μ" } as const;

export function symbolOf(kind: MortalityKind): string {
  return SYMBOLS[kind];
}

/** Turns rates into forces, up to any close. `ages` is left out for a bare range, whose steps are years. */
export function toForces(
  rates: number[],
  column: RateColumn,
  ages: readonly number[] | undefined,
  source: RangeSource,
): ColumnForces {
  const { kind, cells } = column;
  const [first, end] = usedSpan(rates, kind, ages !== undefined);
  const forces: number[] = [];
  const refuseAt = (index: number, fault: string): never =>
    refuse(source.argument, `${SYMBOLS[kind]} ${cells.place(index)} ${fault}`);
  const isProbability = kind === "qx" || kind === "nqx" || kind === "px";
  for (let index = first; index < end; index++) {
    const rate = rates[index];
    if (Number.isNaN(rate)) refuseAt(index, "is blank; fill it in, since a table cannot skip a rate.");
    if (rate < 0) refuseAt(index, `is ${show(rate)}, below 0; a rate cannot be negative.`);
    if (rate > 1 && isProbability) refuseAt(index, `is ${show(rate)}, above 1. ${perThousand(kind)}`);
    if (kind === "lx" && index > first && rate > rates[index - 1]) {
      refuseAt(index, `rises from ${show(rates[index - 1])} to ${show(rate)}; survivors can only fall.`);
    }
  }
  for (let index = first; index < (kind === "lx" ? end - 1 : end); index++) {
    const rate = rates[index];
    let force = rate;
    if (kind === "qx") force = forceFromQ(rate);
    else if (kind === "px") force = Math.abs(Math.log(rate));
    else if (kind === "nqx") force = forceFromQ(rate, ages && stepLength(ages, index));
    else if (kind === "lx") force = forceFromQ((rate - rates[index + 1]) / rate, ages && stepLength(ages, index));
    else if (kind === "mu point") force = meanOverStep(rates, index, first, end);
    forces.push(force);
    if (force === Infinity) break;
  }
  if (kind === "mx" && looksScaled(forces, ages?.[first])) {
    refuseAt(
      first + forces.findIndex((force) => force > 1),
      `is above 1, like most of the column. ${perThousand(kind)}`,
    );
  }
  if (source.listener) warnOfOddRates(rates.slice(0, end), column, { first, forces }, source);
  return { first, forces };
}

function perThousand(kind: MortalityKind): string {
  return `If the table is per 1,000, use LIFE.MORTALITY(range, "${kind}", , , 1000).`;
}

/** Drops the blanks at the top, and the blanks and zeros at the bottom, but for a 0 that closes the table. */
function usedSpan(rates: number[], kind: MortalityKind, besideAges: boolean): [number, number] {
  const zeroCloses = kind === "lx" || kind === "px";
  let [first, end] = [0, rates.length];
  while (end > 0 && !rates[end - 1]) end--;
  while (first < end && (Number.isNaN(rates[first]) || (zeroCloses && rates[first] === 0))) first++;
  return [first, zeroCloses && besideAges && end > 0 && rates[end] === 0 ? end + 1 : end];
}

/** The mean of a force that grows geometrically from one exact age to the next, as Gompertz's does. */
function meanOverStep(points: number[], index: number, first: number, end: number): number {
  const start = points[index];
  const previous = index > first ? points[index - 1] : start;
  const next = index + 1 < end ? points[index + 1] : previous > 0 ? (start * start) / previous : start;
  if (start === 0 || next === 0 || start === next) return (start + next) / 2;
  return (next - start) / Math.log1p((next - start) / start);
}

/** Observed rates pass 1 only at the very oldest ages. */
export function looksScaled(forces: number[], firstAge = 0): boolean {
  return firstAge < 90 && forces.filter((force) => force > 1).length > Math.max(1, forces.length / 2);
}

function warnOfOddRates(
  rates: number[],
  { cells, kind }: RateColumn,
  used: ColumnForces,
  { listener }: RangeSource,
): void {
  const { first, forces } = used;
  const zeros = forces.flatMap((force, step) => (force === 0 ? [cells.place(first + step)] : []));
  if (zeros.length > 0) listener?.warn(`Nobody dies ${listOf(zeros)}; desktop Excel passes a blank cell as 0.`);
  const later = rates.slice(first + forces.length);
  if (kind !== "lx" && later.some((rate) => rate > 0 && rate < 1)) {
    listener?.warn(`The table closes ${cells.place(first + forces.length - 1)}, so the rates after that are ignored.`);
  }
}
