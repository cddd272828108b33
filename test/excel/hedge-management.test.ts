import { expectNear } from "../support/arbitrary-valuations";
import { rowsOf, spill, valueOf } from "../support/formula";

const BLOCKS = {
  pensions: [
    ["age", "amount", "timing", "frequency", "deferral", "escalation", "spouse_age", "reversion", "guarantee"],
    [66.4, 9000, "advance", 12, 0, "RPI max 5%", 68, 0.5, 5],
    [65.2, 4000, "arrears", 1, 3.5, 0.02, 0, 0, 0],
  ],
  cover: [
    ["age", "amount", "timing", "term", "elapsed", "premium", "lapse", "shape", "mortality_factor"],
    [41.3, 200_000, "continuous", 25, 1.5, 900, "10%; 8%; 5%", "loan 5%", 1.5],
    [55, 50_000, "arrears", "life", 0, 1100, 0.03, 0, 0],
  ],
};

describe("run-off", () => {
  test("for one policy a side, the ratio is the drift's times the ratio of their chances of being in force", async () => {
    const cover = '{"age","timing","premium","lapse";40,"arrears",0.01,0.06}';
    const sides = `annuitants, 65, assured, ${cover}, LN(1.06), 1%, 0, 30, LN(1.03), 20`;
    const [runoff, drift] = [await rowsOf(`=LIFE.HEDGE_RUNOFF(${sides})`), await rowsOf(`=LIFE.HEDGE_DRIFT(${sides})`)];
    const survival = (table, age, years) => valueOf(`=LIFE.PURE_ENDOWMENT(${table}, 0, ${age}, ${years})`);
    for (const year of [1, 7, 20]) {
      const chances = (await survival("annuitants", 65, year)) / ((await survival("assured", 40, year)) * 0.94 ** year);
      expectNear(runoff[year].ratio, drift[year].ratio * chances, 1e-9);
      expectNear(runoff[year].unhedged_share, 1 - drift[0].ratio / (drift[year].ratio * chances), 1e-9);
    }
  });

  test("all is unhedged once the cover has ended, and nothing once the annuities have", async () => {
    const [pension, cover] = ['{"age","timing","term";65,"arrears",4}', '{"age","timing","term";40,"arrears",2}'];
    const years = await spill(`=LIFE.HEDGE_RUNOFF(annuitants, ${pension}, assured, ${cover}, 0.03, , , , , 4)`);
    expect(years.slice(3)).toEqual([
      [2, "", 1],
      [3, "", 1],
      [4, "", ""],
    ]);
  });
});

describe("back-test", () => {
  const history = [
    ["mx", 2000, 2001, 2002],
    [50, 0.01, 0.009, 0.0099],
    [51, 0.02, 0.016, 0.012],
  ];
  const SIDES = '0.05, {"age","timing";70,"continuous"}, 0.01, {"age","timing";30,"continuous"}, 0.03';
  const annuity = (factor) => 1 / (0.05 * factor + 0.03);
  // Cover from 30 meets the factor of age 50 until 51, and that of 51 from then on.
  const assurance = (young, old) => {
    const wholeLife = (factor) => (0.01 * factor) / (0.01 * factor + 0.03);
    return wholeLife(young) + Math.exp(-21 * (0.01 * young + 0.03)) * (wholeLife(old) - wholeLife(young));
  };

  test.each([
    [1, 2001, 0.9, 0.8],
    [1, 2002, 1.1, 0.75],
    [2, 2002, 0.99, 0.6],
  ])("the change over %p years to %p, in closed form", async (years, year, young, old) => {
    const rows = await rowsOf(`=LIFE.HEDGE_BACKTEST(history, ${SIDES}, , , , , ${years})`, { history });
    const { annuities, assurances } = rows.find((row) => row.year === year);
    expect(rows).toHaveLength(3 - years);
    expectNear(annuities, annuity(1) - annuity(old));
    expectNear(assurances, (await valueOf(`=LIFE.LHR(${SIDES})`)) * (assurance(1, 1) - assurance(young, old)));
  });

  test("the assured lives may have their own history", async () => {
    const still = '{"mx",2001,2002,2003;50,0.01,0.01,0.02;51,0.02,0.02,0.03}';
    const rows = await rowsOf(`=LIFE.HEDGE_BACKTEST(history, ${SIDES}, , , , , , ${still})`, { history });
    expect(rows).toMatchObject([{ year: 2002, assurances: expect.closeTo(0, 12) }]);
  });

  test("one population and a window of years can be picked", async () => {
    const long = [
      ["Year", "Age", "Female", "Male"],
      ...[2000, 2001, 2002].flatMap((year, at) => history.slice(1).map((row) => [year, row[0], 0.01, row[at + 1]])),
    ];
    const picked = (window) => rowsOf(`=LIFE.HEDGE_BACKTEST(long, ${SIDES}, , , , , , , "Male", ${window})`, { long });
    const gain = (factor) => expect.closeTo(annuity(1) - annuity(factor), 9);
    expect(await picked("1")).toMatchObject([{ year: 2002, annuities: gain(0.75) }]);
    expect(await picked("1, 2001")).toMatchObject([{ year: 2001, annuities: gain(0.8) }]);
    expect(await picked("0, 0")).toHaveLength(2);
    await expect(picked(", 2000")).rejects.toThrow(/^last_year: the first change ends in 2001/);
  });

  test.each([
    [`history, ${SIDES}, , , , , 3`, /^history: it has no two years that are 3 years apart/],
    [`{"mx",2000,2001;50,0,0.01;51,0.02,0.02}, ${SIDES}`, /^history: the rate at age 50 in 2000 is 0/],
    [`history, ${SIDES}, , , , , , {"mx",1990,1991;50,0.01,0.01;51,0.02,0.02}`, /^assurance_history: /],
  ])("%s is refused", (given, message) =>
    expect(spill(`=LIFE.HEDGE_BACKTEST(${given})`, { history })).rejects.toThrow(message),
  );
});

