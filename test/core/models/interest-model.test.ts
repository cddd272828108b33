import { noncentralChiSquareQuantile } from "../../../src/core/numerics/chi-square";
import { normalDraw } from "../../../src/core/numerics/normal";
import { seededRandom } from "../../../src/core/numerics/random";
import { correlation, deviation, mean } from "../../../src/core/numerics/statistics";
import { nextRate, rateQuantile } from "../../../src/core/models/interest-model";
import { spill } from "../../support/formula";
import { parameter, shortRate, span, sum } from "./models";

const VASICEK = { kind: "vasicek", speed: 0.15, mean: 0.04, sigma: 0.008, rate: 0.03 };
const CIR = { ...VASICEK, kind: "cir", sigma: 0.05 };
// With fewer than one degree of freedom, the rate touches 0.
const WILD_CIR = { ...CIR, sigma: 0.25 };

/** The textbook price of a zero-coupon bond. */
function bond({ kind, speed, mean, sigma }, rate, term) {
  if (kind === "vasicek") {
    const b = (1 - Math.exp(-speed * term)) / speed;
    return Math.exp((mean - sigma ** 2 / 2 / speed ** 2) * (b - term) - (sigma * b) ** 2 / 4 / speed - b * rate);
  }
  const gamma = Math.sqrt(speed ** 2 + 2 * sigma ** 2);
  const below = (gamma + speed) * Math.expm1(gamma * term) + 2 * gamma;
  const a = ((2 * gamma * Math.exp(((speed + gamma) * term) / 2)) / below) ** ((2 * speed * mean) / sigma ** 2);
  return a * Math.exp((-2 * Math.expm1(gamma * term) * rate) / below);
}

function moments({ kind, speed, mean, sigma, rate }, years) {
  const kept = Math.exp(-speed * years);
  const variance =
    kind === "vasicek"
      ? (sigma ** 2 * (1 - kept ** 2)) / (2 * speed)
      : (sigma ** 2 / speed) * (rate * (kept - kept ** 2) + (mean * (1 - kept) ** 2) / 2);
  return { mean: mean + (rate - mean) * kept, variance };
}

function path(model, years, random) {
  let { rate } = model;
  return span(1, years).map(() => (rate = nextRate(model, rate, normalDraw(random), random)));
}

describe.each([VASICEK, CIR, WILD_CIR])("$kind with sigma $sigma", (model) => {
  test("its projected curves give the textbook bond prices at the expected rate", async () => {
    const [header, ...rows] = await spill("LIFE.PROJECT(model, 5)", { model: shortRate(model) });
    expect(header.slice(0, 3)).toEqual(["delta", 1, 2]);
    for (const year of [0, 5]) {
      expect(rows[year][0]).toBe(2020 + year);
      for (const term of [1, 10, 60]) {
        const price = Math.exp(-sum(rows[year].slice(1, term + 1)));
        expect(price / bond(model, moments(model, year).mean, term)).toBeCloseTo(1, 12);
      }
    }
  });

  test("simulated rates have the closed-form mean, variance and quantiles", () => {
    const random = seededRandom(1);
    const count = 20_000;
    const rates = span(1, count).map(() => path(model, 3, random)[2]);
    const expected = moments(model, 3);
    const squares = rates.map((rate) => (rate - expected.mean) ** 2);
    expect(Math.abs(mean(rates) - expected.mean)).toBeLessThan((3 * deviation(rates)) / Math.sqrt(count));
    expect(Math.abs(mean(squares) - expected.variance)).toBeLessThan((3 * deviation(squares)) / Math.sqrt(count));
    for (const probability of [0.05, 0.5, 0.995]) {
      const point = rateQuantile(model, 3, probability);
      const share = rates.filter((rate) => rate <= point).length / count;
      expect(Math.abs(share - probability)).toBeLessThan(3 * Math.sqrt((probability * (1 - probability)) / count));
    }
  });
});

test("CIR's rate follows its shock closely, so that correlations carry over", () => {
  const random = seededRandom(2);
  const shocks = span(1, 2000).map(() => normalDraw(random));
  const rates = shocks.map((shock) => nextRate(CIR, CIR.rate, shock, random));
  expect(correlation(shocks, rates)).toBeGreaterThan(0.93);
});

test("chi-square quantiles match closed forms, and the series takes over smoothly", () => {
  expect(noncentralChiSquareQuantile(0.95, 2, 0)).toBeCloseTo(-2 * Math.log(0.05), 11);
  // One degree: (Z + 10)², where Z + 10 is all but never negative.
  expect(noncentralChiSquareQuantile(0.95, 1, 100)).toBeCloseTo((10 + 1.6448536269514715) ** 2, 9);
  for (const shift of [4998, 5001]) {
    expect(noncentralChiSquareQuantile(0.95, 1, shift) / (Math.sqrt(shift) + 1.6448536269514715) ** 2).toBeCloseTo(
      1,
      7,
    );
  }
});

test("with no reversion, the curve is that of a random walk", async () => {
  const [, row] = await spill("LIFE.PROJECT(model, 0)", { model: shortRate({ speed: 0 }) });
  expect(sum(row.slice(1, 21))).toBeCloseTo(0.03 * 20 - (0.008 ** 2 * 20 ** 3) / 6, 13);
});

test.each([VASICEK, CIR])("INTEREST_MODEL recovers $kind from a long history", async (model) => {
  const rates = path(model, 900, seededRandom(3));
  const long = [["year", "delta"], ...rates.map((rate, index) => [1600 + index, rate])];
  const fitted = await spill(`LIFE.INTEREST_MODEL(long, "${model.kind}")`, { long });
  const [speed, level, sigma] = ["speed", "mean", "sigma"].map((name) => parameter(fitted, name)[0]);
  // Three standard errors.
  expect(Math.abs(speed - model.speed)).toBeLessThan(0.06);
  expect(Math.abs(level - model.mean)).toBeLessThan(0.007);
  expect(Math.abs(sigma / model.sigma - 1)).toBeLessThan(0.08);
  expect(fitted.at(-1)).toEqual(["rate", 2499, rates.at(-1)]);
});

test.each([
  [[0.01, 0.02, 0.04, 0.08, 0.17], "vasicek", /does not converge.*do not revert/],
  [[0.01, 0.05, 0.01, 0.05, 0.02], "vasicek", /does not converge/],
  [[0.03, 0.03, 0.03, 0.03], "vasicek", /never changes/],
  [[0.05, 0.04, 0.035], "vasicek", /at least 4 successive years/],
  [[0.05, 0.02, -0.001, 0.01], "cir", /2002 is not above 0/],
])("the rates %p are refused for %s", async (rates, kind, sentence) => {
  const short = [["year", "delta"], ...rates.map((rate, index) => [2000 + index, rate])];
  await expect(spill(`LIFE.INTEREST_MODEL(short, "${kind}")`, { short })).rejects.toThrow(sentence);
});

test("a fit to rates that only trend down is refused as implausible", async () => {
  const falling = Array.from({ length: 40 }, (_, year) => [1980 + year, -0.3 + 0.42 * 0.992 ** year]);
  await expect(spill("LIFE.INTEREST_MODEL(rates)", { rates: [["year", "delta"], ...falling] })).rejects.toThrow(
    /implausible, as its mean is -30\.0%/,
  );
});
