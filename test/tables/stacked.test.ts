import { expectNear } from "../support/arbitrary-valuations";
import { BLANKS, withBlanks } from "../support/cells";
import { spill, valueOf } from "../support/formula";

// At a force of interest of 0.03, an annuity is worth 10 under a force of 0.07, and 20 under 0.02.
const HEADER = ["Sex", "Age", "mu"];
const MEN = [95, 96].map((age) => ["M", age, 0.07]);
const WOMEN = [95, 96].map((age) => ["F", age, 0.02]);
const BLOCK = '{"age","sex","amount";95,"male",1;95,"F",100}';

describe.each(BLANKS)("tables named row by row, with blanks as %j", (blank) => {
  const given = (rows) => ({ rates: withBlanks(rows, blank) });

  test.each([
    ["one under another", [HEADER, ...MEN, ...WOMEN]],
    ["interleaved, and spelt two ways", [HEADER, MEN[0], WOMEN[0], ["Male", 96, 0.07], WOMEN[1]]],
    ["among titles and notes", [["My table"], HEADER, ...MEN, [], ...WOMEN, ["Source: own"]]],
    ["with a year", [["Year", ...HEADER], ...[...MEN, ...WOMEN].map((row) => [2020, ...row])]],
  ])("%s", async (_, rows) => {
    expectNear(await valueOf(`=LIFE.PRESENT_VALUE(rates, 0.03, ${BLOCK})`, given(rows)), 2010);
    expectNear(await valueOf('=LIFE.ANNUITY(LIFE.MORTALITY(rates, , "female"), 0.03, 95)', given(rows)), 20);
    await expect(spill("=LIFE.ANNUITY(rates, 0.03, 95)", given(rows))).rejects.toThrow(/several tables.*"M" or "F"/);
  });

  test("a fault is placed by its table and its own row", async () => {
    const refusal = (last) => expect(spill("=LIFE.MORTALITY(rates)", given([HEADER, ...MEN, ...WOMEN, last]))).rejects;
    await refusal(["F", 97, -1]).toThrow(/age 97 for F/);
    await refusal(["F", 96, 0.1]).toThrow(/age 96 in row 6 is repeated/);
    await refusal([null, 97, 0.1]).toThrow(/sex in row 6 is blank/);
  });
});

test("a history of deaths and exposures picks its population by column", async () => {
  const counts = [
    ["Year", "Age", "Gender", "Deaths", "Exposure"],
    ...[2000, 2001].flatMap((year) => [
      [year, 95, "Male", 7, 100],
      [year, 95, "Female", year - 1998, 100],
    ]),
  ];
  expect(await spill('=LIFE.RATES(counts, counts, "F")', { counts })).toEqual([
    ["mx", 2000, 2001],
    [95, 0.02, 0.03],
  ]);
  await expect(spill("=LIFE.RATES(counts, counts)", { counts })).rejects.toThrow(/^column: .*"Male" or "Female"/);
});

test("a history of rates gives a generational table for each population", async () => {
  const rates = [
    ["Year", ...HEADER],
    ...[2000, 2001].flatMap((year) => [...MEN, ...WOMEN].map((row) => [year, ...row])),
  ];
  expectNear(await valueOf(`=LIFE.PRESENT_VALUE(LIFE.COHORT(rates, 2000), 0.03, ${BLOCK})`, { rates }), 2010);
  await expect(spill("=LIFE.DECOMPOSE_HISTORY(rates, interest_history)", { rates })).rejects.toThrow(
    /holds "M" and "F"; select just one beside Year and Age\.$/,
  );
});
