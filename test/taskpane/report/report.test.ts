import { parseArea } from "../../../src/workbook/address";
import { lifeCall, quoted, Report } from "../../../taskpane/report";

const rowAt = (plan, at) => plan.blocks.find((block) => block.at === at).values[0];

test("a call keeps inner gaps, drops trailing ones and quotes text", () => {
  expect(lifeCall("X", "A1", "", 0, quoted('a"b'), null, "")).toBe('LIFE.X(A1,,0,"a""b")');
});

test("typed assumptions become cells, and ranges are referred to where they stand", () => {
  const report = new Report("Sheet", "Title");
  expect(report.assumption("Name", "=1+1")).toBe("$B$3");
  expect(report.assumption("Interest", { single: { value: 0.06, effective: true } })).toBe("LN(1+$B$4)");
  expect(report.assumption("Table", { text: "Book", formula: "Book[#All]" })).toBe("Book[#All]");
  expect(report.assumption("Horizon", null)).toBe("");
  expect(rowAt(report.plan(), "A3")).toEqual(["Name", "=1+1"]);
  expect(rowAt(report.plan(), "A4").slice(0, 2)).toEqual(["Interest", 0.06]);
});

test("an answer can stand above the assumptions that it uses, but not run into them", () => {
  const report = new Report("Sheet", "Title");
  const atTop = report.reserve(1);
  const rate = report.assumption("Rate", 2);
  expect(atTop(() => report.figure("Double", `2*${rate}`))).toBe("$B$3");
  expect(rowAt(report.plan(), "A3")).toEqual(["Double", { formula: "=2*$B$4" }]);
  expect(report.assumption("Next", 1)).toBe("$B$5");
  expect(() => atTop(() => report.note("More"))).toThrow(/too few/);
});

test("nothing stands below a spill, however long it grows", () => {
  const report = new Report("Sheet", "Title");
  const result = [
    ["year", "gain"],
    [1, 0.5],
    [2, 0.25],
  ];
  const tables = [report.table("First", "F()", result), report.table("Second", "G()", result)];
  for (const table of tables) report.chart({ kind: "line", title: "", categories: table.column("year"), series: [] });
  for (let line = 0; line < 20; line++) report.note("A long summary.");
  const { blocks, charts } = report.plan();

  expect(tables.map((table) => table.column("gain"))).toEqual(["F6:F7", "I6:I7"]);
  const below = blocks.map(({ at }) => parseArea(at)).filter(({ row }) => row > 4);
  expect(below.map(({ column }) => column)).toEqual(Array(below.length).fill(0));
  expect(charts.map(({ place }) => place)).toEqual(["A24:C40", "A42:C58"]);
});
