// The continuous whole-life annuity under Gompertz's law, μ(t) = mu·e^(growth·t). With z = mu / growth and s = delta /
// growth it is eᶻ·E₁₊ₛ(z) / growth, where E is the exponential integral.
import { decayIntegral, decayMoment } from "../numerics/exponential";
import { gaussLegendre } from "../numerics/quadrature";

/** The annuity under the force mu·exp(growth·t), for growth above 0. It is exact however long the tail. */
export function gompertzValue(mu: number, growth: number, delta: number): number {
  if (mu === 0) return delta > 0 ? 1 / delta : Infinity;
  const z = mu / growth;
  const s = delta / growth;
  // Below an order of 1/2 the recurrence cancels digits if z is tiny.
  if (z < 2 && Math.abs(s) < 16 && z > (s < -0.5 ? 1e-3 : 1e-300)) return bySeries(z, s) / growth;
  if (s >= 16 || (z >= 2 && s > -z / 4)) return byFraction(mu, growth, delta);
  return byQuadrature(mu, growth, delta);
}

// The Taylor coefficients of (1/Γ(1 + x) − 1) / x, enough for |x| up to 1/2.
const RECIPROCAL_GAMMA = [
  0.5772156649015329, -0.6558780715202539, -0.04200263503409524, 0.16653861138229148, -0.04219773455554433,
  -0.009621971527876973, 0.0072189432466631, -0.0011651675918590652, -0.00021524167411495098, 0.0001280502823881162,
  -2.013485478078824e-5, -1.2504934821426706e-6, 1.133027231981696e-6, -2.056338416977607e-7, 6.116095104481416e-9,
  5.002007644469223e-9, -1.18127457048702e-9, 1.0434267116911005e-10, 7.782263439905071e-12, -3.696805618642206e-12,
];

/** eᶻ·E₁₊ₛ(z) by the power series at the order nearest 1, then in whole steps to the order wanted. */
function bySeries(z: number, s: number): number {
  const whole = Math.round(s);
  const rest = s - whole;
  let gamma = 0;
  for (let order = RECIPROCAL_GAMMA.length - 1; order >= 0; order--) gamma = RECIPROCAL_GAMMA[order] - rest * gamma;
  // This is z^rest·Γ(−rest) + 1/rest, arranged so that the two poles at 0 never meet.
  let sum = -(decayIntegral(-rest, Math.log(z)) + gamma) / (1 - rest * gamma);
  for (let order = 1, term = z; Math.abs(term) > 1e-17; term *= -z / ++order) sum += term / (order - rest);
  let value = Math.exp(z) * sum;
  for (let order = 1; order <= whole; order++) value = (1 - z * value) / (order + rest);
  for (let order = 0; order > whole; order--) value = (1 - (order + rest) * value) / z;
  return value;
}

/** The continued fraction, by Lentz's method. It is scaled by the growth, so that a growth near 0 does no harm. */
function byFraction(mu: number, growth: number, delta: number): number {
  const scale = mu + growth + delta;
  const step = growth / scale;
  let forward = 1;
  let backward = 0;
  let fraction = 1;
  for (let depth = 1, change = 0; Math.abs(change - 1) > 1e-15; depth++) {
    const above = -depth * step * (delta / scale + depth * step);
    const below = 1 + 2 * depth * step;
    forward = below + above / forward;
    backward = 1 / (below + above * backward);
    fraction *= change = forward * backward;
  }
  return 1 / (scale * fraction);
}

const { nodes, weights } = gaussLegendre(10);

// Any value that a number can hold takes far fewer.
const MOST_PANELS = 10_000;

/** The integral itself, for strongly negative interest. Over each panel the integrand changes by a few times at most. */
function byQuadrature(mu: number, growth: number, delta: number): number {
  let sum = 0;
  // The force has risen by `rise` so far. It is kept apart because mu and delta may cancel.
  for (let panel = 0, rise = 0, logHeight = 0; panel < MOST_PANELS && sum < Infinity; panel++) {
    if (logHeight < -45) return sum;
    const net = mu + delta + rise;
    const slope = (mu + rise) * growth;
    const width = 1 / (Math.abs(net) + Math.sqrt(slope) + growth);
    const fall = (time: number): number =>
      net * time + slope * (time * decayIntegral(-growth, time) - decayMoment(-growth, time));
    nodes.forEach((node, index) => (sum += width * weights[index] * Math.exp(logHeight - fall(node * width))));
    logHeight -= fall(width);
    rise += slope * decayIntegral(-growth, width);
  }
  return Infinity;
}
