import { quantile, sorted } from "../../../src/core/numerics/statistics";

/** The share of a sample in each of some equal bins, by their middles; undefined where it does not vary. */
export function histogramOf(sample: readonly number[], reach: number): { x: number[]; shares: number[] } | undefined {
  const ascending = sorted(sample);
  // A few wild scenarios would squeeze the picture, so it ends near the extremes, but leaves room to label `reach`.
  const low = quantile(ascending, 0.0002);
  const high = Math.max(quantile(ascending, 0.9998), reach + 0.3 * (reach - low));
  if (!(high > low)) return undefined;
  const width = roundAbove((high - low) / Math.min(50, 2 * Math.cbrt(sample.length)));
  const [first, last] = [Math.floor(low / width), Math.ceil(high / width)];
  const counts = new Array<number>(last - first + 1).fill(0);
  for (const value of sample) {
    const bin = Math.round(value / width);
    if (bin >= first && bin <= last) counts[bin - first]++;
  }
  return { x: counts.map((_, bin) => (first + bin) * width), shares: counts.map((count) => count / sample.length) };
}

/** The next number of the kind 1, 2, 2.5, 5, 10 ..., so that the axis reads well. */
function roundAbove(size: number): number {
  const unit = 10 ** Math.floor(Math.log10(size));
  return unit * ([1, 2, 2.5, 5].find((multiple) => multiple * unit >= size) ?? 10);
}
