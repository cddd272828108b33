import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";
import { expectWithin, seeds } from "../core/importance/models";
import { rowsOf, spill, valueOf } from "../support/formula";

const HEADER = ["factor", "low", "base", "high"];
const GOMPERTZ = EXAMPLE_TABLES.gompertz_factors.grid;
const under = (rows, heading) => rows.map((row) => row[heading]);
const replacing = (row) => GOMPERTZ.map((other) => (other[0] === row[0] ? row : other));

describe("the Gompertz annuity", () => {
  test("broadcasts, and fails only in the cells where alpha reaches c", async () => {
    const [[first, second], [third]] = await spill("=LIFE.GOMPERTZ_ANNUITY(0.005, 0.08, {0.07;0.08}, {0,0.1})");
    expect(first).toBeCloseTo(92.29106324837305, 10);
    expect(second).toBeLessThan(10);
    expect(third.message).toMatch(/^alpha: 0.08 is not below c/);
  });

  test("agrees with the engine on a fine table of the same law", async () => {
    const table = await valueOf("=LIFE.ANNUITY(LIFE.MAKEHAM(0, 0.0055, EXP(0.075), 0, 130, 0.01), 0.04, 0)");
    expect(await valueOf("=LIFE.GOMPERTZ_ANNUITY(0.0055, 0.085, 0.01, 0.04)")).toBeCloseTo(table, 5);
  });

  // By tensor Gauss-Legendre quadrature over the four ranges.
  test.each(seeds(8))("has the Sobol' indices found by quadrature, with seed %d", async (seed) => {
    const rows = await rowsOf(`=LIFE.SOBOL(gompertz_factors, , , , , ${seed})`);
    expectWithin(under(rows.slice(0, 4), "first"), [0.000629, 0.000929, 0.15467, 0.677765], 0.01);
    expectWithin(under(rows.slice(0, 4), "total"), [0.00122, 0.00351, 0.319131, 0.843424], 0.01);
    expect(rows).toHaveLength(10);
    expect(rows[9]).toMatchObject({ factor: "alpha × delta", total: "", total_error: "" });
    expectWithin([rows[9].first], [0.162838], 0.01);
  });

  test("has finite-change effects that sum to the change", async () => {
    const rows = await rowsOf("=LIFE.FINITE_CHANGE(gompertz_factors)");
    const change = await valueOf(
      "=LIFE.GOMPERTZ_ANNUITY(0.006, 0.09, 0.07, 0.1) - LIFE.GOMPERTZ_ANNUITY(0.00552155, 0.085, 0, 0.05)",
    );
    expect(rows).toHaveLength(15);
    expect(rows[14].factor).toBe("mu × c × alpha × delta");
    expect(rows.reduce((sum, row) => sum + (row.main === "" ? row.interaction : row.main), 0)).toBeCloseTo(change, 12);
  });

  test("gives draws whose values are the annuity's, the same for the same seed", async () => {
    const draws = await rowsOf("=LIFE.FACTOR_SAMPLE(gompertz_factors, , , , 3)");
    for (const { value, mu, c, alpha, delta } of draws) {
      expect(value).toBe(await valueOf(`=LIFE.GOMPERTZ_ANNUITY(${[mu, c, alpha, delta]})`));
    }
    expect(await rowsOf("=LIFE.FACTOR_SAMPLE(gompertz_factors, , , , 3, 1)")).toEqual(draws);
    expect(await rowsOf("=LIFE.FACTOR_SAMPLE(gompertz_factors, , , , 3, 2)")).not.toEqual(draws);
  });
});

describe("the user's own block", () => {
  const swing = async (row, rest) => (await rowsOf(`=LIFE.TORNADO(factors, ${rest})`, { factors: [HEADER, row] }))[0];

  test("each factor moves a constant force as the closed form says", async () => {
    const moved = async (row) => (await swing(row, "0.02, 0.03")).high;
    expect(await moved(["mortality", 1, 1, 1.5])).toBeCloseTo(1 / 0.06 - 20, 11);
    expect(await moved(["interest", 0, 0, 0.03])).toBeCloseTo(1 / 0.08 - 20, 11);
    expect(await moved(["lapse", 0, 0, 0.1])).toBeCloseTo(1 / (0.05 - Math.log(0.9)) - 20, 11);
    const year = Math.exp(-0.05);
    expect(await moved(["escalation", 0, 0, 0.02])).toBeCloseTo((20 * (1 - year)) / (1 - 1.02 * year) - 20, 11);
  });

  test("improvement is the hedge's, and slope tilts the force about age 75", async () => {
    const value = (mortality, tables) => valueOf(`=LIFE.PRESENT_VALUE(${mortality}, 0.04, annuity_book)`, tables);
    const tilt = ([age, q]) => [age, 1 - (1 - q) ** Math.exp(0.02 * (age - 75))];
    const tilted = [["age", "qx"], ...EXAMPLE_TABLES.annuitants.grid.slice(1).map(tilt)];
    const base = await value("annuitants");
    const block = "annuitants, 0.04, annuity_book";
    expect((await swing(["improvement", 0, 0, 0.02], block)).high).toBeCloseTo(
      (await value("LIFE.IMPROVE(annuitants, 0.02, 0, 1)")) - base,
      5,
    );
    expect((await swing(["slope", 0, 0, 0.02], block)).high).toBeCloseTo((await value("tilted", { tilted })) - base, 5);
  });

  test("a factor that does nothing scores 0 on every measure", async () => {
    const tables = {
      factors: [HEADER, ["mortality", 0.5, 1, 2], ["interest", -0.01, 0, 0.01]],
      certain: [
        ["age", "term", "guarantee"],
        [65, 10, 10],
      ],
    };
    for (const name of ["TORNADO", "FINITE_CHANGE", "MORRIS", "SOBOL", "IMPORTANCE"]) {
      const samples = /^[MSI]/.test(name) ? ", 256" : "";
      const [, [, ...idle], [, acts]] = await spill(
        `=LIFE.${name}(factors, annuitants, 0.04, certain${samples})`,
        tables,
      );
      // Only Pearson's coefficient is not a comparison of like with like.
      const pearson = name === "IMPORTANCE" ? idle.shift() : 0;
      expectWithin([pearson], [0], 0.02);
      expectWithin(
        idle,
        idle.map(() => 0),
        1e-12,
      );
      expect(Math.abs(acts)).toBeGreaterThan(0.3);
    }
  });
});

