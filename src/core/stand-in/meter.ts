import type { Work } from "../numerics/work";

/** The progress of work whose steps differ in cost, and whose plan may change on the way. It never goes back. */
export class Meter {
  private done = 0;
  private left = 1;

  /** Says what the rest of the work is now expected to cost. */
  expect(cost: number): void {
    this.left = cost;
  }

  /** Runs one step. Past the plan, each takes a tenth of what remains, unless it is the last. */
  *spend<Result>(work: Work<Result>, cost: number, isLast = false): Work<Result> {
    const from = this.done;
    const span = (1 - from) * (isLast ? 1 : cost < 0.9 * this.left ? cost / this.left : 0.1);
    this.left -= cost;
    this.done += span;
    for (let next = work.next(); ; next = work.next()) {
      yield from + span * (next.done ? 1 : next.value);
      if (next.done) return next.value;
    }
  }
}