describe("swaps", () => {
  const MATURITIES = [3, 10, 25, 40];
  /** Yearly forward forces, with those from `from` to `to` shifted. */
  const forwards = (from = 0, to = 0, shift = 0) =>
    Array.from(
      { length: 60 },
      (_, term) => 0.02 + 0.02 * Math.sin(term / 15) + (term >= from && term < to ? shift : 0),
    );
  const tablesOn = (forces) => ({ ...BLOCKS, forwards: forces.map((force) => [force]) });
  const CURVE = 'LIFE.INDEXED(forwards, "RPI", 3%)';
  const SIDES = `annuitants, pensions, assured, cover, ${CURVE}`;

  test("with the swaps held, every key duration of the position is 0, by finite differences", async () => {
    const swaps = await rowsOf(`=LIFE.HEDGE_SWAPS(${SIDES}, , , , , {40,3,25,10})`, tablesOn(forwards()));
    const ratio = await valueOf(`=LIFE.LHR(${SIDES})`, tablesOn(forwards()));
    expect(swaps.map(({ maturity }) => maturity)).toEqual(MATURITIES);
    async function valuesOn(forces) {
      const discount = (time) => Math.exp(-forces.slice(0, time).reduce((sum, force) => sum + force));
      const swapValue = ({ maturity, par_rate }) =>
        forces.slice(0, maturity).reduce((sum, _, year) => sum + par_rate * discount(year + 1), discount(maturity) - 1);
      const value = (table, block) => valueOf(`=LIFE.PRESENT_VALUE(${table}, ${CURVE}, ${block})`, tablesOn(forces));
      const cover = [[...BLOCKS.cover[0], "product"], ...BLOCKS.cover.slice(1).map((row) => [...row, "assurance"])];
      const assurances = await valueOf(`=LIFE.PRESENT_VALUE(assured, ${CURVE}, cover)`, { ...tablesOn(forces), cover });
      return {
        owed: (await value("annuitants", "pensions")) + ratio * assurances,
        held: swaps.reduce((sum, swap) => sum + swap.total * swapValue(swap), 0),
      };
    }
    expect((await valuesOn(forwards())).held).toBeCloseTo(0, 8);
    for (const [band, from] of [0, 3, 10, 25].entries()) {
      const to = band === 3 ? Infinity : MATURITIES[band];
      const [up, down] = [await valuesOn(forwards(from, to, 1e-6)), await valuesOn(forwards(from, to, -1e-6))];
      expectNear((up.held - down.held) / (up.owed - down.owed), 1, 1e-7);
    }
  });

  test("a lone one-year swap's notional is the duration in money", async () => {
    const [{ annuities }] = await rowsOf(
      '=LIFE.HEDGE_SWAPS(0.05, {"age","timing";70,"continuous"}, 0.01, 30, 0.03, , , , , 1)',
    );
    expectNear(annuities, 1 / 0.08 ** 2);
  });

  test("a maturity must be a whole number of years", () =>
    expect(spill("=LIFE.HEDGE_SWAPS(annuitants, 65, assured, 25, 0.03, , , , , 2.5)")).rejects.toThrow(
      /^maturities: /,
    ));
});
