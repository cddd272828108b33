// Par swaps with the same key durations as a block. A swap that receives K a year until m is worth
// K Σₜ P(t) + P(m) − 1, and moves with no forward beyond m, so the notionals follow from the longest band down.
import { type Curve, discounter, refineCurve } from "../basis/curve";
import { indices, stepAt } from "../numerics/steps";
import { part, type Work } from "../numerics/work";
import { gradientOfBlock } from "../valuation/value";
import type { Hedge, HedgeSide } from "./hedge";
import { hedgeRatio } from "./ratio";

/** The notionals, receiving fixed, that move as each side's value does. The assurances are sized by the ratio. */
interface Swap {
  readonly maturity: number;
  readonly parRate: number;
  readonly annuities: number;
  readonly assurances: number;
}

/** `maturities` are ascending whole years. The swaps are priced on the annuities' curve. */
export function* swapsOf(hedge: Hedge, maturities: readonly number[]): Work<Swap[]> {
  const starts = [0, ...maturities.slice(0, -1)];
  const swaps = maturities.map((maturity) => parSwap(hedge.annuities.priced.curve, maturity, starts));
  function* notionalsOf({ policies, priced }: HedgeSide): Work<number[]> {
    const curve = refineCurve(priced.curve, starts);
    const { interest } = yield* gradientOfBlock(policies, { ...priced, curve }, { horizon: hedge.horizon });
    const left = starts.map(() => 0);
    interest.forEach((slope, step) => (left[stepAt(starts, curve.terms[step])] += slope));
    const notionals = starts.map(() => 0);
    for (let last = swaps.length - 1; last >= 0; last--) {
      notionals[last] = left[last] && left[last] / swaps[last].slopes[last];
      for (let band = 0; band < last; band++) left[band] -= notionals[last] * swaps[last].slopes[band];
    }
    return notionals;
  }
  const ratio = yield* part(hedgeRatio(hedge), 0, 3);
  const annuities = yield* part(notionalsOf(hedge.annuities), 1, 3);
  const assurances = yield* part(notionalsOf(hedge.assurances), 2, 3);
  return maturities.map((maturity, index) => ({
    maturity,
    parRate: swaps[index].rate,
    annuities: annuities[index],
    assurances: ratio * assurances[index],
  }));
}

/** The fixed rate at which a swap of 1 is worth nothing, and its derivative in a shift of each band's forwards. */
function parSwap(curve: Curve, maturity: number, starts: readonly number[]): { rate: number; slopes: number[] } {
  const discount = discounter(curve);
  const factors = indices(maturity).map((year) => discount(year + 1));
  const rate = (1 - factors[maturity - 1]) / factors.reduce((sum, factor) => sum + factor);
  const values = factors.map((factor, year) => factor * (year + 1 === maturity ? 1 + rate : rate));
  const slopes = starts.map((start, band) => {
    const yearsInBand = (time: number): number => Math.max(0, Math.min(time, starts[band + 1] ?? Infinity) - start);
    return values.reduce((sum, value, year) => sum - value * yearsInBand(year + 1), 0);
  });
  return { rate, slopes };
}
