import { Chooser } from "../../../src/tables/import/chooser";
import { importTable } from "../../../src/tables/import/import-table";
import { imported, opened, question, workbook } from "../../support/importing";

const hmd = (title, body) =>
  `Ruritania, ${title}, \tLast modified: 1 May 2020;  Methods Protocol: v6 (2017)\n\n${body}`;
const BY_SEX = `  Year   Age   Female   Male   Total
  1959-   0   9   9   9
  1959-   1-4   9   9   9
  1959-   5+   9   9   9
  1959+   0   0.01   0.02   0.015
  1959+   1-4   0.03   0.04   0.035
  1959+   5+   0.05   .   0.05
  1960   0   0.011   0.021   0.016
  1960   1-4   0.031   0.041   0.036
  1960   5+   0.051   0.061   0.056`;

describe("the Human Mortality Database's text", () => {
  const rates = hmd("Death rates (period 5x1)", BY_SEX);

  test("gives one year and sex, and says which", () => {
    expect(imported(rates, { year: "1960", sex: "male" })).toMatchObject({
      grid: [
        ["age", "mx"],
        [0, 0.021],
        [1, 0.041],
        ["5+", 0.061],
      ],
      source: "download; year: 1960; sex: male",
    });
  });

  test("gives a history on the new territory where a border moved", () => {
    const grid = [
      ["mx", 1959, 1960],
      [0, 0.02, 0.021],
      [1, 0.04, 0.041],
      ["5+", null, 0.061],
    ];
    expect(imported(rates, { year: "all", sex: "male" })).toMatchObject({ holds: "history", grid });
  });

  test.each([
    ["Deaths (period 5x1)", "deaths"],
    ["Exposure to risk (period 5x1)", "exposures"],
  ])("%s are %s", (title, holds) => {
    const table = imported(hmd(title, BY_SEX), { sex: "female" });
    expect([table.holds, table.grid[0]]).toEqual([holds, [holds, 1959, 1960]]);
  });

  test("cohorts are not offered as a history of calendar years", () => {
    const choice = question(hmd("Death rates (cohort 5x1)", BY_SEX));
    expect(choice.label).toBe("Year of birth");
    expect(choice.values).not.toContain("all");
  });

  test("populations are not taken for rates", () => {
    expect(question(hmd("Population size (abridged)", BY_SEX)).key).toBe("kind");
  });

  test("an abridged life table is read by its survivors, not by qx or Lx", () => {
    const body = "Year  Age  qx  Lx  lx\n2000  0  0.1  95  100\n2000  1-4  0.5  270  90\n2000  5-9  1  100  45";
    expect(imported(hmd("Life tables (period 5x1), Females", body)).grid).toEqual([
      ["age", "lx"],
      [0, 100],
      [1, 90],
      [5, 45],
    ]);
  });

  test("an old age with nobody exposed takes the rate before it", () => {
    const body = "Year  Age  Male\n1900  106  0.7\n1900  107  .\n1900  108  2.5\n1900  109+  .";
    expect(imported(hmd("Death rates (period 1x1)", body)).grid.slice(1)).toEqual([
      [106, 0.7],
      [107, 0.7],
      [108, 2.5],
    ]);
  });

  test("a screen preselects the latest year, and a script must choose", () => {
    expect(importTable(opened(rates), new Chooser({}, true)).source).toBe("download; year: 1960; sex: male");
    expect(question(rates).key).toBe("year");
    expect(question(rates, { year: "1961" }).key).toBe("year");
  });
});

