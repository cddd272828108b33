import { gompertzValue } from "../../../src/core/importance/gompertz";

// mu, growth, delta, and the integral by mpmath's quadrature at 30 digits.
test.each([
  [0.005, 0.01, 0, 92.29106324837305],
  [0.006, 0.16, 0.1, 7.866276113612212],
  [0.0055, 0.025, 0.05, 16.98156002832052],
  [0.0055, 0.025, 0.0500000001, 16.981560001378487],
  [0.0055, 0.085, -0.01, 33.08264395555989],
  [0.0055, 0.02, -0.05, 2184.8352510778686],
  [0.005, 0.001, 0.1, 9.519454858494326],
  [0.3, 0.1, 0.03, 2.4569034800118468],
  [0.199, 0.1, 0.03, 3.331060127033615],
  [0.02, 1e-9, 0.03, 19.99999984],
  [1e-7, 0.1, -0.08, 734567.5231097641],
  [0.01, 0.002, -0.04, 94653526.3561624],
  [5, 0.1, -0.9, 0.2370759293763584],
])("mu %d, growth %d and delta %d give the integral to twelve digits", (mu, growth, delta, integral) => {
  expect(Math.abs(gompertzValue(mu, growth, delta) / integral - 1)).toBeLessThan(1e-12);
});

test("interest of minus the growth gives 1 / mu, since the integrand is then the density of death over mu", () => {
  for (const mu of [1e-8, 0.005, 0.3, 4]) expect(mu * gompertzValue(mu, 0.09, -0.09)).toBeCloseTo(1, 12);
});

test("with no deaths it is a perpetuity", () => {
  expect(gompertzValue(0, 0.1, 0.04)).toBe(25);
});

test("extreme sizes end in a positive number or an overflow", () => {
  const sizes = [5e-324, 1e-100, 1e-17, 1e-5, 0.01, 0.5, 0.99];
  for (const mu of [0, ...sizes, 100]) {
    for (const growth of sizes.slice(1)) {
      for (const delta of [0, ...sizes, ...sizes.map((size) => -size)]) {
        expect(gompertzValue(mu, growth, delta)).toBeGreaterThan(0);
      }
    }
  }
});
