import { finish } from "../../../src/core/numerics/work";
import { readExtract } from "../../../src/tables/extracts/extract";
import { readMapping } from "../../../src/tables/extracts/mapping";
import { draftMapping, keyOf, LEAVE_OUT } from "../../../src/tables/extracts/propose/draft";
import { profileExtract } from "../../../src/tables/extracts/propose/profile";
import { mappingOf, proposed, range } from "../../support/extracts";
import { imported } from "../../support/importing";

/** The rows proposed for one column of an otherwise plain extract, and the constants that it calls for. */
async function rowsFor(base: string, heading: string, cells: string[], blank: unknown = "") {
  const rows = await proposed(
    range([`Age|${base}|${heading}`, ...cells.map((cell, row) => `${60 + row}|5000|${cell}`)], blank),
  );
  return rows
    .filter((row) => !row.startsWith("Age|") && !row.startsWith(`${base}|`))
    .map((row) => row.replace(`${heading}|`, ""));
}

const MONTHS = `${1 / 12}`;

describe.each(["", 0])("with blanks as %j", (blank) => {
  test.each([
    ["MEM_REF", ["A1", "A2"], ["id"]],
    ["Surname", ["Dead", "Lapsed"], ["ignore"]],
    ["Employer", ["Mill", "Yard"], ["label"]],
    ["Gender", ["Male", "F"], ["table"]],
    ["Sex", ["1", "2"], ["table", "table||1|?", "table||2|?"]],
    ["Sexo", ["H", "M"], ["table", "table||H|?", "table||M|?"]],
    ["Geschlecht", ["m", "w"], ["table", "table||w|female"]],
    ["DtOfDeath", ["", "45000"], ["exit_date"]],
    ["Deceased", ["Y", "N"], ["status||Y|dead", "status||N|in force"]],
    ["Category", ["Pensioner", "Died"], ["status||Pensioner|in force", "status||Died|dead"]],
    ["Status", ["Pensioner", "D"], ["status||Pensioner|in force", "status||D|?"]],
    [
      "Status",
      ["Pensioner", "Deferred"],
      ["status||Pensioner|in force", "status||Deferred|in force", "retirement_age||Deferred|?"],
    ],
    ["NRA", ["60", "65"], ["retirement_age"]],
    ["Pension start date", ["2045-06-30", "2010-06-30"], ["retirement_date"]],
    ["Date joined", ["1990-06-30", "1980-06-30"], ["?"]],
    ["Esc rate", ["3", "2.5"], ["escalation|0.01"]],
    ["Increase", ["0.03", ""], ["escalation"]],
    ["Increase", ["3", "0.03"], ["?"]],
    ["Increase", ["1", "2"], ["?"]],
    ["Escalation", ["Y", "N"], ["escalation", "escalation||Y|?", "escalation||N"]],
    [
      "Indexation",
      ["RPI", "CPI capped at 5%", "LPI", "Fixed 3%"],
      ["escalation", "escalation||CPI capped at 5%|CPI max 5%", "escalation||LPI|?", "escalation||Fixed 3%|0.03"],
    ],
    ["Gtee (mths)", ["60", "120"], [`guarantee|${MONTHS}`]],
    ["Guarantee period", ["5", "10"], ["guarantee"]],
    ["Guarantee period", ["60", "120"], ["?"]],
    ["Pay freq", ["M", "Quarterly"], ["frequency", "frequency||M|12", "|timing|||?"]],
    ["Frequency", ["1", "3"], ["frequency", "frequency||1|?", "frequency||3|?", "|timing|||?"]],
    ["Widow's %", ["50", ""], ["reversion|0.01", "|spouse_age_gap|||?", "|married|||?"]],
    ["Spouse annual pension", ["2500", ""], ["spouse_amount", "|spouse_age_gap|||?", "|married|||?"]],
    ["Spouse DOB", ["1960-01-31", ""], ["spouse_birth_date", "|reversion|||?", "married||(blank)|?"]],
    ["Retired", ["01/02/2015", "03/04/2016"], ["retirement_date", "|date_order|||?"]],
    ["X1", ["3", "9"], ["?"]],
    ["Flag", ["Y", "N"], ["?"]],
    ["Flag", ["N", "N"], ["ignore||N"]],
    ["Option", ["JL", "SL"], ["?"]],
    ["Currency", ["GBP", "EUR"], ["?"]],
  ])("beside a pension, %s of %j", async (heading, cells, rows) =>
    expect(await rowsFor("Annual pension", heading, cells, blank)).toEqual(rows),
  );

  test.each([
    ["RCD", ["38600", "43000"], ["start_date"]],
    ["Maturity date", ["2030-01-31", "2031-01-31"], ["end_date"]],
    ["Duration", ["20", "12"], ["?"]],
    ["Months in force", ["20", "12"], [`elapsed|${MONTHS}`]],
    ["Policy year", ["1", "12"], ["?"]],
    ["Term", ["10", "25"], ["term"]],
    ["Term", ["120", "240"], ["?"]],
    ["Term", ["20", "WL"], ["term", "term||WL|life"]],
    ["Outstanding term (years)", ["3", "8"], ["remaining_term"]],
    ["Premium", ["25", "200"], ["?"]],
    ["Prem pm", ["25", "200"], ["premium|12", "|premium_frequency|||12"]],
    ["Annual premium", ["25", "200"], ["premium"]],
    ["Extra annual premium", ["25", ""], ["?"]],
    ["Mode", ["Monthly", "S"], ["premium_frequency", "premium_frequency||S|?"]],
    ["Plan", ["T20", "ZX"], ["product||T20|assurance", "term||T20|20", "product||ZX|?"]],
    [
      "Product",
      ["WOL", "DTA"],
      ["product||WOL|assurance", "term||WOL|life", "product||DTA|assurance", "term||DTA|?", "shape||DTA|?"],
    ],
    ["Cover type", ["Level", "Decreasing"], ["shape||Level|level", "shape||Decreasing|?"]],
    ["Smoker", ["Y", "N"], ["label"]],
    ["Rating", ["50", ""], ["?"]],
    ["Commission", ["0.05", "0.05"], ["?"]],
    ["Second life DOB", ["1980-01-31", ""], ["?"]],
    ["Second life sex", ["F", ""], ["?"]],
  ])("beside a sum assured, %s of %j", async (heading, cells, rows) =>
    expect(await rowsFor("Sum assured", heading, cells, blank)).toEqual(rows),
  );
});