describe("national and home-made tables", () => {
  const BOTH = [
    ["age", "male qx", "female qx"],
    [0, 0.2, 0.1],
    [1, 0.4, 0.3],
  ];

  test.each([
    ["side by side", "Males,,,,Females\nage,mx,qx,,age,mx,qx\n0,0.9,0.2,,0,0.9,0.1\n1,0.9,0.4,,1,0.9,0.3"],
    ["under spanning headings", "Age,Males,,Females,\nx,mx,qx,mx,qx\n0,0.9,0.2,0.9,0.1\n1,0.9,0.4,0.9,0.3"],
    [
      "above kinds and units",
      ";2020/22\n;männlich;;weiblich\n;Sterbewahrscheinlichkeit [q(x)];Überlebende [l(x)];Sterbewahrscheinlichkeit [q(x)]\n;Ziffer;Anzahl;Ziffer\n0 Jahre;0,2;100000;0,1\n1 Jahr;0,4;80000;0,3",
    ],
    ["in a column of sexes", "sex,age,qx\nM,0,0.2\nF,0,0.1\nM,1,0.4\nF,1,0.3"],
    ["in blocks", "age,qx\nMen\n0,0.2\n1,0.4\nWomen\nage,qx\n0,0.1\n1,0.3"],
    [
      "labelled once",
      ";;Sterbewahrscheinlichkeit [q(x)]\n2020/22;;\nmännlich;0 Jahre;0,2\n;1 Jahr;0,4\n;2 Jahre;-\nweiblich;0 Jahre;0,1\n;1 Jahr;0,3",
    ],
  ])("sexes %s are told apart", (_, file) => {
    expect(imported(file, { sex: "all" }).grid).toEqual(BOTH);
    expect(imported(file, { sex: "female" }).grid).toEqual([
      ["age", "qx"],
      [0, 0.1],
      [1, 0.3],
    ]);
  });

  test("a sheet is picked among those that hold tables", () => {
    const table = (q) => [
      ["age", "qx"],
      [0, q],
      [1, 1],
    ];
    const file = workbook({ Contents: [["Tables by age"]], "2001-2003": table(0.1), "2000-2002": table(0.2) });
    expect(question(file).values).toEqual(["2001-2003", "2000-2002", "Contents"]);
    expect(imported(file, { sheet: "2000-2002" }).grid).toEqual(table(0.2));
  });

  test("any other column that tells tables apart is a choice", () => {
    const file = "age,status,qx\n0,smoker,0.2\n1,smoker,0.4\n0,other,0.1\n1,other,0.3";
    expect(imported(file, { status: "other" }).grid.slice(1)).toEqual([
      [0, 0.1],
      [1, 0.3],
    ]);
  });

  test("a cohort's calendar years do not split it", () => {
    expect(imported("year,age,qx\n2020,65,0.1\n2021,66,0.2").grid.slice(1)).toEqual([
      [65, 0.1],
      [66, 0.2],
    ]);
  });

  test("the ages are found after other headings that mention age", () => {
    const file = "Expectation of life at age x,qx,Age (years)\n1.5,0.4,0–1\n0.5,1,1 and older";
    expect(imported(file).grid.slice(1)).toEqual([
      [0, 0.4],
      ["1+", expect.closeTo(1 - Math.exp(-1 / 0.5), 14)],
    ]);
  });

  test("commutation columns are not taken for rates", () => {
    const file = "Year,x,q(x),M(x)\n2000,0,0.1,500\n2000,1,0.2,400\n2001,0,0.3,500\n2001,1,0.4,400";
    expect(imported(file, { year: "all" }).grid).toEqual([
      ["qx", 2000, 2001],
      [0, 0.1, 0.3],
      [1, 0.2, 0.4],
    ]);
  });

  test("years down and ages across are turned", () => {
    const ages = Array.from({ length: 30 }, (_, age) => age);
    const file = `Death probabilities, Females\nYear,${ages}\n2000,${ages.map((age) => age / 100)}\n2001,${ages.map((age) => age / 50)}`;
    expect(imported(file, { year: "2001" }).grid[11]).toEqual([10, 0.2]);
  });

  test("a generational table is left as it stands", () => {
    const grid = [
      ["generational qx", 2025, 2026],
      [65, 0.2, 0.1],
      [66, 1, 1],
    ];
    expect(imported(grid.join("\n")).grid).toEqual(grid);
  });
});

describe("what the file does not say is asked", () => {
  test("the kind", () => {
    expect(question("Age,Rate\n65,0.1\n66,0.2").label).toBe('What are the figures under "Rate"?');
    expect(imported("Age,Rate\n65,0.1\n66,0.2", { kind: "mu" }).grid[0]).toEqual(["age", "mu"]);
    expect(imported("age,0,1\n65,0.1,0.2\n66,0.15,0.4", { kind: "select" }).grid[0]).toEqual(["age", 1, 2]);
    expect(imported("age,Heart,Other\n65,0.1,0.2\n70,0.3,0.4", { kind: "causes" }).holds).toBe("causes");
  });

  test("the unit, unless a heading gives it and the figures agree", () => {
    const grid = [
      ["age", "qx"],
      [65, 0.0123],
      [66, 0.0141],
    ];
    expect(question("age,qx\n65,12.3\n66,14.1").label).toBe("What unit are the rates, such as 12.3, in?");
    expect(imported("age,qx\n65,12.3\n66,14.1", { per: "1000" }).grid).toEqual(grid);
    expect(imported("age,qx per 1000\n65,12.3\n66,14.1").grid).toEqual(grid);
    expect(question("age,qx\nyears,%\n20,0.05\n21,0.06").key).toBe("per");
    expect(question("Rates per 1,000\nage,qx\n20,0.5\n21,0.6").key).toBe("per");
    expect(question("age,improvement\n65,1.5\n66,1.4").key).toBe("per");
  });

  test("what a table with no header holds", () => {
    const file = "1,0.01\n2,0.02\n3,0.03";
    expect(question(file).values).toEqual(["mortality", "interest", "cells"]);
    expect(imported(file, { as: "mortality", kind: "qx" }).grid[1]).toEqual([1, 0.01]);
    expect(imported(file, { as: "interest", kind: "delta" }).grid[0]).toEqual(["term", "delta"]);
  });
});
