import { BLANKS, withBlanks } from "../support/cells";
import { rowsOf, spill, valueOf } from "../support/formula";

const block = (...rows) => {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((name) => row[name] ?? null))];
};
const value = (row, interest = "0.03") =>
  valueOf(`LIFE.PRESENT_VALUE(0.02, ${interest}, b)`, { b: block({ age: 50, ...row }) });
const near = (number, places = 9) => expect.closeTo(number, places);

// Synthetic: two years of selection, at ages 60 to 62.
const select = [
  ["age", 1, 2],
  [60, 0.01, 0.02],
  [61, 0.011, 0.024],
  [62, 0.012, 0.028],
];
const ultimate = [
  ["age", "qx"],
  [62, 0.03],
  [63, 0.04],
  [64, 0.05],
  [65, 0.06],
  [66, 1],
];
const tables = { select, ultimate };
const SELECT = "LIFE.SELECT_TABLE(select, ultimate)";

describe("the cells of real contracts", () => {
  test.each([
    // ∫(⌊t⌋ + 1)μ·e^(−0.05t) dt, with no end.
    [{ product: "assurance", shape: "Increasing" }, 0.4 / (1 - Math.exp(-0.05))],
    [{ mortality_factor: "150%" }, 1 / 0.06],
    [{ mortality_factor: "0; 1" }, (1 - Math.exp(-0.03)) / 0.03 + Math.exp(-0.03) / 0.05],
    [{ "Mortality factor %": "200; 200" }, 1 / 0.07],
    [{ timing: "advance", term: 3, lapse: "10%; 0,2;" }, 1 + 0.9 * Math.exp(-0.05) + 0.72 * Math.exp(-0.1)],
    [{ amount: 0, term: 2, premium: 10, premium_shape: "1; 2", premium_expense: "1; 25%" }, -15 * Math.exp(-0.05)],
    [{ amount: 0, initial_expense: 300, count: 2 }, 600],
    [{ amount: 0, initial_expense: 300, elapsed: 0.1 }, 0],
    [{ product: "pure endowment", term: 10, maturity_amount: 5, claim_expense: 1 }, 6 * Math.exp(-0.5)],
    [{ product: "endowment", term: "none", maturity_amount: 5, claim_expense: 1, initial_expense: 1 }, 0],
  ])("%j is worth %p", async (row, expected) => {
    expect(await value(row)).toBeCloseTo(expected, 10);
  });

  test("rows that are merged keep each life's further sums, however a blank arrives", async () => {
    const row = { age: 50, product: "endowment", term: 10, amount: 7, count: 2, claim_expense: 1, shape: "decreasing" };
    const rows = [
      row,
      row,
      { ...row, maturity_amount: 3 },
      { ...row, maturity_amount: 3, shape: null, lapse: "0.1; 0" },
    ];
    const each = await Promise.all(rows.map((one) => value(one)));
    for (const blank of BLANKS) {
      const whole = await valueOf("LIFE.PRESENT_VALUE(0.02, 0.03, b)", { b: withBlanks(block(...rows), blank) });
      expect(whole).toBeCloseTo(
        each.reduce((sum, one) => sum + one),
        10,
      );
    }
  });

  test.each([
    [{ lapse: "10%, 8%" }, /lapse in row 2 is "10%, 8%", not a number or a list; .*semicolons/],
    [{ lapse: "0.1; 8" }, /lapse in row 2 for policy year 2 is 8;/],
    [{ mortality_factor: 150 }, /mortality_factor in row 2 is 150; .*150% or 1.5/],
    [{ premium_expense: 5 }, /premium_expense in row 2 is 5; .*5% or 0.05/],
    [{ shape: "mortgage" }, /shape in row 2 is "mortgage"; use "level"/],
    [{ shape: "loan 6", term: 5 }, /shape in row 2 has a loan rate that is 6;/],
    [{ shape: "decreasing" }, /term in row 2 is needed for an amount that runs down/],
    [{ maturity_amount: 5 }, /maturity_amount in row 2 applies only to an endowment/],
    [{ claim_expense: 5 }, /claim_expense in row 2 does not apply to an annuity/],
    [{ escalation: "RPI max 5" }, /escalation in row 2 has a limit that is 5;/],
    [{ escalation: "RPI + 1%" }, /not a number or an index/],
    [{ escalation: "RPI min 3% max 2%" }, /min is above its max/],
    [{ escalation: "CPI" }, /^interest: the policy in row 2 rises with "CPI", but it holds no index/],
  ])("%j is refused", async (row, message) => {
    await expect(value(row)).rejects.toThrow(message);
  });

  test("PREMIUM pays for the commission and every expense, and the kinds of cash flow add up", async () => {
    const row = {
      age: 50,
      product: "endowment",
      term: 5,
      amount: 100,
      premium_expense: "0.5; 0.1",
      premium_shape: "1; 2",
    };
    Object.assign(row, { initial_expense: 3, claim_expense: 2, maturity_amount: 40, expense: 1 });
    const premium = await valueOf("LIFE.PREMIUM(0.02, 0.03, b)", { b: block(row) });
    expect(await value({ ...row, premium })).toBeCloseTo(0, 10);
    const b = block({ ...row, premium: 10 });
    const [first] = await rowsOf('LIFE.CASHFLOWS(0.02, 0.03, b, "kinds")', { b });
    const q = 1 - Math.exp(-0.02);
    expect(first).toMatchObject({
      benefits: near(100 * q),
      expenses: near(9 + 2 * q),
      premiums: 10,
      expected: near(102 * q - 1),
    });
    const [all] = await rowsOf("LIFE.VALUE_SUMMARY(0.02, 0, b)", { b });
    const years = await rowsOf('LIFE.CASHFLOWS(0.02, 0, b, "kinds")', { b });
    expect(all.expenses).toBeCloseTo(
      years.reduce((sum, { expenses }) => sum + expenses, 0),
      10,
    );
  });

  test("a life's rows are one risk, and must agree", async () => {
    const variance = (...rows) => valueOf("LIFE.VARIANCE(0.02, 0.03, b)", { b: block(...rows) });
    // An annuity of δ a year and an assurance of 1 on the same life are together worth exactly 1.
    const [annuity, assurance] = [
      { age: 50, amount: 0.03 },
      { age: 50, amount: 1, product: "assurance" },
    ];
    expect(await variance(annuity, assurance)).toBeCloseTo(2 * (0.25 - 0.16), 12);
    expect(await variance({ ...annuity, life_id: 7 }, { ...assurance, life_id: "7" })).toBeCloseTo(0, 12);
    for (const other of [{ age: 51 }, { lapse: 0.1 }, { mortality_factor: 2 }]) {
      const rows = [annuity, { ...assurance, ...other }].map((row) => ({ ...row, life_id: "a" }));
      await expect(variance(...rows)).rejects.toThrow(/^life_id: rows 2 and 3 are one life, "a", but differ/);
    }
  });

  test("POOLED_TABLE follows the amounts by death alone, and serves as a mortality", async () => {
    const b = block({ age: 50, amount: 3, lapse: 0.5 }, { age: 50, amount: 1, mortality_factor: 5 });
    const pooled = await spill("LIFE.POOLED_TABLE(0.02, b)", { b });
    const left = (years) => (3 * Math.exp(-0.02 * years) + Math.exp(-0.1 * years)) / 4;
    expect(pooled[2]).toEqual([2, near(Math.log(left(1) / left(2)), 13)]);
    expect(await valueOf("LIFE.PURE_ENDOWMENT(mu, 0, , 30)", { mu: pooled.map((row) => [row[1]]) })).toBeCloseTo(
      left(30),
      12,
    );
  });
});

