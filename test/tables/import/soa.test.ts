import { imported, question, xtbml } from "../../support/importing";

const ULTIMATE = {
  axes: ["Age"],
  rows: [
    [60, 0.1],
    [61, 0.11],
    [62, 0.12],
    [63, 0.13],
    [64, 1],
  ],
};
const select = (rows, nation) =>
  xtbml("Insured Lives Mortality", [{ axes: ["Age", "Duration"], across: [1, 2], rows }, ULTIMATE], nation);

describe("select tables", () => {
  const BY_SELECTION = [
    [60, 0.05, 0.105],
    [61, 0.06, 0.115],
    [62, 0.07, 0.125],
  ];
  const BY_ATTAINED = [
    [60, 0.05, 0.055],
    [61, 0.06, 0.065],
    [62, 0.07, 0.075],
  ];

  test("come with their ultimate table", () => {
    expect(question(select(BY_SELECTION)).options.map(({ label }) => label)).toEqual(["Select", "Ultimate"]);
    expect(imported(select(BY_SELECTION), { table: "select" })).toMatchObject({
      holds: "select rates",
      grid: [["age", 1, 2], ...BY_SELECTION],
      ultimate: [["age", "qx"], ...ULTIMATE.rows],
    });
  });

  test("a British table by attained age is moved to ages at selection, and loses the age it cannot complete", () => {
    const { grid, notes } = imported(select(BY_ATTAINED, "United Kingdom"), { table: "select" });
    expect(grid.slice(1)).toEqual([
      [60, 0.05, 0.065],
      [61, 0.06, 0.075],
    ]);
    expect(notes[1]).toContain("age 62");
  });

  test("the layout is asked where the rates do not settle it", () => {
    const either = [
      [60, 0.05, 0.08],
      [61, 0.06, 0.09],
      [62, 0.07, 0.1],
    ];
    expect(question(select(either, "United Kingdom"), { table: "select" }).key).toBe("rows");
    expect(question(select(BY_ATTAINED), { table: "select" }).key).toBe("rows");
  });

  test("an age with no rate for its first year is left out", () => {
    const rows = [[59, null, 0.095], ...BY_SELECTION];
    expect(imported(select(rows), { table: "select" }).grid.slice(1)).toEqual(BY_SELECTION);
  });

  test("the CSV gives what the XML gives", () => {
    const part = (number, axes, rows) =>
      `Table # ,${number}\nScaling Factor:,0\n"Row, Column (if applicable)->id:",${axes}\n\n${rows.join("\n")}\n`;
    const csv = [
      "Table Name:,Synthetic\nTable Identity:,1\nContent Type:,Insured Lives Mortality\n",
      part(1, "Age,Duration", ["Row\\Column,1,2", ...BY_SELECTION]),
      part(2, "Age", ["Row\\Column,1", ...ULTIMATE.rows]),
    ].join("\n");
    expect(imported(csv, { table: "select" })).toEqual(imported(select(BY_SELECTION), { table: "select" }));
  });
});

test("scales are improvement, by age or by age and year", () => {
  expect(imported(xtbml("Projection Scale", [ULTIMATE])).grid[0]).toEqual(["age", "improvement"]);
  const byYear = { axes: ["Age", "Year"], across: [2020, 2021], rows: [[60, 0.01, -0.02]] };
  expect(imported(xtbml("Projection Scale", [byYear]))).toMatchObject({
    holds: "improvement",
    grid: [
      ["age", 2020, 2021],
      [60, 0.01, -0.02],
    ],
  });
});

test("survivors are told from probabilities", () => {
  expect(
    imported(
      xtbml("Life Table", [
        {
          axes: ["Age"],
          rows: [
            [0, 1000],
            [1, 900],
          ],
        },
      ]),
    ).grid[0],
  ).toEqual(["age", "lx"]);
});

test.each([
  ["Termination Voluntary", ULTIMATE],
  ["Selection Factors", ULTIMATE],
  ["ADB, AD&amp;D", ULTIMATE],
  ["Annuitant Mortality", { ...ULTIMATE, axes: ["Duration"] }],
  ["Annuitant Mortality", { ...ULTIMATE, scaling: 3 }],
])("%s that are not plain q by age are not offered as mortality", (contentType, part) => {
  expect(imported(xtbml(contentType, [part])).holds).toBe("other");
});
