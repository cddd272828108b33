import { expectNear } from "../support/arbitrary-valuations";
import { rowsOf, spill, valueOf } from "../support/formula";

const PAPER = "annuitants, 65, assured, 25, LN(1.06)";

describe("the hedge paper's figures", () => {
  test("the whole-life ratio", async () =>
    expectNear(await valueOf(`=LIFE.LHR(${PAPER}, 1%, 0, 95)`), 24.286301276056506, 1e-9));

  test("Table 7's ratios, as a column of horizons against Table 8's row of improvements", async () => {
    const grid = await spill(`=LIFE.LHR(${PAPER}, {0.5%,1%,2%}, 1%, {2;5;15})`);
    expect(grid.map((row) => row[1].toFixed(4))).toEqual(["12.7073", "57.1470", "175.2038"]);
    expect(grid[1].map((ratio) => ratio.toFixed(4))).toEqual(["56.9886", "57.1470", "57.4637"]);
  });

  test("Table 4's drift", async () => {
    const years = await rowsOf(`=LIFE.HEDGE_DRIFT(${PAPER}, 1%, 0, 95, , 5)`);
    const stressed = ["11.399426", "11.206053", "11.016502", "10.831616", "10.652288", "10.479380"];
    expect(years.map((year) => year.stressed.toFixed(6))).toEqual(stressed);
    expect(years[5].priced.toFixed(6)).toBe("10.463678");
    expect(years[5].unhedged_error.toFixed(4)).toBe("0.0516");
  });

  test("Table 6's profits for a term of 10 years", async () => {
    const book = '{"age","amount","count","timing";65,60000,100000,"advance"}';
    const rows = await rowsOf(`=LIFE.HEDGE_PROFIT(annuitants, ${book}, assured, 25, LN(1.06), 1%, 1%, 10)`);
    const printed = [-4_194_472, -1_543_214, 0, 495_212, 0, -1_430_436, -3_743_191];
    rows.forEach((row, index) => expect(Math.abs(row.total - printed[index])).toBeLessThanOrEqual(0.5));
    expect(rows.map((row) => row.improvement)).toEqual([0, 0.005, 0.01, 0.015, 0.02, 0.025, 0.03]);
  });
});

test("a level stress over one year, by hand", async () => {
  // Halving q saves 0.1 deaths among annuitants and 0.005 among the assured; both are paid after a year.
  const sides = '{"age","qx";99,0.2;100,1}, LIFE.POLICY("annuity", 99, 1, "arrears"), {"age","qx";99,0.01;100,1}, 99';
  expectNear(await valueOf(`=LIFE.LHR(${sides}, 0.03, {"level";50%}, 0, 1, 0.05)`), 20 * Math.exp(0.02));
});

test("an improvement by age that is the same at every age is a flat one", async () => {
  const byAge = await valueOf(`=LIFE.LHR(${PAPER}, {"age","improvement";60,1%;70,1%}, 0, 95)`);
  expectNear(byAge, 24.286301276056506, 1e-9);
});

test("pricing on a generational table is the same as pricing an improvement", async () => {
  const improved = (table) => `LIFE.IMPROVE(${table}, 1%, 0, 1)`;
  expectNear(
    await valueOf(`=LIFE.LHR(${improved("annuitants")}, 65, ${improved("assured")}, 25, 0.03, {"level";20%})`),
    await valueOf('=LIFE.LHR(annuitants, 65, assured, 25, 0.03, {"level";20%}, 1%)'),
  );
});

test("assurances held at the ratio have the capacity of the stress", async () => {
  const held = 'LIFE.POLICY("assurance", 25, 57.14695699837, "arrears")';
  expectNear(await valueOf(`=LIFE.HEDGE_CAPACITY(annuitants, 65, assured, ${held}, LN(1.06), 1%, 1%, 5)`), 0.01, 1e-10);
});

