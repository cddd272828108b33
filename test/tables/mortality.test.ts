import fc from "fast-check";
import { mortalityCells, readMortality, readMortalityTables } from "../../src/tables/mortality/mortality";
import { about, across, BLANKS, DRESSINGS, plain, withBlanks } from "../support/cells";

const force = (q, years = 1) => -Math.log(1 - q) / years;
const table = (heading, ages, rates) => [["age", heading], ...ages.map((age, at) => [age, rates[at]])];
const column = (...cells) => cells.map((cell) => [cell]);
const AGES = [96, 97, 98, 99, 100];
const Q = [0.2, 0.25, 0.4, 0.5, 1];
const CLEAN = { ages: AGES, forces: about(Q.map((q) => force(q))) };

describe.each(BLANKS)("with blanks as %j", (blank) => {
  const read = (rows) => plain(readMortality(withBlanks(rows, blank), "mortality"));
  const readAll = (rows) => readMortalityTables(withBlanks(rows, blank), "mortality").map(plain);

  test.each(Object.keys(DRESSINGS))("a table reads the same: %s", (name) => {
    expect(read(DRESSINGS[name](table("qx", AGES, Q)))).toEqual(CLEAN);
    expect(read(DRESSINGS[name](table("px", AGES, [0.8, 0.75, 0.6, 0.5, 0])))).toEqual(CLEAN);
    expect(read(DRESSINGS[name](table("lx", [...AGES, 101], [1000, 800, 600, 360, 180, 0])))).toEqual(CLEAN);
  });

  test("notes may stand under the rates, where the ages come second or descend", () => {
    const rows = AGES.map((age, at) => [Q[at], age]);
    for (const note of ["Source: own", "1. Rates are graduated", "2020 data"]) {
      expect(read([["qx", "x"], ...rows, [note]])).toEqual(CLEAN);
      expect(read([["qx", "x"], ...[...rows].reverse(), [note]])).toEqual(CLEAN);
    }
    expect(() => read(table("qx", [2, 1, 0], [0.3, 0.2, "lots"]))).toThrow(/age 0 is "lots"/);
  });

  test("a row of units or column numbers belongs to the header, and one year is a title", () => {
    const [header, ...rows] = table("qx", AGES, Q);
    expect(read([header, ["(1)", "(2)"], ...rows])).toEqual(CLEAN);
    expect(read([header, ["(years)", "(per 1,000)"], ...rows.map(([age, q]) => [age, 1000 * q])])).toEqual(CLEAN);
    expect(read([["Year", 2020], ...across([header, ...rows])])).toEqual(CLEAN);
  });

  test("trailing blanks are dropped, beside ages or not", () => {
    expect(read(table("qx", [...AGES, 101, 102], Q))).toEqual(CLEAN);
    expect(read(table("mu", AGES, [0.2, 0.3]))).toEqual({ ages: [96, 97], forces: [0.2, 0.3] });
    expect(read(column(0.1, 0.2, null, null, "Source: mine"))).toEqual({
      ages: [0, 1],
      forces: [0.1, 0.2],
      ageless: "bare",
    });
    expect(read(column("lx", 100, 50, 10, null)).forces).toEqual(about([Math.log(2), Math.log(5)]));
  });

  test("a life table gives qx, else px, lx, mx, mu, and never Lx", () => {
    const columns = { qx: [0.1, 0.1], px: [0.8, 0.8], lx: [100, 70], mx: [0.4, 0.4], mu: [0.5, 0.5] };
    const expected = [force(0.1), force(0.2), force(0.3), 0.4, 0.5];
    expected.forEach((first, from) => {
      const kinds = Object.entries(columns)
        .slice(from)
        .reverse()
        .map(([heading, rates]) => [heading, ...rates]);
      const others = [["dx", 9, 8], ["x", 98, 99], ["ex", 3, 2], ...(from < 3 ? [["Lx", 85, 40]] : [])];
      expect(read(across([...others, ...kinds])).forces[0]).toBeCloseTo(first, 12);
    });
  });

  test("an abridged table uses nqx, lx or mx", () => {
    const ages = ["0–1", "1–4", "5–9", "10+"];
    const forces = about([force(0.1), force(0.2, 4), force(0.5, 5)]);
    expect(read(table("nqx", ages, [0.1, 0.2, 0.5, 1]))).toEqual({
      ages: [0, 1, 5],
      forces,
      stopsAt: 10,
    });
    const both = across([
      ["age", ...ages],
      ["qx", 0.3, 0.3, 0.3, 1],
      ["lx", 100, 90, 72, 36],
    ]);
    expect(read(both)).toEqual({ ages: [0, 1, 5], forces, stopsAt: 10 });
    expect(() => read(table("qx", ages, [0.1, 0.2, 0.5, 1]))).toThrow(/one year or the whole step.*nqx/);
  });

  test("tables side by side carry their names, from their headings or from the row above", () => {
    const expected = [
      { name: "male", ages: [98, 99], forces: about([force(0.3), Infinity]) },
      { name: "female", ages: [98, 99, 100], forces: about([force(0.2), force(0.4), Infinity]) },
    ];
    const rows = [
      [98, 0.3, 0.2],
      [99, 1, 0.4],
      [100, null, 1],
    ];
    expect(readAll([["Age", "male qx", "q(x) female"], ...rows])).toEqual(expected);
    expect(readAll([["Age", "male", "female"], [null, "qx", "qx"], ...rows])).toEqual(expected);
    expect(readAll([["Age", "smoothed qx", "mu"], ...rows])).toEqual([{ ...expected[0], name: undefined }]);
    const apart = rows.map(([age, male, female]) => [age, male, null, age, female]);
    expect(readAll([["male", null, null, "female"], ["age", "qx", null, "age", "qx"], ...apart])).toEqual(expected);
    expect(() => read([["Age", "male qx", "female qx"], ...rows])).toThrow(/"male" and "female"; pick one/);
    expect(() => read([["Age", "qx", "qx"], ...rows])).toThrow(/several columns are headed "qx"/);
  });

  test("a generational table has ages down and years across", () => {
    const rows = [
      ["My cohort"],
      [],
      [null, "generational qx", 2026, 2027, null],
      [null, 99, 0.5, 0.4],
      [],
      [null, 100, 1, 1],
      ["Note"],
    ];
    expect(read(rows)).toEqual({ ages: [99, 100], forces: about([force(0.5), Infinity, force(0.4), Infinity]) });
    expect(() =>
      read([
        ["generational qx", 2026, 2028],
        [99, 0.5, 0.4],
      ]),
    ).toThrow(/2028 follows 2026/);
    expect(() =>
      read([
        ["generational qx", 1, 2],
        [99, 0.5, 0.4],
        [100, 0.6],
      ]),
    ).toThrow(/age 100.*year 2/);
  });

  test.each([
    ["ages to 94", table("qx", [93, 94], [0.2, 0.3]), 95],
    ["ages to 95", table("qx", [94, 95], [0.2, 0.3]), undefined],
    ["an open last age", table("mx", [80, "85+"], [0.1, 0.2]), undefined],
    ["an open age with no rate", table("mx", [75, 80, "85+"], [0.1, 0.2]), 85],
    ["a closed table", table("qx", [40, 41], [0.2, 1]), undefined],
    ["survivors to 67", table("lx", [65, 66, 67], [100, 90, 70]), 67],
    ["bare forces that end low", column(0.01, 0.02, 0.03), 3],
    ["equal bare forces", column(0.01, 0.01), undefined],
    ["bare forces that end high", [[0.01, 0.1]], undefined],
  ])("where a table looks cut short: %s", (_, rows, stopsAt) => expect(read(rows).stopsAt).toBe(stopsAt));

  test.each([
    [table("qx", AGES, Q).slice(1), /no heading says.*qx/],
    [across(table("qx", AGES, Q).slice(1)), /no heading says.*qx/],
    [table("Male", AGES, Q), /"Male" does not say/],
    [table("M", AGES, Q), /"M" does not say/],
    [table("1-qx", AGES, Q), /does not say/],
    [table("t_p_x", AGES, [1, 0.8, 0.6, 0.3, 0.1]), /does not say/],
    [
      [
        ["age", "Dx", "Nx", "Mx"],
        [98, 0.5, 0.9, 0.4],
        [99, 0.4, 0.4, 0.3],
      ],
      /does not say/,
    ],
    [
      [
        ["age", "Lx", "Tx"],
        [98, 5, 9],
        [99, 4, 4],
      ],
      /does not say/,
    ],
    [table("log mx", AGES, Q), /does not say/],
    [table("spot", AGES, Q), /is interest/],
    [[["Force of mortality"], [97, 0.1], [98, 0.2], [99, 0.3]], /a column has no heading/],
    [
      [
        ["age", "mu"],
        [null, "per 1,000"],
        [97, 0.1],
        [98, 0.2],
      ],
      /"per 1,000" does not say/,
    ],
    [column("Rate", ...Q), /"Rate" does not say/],
    [column(...Q), /look like q/],
    [column(...AGES), /too high for a force/],
    [table("qx", [96, 97, 99, 100], Q), /age 98 is missing/],
    [table("mx", [0, 1, 5, 15], Q), /age 10 is missing/],
    [table("qx", [96, 97, 97, 98], Q), /age 97 in row 4 is repeated/],
    [table("qx", [96, 98, 97, 99], Q), /age 97 in row 4 is out of order/],
    [table("qx", [96, "old", 98], Q), /age in row 3 is "old"/],
    [table("qx", [96, 97, "omega"], Q), /age in row 4 is "omega"/],
    [table("qx", [96, 97, null], Q), /row 4/],
    [[...table("qx", AGES, Q), [], ...table("qx", AGES, Q)], /age 96 in row 9 is repeated/],
    [table("mu", [96, 97], [0.1, -0.1]), /at age 97 is -0.1, below 0/],
    [table("qx", [70, 71], [0.9, 23.4]), /q at age 71 is 23.4, above 1. If the table is per 1,000, use LIFE.MORTALITY/],
    [table("mx", [70, 71, 72], [21, 23, 26]), /per 1,000/],
    [table("qx (%)", [70, 71], [0.02, 0.03]), /ambiguous/],
    [table("lx", [96, 97], [100, 101]), /l at age 97 rises/],
    [table("qx", [96, 97], [0.1, { error: "#N/A" }]), /age 97 is the error #N\/A/],
    [column(0.1, 0.2, "oops", 0.3, 0.4, 0.5), /row 3 is "oops"/],
    [table("qx", AGES, []), /no rates/],
    [[["age", "qx"]], /no ages/],
    [
      [
        ["mx", 2019, 2020],
        [99, 0.5, 0.4],
      ],
      /history of the years 2019 to 2020/,
    ],
    [
      [
        ["Year", "Age", "qx"],
        [2019, 99, 0.5],
        [2020, 99, 0.4],
      ],
      /history of the years/,
    ],
    [
      [
        ["Year", "Age", "Male"],
        [2020, 98, 0.5],
        [2020, 99, 0.4],
      ],
      /"Male" does not say/,
    ],
    [[["AM92"]], /"AM92" is not a number or a range/],
  ])("%j is refused", (rows, sentence) => expect(() => read(rows)).toThrow(sentence));
});

const read = (grid) => plain(readMortality(grid, "mortality"));

test.each(
  [
    ["qx", "q", "Qx", "q(x)", "q_x", "q x", "q[x]", "1qx", "qₓ", "Male qx", "Probability of death"].map((heading) => [
      heading,
      force(0.25),
    ]),
    ["mu", "μ", "µ", "mu_x", "μ(x)", "force", "Force of mortality", "hazard", "mx", "m(x)", "Mx"].map((heading) => [
      heading,
      0.25,
    ]),
    [["p_x", force(0.75)]],
  ].flat(),
)("the heading %j names its kind", (heading, expected) => {
  expect(read(table(heading, [99], [0.25])).forces).toEqual(about([expected]));
  expect(read([[heading, 0.25, 0.25]])).toEqual({ ages: [0, 1], forces: about([expected, expected]), ageless: "bare" });
});

test("one number is a constant force, and a blank cell is 0", () => {
  expect(read([["2%"]])).toEqual({ ages: [0], forces: [0.02], ageless: "constant" });
  expect(read([[null]]).forces).toEqual([0]);
  expect(() => read([[""]])).toThrow(/nothing was given/);
});

test("inside a table a blank is refused, and a 0 is a rate", () => {
  for (const blank of [null, ""]) {
    expect(() => read(table("qx", AGES, [0.2, blank, ...Q.slice(2)]))).toThrow(/q at age 97 is blank/);
    expect(() => read(column(0.1, blank, 0.2))).toThrow(/row 2 is blank/);
  }
  expect(read(table("mu", [0, 1, 2, "3+"], [0, 0.1, 0, 0.2]))).toEqual({
    ages: [0, 1, 2, 3],
    forces: [0, 0.1, 0, 0.2],
  });
});

test("a scale in the heading and commas in the column are followed", () => {
  expect(read(table("1000 qx", AGES, [200, 250, 400, 500, 1000]))).toEqual(CLEAN);
  expect(read(table("qx (%)", AGES, ["20%", "25%", "40%", "50%", "100%"]))).toEqual(CLEAN);
  expect(read(table("qx", AGES, ["0,200", "0,250", "0,400", "0,500", "1,000"]))).toEqual(CLEAN);
  expect(read(table("lx", [...AGES, 101], ["2,000", "1,600", "1,200", "720", "360", "0"]))).toEqual(CLEAN);
});

test("q, p, l and μ give one table, which survives being written out", () => {
  const rates = fc.array(fc.double({ min: 1e-4, max: 0.6, noNaN: true }), { minLength: 1, maxLength: 40 });
  const property = fc.property(
    rates,
    fc.integer({ min: 0, max: 110 }),
    fc.constantFrom(...BLANKS),
    (qs, first, blank) => {
      const ages = [...qs, 0].map((_, at) => first + at);
      const survivors = qs.reduce((alive, q) => [...alive, alive.at(-1) * (1 - q)], [1e5]);
      const expected = { ages: ages.slice(0, -1), forces: about(qs.map((q) => force(q))) };
      const kinds = { qx: qs, px: qs.map((q) => 1 - q), lx: survivors, mu: qs.map((q) => force(q)) };
      for (const [heading, values] of Object.entries(kinds)) {
        const grid = withBlanks([...table(heading, ages.slice(0, values.length), values), []], blank);
        const mortality = readMortality(grid, "mortality");
        expect(plain(mortality)).toMatchObject(expected);
        expect(read(mortalityCells(mortality))).toEqual({ ...plain(mortality), ...expected });
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});
