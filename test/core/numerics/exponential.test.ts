import { decay, decayIntegral, decayMoment, decaySecondMoment } from "../../../src/core/numerics/exponential";

/** Simpson's rule, whose error on this grid is far below the tolerance. */
function simpson(integrand, length, panels = 20_000) {
  let sum = 0;
  for (let index = 0; index <= panels; index++) {
    sum += (index % panels === 0 ? 1 : 2 + 2 * (index % 2)) * integrand((index * length) / panels);
  }
  return (sum * length) / panels / 3;
}

test.each([0, 1e-14, -1e-9, 0.1249, 0.1251, -0.1249, -0.1251, 0.499, 0.501, -2, 3])(
  "the integrals keep their digits at a rate of %p, on both sides of each change of formula",
  (rate) => {
    expect(decay(2 * rate) / Math.exp(-2 * rate)).toBeCloseTo(1, 15);
    [decayIntegral, decayMoment, decaySecondMoment].forEach((integral, power) => {
      expect(integral(rate, 2) / simpson((time) => time ** power * Math.exp(-rate * time), 2)).toBeCloseTo(1, 13);
    });
  },
);