describe("reading", () => {
  test.each([null, 0, ""])("an untidy table with blanks as %j gives the tidy table's answer", async (blank) => {
    const untidy = [
      ["My ranges", blank, blank, blank, blank],
      ["High", " Factor ", "source", "LOW", "base"],
      ["0.006", "μ", "CMI", 0.005, 0.00552155],
      [blank, blank, blank, blank, blank],
      [0.09, "C", blank, "8%", 0.085],
      [0.07, "α", blank, -0.07, blank],
      [0.1, "Delta", blank, blank, 0.05],
      [blank, "Ranges are illustrative", blank, blank, blank],
    ];
    const tidy = await spill("=LIFE.TORNADO(gompertz_factors)");
    expect(await spill("=LIFE.TORNADO(untidy)", { untidy })).toEqual(tidy);
    expect(await spill("=LIFE.TORNADO(bare)", { bare: GOMPERTZ.slice(1) })).toEqual(tidy);
  });

  test("correlations may have a header and come in either order; a blank is none", async () => {
    const draws = (pairs) => spill("=LIFE.FACTOR_SAMPLE(gompertz_factors, , , , 8, 1, pairs)", { pairs });
    const headed = [
      ["factor", "factor", "coefficient"],
      ["δ", "Alpha", "60%"],
      [0, null, 0],
    ];
    expect(await draws(headed)).toEqual(await draws([["alpha", "delta", 0.6]]));
    expect(await draws(headed)).not.toEqual(await draws([[0]]));
    expect(await draws([["alpha", "delta", 0]])).toEqual(await draws([[null]]));
  });

  const BLOCK = "factors, annuitants, 0.04, annuity_book";
  test.each([
    ["TORNADO(factors)", [...GOMPERTZ, ["gamma", 0, 1, 2]], /^factors: "gamma" is an unknown factor; use "mu"/],
    [`TORNADO(${BLOCK})`, GOMPERTZ, /"mu" is an unknown factor; use "mortality".*leave out mortality/],
    ["SOBOL(factors)", replacing(["delta", 0.1, 0.05, 0]), /the low of delta \(0.1\) is above its high \(0\)/],
    ["MORRIS(factors)", replacing(["delta", 0, 0.2, 0.1]), /the base of delta \(0.2\) lies outside/],
    ["TORNADO(factors)", replacing(["alpha", 0, 0, 0.08]), /allow α ≥ c \(alpha reaches 0.08 and c falls to 0.08\)/],
    ["TORNADO(factors)", replacing(["delta", 0, 5, 10]), /the base of delta is 5.*rates are decimals/],
    ["TORNADO(factors)", replacing(["c", "low", 0.085, 0.09]), /the low of c is "low", not a number/],
    ["TORNADO(factors)", GOMPERTZ.slice(0, 4), /delta is missing/],
    ["TORNADO(factors)", [...GOMPERTZ, GOMPERTZ[1]], /mu is listed again in row 6/],
    ["TORNADO(factors)", GOMPERTZ.map(([name, low, , high]) => [name, low, high]), /no column is headed "base"/],
    ["TORNADO(factors, , 0.04)", GOMPERTZ, /^mortality: it is missing/],
    ["TORNADO(factors, annuitants)", [["interest", 0, 0, 0.01]], /^interest: it is missing/],
    [`TORNADO(${BLOCK})`, [["mortality", -0.1, 0, 0.1]], /10% lighter is 0.9/],
    [`TORNADO(${BLOCK})`, [["lapse", -0.01, 0, 0.01]], /takes the lapse of the policy in row 2 to -0.01/],
    ["TORNADO(factors, 0.02, 0.04)", [["slope", 0, 0, 0.01]], /mortality has no ages/],
    ["SOBOL(factors, 0.02, 0.04, , 16)", [["interest", -0.06001, 0, 0.5]], /the value diverges/],
    ["SOBOL(factors, , , , 8)", GOMPERTZ, /^samples: the value is 8; enter a whole number that is at least 16/],
    [
      'IMPORTANCE(factors, , , , , , {"mu","c",0.9;"c","alpha",0.9;"mu","alpha",-0.9})',
      GOMPERTZ,
      /not positive definite/,
    ],
    ['IMPORTANCE(factors, , , , , , {"mu","c",1})', GOMPERTZ, /mu and c is 1.*not positive definite/],
    ['IMPORTANCE(factors, , , , , , {"mu","interest",0.5})', GOMPERTZ, /"interest" in row 1 is an unknown factor/],
    ['IMPORTANCE(factors, , , , , , {"mu","mu",0.5})', GOMPERTZ, /pairs mu with itself/],
    ['IMPORTANCE(factors, , , , , , {"mu","c",0.5;"c","mu",0.4})', GOMPERTZ, /a second coefficient/],
    ["FACTOR_SAMPLE(factors, , , , , , 0.6)", GOMPERTZ, /^correlation: it needs three columns/],
  ])("%s is refused with its cause (%#)", async (call, factors, cause) => {
    await expect(spill(`=LIFE.${call}`, { factors })).rejects.toThrow(cause);
  });
});
