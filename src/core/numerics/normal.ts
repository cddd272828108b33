// The standard normal law, from Mills' ratio R(x) = (1 − Φ(x)) / φ(x), which keeps every digit far into the tails.
import type { Random } from "./random";

const FAR = 6;
const NODES_PER_UNIT = 8;

/** Laplace's continued fraction, which settles quickly from `FAR` on. */
function farRatio(x: number): number {
  let denominator = x;
  for (let depth = 24; depth > 0; depth--) denominator = x + depth / denominator;
  return 1 / denominator;
}

/** R(node + offset) from R(node), by the Taylor series of R′ = xR − 1. */
function ratioNear(node: number, ratio: number, offset: number): number {
  let previous = ratio;
  let term = (node * ratio - 1) * offset;
  let sum = term;
  for (let order = 2; Math.abs(term) + Math.abs(previous) > 1e-18; order++) {
    const next = ((node * term + offset * previous) * offset) / order;
    previous = term;
    sum += term = next;
  }
  return ratio + sum;
}

// Stepping towards 0 damps rounding errors.
const ratios = new Float64Array(FAR * NODES_PER_UNIT + 1).fill(farRatio(FAR));
for (let node = ratios.length - 1; node > 0; node--) {
  ratios[node - 1] = ratioNear(node / NODES_PER_UNIT, ratios[node], -1 / NODES_PER_UNIT);
}

function millsRatio(x: number): number {
  if (!(x < FAR)) return farRatio(x);
  const node = Math.round(x * NODES_PER_UNIT);
  return ratioNear(node / NODES_PER_UNIT, ratios[node], x - node / NODES_PER_UNIT);
}

/** The standard normal density φ. */
export function normalDensity(x: number): number {
  return Math.exp(-0.5 * x * x) / Math.sqrt(2 * Math.PI);
}

/** The standard normal distribution function Φ. */
export function normalDistribution(x: number): number {
  const tail = normalDensity(x) * millsRatio(Math.abs(x));
  return x < 0 ? tail : 1 - tail;
}

/** The point below which a standard normal falls with the given probability, which lies strictly between 0 and 1. */
export function normalQuantile(probability: number): number {
  if (probability === 0.5) return 0;
  const tail = Math.min(probability, 1 - probability);
  // Hastings' approximation (Abramowitz and Stegun 26.2.23) has three digits, and each round of Halley's method triples them.
  const t = Math.sqrt(-2 * Math.log(tail));
  let x = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  for (let round = 0; round < 2; round++) {
    x = Math.max(0, x);
    const step = millsRatio(x) - tail / normalDensity(x);
    x += step / (1 - (x * step) / 2);
  }
  return probability < 0.5 ? -x : x;
}

/** A standard normal draw. It takes exactly one uniform draw, so streams stay aligned. */
export function normalDraw(random: Random): number {
  return normalQuantile(random());
}
