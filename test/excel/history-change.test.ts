import { expectNear } from "../support/arbitrary-valuations";
import { rowsOf, spill } from "../support/formula";

// Each year's forces are the same at every age, so its annuity is 1 / (μ + δ).
const tables = {
  history: [["mx", 1999, 2000, 2001, 2002, 2003], ...[94, 95].map((age) => [age, 0.3, 0.25, 0.2, 0.2, 0.1])],
  rates: [
    ["year", "delta"],
    [2000, 0.05],
    [2001, -0.01],
    [2003, 0.025],
    [2004, 0.03],
  ],
};
const EXAMPLE = "LIFE.RATES(deaths, exposures), interest_history, 65";

describe("DECOMPOSE_HISTORY", () => {
  it("has a row for each year common to both, with the change from the row before", async () => {
    const rows = await rowsOf("=LIFE.DECOMPOSE_HISTORY(history, rates)", tables);
    expect(rows.map(({ year }) => year)).toEqual([2000, 2001, 2003]);
    expect(rows[0]).toMatchObject({ relative: "", longevity: "", rho: "", covariance: "" });
    const expected = {
      value: 8,
      relative: 0.52,
      longevity: 0.8,
      financial: -0.28,
      entropy_p: 0.8,
      duration_p: 0.2,
      duration_c: 8,
      delta_change: 0.035,
      general: 0.8,
      covariance: 0,
    };
    for (const name in expected) expectNear(rows[2][name], expected[name]);
  });

  it("agrees with DECOMPOSE on each pair of years", async () => {
    const [, year] = await rowsOf(`=LIFE.DECOMPOSE_HISTORY(${EXAMPLE}, 2009, 2010)`);
    const basis = (index) =>
      `LIFE.MORTALITY(LIFE.RATES(deaths, exposures), , , ${1994 + index}), LN(1 + INDEX(interest_history, ${index + 2}, 2))`;
    const [, longevity, financial] = await rowsOf(`=LIFE.DECOMPOSE(${basis(15)}, ${basis(16)}, 65)`);
    expectNear(year.longevity, longevity.relative);
    expectNear(year.rho, longevity.pace);
    expectNear(year.phi, financial.pace);
    expectNear(year.general + year.covariance, year.longevity);
  });

  it.each([
    ["history, rates, 94, 2010", /^first_year: .* choose from 2000 to 2003/],
    ["history, rates, 94, 2003, 2001", /^first_year: 2003 is after last_year/],
    [
      'history, {"year","i";1950,0.03;1951,0.04}',
      /^interest_history: it covers 1950 to 1951 and history covers 1999 to 2003/,
    ],
    ["history, rates, 65", /below the first age of history in 2000/],
  ])("refuses %s", async (inputs, message) => {
    await expect(spill(`=LIFE.DECOMPOSE_HISTORY(${inputs})`, tables)).rejects.toThrow(message);
  });
});

describe("HISTORY_BANDS", () => {
  it("has bands that sum to each year's parts", async () => {
    const years = await rowsOf(`=LIFE.DECOMPOSE_HISTORY(${EXAMPLE})`);
    const bands = await rowsOf(`=LIFE.HISTORY_BANDS(${EXAMPLE}, {75,85}, 10)`);
    expect(bands).toHaveLength(29 * 5);
    for (const row of years.slice(1)) {
      for (const component of ["Longevity", "Financial"]) {
        const own = bands.filter((band) => band.year === row.year && band.component === component);
        expectNear(
          own.reduce((sum, { relative }) => sum + relative, 0),
          row[component.toLowerCase()],
          1e-12,
        );
      }
    }
  });

  it("refuses a single year", async () => {
    await expect(spill("=LIFE.HISTORY_BANDS(history, rates, 94, , , 2003)", tables)).rejects.toThrow(
      /at least two years/,
    );
  });
});