test("the drift has no ratio once the horizon has passed", async () => {
  const years = await rowsOf(`=LIFE.HEDGE_DRIFT(${PAPER}, 1%, 0, 3, , 4)`);
  expect(years[4]).toEqual({ year: 4, priced: 0, stressed: 0, hedged_error: "", unhedged_error: "", ratio: "" });
});

describe("simulation", () => {
  const blocks = (count) => ({
    pensions: [
      [
        "age",
        "amount",
        "count",
        "timing",
        "frequency",
        "deferral",
        "guarantee",
        "escalation",
        "spouse_age",
        "reversion",
        "lapse",
      ],
      [85.3, 1, count, "advance", 4, 0, 3, 0.03, 80, 0.5, 0.05],
      [90, 2, count, "continuous", 1, 1.5, 2, 0, 88, 1, 0],
      [116, 1, count, "arrears", 1, 0, 5, 0, 0, 0, 0],
    ],
    cover: [
      ["age", "product", "amount", "count", "timing", "term", "elapsed", "premium", "lapse"],
      [70, "assurance", 10, count, "arrears", 6, 0.5, 0.2, 0.1],
      [80.5, "endowment", 10, count, "continuous", 5, 0, 0, 0],
      [117, "assurance", 1, count, "continuous", 0, 0, 0, 0],
    ],
  });
  const SIDES = 'annuitants, pensions, assured, cover, 0.04, {"level";20%}, 0, 8, ';
  const simulate = (count, runs, seed = 1) => rowsOf(`=LIFE.HEDGE_SIMULATE(${SIDES}, ${runs}, ${seed})`, blocks(count));

  test.each([
    [1, 40_000],
    [20_000, 300],
  ])("with %p lives a row, the means are within four standard errors of the expected gains", async (count, runs) => {
    const expected = await rowsOf(`=LIFE.HEDGE_CASHFLOWS(${SIDES})`, blocks(count));
    const simulated = await simulate(count, runs);
    const large = await simulate(20_000, 300);
    expectNear(expected.reduce((sum, year) => sum + year.total, 0) / count, 0);
    simulated.forEach(({ year, series, mean }, index) => {
      const column = { hedged: "total", unhedged: "annuities" }[series];
      if (!column) return;
      const deviation = ((large[index].high - large[index].low) / 3.29) * Math.sqrt(count / 20_000);
      expect(Math.abs(mean - expected[year - 1][column])).toBeLessThanOrEqual((4 * deviation) / Math.sqrt(runs) + 1e-9);
    });
  });

  test("one year's spread is binomial, and falls with the square root of the block's size", async () => {
    for (const count of [2500, 250_000]) {
      const book = `{"age","count","timing";65,${count},"arrears"}`;
      const [first] = await rowsOf(`=LIFE.HEDGE_SIMULATE(annuitants, ${book}, assured, 25, 0.03, 1%, 0, 1, , 20000)`);
      const q = 0.02041 * 0.99;
      expect((first.high - first.low) / (3.2897 * Math.sqrt(count * q * (1 - q)))).toBeCloseTo(1, 1);
    }
  });

  // One year, in which the ratio's lives each claim 1,000 with the annuitants' own chance of dying.
  const claimsOn = async (annuitants, cover) => {
    const sides = `0.1, {"age","count","amount","timing";65,${annuitants},1000,"arrears"}, 0.1, cover`;
    const formula = `=LIFE.HEDGE_SIMULATE(${sides}, 0, 1%, 0, 1, , 4000)`;
    const header = ["age", "count", "amount", "timing"];
    return (await rowsOf(formula, { cover: [header, ...cover] })).find(({ series }) => series === "assurances");
  };
  const singles = Array.from({ length: 1000 }, (_, row) => [30 + row / 100, 1, 1000, "arrears"]);

  test.each([
    ["one row of too few", 7290, [[30, 1000, 1000, "arrears"]]],
    ["one row of too many", 2000, [[30, 50_000, 1000, "arrears"]]],
    ["single lives, of which a share is needed", 400, singles],
    ["single lives, of which a few more are needed", 1400, singles],
    ["more lives than are drawn", 1e8, [[30, 1, 1000, "arrears"]]],
  ])("the cover has the binomial spread of the lives needed: %s", async (_, lives, cover) => {
    const { mean, low, high } = await claimsOn(lives, cover);
    const q = 0.99 * (1 - Math.exp(-0.1));
    const deviation = 1000 * Math.sqrt(lives * q * (1 - q));
    expect(Math.abs(mean - 1000 * lives * q)).toBeLessThan((4 * deviation) / Math.sqrt(4000));
    expect(Math.abs((high - low) / (3.2897 * deviation) - 1)).toBeLessThan(0.07);
  });

  test.each([0.3, 1.4, 2.5])("a count of %p annuitants pays that many pensions", async (count) => {
    const book = `{"age","count","timing";65,${count},"arrears"}`;
    const [first] = await rowsOf(`=LIFE.HEDGE_SIMULATE(0.7, ${book}, assured, 25, 0.03, 1%, 0, 1, , 20000)`);
    expect(first.mean / count).toBeCloseTo(1 - 0.99 * (1 - Math.exp(-0.7)), 1.7);
    expect([first.low, first.high]).toEqual([expect.closeTo(0, 12), expect.closeTo(count, 12)]);
  });

  test("the priced cash flows can be shown after the drawn ones", async () => {
    const sides = '0.1, {"age","amount","timing";65,1000,"arrears"}, 0.02, 25, 0.03, 1%, 2%, 3';
    const rows = await rowsOf(`=LIFE.HEDGE_SIMULATE(${sides}, , 10, 1, "both")`);
    expect(rows.slice(0, 12)).toEqual(await rowsOf(`=LIFE.HEDGE_SIMULATE(${sides}, , 10, 1)`));
    const q = (force, year) => (1 - Math.exp(-force)) * 0.98 ** year;
    const second = (name) => rows.find(({ series, year }) => series === name && year === 2).mean;
    expectNear(second("priced annuities"), 1000 * (1 - q(0.1, 1)) * (1 - q(0.1, 2)));
    expectNear(second("priced assurances"), (await valueOf(`=LIFE.LHR(${sides})`)) * (1 - q(0.02, 1)) * q(0.02, 2));
  });

  test("the same seed gives the same cells, and another seed others", async () => {
    expect(await simulate(5, 50)).toEqual(await simulate(5, 50));
    expect(await simulate(5, 50)).not.toEqual(await simulate(5, 50, 2));
  });
});

