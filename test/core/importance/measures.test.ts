import { importanceMeasures, sampleModel } from "../../../src/core/importance";
import { normalDensity, normalDistribution, normalQuantile } from "../../../src/core/numerics/normal";
import { correlation } from "../../../src/core/numerics/statistics";
import { finish } from "../../../src/core/numerics/work";
import { expectWithin, ishigami, ISHIGAMI_FACTORS, seeds, uniformFactors } from "./models";

const measure = (...parameters) => {
  const rows = finish(importanceMeasures(...parameters));
  return Object.fromEntries(["pearson", "ks", "delta"].map((key) => [key, rows.map((row) => row[key])]));
};

/** The measures where the value and the factor are normal with correlation r, by quadrature of the known densities. */
function normalMeasures(r) {
  const spread = Math.sqrt(1 - r * r);
  let ks = 0;
  let delta = 0;
  for (let level = 0.5; level < 200; level++) {
    const centre = r * normalQuantile(level / 200);
    let widest = 0;
    for (let y = -7; y < 7; y += 0.02) {
      widest = Math.max(widest, Math.abs(normalDistribution(y) - normalDistribution((y - centre) / spread)));
      delta += (0.01 * Math.abs(normalDensity(y) - normalDensity((y - centre) / spread) / spread)) / 200;
    }
    ks += widest / 200;
  }
  return { ks, delta };
}

test.each([-0.6, 0, 0.6])("a sum of normals with correlation %d matches its known densities", (rho) => {
  const model = (x) => normalQuantile(x[0]) + 2 * normalQuantile(x[1]) + 0.5 * normalQuantile(x[2]);
  const matrix = [
    [1, rho, 0],
    [rho, 1, 0],
    [0, 0, 1],
  ];
  const exact = [1 + 2 * rho, 2 + rho, 0.5].map((covariance) => normalMeasures(covariance / Math.sqrt(5.25 + 4 * rho)));
  const found = measure(model, uniformFactors(3), { correlation: matrix });
  for (const key of ["ks", "delta"])
    expectWithin(
      found[key],
      exact.map((row) => row[key]),
      0.01,
    );
});

test.each(seeds(3))("Pearson's coefficients of the Ishigami function match their closed form with seed %d", (seed) => {
  const variance = 49 / 8 + (0.1 * Math.PI ** 4) / 5 + (0.01 * Math.PI ** 8) / 18 + 0.5;
  const first = (1 + (0.1 * Math.PI ** 4) / 5) / Math.sqrt((variance * Math.PI ** 2) / 3);
  expectWithin(measure(ishigami, ISHIGAMI_FACTORS, { seed }).pearson, [first, 0, 0], 0.005);
});

test("a factor that decides the value has a delta of 1, and one that does nothing scores 0", () => {
  const { pearson, ks, delta } = measure(([x]) => -x, uniformFactors(2));
  expectWithin(pearson, [-1, 0], 0.002);
  expectWithin(ks, [0.75, 0], 0.002);
  expectWithin(delta, [1, 0], 0.002);
  expect([ks[1], delta[1]]).toEqual([0, 0]);
});

test("a difference between densities that changes sign many times is counted in full", () => {
  // Given x1, the value is spread over a tenth of each of five equal stretches; otherwise it is uniform over all.
  const model = ([x1, x2, x3]) => Math.floor(5 * x2) + ((x1 + 0.1 * x3) % 1);
  expectWithin([measure(model, uniformFactors(3)).delta[0]], [0.9], 0.02);
});

test("ks and delta ignore a rising transformation of the value", () => {
  const plain = measure(ishigami, ISHIGAMI_FACTORS, { samples: 256 });
  const stretched = measure((x) => Math.exp(ishigami(x) / 3), ISHIGAMI_FACTORS, { samples: 256 });
  expect([stretched.ks, stretched.delta]).toEqual([plain.ks, plain.delta]);
});

test("a factor held fixed scores 0 even where it is said to be correlated", () => {
  const factors = [...uniformFactors(1), { name: "fixed", low: 0.1, base: 0.1, high: 0.1 }];
  const found = measure(([x, y]) => x + y, factors, {
    samples: 64,
    correlation: [
      [1, 0.5],
      [0.5, 1],
    ],
  });
  expect([found.pearson[1], found.ks[1], found.delta[1]]).toEqual([0, 0, 0]);
});

test("correlated draws stay uniform, with the rank correlation of a Gaussian copula", () => {
  const { design } = finish(
    sampleModel(() => 0, uniformFactors(2, 2, 6), {
      correlation: [
        [1, 0.6],
        [0.6, 1],
      ],
    }),
  );
  expect(correlation(design[0], design[1])).toBeCloseTo((6 / Math.PI) * Math.asin(0.3), 2);
  const below = (level) => design[1].filter((draw) => draw < level).length / design[1].length;
  expectWithin([2, 3, 4, 5, 6].map(below), [0, 0.25, 0.5, 0.75, 1], 0.005);
});
