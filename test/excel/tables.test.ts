import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";
import { about } from "../support/cells";
import { rowsOf, spill, valueOf } from "../support/formula";

const SMALL = '{"age","qx";97,0.2;98,0.5;99,1}';
const OPEN = '{"age","mu";97,0.2;98,0.5}';
const columnOf = async (formula, heading, tables?) => (await rowsOf(formula, tables)).map((row) => row[heading]);
const expectValue = async (formula, expected, places = 11) =>
  expect(await valueOf(formula)).toBeCloseTo(expected, places);

describe("MORTALITY", () => {
  test("states a kind, divides, and picks a column or a year", async () => {
    const tidy = [
      ["age", "qx"],
      [98, 0.02041],
      [99, 1],
    ];
    expect(await spill('LIFE.MORTALITY({98,20.41;99,1000}, "Q(x)", , , 1000)')).toEqual([
      tidy[0],
      about(tidy[1]),
      tidy[2],
    ]);
    expect(await spill('LIFE.MORTALITY({"age","M","F";98,0.3,0.02041;99,1,1}, "qx", "female")')).toEqual(tidy);
    expect(await spill('LIFE.MORTALITY({98,0.3,0.02041;99,1,1;100,1,1}, "qx", 3)')).toEqual(tidy);
    expect(await spill('LIFE.MORTALITY({"qx",2019,2020;98,0.3,0.02041;99,1,1}, , , 2020)')).toEqual(tidy);
    expect(await spill('LIFE.MORTALITY({"x","qx","mx";80,0.3,0.1;"85+",1,0.2}, "mx")')).toEqual([
      ["age", "mx"],
      [80, 0.1],
      ["85+", 0.2],
    ]);
  });

  test("turns Gompertz's forces at exact ages into their exact means", async () => {
    const means = [0.2, 0.22, 0.242].map((force) => (force * 0.1) / Math.log(1.1));
    expect(await columnOf('LIFE.MORTALITY({95,0.2;96,0.22;97,0.242}, "mu point")', "mu")).toEqual(about(means));
  });
});

describe("CURVE", () => {
  test("follows the compounding", async () => {
    const deltas = (rest) => columnOf(`LIFE.CURVE({1,4;3,5}, ${rest}, 100)`, "delta");
    expect(await deltas('"spot", "continuous"')).toEqual(about([0.04, 0.055]));
    expect(await deltas('"forward", 12')).toEqual(about([0.04, 0.05].map((rate) => 12 * Math.log(1 + rate / 12))));
    expect(await columnOf('LIFE.CURVE({"term","discount";0,1;2,0.9;5,0.8})', "term")).toEqual([2, 5]);
  });

  test("prices each par bond at 1", async () => {
    const par = [
      [0.25, 0.05],
      [1, 0.04],
      [2.25, -0.005],
      [10, 0.03],
      [30, 0.035],
    ];
    const curve = await spill('LIFE.CURVE(par, "par", 2)', { par });
    for (const [maturity, coupon] of par) {
      const discount = (time) => valueOf(`LIFE.PURE_ENDOWMENT(0, curve, 0, ${time})`, { curve });
      let price = await discount(maturity);
      for (let time = maturity; time > 0; time -= 0.5) price += coupon * Math.min(0.5, time) * (await discount(time));
      expect(price).toBeCloseTo(1, 12);
    }
  });
});

test("MAKEHAM gives the law's exact survival, on any step", async () => {
  const survival = Math.exp(-0.00022 * 30 - (2.7e-6 * (1.124 ** 80 - 1.124 ** 50)) / Math.log(1.124));
  for (const step of [1, 0.1, 5])
    await expectValue(`LIFE.SURVIVAL(LIFE.MAKEHAM(0.00022, 2.7e-6, 1.124, 20, 130, ${step}), 50, 30)`, survival);
  // Dickson, Hardy and Waters, the Standard Ultimate Life Table at 5%.
  await expectValue('LIFE.ANNUITY(LIFE.MAKEHAM(0.00022, 2.7e-6, 1.124), LN(1.05), 65, "advance")', 13.5498, 4);
});

describe("SUBDIVIDE", () => {
  test.each([
    ["udd", 1 - 0.25 * 0.2],
    ["balducci", 0.8 / (1 - 0.75 * 0.2)],
    ["constant", 0.8 ** 0.25],
  ])("follows the assumption %s, and keeps each year's survival", async (assumption, quarter) => {
    await expectValue(`LIFE.SURVIVAL(LIFE.SUBDIVIDE(${SMALL}, 4, "${assumption}"), 97, 0.25)`, quarter);
    await expectValue(`LIFE.SURVIVAL(LIFE.SUBDIVIDE(${OPEN}, 12, "${assumption}"), 97, 5)`, Math.exp(-2.2));
  });

  test("under UDD gives the textbook's α(m)·ä − β(m), closing year included", async () => {
    const [i, d] = [0.06, 0.06 / 1.06];
    const [im, dm] = [12 * (1.06 ** (1 / 12) - 1), 12 * (1 - 1.06 ** (-1 / 12))];
    const yearly = 1 + 0.8 / 1.06 + 0.4 / 1.06 ** 2;
    await expectValue(
      `LIFE.ANNUITY(LIFE.SUBDIVIDE(${SMALL}, 12), LN(1.06), 97, "advance", 12)`,
      (i * d * yearly - (i - im)) / (im * dm),
    );
  });
});

