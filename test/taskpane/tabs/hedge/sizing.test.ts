import { capitalAt } from "../../../../src/core/hedge/least-capital";
import { callFunction } from "../../../../src/excel/catalogue";
import { EXAMPLE_TABLES } from "../../../../src/workbook/examples/tables";
import { withRecords } from "../../../../taskpane/engine/typed-calls";
import { amend } from "../../../../taskpane/tabs/hedge/amend";
import { backtestInWords } from "../../../../taskpane/tabs/hedge/analyses/backtest";
import { hedgeCapitalOf } from "../../../../taskpane/tabs/hedge/analyses/capital";
import { driftInWords } from "../../../../taskpane/tabs/hedge/analyses/drift";
import { rebalancing } from "../../../../taskpane/tabs/hedge/analyses/runoff";
import { sizeHedge, verdict } from "../../../../taskpane/tabs/hedge/sizing";
import { rowsOf } from "../../../support/formula";

// The paper's chart data: cover at 25 for each 1 a year at 65, over five years, with 1% priced and 1% more hedged.
const PAPER = 57.14695699837;

const call =
  (name) =>
  async (...parameters) =>
    withRecords(
      await callFunction(
        name,
        parameters.map((each) =>
          each === null || Array.isArray(each) ? each : typeof each === "object" ? each.values : [[each]],
        ),
      ),
    );
// The worker's warnings are tested in the browser, and here it has none.
const life = Object.assign(async () => [[]], {
  lhr: call("LHR"),
  policyTotals: call("POLICY_TOTALS"),
  hedgeCapital: call("HEDGE_CAPITAL"),
});

const side = (table, timing, values, contract) => ({
  mortality: { values: table.grid },
  policies: { values },
  contract: contract && { timing, term: null, ...contract },
});
const age = (years, amount, terms = {}) => [[[years]], { amount, ...terms }];
const block = (...rows) => [rows, null];
const hedgeOf = (annuities, assurances) => ({
  annuities: side(EXAMPLE_TABLES.annuitants, "advance", ...annuities),
  assurances: side(EXAMPLE_TABLES.assured, "arrears", ...assurances),
  interest: { values: [[Math.log(1.06)]] },
  assuranceInterest: { values: null },
  stress: { kind: "yearly", rate: 0.01 },
  priced: 0.01,
  horizon: 5,
});

// Each of these is 1,000 a year, or 40,000 of cover.
const ANNUITIES = {
  "an age": age(65, 1000),
  "a block": block(["age", "amount", "count", "timing"], [65, 100, 6, "advance"], [65, 200, 2, "advance"]),
};
const ASSURANCES = {
  "an age": age(25, 40_000),
  "a block": block(
    ["age", "amount", "count", "timing", "retention", "term"],
    [25, 50_000, 3, "arrears", 10_000, "life"],
    [25, 5000, 2, "arrears", 10_000, "life"],
    [25, 9000, 1, "arrears", 10_000, "none"],
  ),
};

describe.each(Object.keys(ANNUITIES))("annuities as %s", (annuities) => {
  test.each(Object.keys(ASSURANCES))("and assurances as %s need the same cover and capital", async (assurances) => {
    const sizing = await sizeHedge(life, hedgeOf(ANNUITIES[annuities], ASSURANCES[assurances]));
    expect(sizing.needed).toBeCloseTo(1000 * PAPER, 5);
    expect(sizing.held).toBe(40_000);
    expect(sizing.share).toBeCloseTo(40 / PAPER, 9);
    expect(sizing.ratio).toBeCloseTo(assurances === "a block" ? PAPER / 40 : PAPER, 8);

    const whole = [
      ["age", "product", "amount", "timing", "table"],
      [65, "annuity", 1000, "advance", "old"],
      [25, "assurance", 40_000, "arrears", "young"],
    ];
    const tables = 'LIFE.TABLES({"old","young"}, LIFE.IMPROVE(annuitants, 1%, 0, 1), LIFE.IMPROVE(assured, 1%, 0, 1))';
    const { capital } = (await rowsOf(`=LIFE.CAPITAL(${tables}, LN(1.06), whole)`, { whole })).at(-1);
    const { curve } = await hedgeCapitalOf(life, {
      hedge: hedgeOf(ANNUITIES[annuities], ASSURANCES[assurances]),
      sizing,
    });
    expect(capitalAt(curve, sizing.share).total).toBeCloseTo(capital, 6);
  });
});

