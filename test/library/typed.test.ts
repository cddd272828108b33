import fc from "fast-check";
import * as library from "../../src/index";
import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";
import { rowsOf, valueOf } from "../support/formula";

const {
  annuity,
  assurance,
  Block,
  endowment,
  InterestModel,
  MortalityModel,
  MortalityTable,
  NaturalHedge,
  presentValue,
  Refusal,
  YieldCurve,
} = library;
const grid = (name) => EXAMPLE_TABLES[name].grid;
const flat = { mortality: MortalityTable.constant({ force: 0.02 }), interest: YieldCurve.flat({ force: 0.03 }) };
const near = (value) => expect.closeTo(value, 9);

describe("values on constant forces", () => {
  test.each([
    [annuity({ age: 60, timing: "continuous" }), 20],
    [annuity({ age: 0, timing: "continuous", amount: 3, count: 2 }), 120],
    [annuity({ age: 60, timing: "continuous", spouse: { age: 58, share: 0.5 } }), 20 + 0.5 * (20 - 1 / 0.07)],
    [annuity({ age: 60, timing: "advance", escalation: 0.01 }), 1 / (1 - 1.01 * Math.exp(-0.05))],
    [assurance({ age: 40, mortalityFactor: 2 }), 0.04 / 0.07],
    [
      assurance({ age: 40, term: 1, premium: { yearly: 2 }, expenses: { shareOfPremium: [0.25] } }),
      0.4 * (1 - Math.exp(-0.05)) - 1.5,
    ],
    [endowment({ age: 40, term: 10, maturityAmount: 2 }), 0.4 * (1 - Math.exp(-0.5)) + 2 * Math.exp(-0.5)],
    [[annuity({ age: 60, timing: "continuous" }), assurance({ age: 40, amount: 10 })], 24],
  ])("%j", (policies, value) => expect(presentValue(policies, flat)).toEqual(near(value)));

  test("an index is capped, and each life takes its own table", () => {
    const mortality = MortalityTable.byName({ old: flat.mortality, new: MortalityTable.constant({ force: 0.01 }) });
    const pension = annuity({ age: 60, timing: "advance", table: "new", escalation: { index: "CPI", max: 0.01 } });
    const value = presentValue(pension, { mortality, interest: flat.interest.withInflation({ CPI: 0.04 }) });
    expect(value).toEqual(near(1 / (1 - 1.01 * Math.exp(-0.04))));
  });

  test("results are named and typed", async () => {
    const pension = annuity({ age: 60, timing: "continuous" });
    expect(await library.sensitivities(pension, flat)).toMatchObject({
      value: near(20),
      entropyP: near(0.4),
      durationC: near(20),
    });
    expect(await library.variance(pension, flat)).toEqual(near((0.02 / 0.08 - 0.16) / 0.03 ** 2));
    expect((await library.cashflows(pension, flat))[0]).toMatchObject({
      year: 1,
      benefits: near((1 - Math.exp(-0.02)) / 0.02),
      premiums: 0,
    });
    expect(await library.premium(assurance({ age: 40, timing: "arrears" }), flat)).toEqual(
      near(Math.exp(-0.03) * (1 - Math.exp(-0.02))),
    );
  });
});

test("the hedge is the paper's, and each analysis of it is its formula's", async () => {
  const interest = YieldCurve.flat({ annualEffective: 0.06 });
  const hedge = new NaturalHedge({
    annuities: {
      policies: annuity({ age: 65, timing: "advance" }),
      mortality: MortalityTable.from(grid("annuitants")),
      interest,
    },
    assurances: {
      policies: assurance({ age: 25, timing: "arrears" }),
      mortality: MortalityTable.from(grid("assured")),
      interest,
    },
  });
  const given = "annuitants, 65, assured, 25, LN(1.06), , , ,";
  expect(await hedge.ratio()).toBeCloseTo(24.287, 2);
  expect((await hedge.runOff({ years: 2 })).at(-1).unhedgedShare).toEqual(
    near((await rowsOf(`=LIFE.HEDGE_RUNOFF(${given}, 2)`)).at(-1).unhedged_share),
  );
  expect((await hedge.swaps({ maturities: [5, 20] }))[1].parRate).toEqual(near(0.06));
  expect((await hedge.capital({ multiples: [0] }))[0].longevity).toEqual(
    near((await rowsOf(`=LIFE.HEDGE_CAPITAL(${given}, 0)`))[0].longevity),
  );
});

