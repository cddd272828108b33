import { rowsOf, spill, valueOf } from "../../support/formula";
import { cbd, leeCarter, level, parameter, shortRate, span } from "./models";

const Z_95 = 1.6448536269514715;
const b = (age) => 0.02 - 0.0002 * (age - 60);
const rateAt = (history, age, year) => history.find(([first]) => first === age)[history[0].indexOf(year)];
const softplus = (logit) => Math.log1p(Math.exp(logit));

test("Lee-Carter is projected along its drift, or at a quantile of each rate", async () => {
  const model = leeCarter({ b: (age) => (age === 90 ? -0.01 : b(age)) });
  const [central, high] = [
    await spill("LIFE.PROJECT(model, 9)", { model }),
    await spill("LIFE.PROJECT(model, 9, 0.95)", { model }),
  ];
  expect(central[0]).toEqual(["mx", ...span(2020, 2029)]);
  expect(Math.log(rateAt(central, 70, 2029))).toBeCloseTo(level(70) - 9 * b(70), 13);
  expect(Math.log(rateAt(high, 70, 2029))).toBeCloseTo(level(70) + b(70) * (3 * Z_95 - 9), 13);
  expect(Math.log(rateAt(high, 90, 2029))).toBeCloseTo(level(90) + 0.01 * (3 * Z_95 + 9), 13);
});

test("CBD's quantile allows for both indices and their correlation", async () => {
  const low = await spill("LIFE.PROJECT(model, 4, 0.05)", { model: cbd() });
  const deviation = 2 * Math.sqrt(0.03 ** 2 + 0.02 ** 2 + 2 * 0.5 * 0.03 * 0.02);
  expect(rateAt(low, 95, 2024)).toBeCloseTo(softplus(-3.48 + 0.1112 * 20 - Z_95 * deviation), 13);
  expect([low[1][0], low.at(-1)[0]]).toEqual([50, 120]);
});

test("Lee-Carter is extended to old ages as CLOSE_TABLE would", async () => {
  const projected = await spill("LIFE.PROJECT(LIFE.LEE_CARTER(deaths, exposures, , 60, 89), 10)");
  const fitted = [["age", "mx"], ...span(60, 89).map((age) => [age, rateAt(projected, age, 2033)])];
  const survival = await valueOf("LIFE.SURVIVAL(LIFE.CLOSE_TABLE(fitted), 105, 1)", { fitted });
  expect(rateAt(projected, 105, 2033)).toBeCloseTo(-Math.log(survival), 12);
});

describe("the closed-form mean improvement", () => {
  const q = (age) => 1 / (1 + Math.exp(3.4 - 0.11 * (age - 75)));
  // Tiny drifts make one year's change instantaneous.
  const CASES = [
    ["Lee-Carter", leeCarter({ drift: -1e-5, sigma: 0 }), (age) => 1e-5 * b(age)],
    [
      "CBD",
      cbd({ drift1: -2e-7, drift2: 3e-9, sigma1: 0, sigma2: 0 }),
      (age) => ((2e-7 - 3e-9 * (age - 75)) * q(age)) / -Math.log1p(-q(age)),
    ],
  ];

  test.each(CASES)("of %s is the fall in its projected forces", async (_, model, rho) => {
    const history = await spill("LIFE.PROJECT(model, 1)", { model });
    for (const age of [60, 80, 110]) {
      expect(Math.log(rateAt(history, age, 2020) / rateAt(history, age, 2021)) / rho(age)).toBeCloseTo(1, 5);
    }
  });

  test.each(CASES)("of %s, times the entropy, is the longevity part", async (_, model, rho) => {
    const tables = { model, rho: [["age", "rho"], ...span(60, 120).map((age) => [age, rho(age)])] };
    const dynamics = await spill("LIFE.DYNAMICS(LIFE.MORTALITY(LIFE.PROJECT(model, 0)), 0.03, rho, 0, 65)", tables);
    const { rho: meanRho, entropy_p: entropy } = Object.fromEntries(dynamics);
    const [longevity] = await rowsOf("LIFE.PROJECT_DECOMPOSITION(model, 0.03, 65, 1, 20)", tables);
    expect(longevity.mean / (meanRho * entropy)).toBeCloseTo(1, 5);
  });
});