test("the pooled force weights by amount, with a Poisson standard error", async () => {
  expect(await spill('=LIFE.POOLED_FORCE({"deaths";1;0;1}, {"years";0.5;1;0.25}, {"amount";3;1;4})')).toEqual([
    ["measure", "value"],
    ["force", 2],
    ["standard_error", 5 / 3.5],
  ]);
});

test.each([
  [`LHR(${PAPER}, 0)`, /^improvement: it is 0/],
  [`LHR(${PAPER}, 1)`, /^improvement: .*decimals/],
  [`LHR(${PAPER}, 1%, 0, 1)`, /^horizon: .*"arrears"/],
  [`LHR(${PAPER}, 1%, 0, 0)`, /^horizon: /],
  ["LHR(annuitants, 65, assured, 25, 0)", /^assurances: .*interest is not 0/],
  ['LHR(annuitants, {"age","amount";65,1}, assured, 25, 0.03)', /^annuities: timing in row 2 is not given/],
  ['LHR(annuitants, 65, assured, LIFE.POLICY("assurance", 25), 0.03)', /^assurances: timing/],
  ["LHR(annuitants, 65, LIFE.IMPROVE(assured, 1%, 0, 1), 25, 0.03, 1%, 1%)", /^priced: assurance_mortality/],
  ["HEDGE_DRIFT(annuitants, {65;66}, assured, 25, 0.03)", /^annuities: a range of ages/],
  ["POOLED_FORCE({1;0}, {1;1;1})", /^exposures: it has 3 entries/],
])("%s is refused", (formula, message) => expect(spill(`=LIFE.${formula}`)).rejects.toThrow(message));
