// The force that a life aged x meets at time t: μ(x + t, ⌊t⌋).
import { type Mortality, yearCount } from "../../basis/mortality";
import { TIME_TOLERANCE, stepAt } from "../../numerics/steps";
import { refuse, show } from "../../refusal";
import { policyNamed } from "../../policy/policy";

/** A life moving through its mortality table: down on birthdays, and across on the valuation date's anniversaries. */
export class AgeingLife {
  /** The index of the present force in the table's `forces`. */
  cell = 0;
  force = 0;
  /** The time, in years from now, at which the force next changes. */
  nextChange = 0;
  private step: number;
  private year: number;
  private readonly lastYear: number;

  constructor(
    private readonly table: Mortality,
    private readonly age: number,
    time: number,
  ) {
    this.lastYear = yearCount(table) - 1;
    this.step = stepAt(table.ages, age + time);
    this.year = Math.min(this.lastYear, Math.floor(time + TIME_TOLERANCE));
    this.moveTo(time);
  }

  /** Moves forward to `time`. */
  moveTo(time: number): void {
    const { ages, forces } = this.table;
    const lastStep = ages.length - 1;
    while (this.step < lastStep && ages[this.step + 1] - this.age <= time + TIME_TOLERANCE) this.step++;
    while (this.year < this.lastYear && this.year + 1 <= time + TIME_TOLERANCE) this.year++;
    this.cell = this.year * ages.length + this.step;
    this.force = forces[this.cell];
    const birthday = this.step < lastStep ? ages[this.step + 1] - this.age : Infinity;
    this.nextChange = this.year < this.lastYear && this.year + 1 < birthday ? this.year + 1 : birthday;
  }

  /** Whether the table closed on this life before `time`, the time that it has moved to. */
  hasDied(time: number): boolean {
    if (this.force !== Infinity) return false;
    const closing = this.table.ages[this.step] - this.age;
    const closedByAge = this.table.forces[this.step] === Infinity;
    return Math.max(0, closing, closedByAge ? 0 : this.year) < time - TIME_TOLERANCE;
  }

  /** Refuses to follow the life until `time` on a table that looks cut short. */
  checkReach(time: number, row: number): void {
    const { stopsAt, ages, ageless, argument } = this.table;
    if (stopsAt === undefined || this.age + time <= stopsAt + TIME_TOLERANCE) return;
    const policy = policyNamed({ row });
    if (ageless) {
      refuse(
        argument,
        `the list of forces stops after ${show(stopsAt)} years at a low one, but ${policy} runs past its end; ` +
          "extend it to the oldest ages or give a shorter term.",
      );
    }
    const last = show(ages[ages.length - 1]);
    refuse(
      argument,
      `the table stops at age ${last}, whose rate holds up to ${show(stopsAt)}, but ${policy} runs past it; ` +
        "give the whole table or a shorter term, or extend the table.",
      "cut-short",
    );
  }
}
