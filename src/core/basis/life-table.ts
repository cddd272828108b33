// The textbook life table: l(x + 1) = l(x)·(1 − q(x)), d(x) = l(x)·q(x), and the complete expectation e(x) = ∫l / l(x).
// D and C discount l and d; N and M sum those from x on, and S and R sum them again.
import { indices, TIME_TOLERANCE, stepAt } from "../numerics/steps";
import { refuse } from "../refusal";
import { type Curve, discounter } from "./curve";
import { CLOSING_AGE } from "./kannisto";
import { type Mortality, yearCount } from "./mortality";
import { firstSelectLife } from "./selection";

/** The columns of a life table, by whole years from its first age. A figure with no meaning is not finite. */
type LifeTable = Record<string, number[]>;

/** One year of a life. */
interface Year {
  /** The force summed over the year. */
  readonly hazard: number;
  /** The time that a life who starts the year expects to live within it. */
  readonly lived: number;
}

const RADIX = 100_000;

/** The life table of a life at the table's first age, with commutation columns if there is a curve. */
export function lifeTable(table: Mortality, curve?: Curve): LifeTable {
  const mortality = firstSelectLife(table);
  const { ages, stopsAt } = mortality;
  const lastAge = mortality.ageless === "constant" ? CLOSING_AGE : ages[ages.length - 1];
  const shown =
    Math.floor((stopsAt === undefined ? lastAge : Math.max(stopsAt - 1, ages[0])) - ages[0] + TIME_TOLERANCE) + 1;
  // From the last of these years on nothing changes, so the rest of each sum is geometric.
  const settled = Math.max(shown, yearCount(mortality), Math.ceil(curve?.terms[curve.terms.length - 1] ?? 0)) + 1;
  const years: Year[] = [];
  while (years.length < settled && years[years.length - 1]?.hazard !== Infinity)
    years.push(yearOf(mortality, years.length));
  const qx = years.map(({ hazard }) => -Math.expm1(-hazard));
  const px = years.map(({ hazard }) => Math.exp(-hazard));
  const lx = [RADIX];
  for (const survives of px.slice(0, -1)) lx.push(lx[lx.length - 1] * survives);
  const dx = lx.map((alive, year) => alive * qx[year]);
  const ex = years.map(({ lived }, year) => lived / qx[year]);
  for (let year = years.length - 2; year >= 0; year--) ex[year] = years[year].lived + px[year] * ex[year + 1];
  const sums = curve && commutation(mortality, curve, lx, dx, px[px.length - 1]);
  const columns = {
    age: indices(shown).map((year) => ages[0] + year),
    qx,
    mu: years.map(({ hazard }) => hazard),
    lx,
    dx,
    ex,
    ...sums,
  };
  const needsWholeLife = (name: string): boolean => stopsAt !== undefined && /^[eNMSR]x$/.test(name);
  return Object.fromEntries(
    Object.entries(columns).map(([name, column]) => [
      name,
      column.slice(0, Math.min(shown, years.length)).map((value) => (needsWholeLife(name) ? NaN : value)),
    ]),
  );
}

function yearOf(mortality: Mortality, year: number): Year {
  const { ages, forces } = mortality;
  const offset = Math.min(year, yearCount(mortality) - 1) * ages.length;
  const end = ages[0] + year + 1;
  let [age, hazard, lived] = [end - 1, 0, 0];
  for (let step = stepAt(ages, age); age < end - TIME_TOLERANCE && hazard < Infinity; step++) {
    const length = Math.min(end, ages[step + 1] ?? end) - age;
    const force = forces[offset + step];
    lived += Math.exp(-hazard) * (force === 0 ? length : -Math.expm1(-force * length) / force);
    hazard += force * length;
    age += length;
  }
  return { hazard, lived };
}

/** At a flat rate Dx is vˣ·lx, as in the textbooks. A curve starts at the table's first age. */
function commutation(mortality: Mortality, curve: Curve, lx: number[], dx: number[], lastSurvival: number): LifeTable {
  const forces = Array.from(curve.forces);
  const start = forces.every((force) => force === forces[0]) ? Math.exp(-forces[0] * mortality.ages[0]) : 1;
  const discount = discounter(curve);
  const ratio = lastSurvival * Math.exp(-forces[forces.length - 1]);
  if (ratio >= 1 && mortality.stopsAt === undefined) {
    refuse(
      curve.argument,
      "the sums diverge, since the last forces of mortality and interest come to 0 or less; raise either.",
    );
  }
  const sumFrom = (column: number[]): number[] => {
    const sums = column.map((value) => value / (1 - ratio));
    for (let year = column.length - 2; year >= 0; year--) sums[year] = column[year] + sums[year + 1];
    return sums;
  };
  const Dx = lx.map((alive, year) => alive * start * discount(year));
  const Cx = dx.map((died, year) => died * start * discount(year + 1));
  const [Nx, Mx] = [sumFrom(Dx), sumFrom(Cx)];
  return { Dx, Nx, Cx, Mx, Sx: sumFrom(Nx), Rx: sumFrom(Mx) };
}
