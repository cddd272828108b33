import fc from "fast-check";
import { dayOf, yearsBetween } from "../../../src/tables/extracts/calendar";
import { blockRows, mappingOf, range } from "../../support/extracts";
import { spill, valueOf } from "../../support/formula";

const near = (value) => expect.closeTo(value, 11);

describe("years between two dates", () => {
  test.each([
    [[1955, 6, 30], [2025, 6, 30], 70],
    [[1955, 3, 17], [2025, 6, 30], (843 + 13 / 30) / 12],
    // EDATE takes 31 January to 28 February, and then to 31 March.
    [[2025, 1, 31], [2025, 2, 28], 1 / 12],
    [[2025, 1, 31], [2025, 3, 30], (1 + 30 / 31) / 12],
    [[2000, 2, 29], [2025, 2, 28], 25],
  ])("%j to %j", (from, to, years) => expect(yearsBetween(dayOf(...from), dayOf(...to))).toBeCloseTo(years, 12));

  test("each later day is later, by about a day", () => {
    const days = fc.integer({ min: 5000, max: 50_000 });
    fc.assert(
      fc.property(days, days, (from, span) => {
        const step = yearsBetween(from, from + span + 1) - yearsBetween(from, from + span);
        return step > 1 / 372 - 1e-12 && step < 1 / 336 + 1e-12;
      }),
      { seed: 1 },
    );
  });
});

