import { FORMATS } from "../cells";
import type { Context } from "./context";

const { rate: RATE, time: TIME } = FORMATS;

/** A time at which money is paid, seen from the valuation date. */
export interface Moment {
  /** Years from now, and from the valuation date. */
  readonly time: string;
  readonly delay: string;
  /** The force of interest summed over the delay, and the discount factor. */
  readonly integral: string;
  readonly discount: string;
}

/** Money that flows through a row at 1 a year while it runs down at some force, valued at the row's start. */
export interface Flow {
  readonly years: string;
  /** Its mean time after the row's start. */
  wait(): string;
}

export interface Discounting {
  readonly force: string;
  readonly atStart: Moment;
  at(name: string, time: string): Moment;
  /** A flow that runs down by interest and `forces`, and stops at once unless all of `lives` are numbers. */
  flow(name: string, forces: readonly string[], lives: readonly string[]): Flow;
}

export function addDiscounting({ columns, clock, basis: { interest } }: Context): Discounting {
  const { from, length, window } = clock;
  const { terms } = interest;
  if (terms.length > 1) clock.cut(interest.until(from), () => terms);
  clock.settling.push({ formula: String(terms[terms.length - 1]), now: terms[terms.length - 1] });
  const force = columns.add("Force of interest δ", RATE, interest.force(from));
  const at = (name: string, time: string): Moment => {
    const date = window.at?.formula;
    const whole = interest.integral(time);
    const integral = columns.add(`∫δ to ${name}`, RATE, date ? `${whole}-(${interest.integral(date)})` : whole);
    const discount = columns.add(`Discount to ${name}`, RATE, `EXP(-${integral})`);
    return { time, delay: date ? `(${time}-${date})` : time, integral, discount };
  };
  return {
    force,
    atStart: at("its start", from),
    at,
    // The integral of exp(−zt) over the row, and its mean time. Near z = 0 both are series, which lose no digits.
    flow(name, forces, lives) {
      const z = columns.add(`Decay ${name}`, RATE, `(${[force, ...forces].join("+")})*${length}`);
      const lasting = (text: string): string =>
        lives.length > 0 ? `IF(COUNT(${lives.join(",")})=${lives.length},${text},0)` : text;
      const years = `${length}*IF(ABS(${z})<0.001,1-${z}/2+${z}^2/6-${z}^3/24,(1-EXP(-${z}))/${z})`;
      const wait = `${length}*IF(ABS(${z})<0.01,1/2-${z}/12+${z}^3/720,1/${z}-EXP(-${z})/(1-EXP(-${z})))`;
      return {
        years: columns.add(`Discounted years ${name}`, RATE, lasting(years)),
        wait: () => columns.add(`Mean wait ${name}`, TIME, lasting(wait)),
      };
    },
  };
}