describe("a select table for every age", () => {
  const survival = (table, age, years, more = {}) =>
    valueOf(`LIFE.SURVIVAL(${table}, ${age}, ${years})`, { ...tables, ...more });

  test.each([
    [SELECT, 60, 3, 0.99 * 0.98 * 0.97],
    [SELECT, 62, 3, 0.988 * 0.972 * 0.95],
    [SELECT, 63, 2, 0.96 * 0.95],
    [`LIFE.ADJUST(${SELECT}, 1, -2)`, 63, 3, 0.989 * 0.976 * 0.96],
    [`LIFE.MORTALITY(${SELECT})`, 61, 2, 0.989 * 0.976],
    [`LIFE.SUBDIVIDE(${SELECT}, 4)`, 61, 2, 0.989 * 0.976],
    [`LIFE.LIFE_TABLE(${SELECT})`, 60, 3, 0.99 * 0.98 * 0.97],
    [`LIFE.IMPROVE(${SELECT}, 0.5, 2020, 2021)`, 62, 1, 0.985 ** (Math.log(0.988) / Math.log(0.97))],
    [`LIFE.MORTALITY(LIFE.IMPROVE(${SELECT}, 0, 2020, 2021), , , 2022)`, 61, 2, 0.989 * 0.976],
    ['LIFE.SELECT_TABLE(select, ultimate, , "attained")', 60, 2, 0.99 * 0.976],
    ['LIFE.SELECT_TABLE(select, ultimate, 61, "attained")', 61, 2, 0.989 * 0.972],
    [
      `LIFE.MORTALITY(LIFE.TABLES({"AM92 select","b"}, ${SELECT}, LIFE.ADJUST(ultimate)), , "AM92 select")`,
      62,
      1,
      0.988,
    ],
    [`LIFE.MORTALITY(LIFE.TABLES({"a","b"}, ${SELECT}, ultimate), , "b")`, 62, 1, 0.97],
  ])("%s takes a life of %p through %p years", async (table, age, years, expected) => {
    expect(await survival(table, age, years)).toBeCloseTo(expected, 12);
  });

  test.each(BLANKS)("reads back where a blank arrives as %p", async (blank) => {
    const cells = (await spill(SELECT, tables)).map((row) => row.map((cell) => (cell === "" ? blank : cell)));
    expect(await survival("cells", 61, 3, { cells })).toBeCloseTo(0.989 * 0.976 * 0.96, 12);
    expect(String(await spill("LIFE.INSPECT(cells)", { cells }))).toMatch(/is select for 2 years/);
  });

  test("counts from when each policy began, on its own table, and leaves a spouse ultimate", async () => {
    const row = { age: 62, timing: "arrears", term: 1, table: "a" };
    const b = block(
      row,
      { ...row, elapsed: 1, term: 2 },
      { ...row, table: "b" },
      { ...row, reversion: 1, spouse_age: 62, spouse_table: "a" },
    );
    const both = `LIFE.TABLES({"a","b"}, LIFE.IMPROVE(${SELECT}, 0, 2020, 2021), ultimate)`;
    const rows = await rowsOf(`LIFE.POLICY_VALUES(${both}, 0, b)`, { ...tables, b });
    expect(rows.map((one) => one.value)).toEqual([0.988, 0.976, 0.97, 0.988 + 0.012 * 0.97].map((p) => near(p, 12)));
    const joint = `LIFE.JOINT_ANNUITY(${SELECT}, 0, 60, ${SELECT}, 61, "joint", "arrears", 1, 1)`;
    expect(await valueOf(joint, tables)).toBeCloseTo(0.99 * 0.989, 12);
  });

  test("a move from ultimate to select rates is longevity, in the bands where it acts", async () => {
    const b = block({ age: 62, timing: "arrears", term: 1 });
    const rows = await rowsOf(`LIFE.DECOMPOSE(ultimate, 0, ${SELECT}, 0, b, 63)`, { ...tables, b });
    expect(rows.map(({ amount }) => amount)).toEqual([0.97, 0.018, 0, 0, 0.988].map((amount) => near(amount, 12)));
  });

  test("refuses what it cannot know", async () => {
    const b = block({ age: 60, elapsed: 0.5 });
    await expect(spill(`LIFE.PRESENT_VALUE(${SELECT}, 0, b)`, { ...tables, b })).rejects.toThrow(/began at age 59.5/);
    await expect(spill(`LIFE.SELECT_TABLE(select, ${SELECT})`, tables)).rejects.toThrow(/select rates already/);
    await expect(spill(SELECT, { ultimate, select: select.toSpliced(2, 1) })).rejects.toThrow(/age 61/);
  });
});

