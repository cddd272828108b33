import { forceFromQ } from "../../basis/mortality";
import { MOMENT, stepAt } from "../../numerics/steps";
import type { Basis } from "../basis";
import { type Leg, paysAfterDeath } from "../engine/legs";
import { Life } from "../engine/life";
import type { Policy } from "../../policy/policy";
import { Schedule } from "../engine/schedule";
import { Step } from "../engine/step";

/** A policy's legs cut at the same times, so that their payments can be multiplied together. */
export interface Timeline {
  /** For each stretch of time, one step for each leg. The steps of a stretch differ only in their money and cover. */
  readonly stretches: Step[][];
  /** The stretches from this one on are a year that repeats for ever. It is their number where the policy ends. */
  readonly cycleStart: number;
}

/** Cuts time wherever a force, or any leg's level or cover, changes. */
export function timelineOf(legs: readonly Leg[], policy: Policy, { tables, curve }: Basis): Timeline {
  const schedules = legs.map((leg) => new Schedule(leg, 0, Infinity));
  const lapse = forceFromQ(policy.lapse);
  const alive = (life: Life): Life | undefined => (life.hasDied(0) ? undefined : life);
  let life = alive(new Life(tables[policy.table], policy.age, 0));
  let spouse = policy.reversion > 0 ? alive(new Life(tables[policy.spouseTable], policy.spouseAge, 0)) : undefined;
  const stretches: Step[][] = [];
  let cycleStart = -1;
  let closedAt = NaN;

  for (let time = 0; ;) {
    const running = legs.map((leg, index) => {
      const hasPayee = leg.contingency === "spouse" ? spouse : paysAfterDeath(leg) || life;
      return Boolean(hasPayee) && !schedules[index].isFinished(time);
    });
    if (!running.includes(true)) break;
    life?.moveTo(time);
    spouse?.moveTo(time);
    if (life?.force === Infinity || spouse?.force === Infinity) {
      // A closing takes no time, and payments due at that moment are still made.
      const closes = life?.force === Infinity;
      stretches.push(
        legs.map((leg, index) =>
          fillStep(Object.assign(new Step(), { time, closes }), leg, running[index] && schedules[index], true),
        ),
      );
      if (closes) life = undefined;
      else spouse = undefined;
      closedAt = time;
      continue;
    }

    const curveCell = stepAt(curve.terms, time);
    let end = Math.min(
      curve.terms[curveCell + 1] ?? Infinity,
      life?.nextChange ?? Infinity,
      spouse?.nextChange ?? Infinity,
    );
    legs.forEach((leg, index) => {
      if (running[index]) end = Math.min(end, nextBoundary(leg, schedules[index], time));
    });
    // The payments due at a closing have been made, so the year that starts there is not like the later ones.
    if (time === closedAt) end = Math.min(end, time + 1);
    if (end === Infinity) {
      cycleStart = stretches.length;
      schedules.forEach((schedule, index) => running[index] && schedule.endAfterOneYear(time));
    }
    schedules.forEach((schedule, index) => {
      if (running[index]) end = Math.max(time, Math.min(end, schedule.nextChange(time), schedule.stop));
    });

    stretches.push(
      legs.map((leg, index) => {
        const step = new Step();
        step.time = time;
        step.length = end - time;
        step.curveCell = curveCell;
        step.interest = curve.forces[curveCell];
        if (life) [step.cell, step.mortality, step.lapse] = [life.cell, life.force, lapse];
        if (spouse) [step.spouseCell, step.spouseMortality] = [spouse.cell, spouse.force];
        return fillStep(step, leg, running[index] && schedules[index], false);
      }),
    );
    time = end;
  }
  return { stretches, cycleStart: cycleStart < 0 ? stretches.length : cycleStart };
}

/** The next time at which a leg, or its cover, starts or ends. After the last, each year is like the one before. */
function nextBoundary(leg: Leg, schedule: Schedule, time: number): number {
  const ahead = (boundary: number): number => (boundary > time + MOMENT ? boundary : Infinity);
  return Math.min(schedule.stop, ahead(leg.start), ahead(leg.deathsFrom), ahead(schedule.deathsUntil));
}

function fillStep(step: Step, leg: Leg, schedule: Schedule | false, isClosing: boolean): Step {
  if (!schedule) return step;
  step.covered = step.time >= leg.deathsFrom - MOMENT && step.time < schedule.deathsUntil - MOMENT;
  schedule.fill(step, isClosing);
  return step;
}
