// From the Longevity Hedge Ratio, a multiple of the assurances as given, to amounts of cover.
import { refuse } from "../refusal";
import type { Totals } from "../valuation/totals";
import type { BySide } from "./hedge";

/** What a side holds: a year's annuities, or the sum assured after any retention. */
export interface Holding extends Totals {
  /** Whether the ratio was found for an amount of 1, as for a bare age, and not for the whole of `amount`. */
  readonly isUnit: boolean;
}

/** How much cover the annuities need, against what is held. */
export interface Sizing extends BySide<Totals> {
  /** For a block of assurances, the multiple of it that is needed. For a bare age, cover per 1 a year of annuity. */
  readonly ratio: number;
  /** What turns the Longevity Hedge Ratio of the sides as given into `ratio`. */
  readonly scale: number;
  /** The multiple of the assurances as given that hedges all the annuities. */
  readonly multiple: number;
  readonly needed: number;
  readonly held: number;
  /** The share of the annuities' loss under the stress that the cover held repays. */
  readonly share: number;
}

export function sizingOf(lhr: number, { annuities, assurances }: BySide<Holding>): Sizing {
  if (lhr < 0) {
    refuse(
      "assurances",
      "they move the same way as the annuities, so no amount of them is a hedge; check each product.",
    );
  }
  const held = assurances.amount;
  if (!assurances.isUnit && held === 0) refuse("assurances", "they hold no cover on death; check their product.");
  if (annuities.amount === 0) refuse("annuities", "they hold no annuity in force; check their product.");

  const annuityUnits = annuities.isUnit ? annuities.amount : 1;
  const multiple = lhr * annuityUnits;
  const needed = assurances.isUnit ? multiple : multiple * held;
  const scale = assurances.isUnit ? annuityUnits / annuities.amount : annuityUnits;
  return { annuities, assurances, ratio: lhr * scale, scale, multiple, needed, held, share: held / needed };
}
