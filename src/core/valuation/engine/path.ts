import { forceFromQ } from "../../basis/mortality";
import { MOMENT, stepAt } from "../../numerics/steps";
import { refuse, show } from "../../refusal";
import type { Basis, Scope } from "../basis";
import { type Leg, paysAfterDeath } from "./legs";
import { Life } from "./life";
import type { Policy } from "../../policy/policy";
import { Schedule } from "./schedule";
import { Step } from "./step";
import { weighAfterDeath, weighInForce } from "./weigh";

/** One leg, cut into steps. */
export interface Path {
  /** Only the first `count` belong to this path. */
  readonly steps: Step[];
  count: number;
  /** The steps from this one on are a year that repeats for ever. It is `count` where the leg ends. */
  cycleStart: number;
  /** The factor by which the money grows from one repeat to the next. */
  growth: number;
  /** One less what a repeat leaves in force, and what it leaves owed, growth included. */
  cycleLoss: number;
  cycleLossOwed: number;
}

// Reused from leg to leg, since making millions of steps would cost more than valuing them.
const path: Path = { steps: [], count: 0, cycleStart: 0, growth: 1, cycleLoss: 1, cycleLossOwed: 1 };

/** Cuts a leg wherever a force or the level of payment changes. The result is good until the next call. */
export function cutLeg(leg: Leg, policy: Policy, basis: Basis, { at = 0, horizon = Infinity }: Scope): Path {
  path.count = path.cycleStart = 0;
  const schedule = new Schedule(leg, at, horizon);
  const life = new Life(basis.tables[policy.table], policy.age, at);
  const spouse = leg.contingency === "spouse" ? new Life(basis.tables[policy.spouseTable], policy.spouseAge, at) : null;
  if (schedule.isFinished(at) || life.hasDied(at) || spouse?.hasDied(at)) return path;

  const afterDeath = paysAfterDeath(leg);
  const deathsFrom = afterDeath ? leg.deathsFrom : 0;
  const deathsUntil = afterDeath ? schedule.deathsUntil : Infinity;
  life.checkReach(Math.min(schedule.lastDue, deathsUntil), policy.row);
  spouse?.checkReach(schedule.lastDue, policy.row);
  const lapse = policy.lapse === 0 ? 0 : forceFromQ(policy.lapse);
  const { terms, forces } = basis.curve;
  let curveCell = stepAt(terms, at);
  let cycleStart = -1;
  let followsLife = true;
  let hasJustClosed = false;

  for (let time = at; !schedule.isFinished(time);) {
    while (curveCell + 1 < terms.length && terms[curveCell + 1] <= time + MOMENT) curveCell++;
    let change = curveCell + 1 < terms.length ? terms[curveCell + 1] : Infinity;
    followsLife &&= time < deathsUntil - MOMENT;
    const covered = followsLife && time >= deathsFrom - MOMENT;
    if (followsLife) {
      life.moveTo(time);
      change = Math.min(change, life.nextChange, covered ? deathsUntil : deathsFrom);
    }
    if (spouse) {
      spouse.moveTo(time);
      change = Math.min(change, spouse.nextChange);
    }
    // A closing has used up the payment due at its moment, so the year that starts then is not like the later ones.
    if (hasJustClosed) change = Math.min(change, time + 1);
    const closes: boolean = followsLife && life.force === Infinity;
    const isFinal = afterDeath ? spouse?.force === Infinity : closes;

    const step = (path.steps[path.count++] ??= new Step());
    const isExposed = followsLife && !closes;
    step.time = time;
    step.cell = isExposed ? life.cell : -1;
    step.mortality = isExposed ? life.force : 0;
    step.lapse = isExposed ? lapse : 0;
    step.spouseCell = spouse && !isFinal ? spouse.cell : -1;
    step.spouseMortality = spouse && !isFinal ? spouse.force : 0;
    step.curveCell = curveCell;
    step.interest = forces[curveCell];
    step.closes = closes;
    step.covered = covered;

    if (change === Infinity && schedule.stop === Infinity && !closes && !isFinal && time >= leg.start - MOMENT) {
      cycleStart = path.count - 1;
      schedule.endAfterOneYear(time);
      measureCycle(step, leg, basis);
    }
    const end = closes || isFinal ? time : Math.max(time, Math.min(change, schedule.nextChange(time), schedule.stop));
    step.length = end - time;
    schedule.fill(step, closes || isFinal);
    if (afterDeath) weighAfterDeath(step);
    else weighInForce(step, leg.contingency === "death");
    if (isFinal || (step.settles && !followsLife && cycleStart < 0)) break;
    followsLife &&= !closes;
    hasJustClosed = closes;
    time = end;
  }
  path.cycleStart = cycleStart < 0 ? path.count : cycleStart;
  return path;
}

/** Finds how fast an endless leg runs down, from the forces of its last step, and refuses it if it does not. */
function measureCycle(step: Step, leg: Leg, { curve, tables }: Basis): void {
  const shared = step.interest + step.spouseMortality - Math.log(leg.growth);
  const inForce = step.cell < 0 ? Infinity : shared + step.mortality + step.lapse;
  const owed = leg.contingency === "spouse" ? shared : Infinity;
  if (Math.min(inForce, owed) <= 0) {
    const escalation = leg.growth === 1 ? "0" : `the escalation of ${show(leg.growth - 1)}`;
    refuse(
      curve.argument,
      `the value diverges, because the last force of interest (${show(step.interest)}) and the last force of ` +
        `${tables[0].argument} together do not exceed ${escalation}; give a term, a higher rate or a table that closes.`,
    );
  }
  path.growth = leg.growth;
  path.cycleLoss = -Math.expm1(-inForce);
  path.cycleLossOwed = -Math.expm1(-owed);
}
