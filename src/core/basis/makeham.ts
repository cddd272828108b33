// Makeham's law, μ(x) = a + b·cˣ. With a = 0 it is Gompertz's.

interface Makeham {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** The exact mean of the force from `age` over the next `years`. */
export function makehamForce({ a, b, c }: Makeham, age: number, years: number): number {
  const growth = years * Math.log(c);
  return b === 0 ? a : a + b * c ** age * (growth === 0 ? 1 : Math.expm1(growth) / growth);
}
