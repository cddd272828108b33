// A block that is passed without a mapping: a column that changes the value is read or refused, and labels are kept.
import { range } from "../../support/extracts";
import { valueOf } from "../../support/formula";

describe.each(["", 0])("with blanks as %j", (blank) => {
  const value = (lines) => valueOf("=LIFE.PRESENT_VALUE(0.02, 0.03, block)", { block: range(lines, blank) });
  const withColumn = (base: string[], heading: string, cells: string[]) =>
    value([`${base[0]}|${heading}`, ...cells.map((cell) => `${base[1]}|${cell}`)]);
  const PENSION = ["Age|Pension", "66|1"];
  const COVER = ["Age|Sum assured|Term", "40|1|20"];
  const cover = 0.4 * (1 - Math.exp(-1));

  test.each([
    ["Member No", ["1", "2"]],
    ["Surname", ["Dead", "Lapsed"]],
    ["Date of birth", ["1959-01-31", "21600"]],
    ["Status", ["In payment", "Pensioner"]],
    ["Status", ["P", "P"]],
    ["In force", ["Y", "Y"]],
    ["Date of death", ["", ""]],
    ["Smoker", ["Y", "N"]],
    ["Branch", ["12", "7"]],
    ["Country", ["LT", "GB"]],
    ["Salary at leaving", ["30000", "20000"]],
    ["Age band", ["65", "65"]],
    ["Spouse name", ["Ann", ""]],
    ["Marital status", ["Married", "Single"]],
    ["Indexation", ["Level", "None"]],
    ["Retirement age", ["60", "65"]],
    ["Start date", ["2015-01-31", "2016-01-31"]],
    ["label: Status", ["Deceased", "Deferred"]],
    ["Label: Pension", ["5", "6"]],
  ])("%s of %j is a label on a pension", async (heading, cells) =>
    expect(await withColumn(PENSION, heading, cells)).toBeCloseTo(40, 10),
  );

  test.each([
    ["Product type", ["Level term assurance", "LTA"]],
    ["Cover type", ["Level", "Level"]],
    ["Rating", ["Standard", ""]],
    ["Issue age", ["40", "40"]],
    ["Expiry age", ["60", "60"]],
    ["Duration", ["0", "0"]],
    ["Premium code", ["3", "4"]],
  ])("%s of %j is a label on cover", async (heading, cells) =>
    expect(await withColumn(COVER, heading, cells)).toBeCloseTo(2 * cover, 10),
  );

  test.each([
    [PENSION, "Status", ["In payment", "Deceased"]],
    [PENSION, "Status", ["A", "D"]],
    [PENSION, "Notes 2", ["Lapsed", "Live"]],
    [PENSION, "Category", ["Pensioner", "Deferred"]],
    [PENSION, "Alive", ["Y", "N"]],
    [PENSION, "DOD", ["", "45000"]],
    [PENSION, "NRD", ["2045-06-30", "2010-06-30"]],
    [PENSION, "Basis", ["RPI", "Level"]],
    [PENSION, "Spouse DOB", ["1958-06-30", ""]],
    [PENSION, "Proportion married", ["0.8", "0.8"]],
    [PENSION, "Post88 GMP", ["100", ""]],
    [["Age|Pension|Guarantee", "66|1|5"], "Commencement date", ["2022-06-30", "2023-06-30"]],
    [COVER, "Commencement date", ["38600", "43000"]],
    [COVER, "Duration", ["5", "0"]],
    [COVER, "Issue age", ["35", "40"]],
    [COVER, "Year of issue", ["2015", "2020"]],
    [COVER, "Expiry date", ["2030-06-30", "2031-06-30"]],
    [COVER, "Plan code", ["LTA", "END"]],
    [COVER, "Cover type", ["Level", "Decreasing"]],
    [COVER, "Rating", ["50", ""]],
    [COVER, "Extra mortality", ["100%", ""]],
    [COVER, "Commission", ["0.05", "0.05"]],
    [COVER, "Bonus", ["100", "0"]],
    [["Age|Sum assured|Premium", "40|9|1"], "Premium mode", ["Monthly", "Annual"]],
    [["Age|Sum assured|Premium", "40|9|1"], "Extra premium", ["2", ""]],
    [["Age", "40"], "Sum assured (£000)", ["100", "50"]],
    [["Issue age", "40"], "Sum assured", ["100", "50"]],
  ])("beside %j, %s of %j is refused", async (base, heading, cells) => {
    await expect(withColumn(base, heading, cells)).rejects.toThrow(/LIFE\.BLOCK/);
  });
});

test.each([
  ["Paid up", "Y", "pay no more premiums"],
  ["Age 2", "38", "second life"],
  ["Smoker loading", "1.5", "rated lives"],
])("%s of %s is not dropped", (heading, cell, bearing) => {
  const block = range([`Age|Sum assured|Term|Elapsed|Premium|${heading}`, `40|1000|20|2|5|${cell}`]);
  return expect(valueOf("=LIFE.PRESENT_VALUE(0.02, 0.03, block)", { block })).rejects.toThrow(bearing);
});
