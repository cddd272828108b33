// Inputs at the edge of what a function takes. Every figure is synthetic.
import { spill, valueOf } from "../support/formula";

describe("two lives on a table that is cut short", () => {
  const joint = (rest) =>
    valueOf(`LIFE.JOINT_ANNUITY(m, 0, 0, m, 0, ${rest})`, {
      m: [
        ["age", "qx"],
        [0, 0.5],
      ],
    });

  test.each([
    ['"joint", "advance", 1, 2', 1.25],
    ['"last", "advance", 1, 2', 1.75],
    ['"joint", "advance", 2, 1.5', (1 + 0.5 + 0.25) / 2],
  ])("a last payment at its end is valued: %s", async (rest, expected) => {
    expect(await joint(rest)).toBeCloseTo(expected, 12);
  });

  test("a payment beyond it is refused", () =>
    expect(joint('"joint", "advance", 1, 3')).rejects.toThrow("stops at age 0"));
});

describe("a fit", () => {
  const years = [2020, 2021, 2022, 2023];
  const history = (corner, rows) => [[corner, ...years], ...rows.map((row, age) => [age, ...row])];

  test("from first_age 0 keeps age 0, however few its deaths", async () => {
    const d = history("deaths", [
      [0, 0, 1, 0],
      [4, 3, 3, 2],
      [9, 8, 7, 6],
      [20, 18, 17, 15],
    ]);
    const e = history("exposures", Array(4).fill([100, 100, 100, 100]));
    const firstAge = async (given) =>
      (await spill(`LIFE.CBD(d, e, , ${given})`, { d, e })).find(([name]) => name === "first_age").at(-1);
    expect([await firstAge(""), await firstAge("0")]).toEqual([1, 0]);
  });

  test("to rates with many zeros is refused, and ages without them are fitted", async () => {
    const h = history("mx", [
      [0.02, 0.02, 0.01, 0.01],
      [0, 0.01, 0, 0.01],
      [0.01, 0, 0.01, 0],
      [0.04, 0.03, 0.03, 0.02],
      [0.08, 0.07, 0.07, 0.05],
    ]);
    await expect(spill("LIFE.LEE_CARTER(h)", { h })).rejects.toThrow("4 of the 20 rates are 0, at ages 1 to 2");
    expect((await spill("LIFE.LEE_CARTER(h, , , 3)", { h })).length).toBeGreaterThan(4);
  });
});

test.each([
  '{"Sex","Age","Pension";"m",65,100}',
  '{"Sex","Age","Pension";"M",65,100;"F",70,200}',
  '{"id","age","Sex";"A1",65,"M";"A2",70,"F"}',
])("INSPECT takes %s for policies", async (block) => {
  expect((await spill(`LIFE.INSPECT(${block})`))[0]).toEqual(["summary", expect.stringMatching(/annuit/)]);
});