test("SELECT_TABLE runs along the select row into the ultimate table", async () => {
  for (const header of ['"age",1,2;', '"x",0,1;', '"[x]","q[x]","q[x]+1";', ""]) {
    const formula = (age) => `LIFE.SELECT_TABLE({${header}95,0.05,0.1;96,0.07,0;97,0.09,0.3}, ${SMALL}, ${age})`;
    expect(await spill(formula(95))).toEqual([
      ["age", "qx"],
      [95, 0.05],
      [96, 0.1],
      [97, 0.2],
      [98, 0.5],
      [99, 1],
    ]);
    expect(await columnOf(formula(96), "qx")).toEqual([0.07, 0.2, 0.5, 1]);
  }
  const monthly = `LIFE.SELECT_TABLE({"age",1;96,0.1}, LIFE.SUBDIVIDE(${SMALL}, 12), 96)`;
  await expectValue(`LIFE.SURVIVAL(${monthly}, 96, 1.5)`, 0.9 * 0.9);
});

test("ADJUST multiplies q, caps it, keeps a closing 1 and shifts ages", async () => {
  expect(await spill(`LIFE.ADJUST(${SMALL}, 0.5, -2)`)).toEqual([
    ["age", "qx"],
    about([99, 0.1]),
    about([100, 0.25]),
    [101, 1],
  ]);
  expect(await columnOf(`LIFE.ADJUST(${SMALL}, 3)`, "qx")).toEqual(about([0.6, 1, 1]));
  await expectValue(
    'LIFE.SURVIVAL(LIFE.ADJUST({"age","mu";0,0.1;1,0.2;5,0.3;"10+",0.4}, 1, 2), 0, 10)',
    Math.exp(-2.9),
  );
  await expectValue(`LIFE.LIFE_EXPECTANCY(LIFE.ADJUST(${OPEN}, 1, 10), 90)`, 2);
});

describe("IMPROVE", () => {
  test("applies each year's rate once, with the scale's edges extended", async () => {
    const [header, first, , closing] = await spill(`LIFE.IMPROVE(${SMALL}, {"age",2021,2022;98,0.1,0.2}, 2019, 2021)`);
    expect(header).toEqual(["generational qx", 2021, 2022, 2023]);
    expect(first).toEqual(about([97, 0.2 * 0.81, 0.2 * 0.81 * 0.8, 0.2 * 0.81 * 0.64]));
    expect(closing).toEqual([99, 1, 1, 1]);
  });

  test("works on one force, a bare range and an abridged table", async () => {
    const survival = (forces, rates) =>
      forces.reduce((alive, force, at) => alive * (1 - -Math.expm1(-force) * (1 - rates[at]) ** (at + 1)), 1);
    await expectValue("LIFE.SURVIVAL(LIFE.IMPROVE(0.02, 10%, 0, 1), 65, 2)", survival([0.02, 0.02], [0.1, 0.1]));
    await expectValue(
      'LIFE.SURVIVAL(LIFE.IMPROVE({0.1;0.2}, 10%, 0, 1), "", 3)',
      survival([0.1, 0.2, 0.2], [0.1, 0.1, 0.1]),
    );
    const abridged = 'LIFE.IMPROVE({"age","mx";80,0.1;"85+",0.2}, {"age","improvement";60,0.1;84,0.2}, 0, 1)';
    await expectValue(`LIFE.SURVIVAL(${abridged}, 83, 3)`, survival([0.1, 0.1, 0.2], [0.1, 0.2, 0.2]));
  });
});

test("CLOSE_TABLE continues a logistic force, and closes", async () => {
  const logistic = (age) => 1 / (1 + Math.exp(11 - 0.11 * age));
  const short = [["age", "mu"], ...Array.from({ length: 30 }, (_, at) => [60 + at, logistic(60.5 + at)])];
  const rows = await rowsOf("LIFE.CLOSE_TABLE(short)", { short });
  expect(rows.at(-1)).toEqual({ age: 120, qx: 1 });
  for (const { age, qx } of rows.slice(0, -1)) expect(-Math.log(1 - qx) / logistic(age + 0.5)).toBeCloseTo(1, 3);
  const replaced = await spill("LIFE.CLOSE_TABLE(annuitants, 90, 110)");
  expect(replaced.slice(0, 26)).toEqual(EXAMPLE_TABLES.annuitants.grid.slice(0, 26));
  expect(replaced.at(-1)).toEqual([110, 1]);
});

