// A life table prints figures that follow from its rates. Working them out again shows whether it was read as meant.
import { OLD_AGE, stepLength } from "../../core/basis/table-end";
import { show } from "../../core/refusal";
import type { ReadingListener } from "../cells/source";
import { tryReading } from "../cells/try-reading";
import { type AgeTable, type ColumnByAge, printed, type RatesByAge } from "./age-table";
import { toForces } from "./forces";
import { LONGEST_EXPECTATION } from "./open-age";

/** The steps of a table as read. */
interface StepsAsRead {
  /** The row of the first. */
  readonly first: number;
  readonly forces: readonly number[];
  readonly lengths: readonly number[];
  /** The share of the first age's lives that start each. */
  readonly alive: readonly number[];
}

// Publishers round, spread deaths over a step in their own way, and close a table as they please. So ages that few
// reach are not compared, and the margins grow with the length of a step and with the deaths in it.
const FEW = 0.1;
const SURVIVAL_MARGIN = 0.005;
const EXPECTATION_MARGIN = 0.15;

/** Warns where the rates as read do not give the table's own `lx` or `ex`. */
export function checkAgainstPrinted(
  read: RatesByAge,
  used: ColumnByAge,
  table: AgeTable,
  listener: ReadingListener,
): void {
  const { ages, place, columns } = table;
  if (!ages || columns.length < 2) return;
  const column = { cells: { place }, kind: read.kind };
  const found = tryReading(() => toForces(read.rates, column, ages, { argument: "" }));
  if (!found?.forces.length) return;
  const { first, forces } = found;
  const lengths = forces.map((_, step) => stepLength(ages, first + step));
  const alive = [1];
  forces.forEach((force, step) => alive.push(alive[step] * Math.exp(-force * lengths[step])));
  const steps = { first, forces, lengths, alive };
  const goesOn = (read.open && first + forces.length >= ages.length - 1) || ages[first + forces.length - 1] >= OLD_AGE;
  const checks = [
    ["lx", used.kind === "lx" ? undefined : survivorsGap(steps, printed(table, "lx"))],
    ["ex", expectationGap(steps, printed(table, "ex"), goesOn)],
  ] as const;
  for (const [kind, gap] of checks) {
    if (gap === "agrees") listener.note(`The rates give the table's own ${kind}.`);
    else if (gap) {
      const [ours, theirs] = [gap.ours, gap.theirs].map((figure) =>
        show(Number(figure.toPrecision(kind === "lx" ? 5 : 4))),
      );
      listener.warn(
        `As read, ${kind} ${place(first + gap.step)} is ${ours}, but the table prints ${theirs}; check the kind of rate, its scale and the last age.`,
      );
    }
  }
}

type PrintedGap = { readonly step: number; readonly ours: number; readonly theirs: number } | "agrees" | undefined;

function survivorsGap({ first, forces, lengths, alive }: StepsAsRead, survivors: number[] | undefined): PrintedGap {
  const radix = survivors?.[first];
  if (!survivors || !radix) return undefined;
  const rounding = survivors.every((figure) => !(figure % 1)) ? 1 : 0;
  const margin = radix * SURVIVAL_MARGIN * Math.max(1, lengths[lengths.length - 1] - 1) + rounding;
  const pairs = forces.map((_, step) => ({ step, ours: radix * alive[step], theirs: survivors[first + step], margin }));
  return widest(pairs.slice(1));
}

function expectationGap(
  { first, forces, lengths, alive }: StepsAsRead,
  all: number[] | undefined,
  goesOn: boolean,
): PrintedGap {
  if (!all || all.some((figure) => figure > LONGEST_EXPECTATION)) return undefined;
  const theirs = all.slice(first);
  const last = forces.length - 1;
  // A table that is cut short cannot say what follows it, so its own last figure stands in.
  const ours = [...forces];
  ours[last] = goesOn || forces[last] === Infinity ? 1 / forces[last] : theirs[last];
  for (let step = last - 1; step >= 0; step--) {
    const survival = Math.exp(-forces[step] * lengths[step]);
    ours[step] = (forces[step] > 0 ? (1 - survival) / forces[step] : lengths[step]) + survival * ours[step + 1];
  }
  // A constant force and an even spread of deaths differ by this much over the steps that follow.
  const slack = [...forces, 0];
  for (let step = last; step >= 0; step--) {
    const q = -Math.expm1(-forces[step] * lengths[step]);
    slack[step] = (lengths[step] * q * q) / 2 + (1 - q) * slack[step + 1];
  }
  const gapFrom = (shift: number): PrintedGap =>
    widest(
      ours.flatMap((own, step) =>
        alive[step] < FEW || !Number.isFinite(own)
          ? []
          : { step, ours: own, theirs: theirs[step], shift, margin: EXPECTATION_MARGIN + slack[step] },
      ),
    );
  const complete = gapFrom(0);
  // Actuaries' tables often print the curtate expectation, which is half a year less.
  return typeof complete === "object" && gapFrom(0.5) === "agrees" ? "agrees" : complete;
}

function widest(
  pairs: readonly { step: number; ours: number; theirs: number; margin: number; shift?: number }[],
): PrintedGap {
  const compared = pairs.filter(({ theirs }) => theirs > 0);
  const excess = ({ ours, theirs, margin, shift = 0 }: (typeof pairs)[number]): number =>
    Math.abs(ours - shift - theirs) - margin;
  if (compared.length === 0) return undefined;
  const worst = compared.reduce((one, other) => (excess(other) > excess(one) ? other : one));
  return excess(worst) > 0 ? worst : "agrees";
}
