// Layouts that publishers use besides their best-known one. Every figure is synthetic.
import { imported, question } from "../../support/importing";

const lines = (...rows) => rows.join("\n");

describe("years of birth never pass for calendar years", () => {
  const body = ["1950,65,0.1", "1950,66,0.2", "1951,65,0.3", "1951,66,0.4"];

  test.each([
    ["a word above Year", lines("Life table functions", "Females", "", "Birth,,", "Year,x,q(x)", ...body)],
    ["Cohort", lines("Cohort,Age,qx", ...body)],
    ["year_of_birth", lines("year_of_birth,Age,qx", ...body)],
    ["a German title", lines("Kohortensterbetafel", "Jahr,Alter,qx", ...body)],
  ])("under %s", (_, file) => {
    expect(question(file)).toMatchObject({ label: "Year of birth", values: ["1951", "1950"] });
    const { grid, notes } = imported(file, { year: "1951" });
    expect(grid.join(" ")).toBe("age,qx 65,0.3 66,0.4");
    expect(notes).toEqual(["These are the figures of lives born in 1951."]);
  });

  test("but a column of them beside calendar years leaves a history", () => {
    const rows = ["2000,65,1935,0.1", "2000,66,1934,0.2", "2001,65,1936,0.3", "2001,66,1935,0.4"];
    const { grid } = imported(lines("Year,Age,Cohort,mx", ...rows), { year: "all" });
    expect(grid.join(" ")).toBe("mx,2000,2001 65,0.1,0.3 66,0.2,0.4");
  });
});

describe("an abridged life table that ends at 85+", () => {
  test("takes its last force from its central rate, so that lives go on", () => {
    const file = lines("Age,nMx,nqx,lx", "75-79,0.04,0.18,1000", "80-84,0.08,0.33,820", "85+,0.15,1,549");
    expect(imported(file).grid).toEqual([
      ["age", "nqx"],
      [75, 0.18],
      [80, 0.33],
      ["85+", expect.closeTo(1 - Math.exp(-5 * 0.15), 14)],
    ]);
  });

  test("says where it stops, if it has only q", () => {
    expect(imported(lines("Age,nqx", "75-79,0.18", "80-84,0.33", "85+,1")).warnings[0]).toMatch(
      /the table stops at 85/,
    );
  });
});

test("with no title, years down and 120 columns across are ages only if the rates rise as mortality does", () => {
  const across = Array.from({ length: 120 }, (_, age) => age);
  const file = (rate) => lines(`Year,${across}`, `2030,${across.map(rate)}`, `2031,${across.map(rate)}`);
  const mortality = file((age) => (age < 100 ? 0.01 : 0.5));
  expect(imported(mortality, { kind: "qx", year: "2031" }).grid[101]).toEqual([100, 0.5]);
  expect(question(file((term) => 0.01 + term / 5000)).values).toContain("spot");
});

test("a German title can name the kind, with periods across", () => {
  const file = lines("Sterbewahrscheinlichkeit [q(x)];;", ";2021/23;2022/24", "0 Jahre;0,1;0,2", "1 Jahr;0,3;0,4");
  expect(imported(file, { year: "2022/24" }).grid.join(" ")).toBe("age,qx 0,0.2 1,0.4");
});

test("countries stacked in one file are picked as countries", () => {
  const file = lines("PopName Year Age mx", "AAA 2000 0 0.1", "AAA 2000 1 0.2", "BBB 2000 0 0.3", "BBB 2000 1 0.4");
  expect(imported(file, { country: "BBB" }).grid.join(" ")).toBe("age,mx 0,0.3 1,0.4");
});

test("tables side by side keep the names that policies use", () => {
  const file = lines("Age,Male NS qx,Male SM qx,Female NS qx", "60,0.1,0.2,0.3", "61,0.4,0.5,0.6");
  expect(imported(file, { sex: "all", column: "all" }).grid[0].join()).toBe("age,Male NS qx,Male SM qx,Female NS qx");
});

test("the US Treasury's dates are month first, even early in January", () => {
  const file = lines("Date,5 YR,7 YR,10 YR,20 YR", "01/05/2021,1,1,1,1", "01/04/2021,2,2,2,2");
  expect(question(file)).toMatchObject({ key: "date", values: ["2021-01-05", "2021-01-04"] });
});

test("members listed by date of birth are not taken for interest rates", () => {
  expect(imported(lines("id,date of birth,pension", "1,12/03/1955,1000", "2,25/04/1950,2000")).holds).toBe("policies");
});

test.each([
  ["%PDF-1.4\n1 0 obj", /it is a PDF/],
  ['[{"age":60,"qx":0.01}]', /it is JSON/],
])("%j is refused by its format", (file, sentence) => {
  expect(() => imported(file)).toThrow(sentence);
});
