// Monte Carlo on single lives: each leg pays what it would for certain, cut off or set off by a drawn time of exit
// (docs/hedge.md, "Random deaths").
import { discounter } from "../basis/curve";
import { binomialDraw } from "../numerics/binomial";
import type { Random } from "../numerics/random";
import { TIME_TOLERANCE } from "../numerics/steps";
import type { Work } from "../numerics/work";
import type { Basis } from "../valuation/basis";
import { yearOf } from "../valuation/cashflows";
import { type Leg, legsOf } from "../valuation/engine/legs";
import type { Policy } from "../policy/policy";
import { leadingRow, rowsByLife } from "../valuation/one-life";
import { PaymentSchedule } from "../valuation/engine/schedule";
import { Step } from "../valuation/engine/step";
import { drawExits, lifetimesOf, nextEvent, type Slot } from "./lifetimes";

/** Net outgo in each run and year, at `run * years + year`. */
interface RandomCashflows {
  readonly paid: Float64Array;
  readonly discounted: Float64Array;
}

interface DeathSimulation {
  readonly years: number;
  readonly horizon: number;
  readonly runs: number;
  readonly random: Random;
}

/** What one leg pays if nothing stops it, as paid and discounted. */
interface CertainPayments {
  readonly leg: Leg;
  readonly yearly: RandomCashflows;
  /** For an exit in each slot: the claim, or what falls due after it in the same year. */
  readonly onExit: RandomCashflows;
  /** The year of that money; −1 where the slot is outside the leg's cover on death. */
  readonly exitYears: Int32Array;
}

const RUNS_BETWEEN_PAUSES = 64;

function zeros(length: number): RandomCashflows {
  return { paid: new Float64Array(length), discounted: new Float64Array(length) };
}

/** A block's cash flows when every life's death or lapse is drawn at random. */
export function* randomCashflows(
  rows: readonly Policy[],
  basis: Basis,
  simulation: DeathSimulation,
): Work<RandomCashflows> {
  const { years, horizon, runs, random } = simulation;
  const flows = zeros(runs * years);
  const certain = zeros(years);
  const discount = discounter(basis.curve);
  const people = rowsByLife(rows);
  for (const [index, own] of people.entries()) {
    const policy = leadingRow(own, basis);
    const legs = own.flatMap((row) => legsOf(row, basis));
    if (policy.count === 0 || legs.length === 0) continue;
    // A payment in advance at the very end needs a slot that starts there.
    const end = Math.min(years, Math.max(...legs.map((leg) => leg.end)) + 1);
    const { slots, hazards, spouseHazards } = lifetimesOf(policy, legs, basis, end);
    // The policy expired long ago.
    if (slots.length === 0) continue;
    const streams = legs.map((leg) => streamOf(leg, slots, years, horizon, discount));
    // A count that is not whole becomes the nearest number of lives, each scaled to keep the total.
    const lives = Math.max(1, Math.round(policy.count));
    const share = policy.count / lives;
    for (const { leg, yearly } of streams)
      if (leg.contingency === "survival") addFrom(certain, 0, yearly, 0, policy.count);
    let offset = 0;
    const addTail = (stream: CertainPayments, slot: number, weight: number): void => {
      const year = stream.leg.contingency === "death" ? stream.exitYears[slot] : yearOf(slots[slot].time);
      flows.paid[offset + year] += weight * stream.onExit.paid[slot];
      flows.discounted[offset + year] += weight * stream.onExit.discounted[slot];
      if (stream.leg.contingency !== "death") addFrom(flows, offset, stream.yearly, year + 1, weight);
    };
    const leave = (slot: number, leavers: number): void => {
      const deaths = binomialDraw(random, leavers, slots[slot].dying);
      for (const stream of streams) {
        const { contingency } = stream.leg;
        if (contingency === "survival") addTail(stream, slot, -share * leavers);
        else if (deaths > 0 && stream.exitYears[slot] >= 0) addTail(stream, slot, share * deaths);
      }
      if (policy.reversion === 0) return;
      drawExits(random, deaths, spouseHazards, (spouseSlot, spouses) => {
        for (const stream of streams) {
          if (stream.leg.contingency !== "spouse" || stream.exitYears[slot] < 0) continue;
          addTail(stream, Math.max(slot, spouseSlot), -share * spouses);
        }
      });
    };
    for (let run = 0; run < runs; run++) {
      offset = run * years;
      drawExits(random, lives, hazards, leave);
      if (lives > RUNS_BETWEEN_PAUSES || run % RUNS_BETWEEN_PAUSES === 0) yield (index + run / runs) / people.length;
    }
  }
  for (let run = 0; run < runs; run++) addFrom(flows, run * years, certain, 0, 1);
  return flows;
}

function addFrom(flows: RandomCashflows, offset: number, yearly: RandomCashflows, first: number, weight: number): void {
  const { paid, discounted } = flows;
  for (let year = first; year < yearly.paid.length; year++) {
    paid[offset + year] += weight * yearly.paid[year];
    discounted[offset + year] += weight * yearly.discounted[year];
  }
}

function streamOf(
  leg: Leg,
  slots: Slot[],
  years: number,
  horizon: number,
  discount: (time: number) => number,
): CertainPayments {
  const schedule = new PaymentSchedule(leg, 0, horizon);
  const lastYear = yearOf(slots[slots.length - 1].time);
  const stream = {
    leg,
    yearly: zeros(lastYear + 1),
    onExit: zeros(slots.length),
    exitYears: new Int32Array(slots.length),
  };
  const { yearly, onExit, exitYears } = stream;
  const step = new Step();
  slots.forEach(({ time, length, delay }, slot) => {
    const year = yearOf(time);
    const covered = time >= leg.deathsFrom - TIME_TOLERANCE && time < schedule.deathsUntil - TIME_TOLERANCE;
    exitYears[slot] = covered ? year : -1;
    const isRunning = !schedule.isFinished(time);
    step.time = time;
    step.length = length;
    schedule.fill(step, false);
    if (leg.contingency === "death") {
      const due = leg.timing === "continuous" ? time + delay : nextEvent({ ...leg, end: Infinity }, time);
      if (covered && leg.timing !== "continuous")
        exitYears[slot] = Math.min(years, Math.ceil(due - TIME_TOLERANCE)) - 1;
      onExit.paid[slot] = step.level;
      onExit.discounted[slot] = covered ? step.level * discount(due) : 0;
      return;
    }
    // A flow is cut short by the exit; a payment on a date is lost unless it fell at the slot's start.
    const flows = step.flows && isRunning;
    const whole = step.level * (flows ? length : step.dates);
    const kept = flows ? step.level * delay : step.offset < TIME_TOLERANCE ? whole : 0;
    const factor = whole === 0 ? 0 : discount(time + (flows ? length / 2 : step.offset));
    onExit.paid[slot] = -yearly.paid[year] - kept;
    onExit.discounted[slot] = -yearly.discounted[year] - kept * factor;
    yearly.paid[year] += whole;
    yearly.discounted[year] += whole * factor;
  });
  if (leg.contingency === "death") return stream;
  slots.forEach(({ time }, slot) => {
    onExit.paid[slot] += yearly.paid[yearOf(time)];
    onExit.discounted[slot] += yearly.discounted[yearOf(time)];
  });
  return stream;
}
