// Uniform draws from Blackman and Vigna's xoroshiro128+.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Draws uniformly from between 0 and 1, never either end. */
export type Random = () => number;

/** A stream of draws that is the same on every machine for the same whole-number seed. */
export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // The first draws after seeding are nearly the same for nearby seeds.
  generator.jump();
  return () => uniformFloat64(generator) || Number.EPSILON / 4;
}
