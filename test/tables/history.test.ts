import { curveIn, mortalityIn, requireEveryYear } from "../../src/core/basis/history";
import { historyCells, readExperience, readHistory } from "../../src/tables/history/history";
import { readImprovement, readStress } from "../../src/tables/mortality/improvement";
import { readInterestHistory } from "../../src/tables/history/interest-history";
import { readSchedule } from "../../src/tables/layout/schedule";
import { about, across, BLANKS, DRESSINGS, plain, withBlanks } from "../support/cells";

const wide = (corner, ...rows) => [[corner, 2019, 2020], ...rows];
const long = (...headings) => [
  ["Year", "Age", ...headings],
  ...[
    [2020, "100+", 0.4],
    [2020, 99, 0.3],
    [2019, 99, 0.1],
    [2019, "100+", 0.2],
  ].map(([year, age, rate]) => [year, age, ...headings.map((_, at) => rate * (at + 1))]),
];
const WIDE = wide("mx", [99, 0.1, 0.3], ["100+", 0.2, 0.4]);
const CLEAN = { ages: [99, 100], years: [2019, 2020], values: [0.1, 0.2, 0.3, 0.4], open: true };

describe.each(BLANKS)("with blanks as %j", (blank) => {
  const cells = (rows) => withBlanks(rows, blank);
  const read = (rows, column?) => readHistory(cells(rows), "history", { column });
  const counts = (deaths, exposures, column?) => readExperience(cells(deaths), cells(exposures), column);

  test("long and wide histories read the same, among titles and notes", () => {
    for (const rows of [
      WIDE,
      across(WIDE),
      long("mx"),
      long("Male"),
      WIDE.map(([age, one, other]) => [age, other, one]),
    ]) {
      expect(plain(read(rows))).toEqual(CLEAN);
      expect(
        plain(read([["Utopia, 1x1"], [], ...rows.map((row) => [...row, null]), [], ["Source: own work"]])),
      ).toEqual(CLEAN);
    }
    expect(plain(read(long("Female", "Male"), "m")).values).toEqual([0.2, 0.4, 0.6, 0.8]);
    expect(plain(read(long("qx"))).values).toEqual(about(CLEAN.values.map((q) => -Math.log(1 - q))));
  });

  test("a year that ends early says where, and a year with no rates leaves a gap", () => {
    const history = read([
      ["mx", 2018, 2019, 2020],
      [80, 0.1, null, 0.1],
      ["85+", 0.2],
    ]);
    expect(plain(mortalityIn(history, 2018))).toEqual({ ages: [80, 85], forces: [0.1, 0.2] });
    expect(mortalityIn(history, 2020).stopsAt).toBe(85);
    expect(() => mortalityIn(history, 2019)).toThrow(/no rates for 2019/);
    expect(() => requireEveryYear(history)).toThrow(/year 2019 is missing/);
    expect(plain(read(historyCells(history)))).toEqual(plain(history));
  });

  test.each([
    [wide("age", [99, 0.1, 0.3]), /corner cell/],
    [long("Rate"), /"Rate" does not say/],
    [long("Female", "Male"), /"Female" and "Male"/],
    [
      [
        ["Year", "Age", "Male"],
        [2019, 99, 0.5],
        [2019, 100, 1],
      ],
      /"Male" does not say/,
    ],
    [[...long("mx"), [2019, 99, 0.1]], /age 99 in 2019 \(row 6\) is repeated/],
    [[...long("mx"), [null, 98, 0.1]], /year in row 6 is blank/],
    [[...long("mx"), [2019, 98, 0.1], [2020, 97, 0.1]], /age 98 is missing in 2020/],
    [
      [
        ["mx", 2019, 2019],
        [99, 0.1, 0.3],
      ],
      /year 2019 is repeated/,
    ],
    [wide("qx", [99, 0.1, 1.3]), /q at age 99 in 2020 is 1.3/],
    [
      [
        ["age", "qx"],
        [99, 0.1],
      ],
      /not a history/,
    ],
  ])("%j is refused", (rows, sentence) => expect(() => read(rows)).toThrow(sentence));

  test("deaths and exposures need no corner, and may share a range", () => {
    const { deaths, exposures } = counts(wide(null, [99, 5, 0], [100, 1]), wide("age", [99, 50, 40], [100, 10]));
    expect([[...deaths.values], [...exposures.values]]).toEqual([
      [5, 1, 0, 0],
      [50, 10, 40, 0],
    ]);
    const both = long("Deaths", "Exposure");
    expect([...counts(both, both).exposures.values]).toEqual([0.2, 0.4, 0.6, 0.8]);
  });

  test("counts that do not match are refused", () => {
    const [few, many] = [wide("age", [60, 5, 4]), wide("age", [60, 50, 40])];
    expect(() => counts(many, few)).toThrow(/more deaths than years of exposure/);
    expect(() => counts([...few, [61, 1, 1]], many)).toThrow(/exposures: age 61 is missing/);
    expect(() =>
      counts(few, [
        ["age", 2019],
        [60, 50],
      ]),
    ).toThrow(/exposures: year 2020 is missing/);
    expect(() => counts(wide("age", [60, -5, 4]), many)).toThrow(/age 60 in 2019 is -5/);
    expect(() => counts(wide("mx", [60, 0.1, 0.1]), many)).toThrow(/these are rates/);
    expect(() => counts(long("Female", "Male"), long("Female", "Male"))).toThrow(/column: .*"Female" or "Male"/);
  });

  test.each(Object.keys(DRESSINGS))("interest histories and rates by age read the same: %s", (name) => {
    const dressed = (headings, first) =>
      cells(DRESSINGS[name]([headings, ...[0.03, 0, -0.01, 0.02].map((rate, at) => [first + at, rate])]));
    const { years, curves } = readInterestHistory(dressed(["year", "delta"], 2017), "interest_history");
    expect([years, curves.map(({ forces }) => forces[0])]).toEqual([
      [2017, 2018, 2019, 2020],
      [0.03, 0, -0.01, 0.02],
    ]);
    const scale = readImprovement(dressed(["age", "improvement"], 60), "improvement");
    expect(scale).toMatchObject({ ages: [60, 61, 62, 63], rates: [0.03, 0, -0.01, 0.02] });
  });

  test("an interest history may have terms across, and a shorter curve in some years", () => {
    const rows = [
      ["spot %", 1, 2],
      [2019, 4, 5],
      [2020, 3],
    ];
    for (const grid of [rows, across(rows)]) {
      const history = readInterestHistory(cells(grid), "interest_history");
      expect(plain(curveIn(history, 2019)).forces).toEqual(about([Math.log(1.04), Math.log(1.05 ** 2 / 1.04)]));
      expect(plain(curveIn(history, 2020)).forces).toEqual(about([Math.log(1.03)]));
    }
    expect(() =>
      readInterestHistory(
        cells([
          ["year", 1, 2],
          [2019, 0.04, 0.05],
        ]),
        "x",
      ),
    ).toThrow(/corner cell/);
    expect(() =>
      readInterestHistory(
        cells([
          ["year", "i"],
          [2019, 4],
        ]),
        "x",
      ),
    ).toThrow(/in 2019 is 4/);
    expect(() =>
      readInterestHistory(
        cells([
          ["term", "spot"],
          [1, 0.04],
        ]),
        "x",
      ),
    ).toThrow(/calendar years/);
  });

  test("improvement is a number, by age, or by age and year", () => {
    const read = (rows) => readImprovement(cells(rows), "improvement");
    const scale = { ages: [99, 100], firstYear: 2019, rates: [0.1, 0.2, 0.3, 0.4] };
    expect(read([["1%"]])).toMatchObject({ ages: [0], rates: [0.01] });
    expect(read([["age", "improvement"], [0, 0], [65, 0.02], []])).toMatchObject({ ages: [0, 65], rates: [0, 0.02] });
    expect(read(wide(null, [99, 0.1, 0.3], [100, 0.2, 0.4]))).toEqual(scale);
    expect(read(long("improvement"))).toEqual(scale);
    expect(() =>
      read([
        ["age", "improvement"],
        [60, 0.5],
        [61, 1.5],
      ]),
    ).toThrow(/at age 61 is 1.5.*enter 0.015/);
    expect(() =>
      read([
        ["age", "qx"],
        [60, 0.01],
      ]),
    ).toThrow(/this is mortality/);
    expect(() =>
      read([
        ["year", "improvement"],
        [1, 0.01],
        [2, 0.02],
      ]),
    ).toThrow(/must go by age/);
    expect(() => read([[0.01], [0.02]])).toThrow(/no ages/);
    expect(() =>
      read([
        ["age", 2019, 2021],
        [60, 0.01, 0.01],
      ]),
    ).toThrow(/year 2020 is missing/);
    expect(() => read([["level"], [0.2]])).toThrow(/ADJUST/);
  });

  test("a stress says whether it is yearly or one-off", () => {
    const read = (rows) => readStress(cells(rows), "improvement");
    expect(read([["level", 0.2]])).toMatchObject({ kind: "level", rates: { rates: [0.2] } });
    expect(
      read([
        ["age", "Level"],
        [60, 0.2],
        [80, 0.1],
      ]),
    ).toMatchObject({ kind: "level", rates: { ages: [60, 80] } });
    expect(() =>
      read([
        ["age", "rate"],
        [60, 0.2],
      ]),
    ).toThrow(/improvement \(yearly\) or level/);
    expect(
      readSchedule(
        cells([
          ["term", "change"],
          [0, 0.001],
          [10, 0],
        ]),
        "x",
        "term",
      ),
    ).toMatchObject({ starts: [0, 10], values: [0.001, 0] });
  });
});

test("a missing cell is named, and never taken as 0", () => {
  const exposures = wide("age", [60, 50, 40]);
  expect(() => readExperience(wide("age", [60, 5, null]), exposures)).toThrow(/deaths: .*age 60 in 2020/);
  expect(() => readHistory(wide("mx", [60, 0.1, 0.1], [61, 0.1, ""], [62, 0.1, 0.1]), "history")).toThrow(
    /age 61 in 2020 is blank/,
  );
  const oldAges = readHistory(wide("mx", [107, 0.5, 0.6], [108, ".", 0.7], [109, 0.9, "."]), "history");
  expect([...oldAges.values]).toEqual([0.5, 0.5, 0.9, 0.6, 0.7, NaN]);
  const skipped = readExperience(
    [
      ["age", 2019],
      [60, 5],
      [61, null],
    ],
    [
      ["age", 2019],
      [60, 50],
      [61, 40],
    ],
    undefined,
    { skipBlanks: true },
  );
  expect([...skipped.exposures.values]).toEqual([50, 0]);
});
