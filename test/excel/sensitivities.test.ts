import { expectNear } from "../support/arbitrary-valuations";
import { rowsOf, spill, valueOf } from "../support/formula";

const byMeasure = async (formula, heading) =>
  Object.fromEntries((await rowsOf(formula)).map((row) => [row.measure, row[heading]]));
const expectAll = (actual, expected) => {
  expect(Object.keys(actual)).toEqual(Object.keys(expected));
  for (const name in expected) expectNear(actual[name], expected[name]);
};

// Under constant forces the annuity is 1 / (μ + δ), which is 20 here.
const CONSTANT = "0.02, 0.03";

describe("SENSITIVITIES", () => {
  it("has the derivatives of 1 / (μ + δ)", async () => {
    expectAll(await byMeasure(`=LIFE.SENSITIVITIES(${CONSTANT})`, "relative"), {
      value: 1,
      entropy_p: 0.4,
      entropy_c: 20,
      duration_p: 0.6,
      duration_c: 20,
      convexity_mortality: 0.32,
      convexity_interest: 800,
      convexity_cross: 16,
    });
  });

  it("gives amounts where the value is 0", async () => {
    // A year's premium of 1 − p buys this year's cover at zero interest.
    const book = `{"age","sum assured","term","premium";60,1,1,${-Math.expm1(-0.02)}}`;
    const [, entropy] = await rowsOf(`=LIFE.SENSITIVITIES(0.02, 0, ${book})`);
    expect(entropy.relative).toBe("");
    expectNear(entropy.amount, -0.02 * Math.exp(-0.02));
  });
});

describe("key entropies and durations", () => {
  it("weigh each band by what is left to pay", async () => {
    const share = 1 - Math.exp(-0.05 * 10);
    const [young, old] = await rowsOf(`=LIFE.KEY_ENTROPY(${CONSTANT}, 65, 75)`);
    expect([young.group, old.group]).toEqual(["65–74", "75+"]);
    expectNear(young.relative, 0.4 * share);
    expectNear(old.amount, 8 * (1 - share));
    expectNear((await rowsOf(`=LIFE.KEY_DURATION(${CONSTANT}, 65, 10)`))[0].relative, 20 * share);
  });

  it.each([
    ["KEY_ENTROPY", "proportional", "ENTROPY_P"],
    ["KEY_ENTROPY", "constant", "ENTROPY_C"],
    ["KEY_DURATION", "proportional", "DURATION_P"],
    ["KEY_DURATION", "constant", "DURATION_C"],
  ])("%s, %s, sums to %s", async (name, shift, total) => {
    const inputs = "LIFE.IMPROVE(annuitants, 1%, 0, 1), old_curve, annuity_book";
    const rows = await rowsOf(`=LIFE.${name}(${inputs}, {3.5,12,77.7,90,200}, "${shift}")`);
    expectNear(
      rows.reduce((sum, { relative }) => sum + relative, 0),
      await valueOf(`=LIFE.${total}(${inputs})`),
    );
  });
});

describe("SHOCK", () => {
  it("gives the first terms of the series, and its sum", async () => {
    const [row] = await rowsOf(`=LIFE.SHOCK(${CONSTANT}, 65, -20%, -0.001)`);
    expectAll(row, {
      mortality_change: -0.2,
      interest_change: -0.001,
      first_order: 0.1,
      second_order: 0.11,
      exact: 1 / 9,
    });
  });

  it("pairs ranges of one shape, and crosses a column with a row", async () => {
    const pairs = async (changes) =>
      (await spill(`=LIFE.SHOCK(${CONSTANT}, 65, ${changes})`)).slice(1).map((row) => row.slice(0, 2).join());
    expect(await pairs("{0.1;0.2}, {0.01;0.02}")).toEqual(["0.1,0.01", "0.2,0.02"]);
    expect(await pairs("{0.1;0.2}, {0.01,0.02}")).toEqual(["0.1,0.01", "0.1,0.02", "0.2,0.01", "0.2,0.02"]);
    expect(await pairs("{0.1,0.2}")).toEqual(["0.1,0", "0.2,0"]);
  });

  it("refuses a percentage typed as a whole number", async () => {
    await expect(spill(`=LIFE.SHOCK(${CONSTANT}, 65, -20)`)).rejects.toThrow(/^mortality_change: .* -20% or -0.2/);
  });
});

describe("DYNAMICS", () => {
  it("has the closed form of constant forces, whose reserve never changes", async () => {
    expectAll(await byMeasure(`=LIFE.DYNAMICS(${CONSTANT}, 0.01, -0.003)`, "value"), {
      relative: 0.064,
      longevity: 0.004,
      financial: 0.06,
      rho: 0.01,
      entropy_p: 0.4,
      phi: 0.1,
      duration_p: 0.6,
      duration_c: 20,
      rho_deaths: 0.01,
      general: 0.004,
      covariance: 0,
      thiele: 0,
    });
  });

  it("weighs rates by age and term, and has a financial part at zero interest", async () => {
    const rates = await byMeasure(
      '=LIFE.DYNAMICS(0.05, 0, {"age","rho";70,0.02;75,0}, {"term","change";5,0.001;10,0}, 65)',
      "value",
    );
    const share = 1 - Math.exp(-0.5);
    expectNear(rates.rho_deaths, 0.02 * share);
    expectNear(rates.financial, -0.001 * 20 * share);
    expect(rates.phi).toBe("");
  });

  it("takes the continuous rates from a result of IMPROVEMENT", async () => {
    const improvement = 'LIFE.IMPROVEMENT({"age","mu";94,0.4;95,0.6}, {"age","mu";94,0.2;95,0.3}, 10)';
    expectNear(
      (await byMeasure(`=LIFE.DYNAMICS(annuitants, 0.03, ${improvement}, 0, 65)`, "value")).rho,
      Math.LN2 / 10,
    );
  });

  it.each([
    [`${CONSTANT}, 2, 0`, /^improvement: the rate is 2; .* 3% or 0.03/],
    ["{0.1;0.2}, 0.03, improvement_scale, 0", /^mortality: the range has no ages/],
  ])("refuses %s", async (inputs, message) => {
    await expect(spill(`=LIFE.DYNAMICS(${inputs})`)).rejects.toThrow(message);
  });
});

describe("IMPROVEMENT", () => {
  it("compares the ages that both tables have, short of a closing", async () => {
    const rows = await rowsOf(
      '=LIFE.IMPROVEMENT({"age","qx";60,0.1;61,0.2;62,0;63,0.5;64,1}, {"age","qx";61,0.162;62,0.1;63,0.5;64,0.6}, 2)',
    );
    expect(rows.slice(1)).toEqual([
      { age: 62, improvement: "", rho: "" },
      { age: 63, improvement: 0, rho: 0 },
    ]);
    expectAll(rows[0], { age: 61, improvement: 0.1, rho: Math.log(Math.log(0.8) / Math.log(0.838)) / 2 });
  });

  it.each([
    ['{"age","qx";60,0.1;61,0.2}, {"age","qx";70,0.1;71,0.2}', /^mortality1: it has no age in common/],
    ["annuitants, LIFE.IMPROVE(annuitants, 1%, 0, 1)", /^mortality1: it is generational/],
    ["old_mortality, new_mortality, 0", /^years: the value is 0/],
  ])("refuses %s", async (inputs, message) => {
    await expect(spill(`=LIFE.IMPROVEMENT(${inputs})`)).rejects.toThrow(message);
  });
});
