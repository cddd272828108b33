// Sample statistics, defined as Excel defines them.

/** The mean of a sample. */
export function mean(sample: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < sample.length; index++) sum += sample[index];
  return sum / sample.length;
}

/** The sample covariance, with n − 1 below the line; 0 for a single pair. */
export function covariance(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const firstMean = mean(first);
  const secondMean = mean(second);
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += (first[index] - firstMean) * (second[index] - secondMean);
  return sum / Math.max(1, first.length - 1);
}

/** The sample standard deviation, as Excel's STDEV.S. */
export function deviation(sample: ArrayLike<number>): number {
  return Math.sqrt(covariance(sample, sample));
}

/** Pearson's correlation; 0 where either sample does not vary. */
export function correlation(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const scale = deviation(first) * deviation(second);
  return scale === 0 ? 0 : Math.max(-1, Math.min(1, covariance(first, second) / scale));
}

/** A copy of a sample in ascending order. */
export function sorted(sample: ArrayLike<number>): Float64Array {
  return Float64Array.from(sample).sort();
}

/** The quantile of an ascending sample, interpolated as Excel's PERCENTILE.INC. */
export function quantile(ascending: ArrayLike<number>, probability: number): number {
  const position = probability * (ascending.length - 1);
  const below = Math.floor(position);
  const above = Math.min(below + 1, ascending.length - 1);
  return ascending[below] + (position - below) * (ascending[above] - ascending[below]);
}