test.each([
  [0, "No cover is held."],
  [40_000, "The cover held is 17,147 short."],
  [60_000, "The cover held has a surplus of 2,853."],
])("holding %d is put in words", async (held, ending) => {
  const hedge = hedgeOf(age(65, 1000), age(25, held));
  expect(verdict(hedge, await sizeHedge(life, hedge))).toBe(
    `To offset 1% a year more improvement than priced over 5 years, each 1 a year of annuity needs 57.15 of cover. ${ending}`,
  );
});

test("a bare age's term and timing count as a block's do", async () => {
  const ratioOf = async (...sides) => (await sizeHedge(life, { ...hedgeOf(...sides), horizon: null })).ratio;
  expect(await ratioOf(age(65, 1, { term: 5 }), age(25, 0, { term: 5 }))).toBeCloseTo(PAPER, 8);
  expect(await ratioOf(age(65, 1, { timing: "continuous" }), age(25, 0, { timing: "continuous" }))).toBeCloseTo(
    await ratioOf(block(["age", "timing"], [65, "continuous"]), block(["age", "timing"], [25, "continuous"])),
    10,
  );
});

test("a range of ages is refused, where its first ratio would look like the answer", async () => {
  await expect(sizeHedge(life, hedgeOf(block([65], [70]), age(25, 0)))).rejects.toThrow(/several ratios/);
});

test("assurances that move with the annuities are refused", async () => {
  const annuitiesAgain = block(["age", "product", "timing"], [40, "annuity", "advance"]);
  await expect(sizeHedge(life, hedgeOf(age(65, 1), annuitiesAgain))).rejects.toThrow(/move the same way/);
});

test("amending a block sets or adds columns in its policies alone", () => {
  const untidy = [
    ["Book at year end", ""],
    ["Age", "Sum assured"],
    [30, 100],
    ["", ""],
    [40, 200],
    ["Source: the ledger", ""],
  ];
  expect(amend(untidy, { age: (years) => years + 5, amount: 150, lapse: 0.1 })).toEqual([
    ["Age", "Sum assured", "lapse"],
    [35, 150, 0.1],
    [45, 150, 0.1],
  ]);
});

test("rebalancing falls in the first year past the tolerance, on either side of 0", () => {
  const runoff = [
    { ratio: 2, unhedged_share: 0 },
    { ratio: 1.6, unhedged_share: -0.25 },
    { ratio: 4, unhedged_share: 0.5 },
    { ratio: "", unhedged_share: 1 },
    { ratio: "", unhedged_share: "" },
  ];
  const at = (tolerance) => rebalancing(runoff, tolerance, { ratio: 20, scale: 10 }).sentence;
  expect(at(0.1)).toMatch(/^Rebalance in year 1, .* overshoots .* 25.0%.* 20.0% less cover .* 16, against 20 today/);
  expect(at(0.3)).toMatch(/^Rebalance in year 2, .* leaves 50.0% .* 100.0% more cover/);
  expect(at(0.6)).toMatch(/^Rebalance in year 3, .* new cover is needed/);
  expect(at(2)).toMatch(/^No rebalancing is needed up to year 3/);
});

test("a loss on a negative value is called a cost, though its error is below 0", () => {
  const drift = [
    { priced: -100, stressed: -100, hedged_error: 0 },
    { priced: -100, stressed: -43, hedged_error: -0.57 },
  ];
  expect(driftInWords(drift, 0.001)).toMatch(/in year 1, when the stress costs the hedged position 57, or 57.00%/);
});

test.each([
  [-0.5, "10 unhedged and 5 fully hedged. The full hedge removed 75.0% of the variance."],
  [-3, "10 unhedged and 20 fully hedged. The full hedge added 300.0% to the variance."],
])("cover that moves %p times as the annuities do is put in words", (times, ending) => {
  const gains = [-10, 0, 10].map((annuities, at) => ({ year: 2001 + at, annuities, assurances: times * annuities }));
  expect(backtestInWords(gains)).toBe(`Over 3 changes from 2001 to 2003, the typical swing was ${ending}`);
});
