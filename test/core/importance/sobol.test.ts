import { sobolIndices } from "../../../src/core/importance";
import { finish } from "../../../src/core/numerics/work";
import { expectWithin, ishigami, ISHIGAMI_FACTORS, seeds, uniformFactors } from "./models";

const shares = ({ factors, pairs }) => ({
  first: factors.map(({ first }) => first.share),
  total: factors.map(({ total }) => total.share),
  second: pairs.map(({ second }) => second.share),
});

const V1 = (1 + (0.1 * Math.PI ** 4) / 5) ** 2 / 2;
const V2 = 49 / 8;
const V13 = (8 * 0.01 * Math.PI ** 8) / 225;
const ofIshigami = (parts) => parts.map((part) => part / (V1 + V2 + V13));

test.each(seeds(5))("the Ishigami function matches its closed form with seed %d", (seed) => {
  const { first, total, second } = shares(finish(sobolIndices(ishigami, ISHIGAMI_FACTORS, { seed })));
  expectWithin(first, ofIshigami([V1, V2, 0]), 0.01);
  expectWithin(total, ofIshigami([V1 + V13, V2, V13]), 0.01);
  expectWithin(second, ofIshigami([0, V13, 0]), 0.01);
});

test.each(seeds(3))("Sobol's G function matches its closed form with seed %d", (seed) => {
  const weights = [0, 1, 4.5, 9, 99, 99, 99, 99];
  const model = (x) => weights.reduce((product, a, index) => (product * (Math.abs(4 * x[index] - 2) + a)) / (1 + a), 1);
  const parts = weights.map((a) => 1 / (3 * (1 + a) ** 2));
  const square = parts.reduce((product, part) => product * (1 + part), 1);
  const ofVariance = (values) => values.map((value) => value / (square - 1));
  const { first, total, second } = shares(finish(sobolIndices(model, uniformFactors(8), { seed })));
  expectWithin(first, ofVariance(parts), 0.01);
  expectWithin(total, ofVariance(parts.map((part) => (part * square) / (1 + part))), 0.01);
  expectWithin(second, ofVariance(parts.flatMap((one, at) => parts.slice(at + 1).map((other) => one * other))), 0.01);
});

test("two standard errors cover the truth about nineteen times in twenty, and are not far too wide", () => {
  const exact = ofIshigami([V1, V1 + V13, V2, V2, 0, V13]);
  const scores = seeds(60).flatMap((seed) =>
    finish(sobolIndices(ishigami, ISHIGAMI_FACTORS, { samples: 1024, seed }))
      .factors.flatMap(({ first, total }) => [first, total])
      .map(({ share, error }, index) => Math.abs(share - exact[index]) / error),
  );
  expect(scores.filter((score) => score <= 2).length / scores.length).toBeGreaterThan(0.9);
  expect(scores.filter((score) => score > 0.2).length / scores.length).toBeGreaterThan(0.4);
});

test("a constant added to the output changes nothing", () => {
  const plain = shares(finish(sobolIndices(ishigami, ISHIGAMI_FACTORS, { samples: 256 })));
  const raised = shares(finish(sobolIndices((x) => 1e9 + ishigami(x), ISHIGAMI_FACTORS, { samples: 256 })));
  for (const order of ["first", "total", "second"]) expectWithin(raised[order], plain[order], 1e-7);
});

test("a factor that does nothing scores 0, alone and in pairs", () => {
  const { first, total, second } = shares(finish(sobolIndices(ishigami, uniformFactors(4, -3, 3), { samples: 100 })));
  expectWithin([first[3], total[3], second[2], second[4], second[5]], [0, 0, 0, 0, 0], 0);
});

test("rounding noise in a constant is not shared out", () => {
  const { first, total } = shares(
    finish(sobolIndices(([x]) => Math.sin(x) ** 2 + Math.cos(x) ** 2, uniformFactors(2))),
  );
  expect([first, total].flat()).toEqual([0, 0, 0, 0]);
});

test("a model that pauses gives the same answer, and progress only rises", () => {
  function* slow(x) {
    yield 0.5;
    return ishigami(x);
  }
  const progress = [...sobolIndices(slow, ISHIGAMI_FACTORS, { samples: 16 })];
  expect(progress).toEqual([...progress].sort((a, b) => a - b));
  expect(progress.at(-1)).toBe(1);
  expect(finish(sobolIndices(slow, ISHIGAMI_FACTORS, { samples: 16 }))).toEqual(
    finish(sobolIndices(ishigami, ISHIGAMI_FACTORS, { samples: 16 })),
  );
});

test("a value that is not finite is refused with the levels that gave it", () => {
  expect(() => finish(sobolIndices(([x]) => Math.log(x), uniformFactors(1, -1, 1)))).toThrow(
    /not finite at the levels -0/,
  );
});
