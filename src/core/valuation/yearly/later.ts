// A policy's value in each later year, if it is still in force then. A stream's value at the start of year t is today's
// value of its money from then on, divided by the chance that its lives reach t and by the discount factor.
import { TIME_TOLERANCE } from "../../numerics/steps";
import type { YearlyLife } from "./life";

/** Adds up the later values of a block's streams, still discounted to today. */
export class LaterValues {
  readonly sums: Float64Array;
  /** Today's value of the present stream's money in each year. The last holds all the later years too. */
  readonly money: Float64Array;
  /** One over the chance that the life, or the spouse, is in force at each year. */
  readonly life: Float64Array;
  readonly spouse: Float64Array;
  /** The lives that the present policy stands for. */
  count = 0.5;

  constructor(readonly years: number) {
    [this.sums, this.money, this.life, this.spouse] = [0, 1, 2, 3].map(() => new Float64Array(years + 1));
  }

  follow({ forces, pieces, firstCut, secondCut, lapse }: YearlyLife, inverses: Float64Array): void {
    inverses[0] = 1;
    for (let year = 0, exposure = 0; year < this.years; year++) {
      const piece = pieces * year;
      exposure += lapse + forces[piece] * firstCut + forces[piece + 1] * (secondCut - firstCut);
      exposure += forces[piece + pieces - 1] * (1 - secondCut);
      inverses[year + 1] = Math.exp(exposure);
    }
  }

  book(year: number, money: number): void {
    this.money[year < this.years ? year : this.years] += money;
  }

  /** Takes `weight` times the money booked, as a stream on the lives with these inverses. */
  take(weight: number, one: Float64Array, other?: Float64Array): void {
    const { money, sums } = this;
    for (let year = this.years, tail = 0; year >= 0; year--) {
      tail += money[year];
      money[year] = 0;
      if (tail !== 0) sums[year] += this.count * weight * tail * one[year] * (other ? other[year] : 1);
    }
  }

  /** The same for guaranteed dates, which are paid in full if the life reaches `start`, and if not at the `reversion`. */
  takeGuaranteed(start: number, reached: number, reversion?: number): void {
    const { money, sums, life, spouse } = this;
    for (let year = this.years, tail = 0; year >= 0; year--) {
      tail += money[year];
      money[year] = 0;
      const chance = year < start - TIME_TOLERANCE ? reached * life[year] : 1;
      const weight = reversion === undefined ? chance : reversion * (1 - chance) * spouse[year];
      if (tail !== 0) sums[year] += this.count * weight * tail;
    }
  }
}