describe.each(["", null, 0])("with blanks as %j", (blank) => {
  const block = (extract, mapping) => blockRows(range(extract, blank), mappingOf(mapping, blank));
  const PENSION = ["Born|birth_date", "Pension|amount"];
  const COVER = ["Age|age", "Sum assured|amount"];

  test.each([
    "1955-06-30",
    "30/06/1955",
    "6/30/1955",
    "30.06.1955",
    "30 Jun 1955",
    "30JUN1955",
    "June 30, 1955",
    "19550630",
    "30061955",
    "20270",
    "1955-06-30 00:00:00",
  ])("%s is a date", async (born) =>
    expect(await block(["Born|Pension", `${born}|1`], PENSION)).toMatchObject([{ age: 70 }]),
  );

  test("one date, in any column, settles the order of all", async () => {
    const mapping = [...PENSION, "Paid|ignore"];
    expect(await block(["Born|Pension|Paid", "01/06/1955|1|25/06/2025"], mapping)).toMatchObject([
      { age: near((840 + 29 / 30) / 12) },
    ]);
    expect(await block(["Born|Pension|Paid", "01/06/1955|1|06/25/2025"], mapping)).toMatchObject([
      { age: near((845 + 24 / 30) / 12) },
    ]);
    expect(await block(["Born|Pension", "01/06/1955|1"], [...PENSION, "|date_order|||MDY"])).toMatchObject([
      { age: near((845 + 24 / 30) / 12) },
    ]);
  });

  test.each([
    [
      ["£12,000.00", "£1,250"],
      [12_000, 1250],
    ],
    [
      ["12.000,50 €", "1.250 €"],
      [12_000.5, 1250],
    ],
    [
      ["USD 1,200", "USD 3"],
      [1200, 3],
    ],
    [
      ["1 200,5", "7"],
      [1200.5, 7],
    ],
  ])("%j are amounts", async (cells, amounts) => {
    const rows = await block(["Born|Pension", ...cells.map((cell) => `1955-06-30|${cell}`)], PENSION);
    expect(rows.map(({ amount }) => amount)).toEqual(amounts);
  });

  test("titles, totals, repeated headers and trailers are no policies", async () => {
    const extract = [
      "Pensions at 30 June",
      "",
      "No| BORN |Pension",
      "1|1955-06-30|10",
      "No|Born|Pension",
      "2|1950-06-30|5",
      "Total||15",
      "Record count: 2",
    ];
    expect(await block(extract, ["no|id", ...PENSION])).toEqual([
      { id: 1, age: 70, product: "annuity", amount: 10 },
      { id: 2, age: 75, product: "annuity", amount: 5 },
    ]);
  });

  test("a start gives the time elapsed and, with an age at entry, the age", async () => {
    const extract = ["Entry|Start|Term|Sum assured", "35|2015-03-30|20|9", "35|2025-07-01|20|9", "35|2005-06-30|20|9"];
    expect(await block(extract, ["Entry|entry_age", "Start|start_date", "Term|term", "Sum assured|amount"])).toEqual([
      { age: 45.25, product: "assurance", amount: 9, elapsed: 10.25, term: 20 },
    ]);
  });

  test.each([
    ["end_date", "2030-12-30", 15.5],
    ["end_age", "65", 25],
    ["remaining_term", "3", 13],
  ])("%s gives the whole term", async (field, cell, term) => {
    const rows = await block(
      ["Age|Sum assured|Run|End", `50|1|120|${cell}`],
      [...COVER, "Run|elapsed|0.0833333333333333", `End|${field}`],
    );
    expect(rows).toMatchObject([{ elapsed: 10, term }]);
  });

  test("an annuity's term is a whole number of periods", async () => {
    const mapping = ["Age|age", "Pension|amount", "End|end_date", "|timing|||arrears", "|frequency|||4"];
    expect(await block(["Age|Pension|End", "60|1|2030-08-01", "60|1|2025-06-30"], mapping)).toMatchObject([
      { term: 5 },
    ]);
  });

  test("a retirement defers a pension or starts it, unless a status says that it is in payment", async () => {
    const extract = ["Age|Pension|NRA|Status", "45|1|65|D", "70|1|65|P", "58|1|65|P"];
    const mapping = [
      "Age|age",
      "Pension|amount",
      "NRA|retirement_age",
      "Status|status||D|in force",
      "Status|deferral||P|none",
    ];
    expect(await block(extract, mapping)).toMatchObject([
      { deferral: 20, elapsed: "" },
      { deferral: "", elapsed: 5 },
      { deferral: "", elapsed: "" },
    ]);
  });

  test("an exit date decides, and a filler date is none", async () => {
    const extract = [
      "Age|Pension|Status|Died",
      "60|1|D|2025-06-30",
      "61|1|D|2025-07-01",
      "62|1|D|",
      "63|1|D|9999-12-31",
      "64|1|A|1900-01-01",
      "|x|D|",
    ];
    const mapping = [
      "Age|age",
      "Pension|amount",
      "Status|status||d|dead",
      "Status|status||a|In Force",
      "Died|exit_date",
    ];
    expect((await block(extract, mapping)).map(({ age }) => age)).toEqual([61, 64]);
  });

  test("each payment is multiplied by its frequency", async () => {
    const mapping = [...COVER, "Premium|premium_instalment", "Mode|premium_frequency", "Mode|premium_frequency||Q|4"];
    expect(await block(["Age|Sum assured|Premium|Mode", "40|900|5|Monthly", "40|900|5|q"], mapping)).toMatchObject([
      { premium: 60, premium_frequency: "Monthly" },
      { premium: 20, premium_frequency: 4 },
    ]);
  });

  test("today's sum under a shape gives the sum at the outset", async () => {
    const mapping = ["Age|age", "Sum assured|current_amount", "|term|||10", "|elapsed|||4", "|shape|||decreasing"];
    expect(await block(["Age|Sum assured", "40|600"], mapping)).toMatchObject([{ amount: near(1000) }]);
  });

  test("a spouse comes from a date or a gap, and only with a reversion", async () => {
    const extract = ["Sex|Smoker|Age|Pension|Share|Born", "M|Y|70|1|50|1958-06-30", "f||68|1|50%|", "M||80|1||unknown"];
    const mapping = [
      "Sex|table",
      "Smoker|table||Y|smoker",
      "Smoker|table||(blank)|non-smoker",
      "Age|age",
      "Pension|amount",
      "Share|reversion|0.01",
      "Born|spouse_birth_date",
      "|spouse_age_gap|||3",
      "|spouse_table|||opposite",
      "|married|||0.8",
    ];
    expect(await block(extract, mapping)).toMatchObject([
      { table: "male smoker", spouse_table: "female smoker", spouse_age: 67, reversion: 0.4 },
      { table: "female non-smoker", spouse_table: "male non-smoker", spouse_age: 71, reversion: 0.4 },
      { table: "male non-smoker", spouse_table: "", spouse_age: "", reversion: "" },
    ]);
  });

  test("parts are rows of one life, which bears its expense once", async () => {
    const extract = [
      "No|Age|Old pension|New pension|Widow|Region",
      "7|70|100|300|200|=North",
      "8|66||50||",
      "7|60|10|||",
    ];
    const mapping = [
      "No|id",
      "Age|age",
      "Old pension|amount||||old",
      "New pension|amount||||new",
      "|escalation|||0.03|new",
      "|expense|||40",
      "Widow|spouse_amount",
      "|spouse_age|||60",
      "Region|label",
    ];
    expect(await block(extract, mapping)).toMatchObject([
      {
        id: 7,
        part: "old",
        life_id: 7,
        amount: 100,
        escalation: "",
        expense: 40,
        reversion: 0.5,
        "label: Region": "=North",
      },
      { id: 7, part: "new", life_id: 7, amount: 300, escalation: 0.03, expense: "", reversion: 0.5 },
      { id: 8, part: "new", life_id: 8, amount: 50, expense: 40 },
      { id: 7, part: "old", life_id: "7 (row 4)", amount: 10 },
    ]);
  });

  test("a block is valued as the same policies typed by hand", async () => {
    const tables = {
      extract: range(["Born|Pension", "1965-06-30|100"], blank),
      mapping: mappingOf([...PENSION, "|term|||10"], blank),
    };
    const value = await valueOf("=LIFE.PRESENT_VALUE(0.02, 0.03, LIFE.BLOCK(extract, mapping, 45838))", tables);
    expect(value).toBeCloseTo((100 * (1 - Math.exp(-0.5))) / 0.05, 9);
  });

  test.each([
    [["Born|Pension|Extra", "1955-06-30|1|5"], PENSION, /^mapping: .*"Extra" is not in the mapping/],
    [["Born|Pension|", "1955-06-30|1|5"], PENSION, /"Column 3" is not in the mapping/],
    [["Born|Pension", "1955-06-30|1"], ["Born|birth_date", "Pension|?"], /"Pension" is still \?/],
    [["Born|Pension", "1955-06-30|1"], [...PENSION, "|timing|||?"], /timing is still \?/],
    [["Born|Pension", "1955-06-30|1"], [...PENSION, "Start|start_date"], /no column "Start"/],
    [
      ["Born|Pension", "1955-06-30|1"],
      ["Born|birthday", "Pension|amount"],
      /"birthday" in row 2 of the mapping is not known/,
    ],
    [["Born|Pension", "1955-06-30|1"], [...PENSION, "|amount|||5"], /given twice/],
    [["Born|Pension", "1955-06-30|1"], [...PENSION, "|escalation|||0.03|new"], /part "new" has no amount/],
    [
      ["Born|Pension|GMP", "1955-06-30|1|2"],
      [...PENSION, "GMP|amount"],
      /both give the amount; give each its own part/,
    ],
    [["Born|Value", "1955-06-30|1"], ["Born|birth_date", "Value|amount"], /does not say what kind of policy/],
    [["Born|Pension", "03/04/1955|1"], PENSION, /^extract: "Born" in row 2 .*date_order/],
    [["Born|Pension", "30/06/1955|1", "29/06/1955|1", "06/30/1955|1"], PENSION, /row 4 .*no date with the day first/],
    [["Born|Pension", "30/06/55|1"], PENSION, /four digits/],
    [["Born|Pension", "1955|1"], PENSION, /a year alone/],
    [["Born|Pension", "195506|1"], PENSION, /not a date/],
    [["Born|Pension", "1955-02-30|1"], PENSION, /no date/],
    [["Born|Pension", "2055-06-30|1"], PENSION, /check its century/],
    [["Born|Pension", "1955-06-30|1", "|1"], PENSION, /"Born" in row 3 is blank/],
    [["Born|Pension", "1955-06-30|#N/A"], PENSION, /the error #N\/A/],
    [["Born|Pension", "1955-06-30|(5)"], PENSION, /"Pension" in row 2 is -5/],
    [["Born|Pension", "1955-06-30|€12.000"], PENSION, /thousands or decimals/],
    [["Born|Pension", "1955-06-30|£5", "1955-06-30|$5"], PENSION, /one currency/],
    [["Born|Pension|S", "1955-06-30|1|X9"], [...PENSION, "S|status||IF|in force"], /"X9", which is not in the mapping/],
    [["Born|Pension|S", "1955-06-30|1|"], [...PENSION, "S|status||IF|in force"], /the code \(blank\)/],
    [["Born|Pension|S", "1955-06-30|1|Y"], [...PENSION, "S|ignore||N"], /"Y", which is not in the mapping/],
    [["Born|Pension|S", "1955-06-30|1|0.5"], [...PENSION, "S|reversion|0.01"], /a share already/],
    [["Born|Pension|S", "1955-06-30|1|0.03"], [...PENSION, "S|escalation|0.01"], /a share already/],
    [["Born|Pension|S", "1955-06-30|1|50"], [...PENSION, "S|reversion"], /times of 0.01/],
    [["Born|Pension|S", "1955-06-30|1|0.5"], [...PENSION, "S|reversion"], /spouse_age_gap/],
    [["Born|Pension", "1955-06-30|1"], ["Born|birth_date", "Pension|instalment"], /each payment needs it/],
    [["Born|Pension", "1955-06-30|1"], [...PENSION, "|status|||dead"], /no policy in it is in force/],
  ])("%j under %j is refused", (extract, mapping, message) => expect(block(extract, mapping)).rejects.toThrow(message));
});

test("a mapped date needs the valuation date, which must read one way", async () => {
  const tables = {
    extract: range(["Born|Pension", "1955-06-30|1"]),
    mapping: mappingOf(["Born|birth_date", "Pension|amount"]),
  };
  await expect(spill("=LIFE.BLOCK(extract, mapping)", tables)).rejects.toThrow(/^date: the valuation date is missing/);
  await expect(spill('=LIFE.BLOCK(extract, mapping, "01/07/2025")', tables)).rejects.toThrow(/^date: .*two ways/);
});

describe("a policy that ends on an anniversary", () => {
  const CONSTANTS = ["Born|birth_date", "Sum assured|amount", "|premium|||1200", "|premium_frequency|||12"];
  const inputs = (heading, cell, field, start = "Start|start_date", began = "2016-02-10") => ({
    extract: range([`Born|Start|Sum assured|${heading}`, `1980-01-01|${began}|1000|${cell}`]),
    mapping: mappingOf([...CONSTANTS, start, `${heading}|${field}`]),
  });
  const value = (tables) => valueOf('=LIFE.PRESENT_VALUE(0, 0, LIFE.BLOCK(extract, mapping, "2025-02-28"))', tables);

  // Eleven premiums of 100 are left, on the 10th of each month from March to January.
  test.each([
    ["its term", inputs("Term", "10", "term")],
    ["its end date", inputs("End", "2026-02-10", "end_date")],
    ["the day before", inputs("End", "2026-02-09", "end_date")],
    ["rounded years left", inputs("Left", "0.95", "remaining_term")],
    ["rounded years gone", inputs("End", "2026-02-10", "end_date", "Start|elapsed", "9.05")],
  ])("pays no premium on that day, given %s", async (_, tables) => expect(await value(tables)).toBeCloseTo(-1100, 9));

  test("has a whole term and premium term, whatever the days of the month", async () => {
    const days = Array.from({ length: 28 }, (_, day) => String(day + 1).padStart(2, "0"));
    const rows = await blockRows(
      range([
        "Age|Start|End|Paid|Sum assured",
        ...days.map((day) => `40|2020-03-${day}|2040-03-${day}|2035-03-${day}|1`),
      ]),
      mappingOf([
        "Age|age",
        "Start|start_date",
        "End|end_date",
        "Paid|premium_end_date",
        "Sum assured|amount",
        "|premium|||1",
      ]),
    );
    expect(rows.map(({ term, premium_term }) => [term, premium_term])).toEqual(days.map(() => [20, 15]));
  });

  test("is not left out for an end in the wrong century", () =>
    expect(value(inputs("End", "1932-02-10", "end_date"))).rejects.toThrow("before the life was born"));
});

describe("money typed with points", () => {
  const amounts = async (cells) =>
    (
      await blockRows(
        [["Age", "Sum assured"], ...cells.map((cell) => [40, cell])],
        mappingOf(["Age|age", "Sum assured|amount"]),
      )
    ).map(({ amount }) => amount);

  test.each([
    [
      ["250.000", "1.250.000"],
      [250_000, 1_250_000],
    ],
    [
      ["250.500", "1250.500"],
      [250.5, 1250.5],
    ],
    [
      ["R$ 2.418,21", "R$ 3.000"],
      [2418.21, 3000],
    ],
    [
      ["2 418,21 kr", "900 kr"],
      [2418.21, 900],
    ],
  ])("%j is settled by its column", async (cells, expected) => expect(await amounts(cells)).toEqual(expected));

  test("is refused where it could be thousands", () =>
    expect(amounts(["250.000", "80.000"])).rejects.toThrow("could mark thousands or decimals"));
});