describe("indices and segment rates", () => {
  const linked = { timing: "advance", term: 3, escalation: "rpi max 5%" };
  const [p, second] = [Math.exp(-0.05), 1.04 ** 2 / 1.06];
  const expected = 1 + 1.05 * p + 1.05 * second * p * p;
  const curve = [
    ["term", "delta", "RPI inflation"],
    [1, 0.03, 0.06],
    [2, 0.03, 0.04],
    [3, 0.03, null],
  ];
  const RPI = '{"term","spot";1,0.06;2,0.04}';

  test.each([
    `LIFE.INDEXED(0.03, "RPI", ${RPI})`,
    'LIFE.INDEXED(0.03, {"CPI","RPI"}, 2%, {1,0.06;2,0.04})',
    'LIFE.INDEXED(LIFE.INDEXED(0.03, "RPI", {"term","RPI inflation";1,0.06;2,0.04}), "CPI", 0)',
    `LIFE.CURVE(LIFE.INDEXED(0.03, "RPI", ${RPI}))`,
    '{"term","delta","RPI inflation (%)";1,0.03,6;2,0.03,4}',
    '{"term",1,2;"delta",0.03,0.03;"RPI inflation",0.06,0.04}',
  ])("%s holds the index", async (interest) => {
    expect(await value(linked, interest)).toBeCloseTo(expected, 12);
  });

  test.each(BLANKS)("an index may be shorter or longer than its curve, where a blank arrives as %p", async (blank) => {
    const longer = (await spill(`LIFE.INDEXED(0.03, "RPI", ${RPI})`)).map((row) =>
      row.map((cell) => (cell === "" ? blank : cell)),
    );
    for (const c of [withBlanks(curve, blank), longer]) {
      expect(await valueOf('LIFE.ANNUITY(0.02, c, 50, "advance", 1, 3, 0, "RPI max 5%")', { c })).toBeCloseTo(
        expected,
        12,
      );
    }
  });

  test.each(BLANKS)("an index may skip some of its curve's terms, where a blank arrives as %p", async (blank) => {
    const c = withBlanks([curve[0], [0.5, 0.03], curve[1], [1.5, 0.03], curve[2]], blank);
    expect(await valueOf('LIFE.ANNUITY(0.02, c, 50, "advance", 1, 3, 0, "RPI max 5%")', { c })).toBeCloseTo(
      expected,
      12,
    );
  });

  test("an index that cannot be read stops only the policies that follow it", async () => {
    const interest = '{"term","delta","RPI inflation";1,0.03,6;2,0.03,4}';
    expect(await value({}, interest)).toBeCloseTo(20, 12);
    await expect(value(linked, interest)).rejects.toThrow(
      /^interest: in the column "RPI inflation", the rate at term 1 is 6/,
    );
  });

  test("DECOMPOSE shares a change between interest and inflation as the straight line does", async () => {
    // The value is Σ exp(−k(μ + δ − ln(1 + rise))), so the two move it in proportion to their own changes.
    const basis = (delta, force) => `0.02, LIFE.INDEXED(${delta}, "RPI", EXP(${force}) - 1)`;
    const b = block({ age: 50, timing: "advance", escalation: "RPI" });
    const rows = await rowsOf(`LIFE.DECOMPOSE(${basis(0.05, 0.02)}, ${basis(0.06, 0.04)}, b)`, { b });
    const change = 1 / (1 - Math.exp(-0.04)) - 1 / (1 - Math.exp(-0.05));
    expect(rows.slice(2, 4)).toMatchObject([
      { component: "Financial", amount: near(-change) },
      { component: "Inflation", amount: near(2 * change) },
    ]);
  });

  test.each(
    [
      (rise) =>
        `LIFE.RISK(LIFE.LEE_CARTER(LIFE.RATES(deaths, exposures)), ${rise("LIFE.INTEREST_MODEL(interest_history)")}, b, 1, 0.9, 20)`,
      (rise) => `LIFE.PROJECT_DECOMPOSITION(LIFE.LEE_CARTER(LIFE.RATES(deaths, exposures)), ${rise("0.03")}, b, 2, 20)`,
      (rise) => `LIFE.DECOMPOSE_HISTORY(LIFE.RATES(deaths, exposures), ${rise("interest_history")}, b)`,
      (rise) => `LIFE.HEDGE_SIMULATE(annuitants, b, assured, 50, ${rise("0.03")}, 1%, 0, 5, , 20)`,
      (rise) =>
        `LIFE.TORNADO({"factor","low","base","high";"escalation",-0.01,0,0.01;"lapse",0,0,0.1}, annuitants, ${rise("0.03")}, b)`,
      (rise) => `LIFE.RESERVE(annuitants, ${rise("0.03")}, b)`,
      (rise) => `LIFE.VARIANCE(annuitants, ${rise("0.03")}, b)`,
    ].map((formula) => [formula((interest) => interest), formula]),
  )("%s takes a capped index as that rate", async (fixed, formula) => {
    const row = { age: 70, timing: "arrears", term: 15 };
    const wanted = await spill(fixed, { b: block({ ...row, escalation: 0.025, lapse: 0.05 }) });
    const b = block({ ...row, escalation: "CPI max 2.5%", lapse: "5%; 5%" });
    const got = await spill(
      formula((interest) => `LIFE.INDEXED(${interest}, "CPI", 4%)`),
      { b },
    );
    expect(got).toEqual(wanted.map((cells) => cells.map((cell) => (typeof cell === "number" ? near(cell) : cell))));
  });

  const SEGMENTS = '{"term","segment";0,0.02;5,0.04;20,0.05}';
  test.each([
    [4.99, 0.02],
    [5, 0.04],
    [20, 0.05],
    [31.5, 0.05],
  ])("a payment at %p is discounted at its own segment's %p", async (term, rate) => {
    for (const [interest, spread] of [
      [SEGMENTS, 0],
      [`LIFE.INDEXED(${SEGMENTS}, "RPI", 3%)`, 0],
      [`LIFE.CURVE(${SEGMENTS}, , , , 1%)`, 0.01],
    ]) {
      const row = { product: "pure endowment", elapsed: 0.333333333, term: term + 0.333333333 };
      expect(await value(row, interest)).toBeCloseTo(Math.exp(-0.02 * term) * (1 + rate + spread) ** -term, 12);
    }
  });

  test("segment rates start at term 0, and INSPECT names them and any index", async () => {
    await expect(value({}, '{"term","segment";5,0.02;20,0.04}')).rejects.toThrow(/0, 5 and 20/);
    await expect(value({}, '{"segment";0.02;0.04;0.05}')).rejects.toThrow(/0, 5 and 20/);
    expect(String(await spill(`LIFE.INSPECT(LIFE.INDEXED(${SEGMENTS}, "RPI", 3%))`))).toMatch(
      /segment rates .* with RPI inflation/,
    );
  });
});