describe("LIFE_TABLE", () => {
  test("has the textbook's columns", async () => {
    const [first, , last] = await rowsOf(`LIFE.LIFE_TABLE(${SMALL}, LN(1.05))`);
    const D = [1e5, 8e4, 4e4].map((alive, at) => alive / 1.05 ** (97 + at));
    const C = [2e4, 4e4, 4e4].map((died, at) => died / 1.05 ** (98 + at));
    const ex = 0.2 / Math.log(1.25) + 0.4 / Math.log(2);
    const sums = [
      D[0],
      D[0] + D[1] + D[2],
      C[0],
      C[0] + C[1] + C[2],
      D[0] + 2 * D[1] + 3 * D[2],
      C[0] + 2 * C[1] + 3 * C[2],
    ];
    expect(Object.keys(first)).toEqual(["age", "qx", "mu", "lx", "dx", "ex", "Dx", "Nx", "Cx", "Mx", "Sx", "Rx"]);
    [97, 0.2, Math.log(1.25), 1e5, 2e4, ex, ...sums].forEach((value, at) =>
      expect(Object.values(first)[at] / value).toBeCloseTo(1, 12),
    );
    expect(last).toMatchObject({ qx: 1, mu: "", ex: 0 });
  });

  test.each([
    OPEN,
    "0.02",
    "{0.1;0.2}",
    "annuitants",
    `LIFE.IMPROVE(${OPEN}, 2%, 0, 1)`,
    '{"age","mx";75,0.05;80,0.1;"85+",0.2}',
  ])("agrees with the valuation functions on %s", async (table) => {
    const [{ ex, Dx, Nx, Mx }] = await rowsOf(`LIFE.LIFE_TABLE(${table}, old_curve)`);
    await expectValue(`LIFE.LIFE_EXPECTANCY(${table})`, ex, 9);
    await expectValue(`LIFE.ANNUITY(${table}, old_curve, , "advance")`, Nx / Dx, 9);
    await expectValue(`LIFE.ASSURANCE(${table}, old_curve, , "arrears")`, Mx / Dx, 9);
  });

  test("leaves blank what a table that is cut short cannot say", async () => {
    const rows = await rowsOf('LIFE.LIFE_TABLE({"age","qx";65,0.01;66,0.02}, 0)');
    expect(rows[1]).toMatchObject({ age: 66, lx: expect.closeTo(99_000, 8), ex: "", Nx: "" });
  });
});

test.each([
  "MORTALITY(#)",
  "ADJUST(#, 0.9, -1)",
  "SUBDIVIDE(#, 2)",
  "IMPROVE(#, 1%, 0, 1)",
  "CLOSE_TABLE(#, 90)",
  "LIFE_TABLE(#, 0.03)",
])("%s keeps tables side by side", async (call) => {
  const built = (table) => `LIFE.${call.replace("#", table)}`;
  const alone = await valueOf(`LIFE.ANNUITY(${built('LIFE.MORTALITY(pensioners, , "F")')}, 0.03, 65)`);
  await expectValue(`LIFE.PRESENT_VALUE(${built("pensioners")}, 0.03, {"age","sex";65,"F"})`, alone);
});

test.each([
  ['MORTALITY(pensioners, "deaths")', /^kind: "deaths" is not known/],
  ['MORTALITY(pensioners, , "child")', /^column: .*"male qx" or "female qx"/],
  ["MORTALITY(pensioners, , , 2020)", /^year: /],
  ['MORTALITY({"mx",2019,2020;99,0.1,0.2}, , , 2021)', /no rates for 2021/],
  ['CURVE({1,0.04;2,0.04}, "delta", 2)', /^compounding: /],
  ['CURVE({1,0.01;2,0.9;3,-0.9;4,0.9}, "par")', /par rate at term/],
  ["MAKEHAM(0, 0.0001, 0.1)", /^c: .*EXP/],
  ["MAKEHAM(-0.01, 0.0001, 1.1)", /^a: .*age 0 is negative/],
  ["MAKEHAM(0, 0.0001, 1.1, 0, 130, 1e-9)", /^step: .*over 100000/],
  ["SUBDIVIDE(LIFE.SUBDIVIDE(annuitants, 4), 3)", /^steps: /],
  ["SELECT_TABLE(select_rates, assured, 5)", /^age: .*no row for age 5/],
  [`SELECT_TABLE({"age",1;40,0.001}, ${SMALL}, 40)`, /^ultimate: .*age 41/],
  ['SELECT_TABLE({"x","q[x]","q[x-1]+1";40,0.001,0.002}, assured, 40)', /attained age/],
  ["ADJUST({0.1;0.2}, 1, 2)", /^age_shift: /],
  ["IMPROVE(annuitants, 1%, 0, 2026)", /^base_year: /],
  ['CLOSE_TABLE({"age","qx";80,0.1;81,0.09})', /Kannisto/],
  ["LIFE_TABLE(0.01, -0.02)", /diverge/],
])("LIFE.%s is refused", (call, sentence) => expect(spill(`LIFE.${call}`)).rejects.toThrow(sentence));

test("an improvement scale may label its first age as an upper bound", async () => {
  const scale = '{"age","improvement";"≤ 99",0.5;100,0}';
  const improved = `LIFE.IMPROVE({"age","qx";98,0.4;99,0.5;100,1}, ${scale}, 0, 1)`;
  expect(await valueOf(`=LIFE.SURVIVAL(${improved}, 98, 1)`)).toBeCloseTo(0.8, 14);
});
