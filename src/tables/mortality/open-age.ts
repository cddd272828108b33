// A published table ends in a group such as 85+, which everyone dies in, so its q is 1. That is no rate for a year.
// At a constant force μ, the group's central rate is μ, its expectation of life is 1 / μ, and it lives l / μ years.
import { forceFromQ, qFromForce } from "../../core/basis/mortality";
import { OLD_AGE, stepLength } from "../../core/basis/table-end";
import { show } from "../../core/refusal";
import type { RangeSource } from "../cells/source";
import { isYearly } from "../layout/age-steps";
import { type AgeTable, printed, type RatesByAge } from "./age-table";

// Some publishers print 0.99999 for 1.
const CERTAIN = 0.9999;
// Nobody's expectation of life is longer, so a larger figure under Ex is an exposure.
export const LONGEST_EXPECTATION = 130;

/** The rates, with the force of an open last age taken from what else the table prints. */
export function withOpenAge(read: RatesByAge, table: AgeTable, { listener }: RangeSource): RatesByAge {
  const { ages } = table;
  const { kind, rates } = read;
  const last = rates.length - 1;
  if (!ages || last < 1 || !(rates[last - 1] > 0)) return read;
  const q = kind === "px" ? 1 - rates[last] : kind.endsWith("qx") ? rates[last] : undefined;
  const closes = q !== undefined && q >= CERTAIN && q <= 1;
  if (!closes && !(table.open && (kind === "lx" ? rates[last] > 0 : !rates[last]))) return read;

  const step = stepLength(ages, last);
  const [force, from] = printedForce(read, table) ?? [];
  const group = `${show(ages[last])}+`;
  // With no mark, the age is still an open group if those who reach it are said to outlive the step.
  if (force !== undefined && (table.open || 1 / force > (step + 1) / 2)) {
    listener?.note(`The open age ${group} takes its force from ${from}, so that lives go on past it.`);
    return withLastForce(read, ages, force);
  }
  const isCertain = kind === "lx" ? printed(table, "qx")?.[last] === 1 : q === 1;
  if (!table.open || !isCertain) return read;
  if (ages[last] < OLD_AGE) {
    listener?.warn(
      `q = 1 for ${group} is no yearly rate, and no mx, ex or Tx gives one, so the table stops at ${show(ages[last])}; ` +
        "LIFE.CLOSE_TABLE extends it.",
    );
    return { ...read, rates: kind === "lx" ? rates : [...rates.slice(0, last), NaN], open: false };
  }
  if (kind !== "lx") {
    listener?.warn(
      `q = 1 for ${group} ends every life at ${show(ages[last])}, as no mx, ex or Tx says how long they live.`,
    );
  }
  return read;
}

/** The force of the last age, and the column that gives it. */
function printedForce(read: RatesByAge, table: AgeTable): [number, string] | undefined {
  const last = read.rates.length - 1;
  const at = (kind: "ex" | "lx" | "Tx" | "Lx"): number => printed(table, kind)?.[last] ?? NaN;
  const forces: [number, string][] = [
    [centralRate(read, table), "mx"],
    [1 / at("ex"), "ex"],
    [at("lx") / at("Tx"), "lx and Tx"],
    [at("lx") / at("Lx"), "lx and Lx"],
  ];
  return forces.find(([force]) => force > 1 / LONGEST_EXPECTATION && force < Infinity);
}

/** The last mx as a decimal. The age before shows its scale, and that it is a central rate at all. */
function centralRate({ kind, rates }: RatesByAge, table: AgeTable): number {
  const central = printed(table, "mx");
  const last = rates.length - 1;
  if (!central || !table.ages) return NaN;
  const before = rates[last - 1];
  const q = kind === "lx" ? 1 - rates[last] / before : kind === "px" ? 1 - before : before;
  const ratio = central[last - 1] / forceFromQ(q, stepLength(table.ages, last - 1));
  // An mx may be printed for the open age alone.
  if (!ratio) return central[last] < 10 ? central[last] : NaN;
  const per = 10 ** Math.max(0, Math.round(Math.log10(ratio)));
  return Math.abs(Math.log(ratio / per)) < Math.LN2 ? central[last] / per : NaN;
}

function withLastForce({ kind, rates, supplied }: RatesByAge, ages: readonly number[], force: number): RatesByAge {
  const last = rates.length - 1;
  const q = qFromForce(force, stepLength(ages, last));
  if (kind === "lx") {
    // Survivors have no way to state a last rate.
    const deaths = rates.map((alive, at) => (at < last ? (alive - rates[at + 1]) / alive : q));
    return { kind: isYearly(ages) ? "qx" : "nqx", rates: deaths, open: true, supplied: rates.map((_, at) => at) };
  }
  const rate = kind === "px" ? 1 - q : kind.endsWith("qx") ? q : force;
  return { kind, rates: [...rates.slice(0, last), rate], open: true, supplied: [...supplied, last] };
}
