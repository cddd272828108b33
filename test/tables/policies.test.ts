import fc from "fast-check";
import { summarisePolicies } from "../../src/tables/policies/summary";
import { expectNear } from "../support/arbitrary-valuations";
import { spill, valueOf } from "../support/formula";

// Under a force of mortality of 0.02 at a force of interest of 0.03, an annuity is worth 20 and an assurance 0.4.
const value = (block) => valueOf("=LIFE.PRESENT_VALUE(0.02, 0.03, block)", { block });
const temporary = (years) => -Math.expm1(-0.05 * years) / 0.05;
const due = (years) => Math.expm1(-0.05 * years) / Math.expm1(-0.05);

/** Rows typed as text, with cells split at "|" and blanks given as `blank`. */
const typed = (rows, blank = null) =>
  rows.map((row) =>
    row.split("|").map((cell) => (cell === "" ? blank : Number.isNaN(Number(cell)) ? cell : Number(cell))),
  );

describe.each([null, "", 0])("with blanks as %p", (blank) => {
  test.each([
    ["no amount means 1", ["age", "60", "70"], 40],
    ["a blank amount or count is 0", ["age|amount|count", "60||1", "60|5|", "60|5|2"], 200],
    ["case, spaces and units do not matter", ["Annual Pension (£)| AGE |Term (years)", "3|60|10"], 3 * temporary(10)],
    ["a sum assured makes an assurance", ["age|Sum_Assured", "60|100"], 40],
    ["a product overrides the heading", ["age|sum assured|product", "60|1|Annuity", "60|100|"], 60],
    [
      "titles, empty rows and notes are skipped",
      ["Pensions|", "|", "age|amount", "60|1", "|", "61|1", "Source: own|"],
      40,
    ],
    ["ids and names are ignored", ["Policy no|Name|age|amount|Team|Entry age", "7|x|60|2|red|30"], 40],
    ["a blank term is for life, and none has expired", ["age|term", "60|", "60|life", "60|none"], 40],
    ["an expired endowment pays nothing", ["age|product|term", "60|endowment|none"], 0],
    ["the retention caps each life", ["age|amount|count|retention", "60|10|2|4", "60|3|1|4", "60|10|1|"], 420],
    ["numbers may be typed as text", ["age|amount|lapse", "60,5|1 000|0%"], 20_000],
    ["a column settles its own commas", ["age|amount", "60|12,000", "60|1,000,000"], 20_240_000],
    ["a % heading over large values means percent", ["age|lapse (%)", "60|5"], 1 / (0.05 - Math.log(0.95))],
    ["premiums run through a deferral", ["age|deferral|premium", "60|5|2"], 20 * Math.exp(-0.25) - 2 * due(5)],
    ["a paid-up policy has no premiums", ["age|premium|premium term", "60|2|none"], 20],
    ["premiums stop with the cover", ["age|term|premium|premium_term", "60|4|1|10"], temporary(4) - due(4)],
    ["expenses are paid while in force", ["age|term|expense", "60|4|2"], temporary(4) + 2 * due(4)],
    ["time elapsed shortens the term", ["age|term|elapsed", "60|10|4"], temporary(6)],
    [
      "revaluation counts anniversaries to come",
      ["age|deferral|elapsed|revaluation", "60|5|1.5|0.1"],
      1.1 ** 4 * 20 * Math.exp(-0.175),
    ],
    ["plain synonyms are read", ["Age now|Annual amount|Policy count|Annual premium", "60|3|2|1"], 120 - 2 * due(1e4)],
    ["words may run together", ["CurrentAge|AnnualPension|NumberOfLives", "60|3|2"], 120],
    ["a death benefit is no annuity", ["age|Death benefit", "60|100"], 40],
    [
      "columns that describe the amount are ignored",
      ["age|Pension provider|pension|Pension start year|DOB|Type|Retirement age", "70|Acme|2|2015|21000|Annuity|65"],
      40,
    ],
    ["another name is ignored beside the column itself", ["age|amount|count|Members", "60|1|2|9"], 40],
    ["a spouse gets the reversion", ["age|spouse age|reversion", "60|58|0.5"], 20 + 0.5 * (20 - 1 / 0.07)],
  ])("%s", async (_, rows, expected) => expectNear(await value(typed(rows, blank)), expected));

  test.each([
    [["age|amount|term", "60|1|5", "61|1|-2"], /^policies: term in row 3 is -2/],
    [["age|amount", "60|1", "61|lots"], /^policies: amount in row 3 is "lots"/],
    [["age|amount", "60|-1"], /amount in row 2 is -1/],
    [["age|amount", "60|#N/A"], /amount in row 2 is the error #N\/A/],
    [["age|amount", "60|12,000"], /amount in row 2 .*comma/],
    [["name|age|amount", "a|60|1", "Total||1"], /row 3 is labelled "Total"/],
    [["age|amount", "60|1", "70|1", "|2"], /^policies: age in row 4 is blank/],
    [["age|amount", "60|1", "|1", "70|1"], /^policies: age in row 3 is blank/],
    [["age|AMT_PA", "60|12000"], /"AMT_PA" seems to give an amount.*LIFE\.BLOCK/],
    [["age|yearly", "60|£12,000"], /no column gives the amount/],
    [["age|", "60|12000"], /column 2, which has no heading/],
    [["age|ammount", "60|12000"], /"ammount" .*looks like amount/],
    [["age|amount|trem", "60|1|5"], /looks like term/],
    [["age|amount|Remaining term", "60|1|5"], /when each policy ends.*LIFE\.BLOCK/],
    [["age|amount|Term (months)", "60|1|60"], /a term.*LIFE\.BLOCK/],
    [["age|Monthly pension", "60|100"], /an amount.*LIFE\.BLOCK/],
    [["age|pension|Spouse pension", "60|100|50"], /a spouse's pension/],
    [["age|pension|Pension increase", "60|100|0.03"], /increases, such as 0.03/],
    [["age|amount|type", "60|1|assurance"], /the kind of contract, such as "assurance"/],
    [["age|amount|Plan", "60|1|Annuity", "60|1|Level term assurance"], /"Plan" .*such as "Level term assurance"/],
    [["age|sum assured|Type", "60|1|Annuity"], /the kind of contract, such as "Annuity"/],
    [["age|Maturity benefit", "60|1"], /no yearly amount.*"product"/],
    [["age|Pension start year", "60|2015"], /no column gives the amount/],
    [["age|Pension (mth)", "60|100"], /an amount.*LIFE\.BLOCK/],
    [["age|Semi-annual pension", "60|100"], /an amount.*LIFE\.BLOCK/],
    [["age|pension|SpousePension", "60|100|50"], /a spouse's pension/],
    [["age|pension|Number of members", "60|100|50"], /a number of lives/],
    [["age|pension|Mode", "60|100|Monthly"], /how often payments are made/],
    [["age|pension|Retirement age", "70|1|65", "50|1|65"], /when each pension starts/],
    [["age|sum assured|Expiry age", "50|1|65"], /when each policy ends/],
    [["age|pension|benefit", "60|1|2"], /both give the amount/],
    [["age|escalation %", "60|0.03"], /percentages or decimals/],
    [["age|reversion", "60|0.5"], /spouse_age in row 2 is missing/],
    [["age|spouse_age|reversion", "60|58|50"], /reversion in row 2 is 50/],
    [["age|sum assured|guarantee", "60|1|5"], /guarantee in row 2 applies only to an annuity/],
    [["age|product", "60|endowment"], /term in row 2 is needed/],
    [["age|product", "60|bond"], /product in row 2 is "bond"/],
    [["years|amount", "60|1"], /no column is headed "age"/],
    [["age|amount", "|"], /no policies/],
  ])("%j is refused", (rows, message) => expect(value(typed(rows, blank))).rejects.toThrow(message));
});

describe("several tables", () => {
  const mortality = typed(["age|male mu|female mu", "95|0.07|0.02", "96|0.07|0.02"]);
  const valued = (rows, table = mortality) =>
    valueOf("=LIFE.PRESENT_VALUE(table, 0.03, block)", { table, block: typed(rows) });

  test("each life picks its own", async () => {
    expectNear(await valued(["age|sex", "95|M", "95|f", "95|Female"]), 10 + 20 + 20);
    expectNear(await valued(["age|gender|spouse_age|spouse_table|reversion", "95|M|95|F|1"]), 10 + 20 - 1 / 0.12);
  });

  test("a name matches whatever its punctuation, and a sex the one table that mentions it", async () => {
    const headed = (...names) => [["age", ...names], ...mortality.slice(1)];
    expectNear(await valued(["age|table", "95|Non-Smoker"], headed("smoker mu", "non-smoker mu")), 20);
    expectNear(await valued(["age|sex", "95|M"], headed("PMA92 males mu", "PFA92 females mu")), 10);
    await expect(valued(["age|sex", "95|M"], headed("male A mu", "male B mu"))).rejects.toThrow(/table in row 2/);
  });

  test("a life with no table, or an age outside it, is refused by its row", async () => {
    await expect(valued(["age|sex", "95|M", "95|"])).rejects.toThrow(/table in row 3 is blank/);
    await expect(valued(["age", "95"])).rejects.toThrow(/table in row 2 is not given/);
    await expect(valued(["age|sex", "95|M", "60|F"])).rejects.toThrow(/age in row 3 is 60, below/);
  });
});

test("an age of 0 is a newborn among children, or where it is typed as text", async () => {
  const ages = (...cells) => [["age", "amount"], ...cells.map((age) => [age, 1])];
  expectNear(await value(ages(0, 5, 40)), 60);
  expectNear(await value(ages("0", 30, 40)), 60);
});

test("a block is the sum of its policies, however many share their terms", async () => {
  const row = fc.tuple(
    fc.constantFrom(65, 65.5, 70, 80),
    fc.integer({ min: 0, max: 9 }),
    fc.integer({ min: 0, max: 3 }),
    fc.constantFrom("advance", "arrears", "continuous"),
    fc.constantFrom(0, 5, "life"),
    fc.constantFrom(0, 4),
    fc.constantFrom(0, 0.5),
  );
  const header = ["age", "amount", "count", "timing", "term", "retention", "premium"];
  const worth = (rows) => valueOf("=LIFE.PRESENT_VALUE(annuitants, 0.03, block)", { block: [header, ...rows] });
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 60, size: "max" }), async (rows) => {
    const each = await Promise.all(rows.map((one) => worth([one])));
    expectNear(
      await worth(rows),
      each.reduce((sum, one) => sum + one),
    );
    const listed = await spill("=LIFE.POLICY_VALUES(annuitants, 0.03, block)", { block: [header, ...rows] });
    each.forEach((one, index) => expectNear(listed[index + 1][0], one));
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test("100,000 policies with distinct ages and mixed terms match the closed form", async () => {
  const terms = Array.from({ length: 100_000 }, (_, index) => 1 + (index % 3917) / 100);
  const block = [["age", "amount", "term"], ...terms.map((term, index) => [50 + index / 4000, 1 + (index % 7), term])];
  const mortality = [["age", "mu"], ...Array.from({ length: 71 }, (_, index) => [50 + index, 0.02])];
  const expected = terms.reduce((sum, term, index) => sum + (1 + (index % 7)) * temporary(term), 0);
  expectNear(await valueOf("=LIFE.PRESENT_VALUE(mortality, 0.03, block)", { mortality, block }), expected, 1e-12);
});

test("the summary counts lives and amounts, and says what was assumed", () => {
  const block = typed(["ref|age|amount|count|term", "a|60|7000|8000|", "b|61|12864|412|10", "c|62||1|0"]);
  expect(summarisePolicies(block, "policies")).toEqual({
    summary: "8,413 annuities, 61.3m a year",
    notes: ["Ignored: ref.", 'A blank or 0 term was taken as "for life" in 2 rows.'],
    warnings: ["The amount is blank or 0 in row 4."],
  });
});

test("the summary says that a sex column does nothing on a single table", () => {
  expect(summarisePolicies(typed(["age|amount|sex", "60|1|F"]), "policies").notes).toEqual([
    expect.stringMatching(/one table serves all/),
  ]);
});

test.each(["shape", "premium_shape"])("a %s in percentages needs its signs", async (column) => {
  const value = (list) =>
    valueOf(
      `LIFE.PRESENT_VALUE(0, 0, {"age","pension","premium","term","timing","${column}";65,10,10,2,"advance","${list}"})`,
    );
  await expect(value("100; 90")).rejects.toThrow("with their % signs");
  expect(Math.abs(await value("100%; 90%"))).toBeCloseTo(1, 12);
});

test("an extra written with a plus is not taken for the whole factor", async () => {
  const value = (factor) => valueOf(`LIFE.PRESENT_VALUE(0.02, 0.03, {"age","mortality_factor";60,"${factor}"})`);
  await expect(value("+50%")).rejects.toThrow("such as 150% for +50%");
  await expect(value("2; +50%")).rejects.toThrow("an extra");
  expect(await value("150%")).toBeCloseTo(1 / 0.06, 12);
});
