import { Refusal } from "../../src/core/refusal";
import { expectNear } from "../support/arbitrary-valuations";
import { rowsOf, spill, valueOf } from "../support/formula";

const v = 1 / 1.05;
const tables = {
  short: [
    ["age", "qx"],
    [98, 0.2],
    [99, 0.5],
    [100, 1],
  ],
};

describe("a table that closes at 100, at 5%", () => {
  test.each([
    ['ANNUITY(short, LN(1.05), 98, "advance")', 1 + 0.8 * v + 0.4 * v ** 2],
    ['ANNUITY(short, LN(1.05), , "due")', 1 + 0.8 * v + 0.4 * v ** 2],
    ['ANNUITY(short, LN(1.05), 98, "immediate")', 0.8 * v + 0.4 * v ** 2],
    ['ANNUITY(short, LN(1.05), 100, "advance")', 1],
    ["ANNUITY(short, LN(1.05), 100)", 0],
    ['ANNUITY(short, LN(1.05), 98, "advance", 1, 0)', 0],
    ['ANNUITY(short, LN(1.05), 98, "advance", 1, "life", 1, 10%)', 0.8 * v + 1.1 * 0.4 * v ** 2],
    ['ANNUITY(short, LN(1.05), 98, "advance", 1, , 2, 0, 3)', 0.4 * (v ** 2 + v ** 3 + v ** 4)],
    ['ANNUITY(short, LN(1.05), 98, "advance", 1, 2, 0, 0, 5)', 1 + v],
    ['ASSURANCE(short, LN(1.05), 98, "arrears")', 0.2 * v + 0.4 * v ** 2 + 0.4 * v ** 3],
    ['ASSURANCE(short, LN(1.05), 98, "end", 1, 2)', 0.2 * v + 0.4 * v ** 2],
    ['ASSURANCE(short, LN(1.05), 100, "immediate")', 1],
    ['ASSURANCE(short, LN(1.05), 100, "arrears", 4)', v ** 0.25],
    ['ENDOWMENT(short, LN(1.05), 98, 2, "arrears")', 0.2 * v + 0.8 * v ** 2],
    ["ENDOWMENT(short, LN(1.05), 98, 0)", 1],
    ["PURE_ENDOWMENT(short, LN(1.05), 98, 2)", 0.4 * v ** 2],
    ["SURVIVAL(short, 98.5, 1)", Math.sqrt(0.8 * 0.5)],
    ["SURVIVAL(short, 98, 2.01)", 0],
    ["LIFE_EXPECTANCY(short, 99)", 0.5 / Math.LN2],
    ['JOINT_ANNUITY(short, LN(1.05), 98, short, 99, , "advance")', 1 + 0.4 * v],
    ['JOINT_ANNUITY(short, LN(1.05), 98, short, 99, "last", "advance")', 1 + 0.9 * v + 0.4 * v ** 2],
    ['JOINT_ANNUITY(short, LN(1.05), 99, short, 98, "reversionary", "advance")', 0.4 * v + 0.4 * v ** 2],
    ['JOINT_ASSURANCE(short, LN(1.05), 98, short, 99, "joint", "arrears")', 0.6 * v + 0.4 * v ** 2],
    ['JOINT_ASSURANCE(short, LN(1.05), 98, short, 99, "last", "arrears")', 0.1 * v + 0.5 * v ** 2 + 0.4 * v ** 3],
    [
      'PREMIUM(short, LN(1.05), LIFE.POLICY("assurance", 98, 100, "arrears", 1, 2))',
      (20 * v + 40 * v ** 2) / (1 + 0.8 * v),
    ],
    ['PRESENT_VALUE(short, LN(1.05), LIFE.POLICY("annuity", 98, 10, "advance"), 1)', 10 + 5 * v],
    ['PRESENT_VALUE(short, LN(1.05), LIFE.POLICY("annuity", 98, 10, "arrears"), 1)', 5 * v],
  ])("%s", async (formula, expected) => expectNear(await valueOf(`=LIFE.${formula}`, tables), expected, 1e-14));

  test("cash flows in advance belong to the year that starts, and in arrears to the year that ends", async () => {
    const expected = async (timing) =>
      (await rowsOf(`=LIFE.CASHFLOWS(short, 0, LIFE.POLICY("annuity", 98, 1, "${timing}"))`, tables)).map(
        (row) => row.expected,
      );
    expect(await expected("advance")).toEqual([1, 0.8, 0.4].map((flow) => expect.closeTo(flow, 14)));
    expect(await expected("arrears")).toEqual([0.8, 0.4, 0].map((flow) => expect.closeTo(flow, 14)));
  });
});

describe("under a constant force of 0.02 at a force of interest of 0.03", () => {
  test.each([
    ["ENTROPY_P(0.02, 0.03)", 0.4],
    ["ENTROPY_C(0.02, 0.03)", 20],
    ["DURATION_P(0.02, 0.03)", 0.6],
    ["DURATION_C(0.02, 0.03)", 20],
    ['ENTROPY_P(0.02, 0.03, LIFE.POLICY("assurance", 40))', -0.6],
    ["JOINT_ANNUITY(0.02, 0.03, 60, 0.05, 70)", 10],
    ["IMPLIED(0.02, 0.03, 65, 10)", 0.05],
    ["IMPLIED(0.02, 0.03, 65, 1000)", -0.049],
    ['IMPLIED(0.02, 0.03, 65, 25, "mortality")', 0.5],
  ])("%s", async (formula, expected) => expectNear(await valueOf(`=LIFE.${formula}`), expected, 1e-13));

  test("the reserve stands still while interest and mortality pay the annuity", async () => {
    const years = await rowsOf("=LIFE.RESERVE(0.02, 0.03, 65)");
    const still = { time: 7, reserve: 20, premiums: 0, interest: 0.6, mortality: 0.4, benefits: 1 };
    for (const [column, expected] of Object.entries(still)) expectNear(years[7][column], expected);
  });
});

