import { indices, mergeSteps } from "../../../core/numerics/steps";
import { FORMATS, NEAR, NEVER } from "../cells";
import type { ListedTerms } from "../terms";
import { above, type ProjectionColumns } from "./columns";

/** A number as a formula, and what that gives now. */
export interface Live {
  readonly formula: string;
  readonly now: number;
}

/** Which cash flows count: those from a later valuation date on, and up to a horizon. */
export interface CashflowWindow {
  readonly at?: Live;
  readonly horizon?: Live;
}

type Times = (until: number) => readonly number[];

/** Dates `perYear` times a year from `origin`, as far as `end`. */
export function every(origin: number, perYear: number, end = Infinity): Times {
  return (until) => {
    const first = Math.max(0, Math.floor(-origin * perYear));
    const count = Math.ceil((Math.min(until, end) - origin) * perYear) + 1 - first;
    return indices(Math.max(0, count)).map((date) => origin + (first + date) / perYear);
  };
}

/**
 * The times of a projection's rows. A row ends wherever anything changes or falls due, so that every force and amount
 * is level within it and its sums are exact. Each part of the projection says where it needs a row to end.
 */
export class Clock {
  readonly year: string;
  readonly from: string;
  readonly to: string;
  readonly length: string;
  /** 1 from a later valuation date on; absent where the valuation is now. */
  readonly started?: string;
  /** The times after which each year is like the one before. */
  readonly settling: Live[] = [];
  private readonly cuts = new Map<string, Times>();

  constructor(
    private readonly columns: ProjectionColumns,
    private readonly terms: ListedTerms,
    readonly window: CashflowWindow,
  ) {
    this.year = columns.add("Year", FORMATS.whole, "");
    this.from = columns.add("From time", FORMATS.time, "", 0);
    this.to = columns.add("To time", FORMATS.time, "");
    this.length = columns.add("Length", FORMATS.time, `${this.to}-${this.from}`);
    columns.define(this.year, `INT(${this.from}+${NEAR})+1`);
    columns.define(this.from, above(this.to));
    this.cut(this.year, every(0, 1));
    const { at, horizon } = window;
    if (horizon) this.cutAt(horizon);
    if (!at) return;
    this.cutAt(at);
    this.settling.push(at);
    this.started = columns.add("Valuation has begun", FORMATS.whole, `IF(${this.isFrom(at.formula)},1,0)`);
  }

  /** Ends each row no later than `next`. `times` lists those ends as they are now, to count the rows. */
  cut(next: string, times: Times): void {
    this.cuts.set(next, times);
    this.columns.define(this.to, `MIN(${[...this.cuts.keys()].join(",")})`);
  }

  cutAt({ formula, now }: Live): void {
    this.cut(`IF(${this.isBefore(formula)},${formula},${NEVER})`, () => [now]);
  }

  /** Conditions on when the row starts. */
  isFrom(time: string): string {
    return `${this.from}>${time}-${NEAR}`;
  }

  isBefore(time: string): string {
    return `${this.from}<${time}-${NEAR}`;
  }

  /** A condition that the row's money counts, and that all of `conditions` hold. */
  counts(...conditions: string[]): string {
    const { at, horizon } = this.window;
    const all = [
      ...conditions,
      ...(at ? [this.isFrom(at.formula)] : []),
      ...(horizon ? [this.isBefore(horizon.formula)] : []),
    ];
    return all.length > 1 ? `AND(${all.join(",")})` : all[0];
  }

  /** The year of the policy, from 1. Rows then end on its anniversaries. */
  policyYear(): string {
    const { cells, policy } = this.terms;
    const year = this.columns.add("Policy year", FORMATS.whole, `INT(${cells.elapsed}+${this.from}+${NEAR})+1`);
    this.cut(`${year}-${cells.elapsed}`, every(-policy.elapsed, 1));
    return year;
  }

  /** Notes that something changes until a policy year is over. */
  settlesAfter(policyYears: number): void {
    const { cells, policy } = this.terms;
    this.settling.push({ formula: `${policyYears}-${cells.elapsed}`, now: policyYears - policy.elapsed });
  }

  /** A term's figure in the row: its cell, or its list's entry; undefined where the policy has no such term. */
  term(column: keyof ListedTerms["lists"]): string | undefined {
    const list = this.terms.lists[column];
    if (list) this.settlesAfter(list.years);
    return list ? list.inYear(this.policyYear()) : this.terms.cells[column];
  }

  /** How many rows it takes to reach a time. */
  rowsUntil(until: number): number {
    const ends = [...this.cuts.values()].flatMap((times) => times(until));
    return mergeSteps(
      [0],
      ends.filter((time) => time < until),
    ).length;
  }
}
