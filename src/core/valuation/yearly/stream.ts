// Money on dates that is paid while one life, or each of two, stays in force: Σ level(t) · e^(−∫F), where F is the sum of
// their forces and δ. While F is constant the terms fall by e^(−F·period) from one date to the next. Where it changes by ΔF,
// a time u before a date, that date takes a further e^(−ΔF·u). Every year is cut at the same points, so each cut keeps its
// date and its u from year to year.
import { quickDecay, slightDecay } from "../../numerics/exponential";
import { LIMITS } from "../../limits";
import { Calendar } from "./calendar";
import type { YearlyGrid } from "./grid";
import type { LaterValues } from "./later";
import { Ledger } from "./ledger";
import { NO_YEAR, type YearlyLife } from "./life";
import type { Powers } from "./powers";

const NEVER = -1;

// Once money is known to fade, a year that adds less than this share leaves only rounding to come. Derivatives weigh
// far money by its distance, so ledgers are kept for longer.
const [FADED, FADED_IN_LEDGERS] = [1e-15, 1e-18];

/** For each date in a year, the next at which something changes. */
const stops = new Int32Array(LIMITS.frequency + 1);

/** Sums streams on the dates of its calendar. Its owner reuses it from leg to leg. */
export class StreamSums {
  readonly calendar = new Calendar();
  grid!: YearlyGrid;
  /** Whether the ledgers are kept. */
  keeps = false;
  /** If set, and no ledgers are kept, each year's money is booked to it. */
  later: LaterValues | undefined;
  /** All the money, and its derivative in a blend's share. */
  readonly all = new Ledger();
  drift = 0.5;
  /** What the next stream's money is multiplied by in the ledgers. */
  weight = 0.5;
  /** The year from which the present stream's money is sure to fade. */
  private fadesFrom = 0;

  /** The value of the dates from `from` to before `to`, while a life is in force. */
  ofOne(life: YearlyLife, ledger: Ledger | undefined, from: number, to: number): number {
    if (to <= from) return 0;
    this.fadesFrom = life.fadesFrom;
    if (life.settlesIn < NO_YEAR) return this.withTail(life, ledger, undefined, undefined, from, to);
    return this.sumOne(life, ledger, from, to);
  }

  /** The same while a spouse lives too. */
  ofBoth(life: YearlyLife, ledger: Ledger, spouse: YearlyLife, theirs: Ledger, from: number, to: number): number {
    if (to <= from) return 0;
    this.fadesFrom = Math.min(life.fadesFrom, spouse.fadesFrom);
    if (Math.max(life.settlesIn, spouse.settlesIn) < NO_YEAR)
      return this.withTail(life, ledger, spouse, theirs, from, to);
    return this.sumTwo(life, ledger, spouse, theirs, from, to);
  }

  /**
   * Once no force changes again, each year's money is q times the last's. One year then stands for all the rest, at
   * 1 / (1 − q) times its size and on average q / (1 − q) years late.
   */
  private withTail(
    life: YearlyLife,
    ledger: Ledger | undefined,
    spouse: YearlyLife | undefined,
    theirs: Ledger | undefined,
    from: number,
    to: number,
  ): number {
    const { calendar, weight } = this;
    const { frequency } = calendar;
    const sum = (start: number, end: number): number =>
      spouse ? this.sumTwo(life, ledger!, spouse, theirs!, start, end) : this.sumOne(life, ledger, start, end);
    const year = Math.max(life.settlesIn, spouse?.settlesIn ?? 0, calendar.yearOf(from) + 2);
    if ((year + 2) * frequency > to) return sum(from, to);
    const force = life.forces[2 * year] + life.lapse + this.grid.interest[year] + (spouse?.forces[2 * year] ?? 0);
    const ratio = calendar.growthIn(year) * Math.exp(-force);
    const head = sum(from, year * frequency);
    this.weight = weight / (1 - ratio);
    const tail = sum(year * frequency, (year + 1) * frequency) / (1 - ratio);
    this.weight = weight;
    if (this.keeps) {
      const lead = (-weight * tail * ratio) / (1 - ratio);
      for (const each of [this.all, ledger, theirs]) each?.addLead(year, lead);
    }
    return head + tail;
  }

  private sumOne(life: YearlyLife, ledger: Ledger | undefined, from: number, to: number): number {
    const { calendar, grid } = this;
    const last = calendar.yearOf(to - 1);
    const powers = life.decrements ? undefined : grid.powersOf(life.cohort, calendar.frequency, life.lapse, last);
    if (this.keeps) this.reach(to, ledger);
    if (!powers) return this.sumByDate(life, ledger, undefined, undefined, from, to);
    return this.keeps ? this.keepTabled(life, ledger, powers, from, to) : this.sumTabled(life, powers, from, to);
  }

