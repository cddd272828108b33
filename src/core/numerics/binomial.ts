// Binomial draws by inversion, from P(k + 1) = P(k) × (n − k) / (k + 1) × p / (1 − p).
import type { Random } from "./random";

/** The number of successes in `trials`, each with the chance `chance`. */
export function binomialDraw(random: Random, trials: number, chance: number): number {
  if (chance <= 0 || trials === 0) return 0;
  if (chance >= 1) return trials;
  if (trials === 1) return random() < chance ? 1 : 0;
  // Inversion outwards from the likeliest count takes about as many steps as the standard deviation.
  const mode = Math.min(trials, Math.floor((trials + 1) * chance));
  const odds = chance / (1 - chance);
  const ways = mode === 0 ? 0 : logFactorial(trials) - logFactorial(mode) - logFactorial(trials - mode);
  const peak = Math.exp(ways + mode * Math.log(chance) + (trials - mode) * Math.log1p(-chance));
  let left = random() - peak;
  let [above, below] = [peak, peak];
  for (let distance = 1; left > 0 && above + below > 1e-18; distance++) {
    above *= (odds * Math.max(0, trials - mode - distance + 1)) / (mode + distance);
    if ((left -= above) <= 0) return mode + distance;
    below *= Math.max(0, mode - distance + 1) / (odds * (trials - mode + distance));
    if ((left -= below) <= 0) return mode - distance;
  }
  return mode;
}

function logFactorial(count: number): number {
  if (count < 2) return 0;
  if (count < 20) return Math.log(count) + logFactorial(count - 1);
  const inverse = 1 / (count * count);
  const correction = (1 / 12 - inverse * (1 / 360 - inverse / 1260)) / count;
  return (count + 0.5) * Math.log(count) - count + Math.log(2 * Math.PI) / 2 + correction;
}