test("a fit and its risk are their formulas'", async () => {
  const mortalityModel = await MortalityModel.fit({
    kind: "lee-carter",
    deaths: grid("deaths"),
    exposures: grid("exposures"),
    firstAge: 60,
  });
  const interestModel = await InterestModel.fit({ kind: "vasicek", history: grid("interest_history") });
  const [total] = await library.valueAtRisk(Block.from(grid("annuity_book")), {
    mortalityModel,
    interestModel,
    scenarios: 400,
    seed: 3,
  });
  const formula =
    "=LIFE.RISK(LIFE.LEE_CARTER(deaths, exposures, , 60), LIFE.INTEREST_MODEL(interest_history), annuity_book, , , 400, , 3)";
  expect(total.valueAtRisk).toBe((await rowsOf(formula))[0].value_at_risk);
});

test("an extract goes from a file to a value", async () => {
  const { holds, cells } = library.readTableFile(Buffer.from("Sex;Born;Annual pension\nM;30.06.1955;1200,5"));
  const block = await Block.fromExtract(cells, { mapping: await library.proposeMapping(cells), date: "2025-06-30" });
  expect([holds, presentValue(block, flat)]).toEqual(["policies", near(20 * 1200.5)]);
  expect(library.doubtsAbout(block, flat).join()).toMatch(/timing/);
  expect(await valueOf("=LIFE.PRESENT_VALUE(0.02, 0.03, block)", { block: block.cells })).toEqual(near(20 * 1200.5));
});