  private sumTwo(
    life: YearlyLife,
    ledger: Ledger,
    spouse: YearlyLife,
    theirs: Ledger,
    from: number,
    to: number,
  ): number {
    if (this.keeps) {
      this.reach(to, ledger);
      this.reach(to, theirs);
    }
    if (this.keeps || life.decrements) return this.sumByDate(life, ledger, spouse, theirs, from, to);
    const { calendar, grid } = this;
    const { frequency } = calendar;
    const [first, end] = [calendar.yearOf(from + frequency - 1), calendar.yearOf(to)];
    const ours = end > first ? grid.powersOf(life.cohort, frequency, life.lapse, end) : undefined;
    const spouses = ours && grid.powersOf(spouse.cohort, frequency, 0, end);
    if (!ours || !spouses) return this.sumByDate(life, ledger, spouse, theirs, from, to);
    const head = from < first * frequency ? this.sumByDate(life, ledger, spouse, theirs, from, first * frequency) : 0;
    const tail = end * frequency < to ? this.sumByDate(life, ledger, spouse, theirs, end * frequency, to) : 0;
    return head + this.sumBoth(life, ours, spouse, spouses, first, end) + tail;
  }

  /** Whole years on two lives, for the value alone. Each life's ratio is looked up, and holds the discount once. */
  private sumBoth(
    life: YearlyLife,
    ours: Powers,
    spouse: YearlyLife,
    theirs: Powers,
    first: number,
    end: number,
  ): number {
    const { calendar, later, fadesFrom } = this;
    const { frequency, phase, riseDate } = calendar;
    const { interest } = this.grid;
    const isLifeFirst = life.firstCut <= spouse.firstCut;
    const { forces: early, firstCut: earlyCut } = isLifeFirst ? life : spouse;
    const { forces: late, firstCut: lateCut } = isLifeFirst ? spouse : life;
    const { sums: earlySums, width: earlyRow } = isLifeFirst ? ours : theirs;
    const { sums: lateSums, width: lateRow } = isLifeFirst ? theirs : ours;
    const { accruals } = ours;
    const earlyDate = calendar.dateAfter(earlyCut);
    const lateDate = calendar.dateAfter(lateCut);
    const earlyWait = calendar.timeOf(earlyDate) - earlyCut;
    const lateWait = calendar.timeOf(lateDate) - lateCut;
    let weight = this.opening(first, life, spouse);
    let force = -life.lapse;
    let value = 0;
    for (let year = first; year < end; year++) {
      const earlyYoung = early[2 * year];
      const lateYoung = late[2 * year];
      const earlyRise = early[2 * year + 1] - earlyYoung;
      const lateRise = late[2 * year + 1] - lateYoung;
      const opening = earlyYoung + lateYoung + interest[year];
      const accrual = accruals[year];
      const growth = calendar.growthIn(year);
      const lateRatio = lateSums[lateRow + 4 * year + 1] * accrual;
      const earlyRatio = earlySums[earlyRow + 4 * year + 3];
      weight *= slightDecay((opening - force) * phase);
      force = opening + earlyRise + lateRise;
      let money = 0;
      let unrisen = 0;
      let date = 0;
      for (const ratio = earlySums[earlyRow + 4 * year + 1] * lateRatio; date < earlyDate; date++, weight *= ratio) {
        if (date === riseDate) unrisen = money;
        money += weight;
      }
      weight *= slightDecay(earlyRise * earlyWait);
      for (const ratio = earlyRatio * lateRatio; date < lateDate; date++, weight *= ratio) {
        if (date === riseDate) unrisen = money;
        money += weight;
      }
      weight *= slightDecay(lateRise * lateWait);
      for (
        const ratio = earlyRatio * lateSums[lateRow + 4 * year + 3] * accrual;
        date < frequency;
        date++, weight *= ratio
      ) {
        if (date === riseDate) unrisen = money;
        money += weight;
      }
      money = unrisen + growth * (money - unrisen);
      value += money;
      if (later) later.book(year, money);
      if (year >= fadesFrom && money / value < FADED) break;
      weight *= growth;
    }
    return value;
  }

  private reach(to: number, ledger: Ledger | undefined): void {
    const time = this.calendar.timeOf(to - 1);
    const year = this.calendar.yearOf(to - 1);
    this.all.reach(time, year);
    ledger?.reach(time, year);
  }

  /** The level at the start of a year, times the chance of reaching it and its discount factor. */
  private opening(year: number, life: YearlyLife, spouse?: YearlyLife): number {
    const { at, discounts } = this.grid;
    const level = this.calendar.levelAt(year);
    if (year === at) return level;
    return level * Math.exp(-discounts[year] - life.exposure(at, year) - (spouse ? spouse.exposure(at, year) : 0));
  }