test("the implied improvement recovers the hedge paper's 1% from its Table 3", async () => {
  const price = 'LIFE.POLICY("annuity", 65, 1, "advance"), 9.943421';
  expectNear(await valueOf(`=LIFE.IMPLIED(annuitants, LN(1.06), ${price}, "improvement")`), 0.01, 2e-8);
});

describe("broadcasting", () => {
  test("a column against a row gives a grid, in which only the cells that fail are errors", async () => {
    const grid = await spill('=LIFE.ANNUITY(short, 0, {98;97;100}, "advance", 1, {1,2})', tables);
    expect(grid).toEqual([
      [1, expect.closeTo(1.8, 14)],
      [expect.any(Refusal), expect.any(Refusal)],
      [1, 1],
    ]);
  });

  test("flat rates broadcast against ages", async () => {
    const grid = await spill('=LIFE.DURATION_C(0.02, {"flat delta",0.03,0.08}, {60;70})');
    expect(grid).toEqual([0, 1].map(() => [expect.closeTo(20, 12), expect.closeTo(10, 12)]));
  });

  test.each([null, 0])("a blank term passed as %p is no years, but empty text is for life", async (blank) => {
    expect(await spill("=LIFE.ANNUITY(0.02, 0.03, 60, , , terms)", { terms: [[blank], [""]] })).toEqual([
      [0],
      [expect.closeTo(20, 12)],
    ]);
  });
});

test("policy values and premiums line up with the block's rows", async () => {
  const block = [
    ["age", "sum assured", "count"],
    [40, 100, 2],
    [null, null, null],
    [50, 0, 1],
    [0, 0, 0],
  ];
  expect(await spill("=LIFE.POLICY_VALUES(0.02, 0.03, block)", { block })).toEqual([
    ["value", "entropy_p", "duration_c"],
    [80, -0.6, 20].map((value) => expect.closeTo(value, 12)),
    ["", "", ""],
    [0, "", ""],
    ["", "", ""],
  ]);
  const premium = 40 * -Math.expm1(-0.05);
  expect(await spill("=LIFE.PREMIUM(0.02, 0.03, block)", { block })).toEqual([
    [expect.closeTo(premium, 12)],
    [""],
    [0],
  ]);
});

test("a policy at its fair premium has no entropy, though rounding leaves its value off 0", async () => {
  const premium = 7 * (0.02 / 0.05) * -Math.expm1(-0.05) * (1 + 1e-15);
  const block = [
    ["age", "sum assured", "premium"],
    [40, 7, premium],
  ];
  await expect(spill("=LIFE.ENTROPY_P(0.02, 0.03, block)", { block })).rejects.toThrow(/the value is 0/);
  expect((await spill("=LIFE.POLICY_VALUES(0.02, 0.03, block)", { block }))[1]).toEqual([
    expect.closeTo(0, 13),
    "",
    "",
  ]);
});

test.each([
  ["ANNUITY(short, 0.03, 97)", /^age: .*below the first age of mortality, 98/],
  ["ANNUITY(short, 0.03, 100.5)", /^age: .*past 100/],
  ['ANNUITY(short, 0.03, "old")', /^age: .*"old"/],
  ["ANNUITY({0.2;0.5}, 0.03, 65)", /^age: .*first age is unknown/],
  ["ANNUITY(short, 0.03, 98, , 12)", /^frequency: .*timing/],
  ['ANNUITY(short, 0.03, 98, "advance", 1, 1.5)', /^term: .*whole number of periods/],
  ['ANNUITY(short, 0.03, 98, "advance", 1, , 0, 3)', /^escalation: .*3% or 0.03/],
  ['ASSURANCE(short, 0.03, 98, "advance")', /^timing: .*"arrears"/],
  ["ANNUITY(short, 0.03, {98;99}, , , {1;2;3})", /^term: .*do not line up/],
  ['ANNUITY({"age","qx";60,0.01;61,0.02}, 0.03, 60)', /^mortality: the table stops at age 61/],
  ['JOINT_ANNUITY(0.02, 0.03, 60, {"age","qx";60,0.01;61,0.02}, 60)', /^second_mortality: the table stops/],
  ['JOINT_ASSURANCE(short, 0.03, 98, short, 98, "reversionary")', /^status: /],
  ['POLICY("annuity", 65, 1, "advance", 1, 0)', /^term: /],
  ["ENTROPY_P(short, 0.03, 100)", /^policies: the value is 0/],
  ["PRESENT_VALUE(short, 0.03, 98, 3)", /^at: .*past the age/],
  ["IMPLIED(short, 0.03, 98, -1)", /^price: no interest setting/],
  ["ANNUITY(pensioners, 0.03, 65)", /^mortality: it holds several tables/],
])("%s is refused", (formula, message) => expect(spill(`=LIFE.${formula}`, tables)).rejects.toThrow(message));