test.each([
  [
    ["DOB|Age|Pension p.a.", "1955-06-30|70|9"],
    ["DOB|birth_date", "Age|label", "Pension p.a.|amount"],
  ],
  [
    ["Age|Pension", "70|9"],
    ["Age|age", "Pension|?"],
  ],
  [
    ["Age|Monthly pension", "70|9"],
    ["Age|age", "Monthly pension|amount|12", "|frequency|||12", "|timing|||?"],
  ],
  [
    ["Age|Face amount ($000s)", "70|9"],
    ["Age|age", "Face amount ($000s)|amount|1000"],
  ],
  [
    ["Age next birthday|Sum assured", "70|9"],
    ["Age next birthday|?", "Sum assured|amount"],
  ],
  [
    ["Year of birth|Sum assured", "1955|9"],
    ["Year of birth|?", "Sum assured|amount"],
  ],
  [
    ["Age|Pension at leaving pa", "50|9"],
    ["Age|age", "Pension at leaving pa|?"],
  ],
  [
    ["Age|Sex", "50|M"],
    ["Age|age", "Sex|table", "|amount|||?", "|product|||?"],
  ],
  [
    ["Age|Annual pension|GMP|Total pension pa", "70|6|3|9"],
    ["Age|age", "Annual pension|?", "GMP|?", "Total pension pa|?"],
  ],
])("%j", async (extract, rows) => expect(await proposed(range(extract))).toEqual(rows));

describe("answers", () => {
  const draft = (extract, answers) =>
    draftMapping(finish(profileExtract(readExtract(range(extract)))), answers).mapping;
  const plain = (mapping) =>
    mapping.map(({ column, field, times, code, value, part }) =>
      [column, field, times, code, value, part].join("|").replace(/\|+$/, ""),
    );

  test("two amounts become parts, each with a rise to be given", () => {
    const meanings = { "Old pension": { field: "amount" }, GMP: { field: "amount" } };
    const values = { [keyOf({ column: "", field: "escalation", part: "GMP" })]: "3%" };
    expect(plain(draft(["Age|Old pension|GMP", "70|6|3"], { meanings, values })).sort()).toEqual(
      [
        "Age|age",
        "Old pension|amount||||Old pension",
        "GMP|amount||||GMP",
        "|escalation|||?|Old pension",
        "|escalation|||0.03|GMP",
      ].sort(),
    );
  });

  test("a plan that cannot be valued can be left out", () => {
    const values = { [keyOf({ column: "Plan", field: "product", code: "FIB" })]: LEAVE_OUT };
    expect(plain(draft(["Age|Sum assured|Term|Plan", "40|9|10|LTA", "40|9|10|FIB"], { values })).slice(3)).toEqual([
      "Plan|product||LTA|assurance",
      "Plan|status||FIB|out",
    ]);
  });

  test("next year's extract keeps the mapping, and is asked only what is new", () => {
    const earlier = readMapping(
      mappingOf([
        "AGE|age",
        "Pension|amount|12",
        "Status|status||A|in force",
        "Gone|ignore",
        "|timing|||arrears",
        "|frequency|||12",
      ]),
    );
    expect(plain(draft(["Age|Pension|Status|X1", "70|6|A|1", "70|6|Z|7"], { earlier }))).toEqual([
      "Age|age",
      "Pension|amount|12",
      "Status|status||A|in force",
      "Status|status||Z|?",
      "X1|?",
      "|timing|||arrears",
      "|frequency|||12",
    ]);
  });
});