  /** Each year is two geometric series, before the birthday and after it, whose sums and powers are looked up. */
  private sumTabled(life: YearlyLife, { sums, width }: Powers, from: number, to: number): number {
    const { calendar, later, fadesFrom } = this;
    const { frequency, phase, riseDate } = calendar;
    const { forces, firstCut } = life;
    const { interest } = this.grid;
    const birthday = calendar.dateAfter(firstCut);
    const wait = calendar.timeOf(birthday) - firstCut;
    const youngRow = birthday * width;
    const oldRow = (frequency - birthday) * width + 2;
    const risesYoung = riseDate <= birthday;
    const riseRow = risesYoung ? riseDate * width : (riseDate - birthday) * width + 2;
    const first = calendar.yearOf(from);
    const last = calendar.yearOf(to - 1);
    let weight = this.opening(first, life);
    let force = -life.lapse;
    let value = 0;
    for (let year = first; year <= last; year++) {
      const young = forces[2 * year];
      const old = forces[2 * year + 1];
      const discount = interest[year];
      weight *= slightDecay((young + discount - force) * phase);
      force = old + discount;
      const place = 4 * year;
      const youngSum = sums[youngRow + place];
      const aged = sums[youngRow + place + 1] * slightDecay((old - young) * wait);
      const unrisen = risesYoung ? sums[riseRow + place] : youngSum + aged * sums[riseRow + place];
      const growth = calendar.growthIn(year);
      let money = unrisen + growth * (youngSum + aged * sums[oldRow + place] - unrisen);
      if (year === first || year === last) {
        // The year's dates before `to`, less those before `from`.
        for (let side = 0; side < 2; side++) {
          const dates = (side === 0 ? to : from) - year * frequency;
          if (dates <= 0 || dates >= frequency) continue;
          const level =
            dates <= birthday
              ? sums[dates * width + place]
              : youngSum + aged * sums[(dates - birthday) * width + place + 2];
          const risen = dates <= riseDate ? level : unrisen + growth * (level - unrisen);
          money = side === 0 ? risen : money - risen;
        }
      }
      value += weight * money;
      if (later) later.book(year, weight * money);
      if (year >= fadesFrom && (weight * money) / value < FADED) break;
      weight *= growth * aged * sums[oldRow + place + 1];
    }
    return value;
  }

  /** The same, with the ledgers. */
  private keepTabled(life: YearlyLife, ledger: Ledger | undefined, powers: Powers, from: number, to: number): number {
    const { calendar, all, fadesFrom, weight: share } = this;
    const { frequency, period, phase, riseDate } = calendar;
    const { forces, firstCut } = life;
    const { interest } = this.grid;
    const { sums, width } = powers;
    const moments = powers.moments();
    const birthday = calendar.dateAfter(firstCut);
    const wait = calendar.timeOf(birthday) - firstCut;
    const first = calendar.yearOf(from);
    const last = calendar.yearOf(to - 1);
    const drifts = calendar.leg.rises?.drifts !== undefined;
    let drift = calendar.driftAt(first);
    let weight = this.opening(first, life);
    let force = -life.lapse;
    let value = 0;
    let drifted = 0;
    for (let year = first; year <= last; year++) {
      const young = forces[2 * year];
      const old = forces[2 * year + 1];
      const discount = interest[year];
      weight *= slightDecay((young + discount - force) * phase);
      force = old + discount;
      const place = 4 * year;
      const youngPlace = birthday * width + place;
      const youngSum = sums[youngPlace];
      const youngMoment = moments[youngPlace >> 1];
      const aged = sums[youngPlace + 1] * slightDecay((old - young) * wait);
      const growth = calendar.growthIn(year);
      const low = year === first ? from - year * frequency : 0;
      const high = year === last ? to - year * frequency : frequency;
      const rise = Math.max(low, Math.min(high, riseDate));
      // The year is growth × its first `high` dates, plus (1 − growth) × its first `rise`, less its first `low`.
      let money = 0;
      let moment = 0;
      let lead = 0;
      let unrisen = 0;
      for (let term = 0; term < 3; term++) {
        const dates = term === 0 ? high : term === 1 ? rise : low;
        if (dates === 0) break;
        const factor = term === 0 ? growth : term === 1 ? 1 - growth : -1;
        let sum: number;
        if (dates <= birthday) {
          sum = sums[dates * width + place];
          const own = moments[(dates * width + place) >> 1];
          moment += factor * (own + (frequency - dates) * sum);
          lead += factor * ((own + (birthday - dates) * sum) * period - sum * wait);
        } else {
          const oldPlace = (dates - birthday) * width + place + 2;
          sum = youngSum + aged * sums[oldPlace];
          const own = youngMoment + (dates - birthday) * youngSum + aged * moments[oldPlace >> 1];
          moment += factor * (own + (frequency - dates) * sum);
          lead += factor * (youngMoment * period - youngSum * wait);
        }
        money += factor * sum;
        if (term > 0) unrisen += term === 1 ? sum : -sum;
      }
      value += weight * money;
      drifted += weight * money * drift;
      if (drifts) {
        drifted += weight * (money - unrisen) * calendar.driftIn(year);
        drift += calendar.driftIn(year);
      }
      const kept = share * weight;
      const closing = kept * (moment * period - money * phase);
      all.add(year, kept * money, 0, 0, closing);
      ledger?.add(year, kept * money, kept * lead, 0, closing);
      if (year >= fadesFrom && (weight * money) / value < FADED_IN_LEDGERS) break;
      weight *= growth * aged * sums[(frequency - birthday) * width + place + 3];
    }
    this.drift += share * drifted;
    return value;
  }