describe("an extract with a spouse, and a total that does not agree", () => {
  const extract = [
    ["Member No", "Sex", "Date of birth", "Annual pension", "Spouse %", "Spouse DOB"],
    ["A", "M", "01/07/1955", 1000, 50, "01/07/1958"],
    ["B", "F", "01/07/1950", 2000, null, null],
    ["Total", null, null, 9000, null, null],
  ];
  const constants = { timing: "advance", frequency: 1, date_order: "dmy", spouse_table: "opposite" };
  const blockOf = async () =>
    Block.fromExtract(extract, { mapping: await library.proposeMapping(extract, { constants }), date: "2025-12-31" });
  const due = (force) => 1 / (1 - Math.exp(-force));

  test("constants answer the mapping's questions, and each value has its id", async () => {
    expect(await library.policyValues(await blockOf(), flat)).toMatchObject([
      { id: "A", value: expect.closeTo(1000 * due(0.05) + 500 * (due(0.05) - due(0.07)), 6) },
      { id: "B", value: expect.closeTo(2000 * due(0.05), 6) },
    ]);
  });

  test("its doubts hold the data check's warning, and a table that starts in another year", async () => {
    const table = MortalityTable.makeham({ a: 0, b: 1e-5, c: 1.1 });
    const doubts = async (firstYear) =>
      library
        .doubtsAbout(await blockOf(), {
          ...flat,
          mortality: table.improved({ improvement: 0.01, baseYear: 2020, firstYear }),
        })
        .join("\n");
    expect(await doubts(2026)).toMatch(/9,000/);
    expect(await doubts(2026)).not.toMatch(/starts in/);
    expect(await doubts(2020)).toMatch(/starts in 2020, but the block's valuation date starts 2026/);
  });

  test("a Date is refused, and `life` takes typed inputs", async () => {
    await expect(Block.fromExtract(extract, { mapping: [[1]], date: new Date() })).rejects.toThrow(/^date: a Date/);
    const block = Block.of(annuity({ age: 60, timing: "continuous" }));
    expect((await library.life.presentValue(flat.mortality, flat.interest, block)).value).toEqual(near(20));
  });
});

test("ids keep to their rows under a title and across a blank row", async () => {
  const block = Block.from([["Pensions"], ["id", "age", "amount"], ["A", 60, 1], [], ["B", 70, 2]]);
  expect(await library.policyValues(block, flat)).toMatchObject([
    { id: "A", value: near(20) },
    { id: "B", value: near(40) },
  ]);
});

test("a movement's last step is its closing value, even where it has notes", async () => {
  const side = (...ages) => ({
    ...flat,
    policies: ages.map((age, id) => annuity({ id: id + 1, age, timing: "continuous" })),
  });
  const { steps, notes } = await library.explainMovement({
    opening: side(60, 70, 80),
    closing: side(61, 71, 85),
    years: 1,
  });
  expect([steps.at(-1).amount, notes.length]).toEqual([near(60), 1]);
});

test("risk on a basis needs no second curve, and refuses one that it would not use", async () => {
  const mortalityModel = await MortalityModel.fit({
    kind: "cbd",
    deaths: grid("deaths"),
    exposures: grid("exposures"),
  });
  const basis = { ...flat, mortality: MortalityTable.from(grid("annuitants")) };
  const risk = (interestModel) =>
    library.valueAtRisk(annuity({ age: 70, timing: "advance" }), {
      mortalityModel,
      interestModel,
      basis,
      scenarios: 400,
    });
  expect(await risk(undefined)).toEqual(await risk(YieldCurve.flat({ force: 0.03 })));
  await expect(risk(YieldCurve.flat({ force: 0.01 }))).rejects.toThrow(/^interestModel: the basis has another curve/);
});

test.each([
  [() => flat.mortality.adjusted({ multiplier: 90 }), /^multiplier: it is 90/],
  [() => presentValue(Promise.resolve(), flat), /^policies: it is a promise/],
  [() => presentValue({ age: 65 }, flat), /^policies: it must be a Block/],
  [() => MortalityTable.from({ cells: [[0.02]] }), /pass this object's cells/],
  [() => assurance({ age: 40, timing: "advance" }), /^timing: /],
  [() => annuity({ age: NaN, timing: "advance" }), /^age: it must be a finite number/],
  [() => annuity({ age: 65 }), /^timing: it is missing/],
  [() => annuity({ age: 65, timing: "advance", frequency: 0 }), /^frequency: it is 0/],
  [() => annuity({ age: 65, timing: "advance", term: 0 }), /^term: it is 0/],
  [() => annuity({ age: 65, timing: "advance", spouse: { share: 0.5 } }), /^spouse.age: it is missing/],
  [() => annuity({ age: 65, timing: "advance", escalaton: 0.03 }), /^escalaton: it is not an option/],
  [() => assurance({ age: 40, premium: { yearly: -1 } }), /^premium.yearly: it is -1/],
  [() => YieldCurve.flat(0.05), /^options: /],
  [() => YieldCurve.flat({ annualEffective: 0.05, force: 0.05 }), /not both/],
  [
    () => presentValue(assurance({ age: 40 }), { mortality: flat.interest, interest: flat.mortality }),
    /^mortality: it must be a MortalityTable/,
  ],
  [() => library.readTableFile(Buffer.from("age,rate\n60,0.1\n61,0.2")), /^picks.kind: /],
])("%s is refused", (make, message) => {
  expect(make).toThrow(Refusal);
  expect(make).toThrow(message);
});

describe("bad input gives only results or refusals", () => {
  const odd = fc.constantFrom(
    NaN,
    Infinity,
    -1,
    0,
    0.5,
    3,
    1e9,
    1e-300,
    "",
    "advance",
    "male",
    null,
    undefined,
    true,
    [],
    [0],
    [[]],
    [["age"], [1]],
    {},
    { index: "CPI" },
    { loan: 2 },
  );
  const spoilt = (good) =>
    fc
      .dictionary(fc.constantFrom(...Object.keys(good), "stray"), odd, { maxKeys: 2 })
      .map((changes) => ({ ...good, ...changes }));
  const terms = {
    age: 60,
    amount: 9,
    timing: "arrears",
    frequency: 4,
    term: 10,
    elapsed: 1,
    deferral: 2,
    lapse: [0.1],
    shape: "increasing",
    escalation: 0.02,
    premium: { yearly: 1 },
    expenses: { yearly: 1 },
    spouse: undefined,
    table: undefined,
  };
  const pension = annuity({ age: 60, timing: "advance", term: 5, id: 1 });
  const side = { ...flat, policies: pension };
  const cover = { ...flat, policies: assurance({ age: 40, term: 5 }) };
  const cases = {
    annuity: [terms, (given) => presentValue(annuity(given), flat)],
    endowment: [
      { ...terms, spouse: undefined },
      ({ spouse, ...given }) => presentValue(endowment(spouse ? { ...given, spouse } : given), flat),
    ],
    fromQx: [{ qx: [0.1, 1], firstAge: 60 }, ({ qx, ...options }) => MortalityTable.fromQx(qx, options)],
    makeham: [{ a: 0, b: 1e-5, c: 1.1, firstAge: 20 }, (given) => MortalityTable.makeham(given)],
    improved: [{ improvement: 0.01, baseYear: 2020, firstYear: 2025 }, (given) => flat.mortality.improved(given)],
    byName: [{ male: flat.mortality }, (given) => MortalityTable.byName(given)],
    curve: [
      { rates: [{ term: 1, rate: 0.03 }], spread: 0, CPI: 0.02 },
      ({ rates, spread, CPI }) => YieldCurve.fromSpotRates(rates).withSpread(spread).withInflation({ CPI }),
    ],
    presentValue: [side, ({ policies, ...basis }) => presentValue(policies, basis)],
    explainChange: [
      { from: flat, to: flat, ageBreaks: [62], signal: undefined },
      (given) => library.explainChange(pension, given),
    ],
    explainMovement: [
      { opening: side, closing: side, years: 1, onProgress: undefined },
      (given) => library.explainMovement(given),
    ],
    hedge: [
      { annuities: side, assurances: cover, stress: { fall: 0.2 }, priced: 0, horizon: 3 },
      (given) => new NaturalHedge(given).ratio(),
    ],
    fit: [{ kind: "vasicek", history: grid("interest_history") }, (given) => InterestModel.fit(given)],
    extract: [
      {
        extract: [["Age"], [60]],
        mapping: [
          ["column", "field"],
          ["Age", "age"],
        ],
        date: "2025-06-30",
      },
      ({ extract, ...options }) => Block.fromExtract(extract, options),
    ],
    file: [
      { bytes: Buffer.from("age,qx\n99,0.5\n100,1"), picks: {} },
      ({ bytes, ...options }) => library.readTableFile(bytes, options),
    ],
  };

  test.each(Object.entries(cases))("%s", async (_, [good, run]) => {
    expect(await run(good)).toBeDefined();
    const property = fc.asyncProperty(spoilt(good), async (given) => {
      const outcome = await (async () => run(given))().catch((error) =>
        error instanceof Refusal ? "refused" : Promise.reject(error),
      );
      JSON.stringify(outcome, (__, value) =>
        typeof value === "number" && !Number.isFinite(value) ? expect(value).toBe("finite") : value,
      );
    });
    await fc.assert(property, { seed: 20, numRuns: 150 });
  });
});

test("the hedge of least variance takes a second population and your own tables, as its formula does", async () => {
  const model = await MortalityModel.fit({ kind: "lee-carter", deaths: grid("deaths"), exposures: grid("exposures") });
  const [optimal] = await library.optimalHedge({
    model,
    annuities: Block.from(grid("annuity_book")),
    assurances: Block.from(grid("assurance_book")),
    interest: flat.interest,
    assuranceModel: model,
    correlation: 0.7,
    scenarios: 200,
    mortality: { annuities: MortalityTable.from(grid("annuitants")), assurances: MortalityTable.from(grid("assured")) },
  });
  const formula =
    "LIFE.HEDGE_OPTIMAL(model, annuity_book, assurance_book, 0.03, model, 0.7, 200, , annuitants, assured)";
  const [expected] = await rowsOf(formula, { model: model.cells });
  expect([optimal.ratio, optimal.varianceRemoved]).toEqual([expected.ratio, expected.variance_removed]);
});