describe("PROJECT_DECOMPOSITION", () => {
  test("without volatility it is the history's decomposition of the projections", async () => {
    const fitted = await spill("LIFE.LEE_CARTER(deaths, exposures, , , , , 2020)");
    const model = fitted.map((row) => (row[0] === "sigma" ? ["sigma", "", 0] : row));
    const tables = { model, rates: shortRate({ sigma: 0 }) };
    const future = await rowsOf("LIFE.PROJECT_DECOMPOSITION(model, rates, annuity_book, 3, 20)", tables);
    const past = await rowsOf(
      "LIFE.DECOMPOSE_HISTORY(LIFE.PROJECT(model, 3), LIFE.PROJECT(rates, 3), annuity_book)",
      tables,
    );
    expect(future).toHaveLength(9);
    for (const { year, component, mean, low, high } of future) {
      const expected = past.find((row) => row.year === year)[
        component === "Total" ? "relative" : component.toLowerCase()
      ];
      for (const figure of [mean, low, high]) expect(figure).toBeCloseTo(expected, 10);
    }
    expect(parameter(model, "drift")[0]).toBeLessThan(0);
  });

  test("its mean and 5% points match the entropy times the index's step", async () => {
    const tables = { model: leeCarter({ b: () => 0.001 }) };
    const entropy = await valueOf("LIFE.ENTROPY_P(LIFE.MORTALITY(LIFE.PROJECT(model, 0)), 0.03, 65)", tables);
    const [{ mean, low, high }] = await rowsOf("LIFE.PROJECT_DECOMPOSITION(model, 0.03, 65, 1, 2500)", tables);
    const [step, lowStep, highStep] = [mean, low, high].map((change) => change / entropy / 0.001);
    // The standard errors are 0.02 for the mean and 0.042 for these quantiles.
    expect(Math.abs(step - 1)).toBeLessThan(0.06);
    expect(Math.abs(lowStep - (1 - Z_95))).toBeLessThan(0.13);
    expect(Math.abs(highStep - (1 + Z_95))).toBeLessThan(0.13);
  });
});

describe("a typed model", () => {
  const project = (model) => spill("LIFE.PROJECT(model, 2)", { model });

  test("may have a title, a note, blank rows, any order and any letter case", async () => {
    const [header, ...rows] = leeCarter();
    const untidy = [
      ["My model", 0, 0],
      header.map((heading) => heading.toUpperCase()),
      ...rows.reverse().map(([name, index, value]) => [` ${name.toUpperCase()}`, index ?? 0, value]),
      [0, 0, 0],
      ["Source: a judgement of ours", null, null],
    ];
    expect(await project(untidy)).toEqual(await project(leeCarter()));
  });

  test.each([
    [leeCarter().slice(0, -1), /no row for "sigma"/],
    [leeCarter().slice(1), /no header "parameter"/],
    [leeCarter().filter(([name, age]) => name !== "b" || age !== 77), /b has no row for the age 77/],
    [[...leeCarter(), ["a", 65, -4]], /a has the age 65 twice/],
    [[...leeCarter(), ["drfit", null, -1]], /"drfit" in row 187 is not a parameter/],
    [leeCarter({ sigma: -1 }), /sigma in row 186 is -1/],
    [leeCarter({ drift: "soon" }), /drift in row 185 is "soon", not a number/],
    [
      leeCarter({ ages: [20, 21] }).map(([name, at, value]) => [name, at, name === "a" ? -at / 4 : value]),
      /cannot be extended/,
    ],
    [cbd({ correlation: 2 }), /correlation in row 8 is 2/],
    [shortRate({ mean: 4 }), /mean in row 4 is 4.*decimals/],
    [shortRate({ kind: "cir", rate: -0.01 }), /never negative/],
    [shortRate({ kind: "hull-white" }), /use "vasicek" or "cir"/],
  ])("is refused with the place and the mend (%#)", async (model, sentence) => {
    await expect(project(model)).rejects.toThrow(sentence);
  });
});

test("quantiles never cross, at the model's own ages or beyond them", async () => {
  const model = leeCarter({ sigma: 3, ages: span(60, 89), b: (age) => 0.03 - 0.0009 * (age - 60) });
  const fan = [];
  for (const quantile of [0.005, 0.25, 0.5, 0.75, 0.995]) {
    fan.push((await spill(`LIFE.PROJECT(model, 40, ${quantile})`, { model })).slice(1).flat());
  }
  fan.slice(1).forEach((rates, at) => expect(rates.filter((rate, cell) => rate < fan[at][cell])).toEqual([]));
});