  private sumByDate(
    life: YearlyLife,
    ledger: Ledger | undefined,
    spouse: YearlyLife | undefined,
    theirs: Ledger | undefined,
    from: number,
    to: number,
  ): number {
    const { calendar, keeps, all, fadesFrom, weight: share } = this;
    const { frequency, period, phase, riseDate } = calendar;
    const { forces, pieces, lapse } = life;
    const { interest } = this.grid;
    const spouseForces = (spouse ?? life).forces;
    const firstDate = calendar.dateAfter(life.firstCut);
    const firstWait = calendar.timeOf(firstDate) - life.firstCut;
    const secondDate = pieces === 3 ? calendar.dateAfter(life.secondCut) : NEVER;
    const secondWait = calendar.timeOf(secondDate) - life.secondCut;
    const spouseDate = spouse ? calendar.dateAfter(spouse.firstCut) : NEVER;
    const spouseWait = spouse ? calendar.timeOf(spouseDate) - spouse.firstCut : 0;
    for (let date = frequency - 1, stop = frequency; date >= 0; date--) {
      stops[date] = stop;
      if (date === firstDate || date === secondDate || date === spouseDate || date === riseDate) stop = date;
    }
    const first = calendar.yearOf(from);
    const last = calendar.yearOf(to - 1);
    let drift = keeps ? calendar.driftAt(first) : 0;
    let weight = this.opening(first, life, spouse);
    let force = 0;
    let value = 0;
    for (let year = first; year <= last; year++) {
      const opening = forces[pieces * year] + lapse + interest[year] + (spouse ? spouseForces[2 * year] : 0);
      weight *= slightDecay((opening - force) * phase);
      force = opening;
      const low = year === first ? from - year * frequency : 0;
      const high = year === last ? to - year * frequency : frequency;
      let edge = low > 0 ? low : high;
      let money = 0;
      let moment = 0;
      let firstLead = 0;
      let secondLead = 0;
      let spouseLead = 0;
      let unrisen = 0;
      for (let date = 0; ;) {
        if (date === edge) {
          // The dates before `from` are walked and then forgotten, and those from `to` on are worth nothing.
          if (date === low) money = moment = firstLead = secondLead = spouseLead = unrisen = 0;
          else if (year === last) weight = 0;
          edge = date === low ? high : frequency;
        }
        if (date === firstDate) {
          const change = forces[pieces * year + 1] - forces[pieces * year];
          weight *= slightDecay(change * firstWait);
          force += change;
          firstLead = moment * period - money * firstWait;
        }
        if (date === secondDate) {
          const change = forces[3 * year + 2] - forces[3 * year + 1];
          weight *= slightDecay(change * secondWait);
          force += change;
          secondLead = moment * period - money * secondWait;
        }
        if (date === spouseDate) {
          const change = spouseForces[2 * year + 1] - spouseForces[2 * year];
          weight *= slightDecay(change * spouseWait);
          force += change;
          spouseLead = moment * period - money * spouseWait;
        }
        if (date === riseDate) {
          weight *= calendar.growthIn(year);
          unrisen = money;
        }
        if (date === frequency) break;
        const ratio = quickDecay(force * period);
        for (const stop = Math.min(edge, stops[date]); date < stop; date++) {
          money += weight;
          moment += money;
          weight *= ratio;
        }
      }
      value += money;
      this.later?.book(year, money);
      if (year >= fadesFrom && money / value < (keeps ? FADED_IN_LEDGERS : FADED)) break;
      if (!keeps) continue;
      const rise = calendar.driftIn(year);
      this.drift += share * (money * drift + (money - unrisen) * rise);
      drift += rise;
      const closing = share * (moment * period - money * phase);
      all.add(year, share * money, 0, 0, closing);
      ledger?.add(year, share * money, share * firstLead, share * secondLead, closing);
      theirs?.add(year, share * money, share * spouseLead, 0, closing);
    }
    return value;
  }
}
