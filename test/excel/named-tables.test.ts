import { callFunction } from "../../src/excel/catalogue";

const call = async (name: string, ...values) =>
  callFunction(
    name,
    values.map((value) => (value === null || Array.isArray(value) ? value : [[value]])),
  );
const table = (heading, first, last, step, rate) => [
  ["age", heading],
  ...Array.from({ length: (last - first) / step + 1 }, (_, at) => [first + at * step, rate(first + at * step)]),
];
const gompertz = (age) => 0.00005 * 1.09 ** age;
const closed = table("qx", 20, 105, 1, (age) => (age === 105 ? 1 : gompertz(age)));
const zeros = (grid) => grid.map((row) => row.map((cell) => (cell === "" ? 0 : cell)));
const value = async (mortality, name, term = 10) =>
  (
    await call("PRESENT_VALUE", mortality, 0.03, [
      ["age", "table", "term"],
      [60.5, name, term],
    ])
  )[0][0];

const kinds = async () => ({
  closed,
  open: table("mu", 0, 100, 1, gompertz),
  fives: table("mx", 50, 100, 5, gompertz),
  halves: table("mu", 55, 100, 0.5, gompertz),
  short: table("qx", 30, 75, 1, gompertz),
  constant: [[0.02]],
  generational: await call("IMPROVE", table("qx", 40, 110, 1, gompertz), 0.02, 2020, 2025),
});

test("every pair of kinds keeps its values, with blanks as 0, and through ADJUST and IMPROVE", async () => {
  const all = Object.entries(await kinds());
  const changes = [
    (grid) => grid,
    (grid) => call("ADJUST", grid, 0.9, -2),
    (grid) => call("IMPROVE", grid, 0.01, 2022, 2025),
  ];
  for (const [one, first] of all) {
    for (const [other, second] of all.filter(([name]) => name !== one)) {
      const both = await call("TABLES", [[one, other]], first, second);
      for (const [step, change] of changes.entries()) {
        const changed = zeros(await change(zeros(both)));
        for (const [name, own] of [
          [one, first],
          [other, second],
        ]) {
          const term = name === "short" ? 10 : 60;
          expect([one, other, step, await value(changed, name, term)]).toEqual([
            one,
            other,
            step,
            expect.closeTo(Number(await value(await change(own), name, term)), 9),
          ]);
        }
        if (one === "short") await expect(value(changed, one, 40)).rejects.toThrow(/stops|ends|past/);
      }
    }
  }
});

test.each([
  "M",
  "m",
  "male smoker",
  "NonSmoker",
  "Class 1000",
  1,
  "2020",
  "q",
  "age",
  "Rates",
  "lapse",
  "90%",
  "generational",
])("the name %s reads back", async (name) => {
  const { generational } = await kinds();
  for (const other of [closed, generational]) {
    const both = await call("ADJUST", await call("TABLES", [[name], ["other"]], 0.02, other), 1);
    expect(await value(both, name)).toBeCloseTo((1 - Math.exp(-0.5)) / 0.05, 12);
  }
});

test("a range of both sexes is picked from, renamed or qualified", async () => {
  const sexes = await call("TABLES", [["male", "female"]], 0.02, 0.01);
  const female = (1 - Math.exp(-0.4)) / 0.04;
  expect(await value(await call("TABLES", [["F", "M"]], sexes), "female")).toBeCloseTo(female, 12);
  expect(await value(await call("TABLES", [["F", "M"]], sexes, closed), "F")).toBeCloseTo(female, 12);
  expect(await value(await call("TABLES", [["smoker", "other"]], sexes, closed), "female smoker")).toBeCloseTo(
    female,
    12,
  );
});

test("names that do not fit, and different valuation years, are refused", async () => {
  await expect(call("TABLES", "a", 0.01, 0.02)).rejects.toThrow("1 for 2 tables");
  await expect(call("TABLES", [["M", "male"]], 0.01, 0.02)).rejects.toThrow("two tables are called");
  const from = (year) => call("IMPROVE", closed, 0.01, 2020, year);
  await expect(call("TABLES", [["a", "b"]], await from(2025), await from(2026))).rejects.toThrow("2025 and 2026");
});

test("a spread is added to the yearly effective rate, or to each segment's", async () => {
  const segments = (...rates) => [
    ["term", "segment"],
    [0, rates[0]],
    [5, rates[1]],
  ];
  expect(await call("CURVE", segments(0.03125, 0.0625), null, null, null, 0.03125)).toEqual(segments(0.0625, 0.09375));
  expect(await call("CURVE", 0.04, "i", null, null, 0.005)).toEqual([
    ["term", "delta"],
    [1, expect.closeTo(Math.log(1.045), 15)],
  ]);
});