describe("a status in other words is never a mere label", () => {
  test.each([
    ["Estado", ["Vigente", "Fallecido"], ["status||Vigente|in force", "status||Fallecido|dead"]],
    ["Situación", ["Alta", "Baja"], ["status||Alta|?", "status||Baja|?"]],
    ["Tila", ["Voimassa", "Kuollut"], ["?"]],
    ["Group", ["Staff", "Works", "Directors", "Deceased"], ["?"]],
  ])("%s of %j", async (heading, cells, expected) =>
    expect(await rowsFor("Annual pension", heading, cells)).toEqual(expected),
  );
});

describe("a unit of money in a title or a note", () => {
  const LINES = ["Ref|DOB|Annual pension", "A1|1950-01-31|12.5", "A2|1951-01-31|8"];
  const pensionIn = (grid) => draftMapping(finish(profileExtract(readExtract(grid)))).columns[2];

  test.each([
    ["All amounts in £000", 1000],
    ["Beträge in TEUR", 1000],
    ["Figures in pence", 0.01],
    ["Amounts in $ millions", 1e6],
  ])("%s is asked about, in cells and in a file", (title, times) => {
    const file = imported([title, ...LINES].join("\n").replace(/\|/g, ",")).grid;
    for (const grid of [range([title, ...LINES]), range([...LINES, title]), file]) {
      const { meaning, options } = pensionIn(grid);
      expect([meaning, options[0]]).toEqual([undefined, { field: "amount", times }]);
    }
  });

  test.each(["Pensions over £5,000", "Scheme 2000, 1'000 members"])("%s states none", (title) =>
    expect(pensionIn(range([title, ...LINES])).meaning).toEqual({ field: "amount" }),
  );
});

test("an extract in an unknown language is known by its dates, and not taken for rates", () => {
  const rows = Array.from({ length: 20 }, (_, row) => `S${row};${1940 + ((7 * row) % 20)}-03-15;${9000 + row}`);
  expect(imported(["Sopimus;Syntymäaika;Eläke", ...rows].join("\n")).holds).toBe("policies");
});

describe("a heading that only looks familiar is asked about", () => {
  test.each([
    ["Annual pension", "Date of leaving", ["2005-06-30", "2010-01-31"], ["?"]],
    ["Annual pension", "Termination date", ["2005-06-30", ""], ["?"]],
    ["Annual pension", "Date of death", ["2005-06-30", ""], ["exit_date"]],
    ["Sum assured", "Termination date", ["2005-06-30", ""], ["exit_date"]],
    ["Sum assured", "Annual premium per 1000", ["1.5", "2.1"], ["?"]],
    ["Sum assured", "Annual premium per £1,000", ["1.5", "2.1"], ["?"]],
    ["Sum assured", "Term to age", ["65", "70"], ["end_age"]],
    ["Annual pension", "Increase month", ["4", "10"], ["?"]],
    ["Annual pension", "Annual increase", ["12", "9.5"], ["?"]],
  ])("beside %s, %s", async (base, heading, cells, expected) =>
    expect(await rowsFor(base, heading, cells)).toEqual(expected),
  );

  test.each([
    ["DOB|NRA|Annual pension|Exit date", "1975-03-15|65|4000|2005-06-30", "Exit date"],
    ["DOB|Annual pension|Age at death", "1945-03-15|4000|78", "Age at death"],
    ["DOB|Initial annual pension|Escalation", "1945-03-15|4000|3%", "Initial annual pension"],
  ])("%s", async (header, line, asked) => expect(await proposed(range([header, line]))).toContain(`${asked}|?`));
});
