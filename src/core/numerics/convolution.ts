// The convolution of e^(−rate·t) over several rates. Up to its sign, it is the divided difference of e^(−rate·t) in the
// rate.
import { decay } from "./exponential";

// Up to this spread of rate × length the series is short; beyond it the recursion loses no digits to speak of.
const SERIES_SPREAD = 4;

/**
 * The weight, at t = `length`, of passing in turn through states that decay at the `rates`. It stays exact where rates
 * are equal, nearly equal, zero or negative.
 */
export function convolveDecays(rates: readonly number[], length: number): number {
  if (rates.length === 1) return decay(rates[0] * length);
  const [low, high] = [Math.min(...rates), Math.max(...rates)];
  if ((high - low) * length <= SERIES_SPREAD) return series(rates, high, length);
  const without = (rate: number): number[] => rates.filter((_, index) => index !== rates.indexOf(rate));
  return (convolveDecays(without(high), length) - convolveDecays(without(low), length)) / (high - low);
}

/** Taylor's series about the highest rate, in which every term is positive. */
function series(rates: readonly number[], high: number, length: number): number {
  const count = rates.length;
  let factor = decay(high * length);
  for (let order = 1; order < count; order++) factor *= length / order;
  // terms[i] sums all products of `degree` of the first i + 1 gaps below the highest rate, over a factorial.
  const terms = rates.map(() => 1);
  let sum = 1;
  for (let degree = 1; terms[count - 1] > 1e-17 * sum; degree++) {
    const scale = length / (degree + count - 1);
    let running = 0;
    for (let index = 0; index < count; index++) {
      running += (high - rates[index]) * scale * terms[index];
      terms[index] = running;
    }
    sum += running;
  }
  return factor * sum;
}
