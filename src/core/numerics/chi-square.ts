// The noncentral chi-square law, as a Poisson mixture of central ones. It is the law of a later rate under CIR.
import { normalDraw, normalQuantile } from "./normal";
import type { Random } from "./random";

// The noncentral chi-square law: the sum of `degrees` squared normals whose squared means add up to `shift`.

/** An exact draw that rises with the standard normal `shock`, so that it can be correlated with other draws. */
export function noncentralChiSquareDraw(degrees: number, shift: number, shock: number, random: Random): number {
  // The law is a chi-square with 2 more degrees for each Poisson event before `shift`. Wait for the first event.
  const left = shift + 2 * Math.log(random());
  const central = 2 * gammaDraw(degrees / 2, random);
  return left <= 0 ? central : central + (shock + Math.sqrt(left)) ** 2 + normalDraw(random) ** 2;
}

/** The method of Marsaglia and Tsang (2000). */
function gammaDraw(shape: number, random: Random): number {
  if (shape < 1) return shape === 0 ? 0 : gammaDraw(shape + 1, random) * random() ** (1 / shape);
  const mode = shape - 1 / 3;
  for (;;) {
    const normal = normalDraw(random);
    const offset = normal / Math.sqrt(9 * mode);
    const excess = offset * (3 + offset * (3 + offset));
    if (Math.log(random()) < normal ** 2 / 2 + mode * (Math.log1p(excess) - excess)) return mode * (1 + excess);
  }
}

// From this mean on, the Cornish-Fisher series is within about 1e-8 of the quantile, and the exact sum grows long.
const NEARLY_NORMAL = 5000;

/** The point below which a draw falls with the given probability. */
export function noncentralChiSquareQuantile(probability: number, degrees: number, shift: number): number {
  const mean = degrees + shift;
  const deviation = Math.sqrt(2 * (degrees + 2 * shift));
  if (mean > NEARLY_NORMAL) {
    const z = normalQuantile(probability);
    const skew = (8 * (degrees + 3 * shift)) / deviation ** 3;
    const excess = (48 * (degrees + 4 * shift)) / deviation ** 4;
    const bend = (skew * (z * z - 1)) / 6 + (excess * z * (z * z - 3)) / 24 - (skew ** 2 * z * (2 * z * z - 5)) / 36;
    return mean + deviation * (z + bend);
  }
  let [low, high] = [0, mean + 10 * deviation + 100];
  for (let round = 0; round < 60; round++) {
    const middle = (low + high) / 2;
    if (distribution(middle, degrees, shift) < probability) low = middle;
    else high = middle;
  }
  return low;
}

/** The Poisson mixture of incomplete gamma series, gathered into one sum of positive terms. */
function distribution(point: number, degrees: number, shift: number): number {
  const [half, events] = [point / 2, shift / 2];
  const first = Math.max(0, Math.floor(events - 10 * Math.sqrt(events)));
  const last = half - degrees / 2 + 10 * Math.sqrt(half) + 30;
  let logPoisson = logPoissonTerm(first, events);
  let logTerm = logPoissonTerm(degrees / 2 + first, half);
  let [poissonSum, sum] = [0, 0];
  for (let count = first; count <= Math.max(last, first + 30); count++) {
    poissonSum += Math.exp(logPoisson);
    sum += poissonSum * Math.exp(logTerm);
    logPoisson += Math.log(events / (count + 1));
    logTerm += Math.log(half / (degrees / 2 + count + 1));
  }
  return sum;
}

/** ln(e^(−mean)·mean^count / count!), where the count need not be whole. */
function logPoissonTerm(count: number, mean: number): number {
  if (count === 0) return -mean;
  // Stirling's series is exact to rounding from 30 on.
  let [raised, product] = [count, 1];
  while (raised < 30) product *= ++raised;
  const inverse = 1 / raised ** 2;
  const series = (1 / 12 - inverse * (1 / 360 - inverse * (1 / 1260 - inverse / 1680))) / raised;
  const logFactorial = raised * (Math.log(raised) - 1) + Math.log(2 * Math.PI * raised) / 2 + series;
  return count * Math.log(mean) - mean - logFactorial + Math.log(product);
}
