// How far a projection's rows must run, and the checks that they still do once its inputs have changed.
import { type Mortality, yearCount } from "../../../core/basis/mortality";
import { indices } from "../../../core/numerics/steps";
import { NEAR } from "../cells";
import type { Live } from "./clock";
import type { PlacedProjection } from "./columns";
import { type Context, REMAKE } from "./context";
import type { ProjectedLife } from "./lives";
import type { Parts } from "./stream";

// Rows are given for a little longer than is needed, so that an age or a term can change.
const SPARE_YEARS = 5;
const MOST_ROOMY_ROWS = 300;

export const TOO_FEW_ROWS = `There are too few rows: ${REMAKE}`;

/** The time by which a table has closed on a life; Infinity if it never does. */
function closingTime(mortality: Mortality, age: number): number {
  const { ages, forces } = mortality;
  const open = indices(yearCount(mortality)).filter((year) => forces[(year + 1) * ages.length - 1] < Infinity);
  if (forces[forces.length - 1] < Infinity) return Infinity;
  return Math.max(ages[ages.length - 1] - age, ...open.map((year) => year + 1));
}

/** When the last life is gone, and any guarantee over. */
function lastLife({ terms: { policy }, basis: { life, spouse } }: Context): number {
  const guaranteeEnd = policy.guarantee > 0 ? policy.deferral - policy.elapsed + policy.guarantee : 0;
  return Math.max(
    closingTime(life.mortality, policy.age),
    guaranteeEnd,
    spouse ? closingTime(spouse.mortality, policy.spouseAge) : 0,
  );
}

/** Whether the policy may go on for ever. A lone contract's term can be changed to "life". */
export function isEndless(context: Context): boolean {
  const { policy } = context.terms;
  const mayBeForLife = policy.term === Infinity || (policy.row === 0 && !policy.product.endsWith("endowment"));
  const isCutShort = context.basis.life.mortality.stopsAt !== undefined;
  return mayBeForLife && !isCutShort && !context.clock.window.horizon && lastLife(context) === Infinity;
}

/** The rows to give a projection. If it is endless, the last `depth` years must be alike. */
export function rowsFor(context: Context, depth: number): number {
  const { clock, terms, basis } = context;
  const { policy } = terms;
  const end = Math.min(policy.deferral + policy.term - policy.elapsed, clock.window.horizon?.now ?? Infinity);
  const settled = Math.max(...clock.settling.map(({ now }) => now)) + depth + 2;
  const needed = Math.min(end, lastLife(context));
  const forLife = lastLife(context) < Infinity ? lastLife(context) : settled;
  const years = Math.ceil(Math.max(0, needed < Infinity ? needed : settled)) + SPARE_YEARS;
  const rows = clock.rowsUntil(years);
  // A lone policy of a few rows can afford to run from the table's first age to its end.
  const roomy = Math.ceil((rows / years) * (forLife + policy.age - basis.life.firstAge + 2));
  return policy.row === 0 && roomy <= MOST_ROOMY_ROWS ? Math.max(rows, roomy) : rows;
}

/** A condition that nothing is left to pay after the last row. */
export function isOver(
  { clock, terms, life }: Parts,
  placed: PlacedProjection,
  guaranteeEnd?: Live,
  spouse?: ProjectedLife,
): string {
  const { horizon } = clock.window;
  const gone = [life, spouse].flatMap((each) => (each ? `${each.present}*${each.stays}=0` : []));
  if (guaranteeEnd) gone.push(`${clock.to}>${guaranteeEnd.formula}-${NEAR}`);
  const end = horizon ? `MIN(${terms.end},${horizon.formula})` : terms.end;
  return placed.inLastRow(`OR(${clock.isFrom(end)},AND(${gone.join(",")}))`);
}

/** Checks that no life runs past a table that looks cut short. */
export function checkShortTables({ terms, basis, clock, checks }: Context): void {
  const { cells, policy, end } = terms;
  const { horizon } = clock.window;
  const stop = horizon ? `MIN(${end},${horizon.formula})` : end;
  const endsEarlier = policy.timing === "advance" || (horizon && policy.timing === "arrears");
  const lastDue = endsEarlier ? `${stop}-1/${cells.frequency}` : stop;
  for (const [rates, age] of [
    [basis.life, cells.age],
    [basis.spouse, cells.spouse_age],
  ] as const) {
    const stopsAt = rates?.mortality.stopsAt;
    if (stopsAt !== undefined)
      checks.push([`${age}+${lastDue}<${stopsAt}+${NEAR}`, "The policy runs past the table's end"]);
  }
}
