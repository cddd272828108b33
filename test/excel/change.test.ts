import { expectNear } from "../support/arbitrary-valuations";
import { rowsOf, spill, valueOf } from "../support/formula";

const sum = (rows, heading) => rows.reduce((total, row) => total + row[heading], 0);
const only = (rows, component) => rows.filter((row) => row.component === component);
const groups = (rows) => rows.slice(1, -1).map(({ group }) => group);
const BASES = "old_mortality, old_curve, new_mortality, new_curve";

describe("DECOMPOSE", () => {
  it("runs from one present value to the other, in labelled bands", async () => {
    const rows = await rowsOf(`=LIFE.DECOMPOSE(${BASES}, 65, {85,60,0,75}, {7.5,20})`);
    expect(groups(rows)).toEqual(["65–74", "75–84", "85+", "0–7.5", "7.5–20", "20+"]);
    expect(rows[0]).toEqual({
      component: "Old basis",
      group: "",
      amount: await valueOf("=LIFE.ANNUITY(old_mortality, old_curve, 65)"),
      relative: "",
      pace: "",
      sensitivity: "",
    });
    expectNear(sum(rows.slice(0, -1), "amount"), await valueOf("=LIFE.ANNUITY(new_mortality, new_curve, 65)"), 1e-12);
    expectNear(sum(rows.slice(1, -1), "relative"), rows.at(-1).relative, 1e-12);
    for (const { pace, sensitivity, relative } of rows.slice(1, -1)) expectNear(pace * sensitivity, relative);
  });

  it("starts the bands at the valuation date", async () => {
    expect(groups(await rowsOf(`=LIFE.DECOMPOSE(${BASES}, 65, {75,85}, {10,20}, , 12)`))).toEqual([
      "77–84",
      "85+",
      "12–19",
      "20+",
    ]);
  });

  it("gives the plain falls in the forces as constant paces", async () => {
    const paces = async (shift) =>
      (await rowsOf(`=LIFE.DECOMPOSE(0.05, 0.01, 0.03, -0.02, , , , "${shift}")`)).slice(1, 3).map(({ pace }) => pace);
    const [constant, mixed, proportional] = await Promise.all(["Constant", "mixed", ""].map(paces));
    expectNear(constant[0], 0.02);
    expectNear(constant[1], 0.03);
    expect(mixed).toEqual([proportional[0], constant[1]]);
  });

  it("leaves a proportional pace empty where interest is 0 throughout", async () => {
    expect((await rowsOf("=LIFE.DECOMPOSE(0.05, 0, 0.04, 0)"))[2]).toMatchObject({
      amount: 0,
      pace: "",
      sensitivity: 0,
    });
  });

  it("gives amounts but no shares for a policy whose premium leaves a value of 0", async () => {
    const block = (premium) => [
      ["age", "sum assured", "term", "premium"],
      [60, 100_000, 20, premium],
    ];
    const premium = (await spill("=LIFE.PREMIUM(old_mortality, old_curve, book)", { book: block(0) })).at(-1)[0];
    const rows = await rowsOf(`=LIFE.DECOMPOSE(${BASES}, book, 70)`, { book: block(premium) });
    expect(rows.map(({ relative }) => relative)).toEqual(["", "", "", "", ""]);
    expectNear(sum(rows.slice(0, -1), "amount"), rows.at(-1).amount, 1e-14);
  });

  it("counts the breaks of a bare range in years from now", async () => {
    const bare = "{0.01;0.03;0.1;0.4}, 0.03, {0.008;0.03;0.12;0.3}, 0.03";
    expect(groups(await rowsOf(`=LIFE.DECOMPOSE(${bare}, , {1,3})`))).toEqual([
      "years 0",
      "years 1–2",
      "years 3+",
      "All",
    ]);
    await expect(spill(`=LIFE.DECOMPOSE(${bare}, , 75)`)).rejects.toThrow(
      /^age_breaks: .* years from now, and 75 is beyond its 4 years/,
    );
  });

  it("starts a bare range at the first age of a table beside it", async () => {
    const rows = await rowsOf('=LIFE.DECOMPOSE({0.1;0.2;0.4}, 0, {"age","mu";94,0.1;95,0.3;96,0.4}, 0, , {95,96})');
    expect(rows.slice(1, 4).map(({ group, amount }) => [group, Math.sign(amount)])).toEqual([
      ["94", 0],
      ["95", -1],
      ["96+", 0],
    ]);
  });

  it("takes an age that is left out as the first that both tables have", async () => {
    const [old] = await rowsOf("=LIFE.DECOMPOSE(assured, 0.03, new_mortality, 0.03)");
    expect(old.amount).toBe(await valueOf("=LIFE.ANNUITY(assured, 0.03, 50)"));
  });

  describe("with several tables", () => {
    const book = [
      ["age", "sex", "amount"],
      [95, "M", 1],
      [95, "F", 10],
    ];
    const tables = {
      book,
      old: [
        ["age", "male mu", "female mu"],
        [95, 0.5, 0.25],
      ],
    };
    const newValue = async (table) =>
      (await rowsOf("=LIFE.DECOMPOSE(old, 0, table, 0, book)", { ...tables, table })).at(-1).amount;

    it("matches them by name, and lets a lone table serve for all", async () => {
      expectNear(
        await newValue([
          ["age", "Women mu", "Men mu"],
          [95, 0.2, 0.4],
        ]),
        2.5 + 50,
      );
      expectNear(await newValue([[0.1]]), 110);
      const [old] = await rowsOf("=LIFE.DECOMPOSE(0.1, 0, old, 0, book)", tables);
      expectNear(old.amount, 110);
    });

    it("names one that the new basis lacks", async () => {
      await expect(
        newValue([
          ["age", "male mu", "smoker mu"],
          [95, 0.2, 0.4],
        ]),
      ).rejects.toThrow(/^mortality1: it has no table named "female"/);
    });
  });

  it.each([
    ["assured, 0.03, new_mortality, 0.03, 40", /^policies: the age is 40, below the first age of mortality1/],
    ["old_mortality, 0.03, new_mortality, 4, 65", /^interest1: /],
    [`${BASES}, 65, "old"`, /^age_breaks: the value is "old", not a number/],
    [`${BASES}, 65, , , "parallel"`, /^shift: "parallel" is not known/],
    [`${BASES}, 65, , , , 80`, /^at: in 80 years every life is past/],
    ["0.02, 0.03, 0.02, -0.03", /^interest1: the value diverges/],
  ])("refuses %s", async (inputs, message) => {
    await expect(spill(`=LIFE.DECOMPOSE(${inputs})`)).rejects.toThrow(message);
  });
});

describe("DECOMPOSE_CAUSES", () => {
  const before = [
    ["age", "Heart", "Cancer"],
    [85, 0.04, 0.02],
    [90, 0.09, 0.03],
    ["95+", 0.2, 0.05],
  ];
  const after = [
    ["Age", "cancer", "Flu", "Heart"],
    [85, 0.02, 0.01, 0.03],
    [90, 0.03, 0.02, 0.08],
    ["95+", 0.05, 0.04, 0.2],
  ];
  const run = (tables, rest = "") =>
    rowsOf(`=LIFE.DECOMPOSE_CAUSES(before, 0.03, after, 0.02, 85${rest})`, { before, after, ...tables });
  const withColumn = (heading, cell) => before.map((row, index) => [...row, index === 0 ? heading : cell(row)]);

  it("has causes that sum to each band of the total's decomposition", async () => {
    const causes = only(await run({}, ", 92"), "Longevity");
    expect(causes.map(({ group }) => group)).toEqual(
      ["Heart", "Cancer", "Flu"].flatMap((cause) => [`${cause}, 85–91`, `${cause}, 92+`]),
    );
    const totals = '{"age","mu";85,0.06;90,0.12;95,0.25}, 0.03, {"age","mu";85,0.06;90,0.13;95,0.29}, 0.02';
    only(await rowsOf(`=LIFE.DECOMPOSE(${totals}, 85, 92)`), "Longevity").forEach((band, index) => {
      const parts = causes.filter((_, row) => row % 2 === index);
      for (const heading of ["amount", "sensitivity"]) expectNear(sum(parts, heading), band[heading], 1e-12);
    });
  });

  it("gives a new cause its own row, and nothing to one that did not move", async () => {
    const [heart, cancer, flu] = only(await run({}), "Longevity").map(({ amount }) => amount);
    expect([Math.sign(heart), cancer, Math.sign(flu)]).toEqual([1, 0, -1]);
  });

  it.each(["Total", "All causes", "Insgesamt"])("leaves out a total headed %s", async (heading) => {
    expect(await run({ before: withColumn(heading, (row) => row[1] + row[2]) })).toEqual(await run({}));
  });

  it.each([
    [withColumn("Total", () => 0.3), /^causes0: at age 85 the causes add up to 0.06, but "Total" is 0.3/],
    [withColumn("Heart", () => 0.1), /^causes0: two columns are headed "Heart"/],
    [withColumn("Flu", (row) => (row[0] === 90 ? null : 0.1)), /^causes0: the force at age 90 for "Flu" is blank/],
    [withColumn("Flu", () => 310), /^causes0: .* not counts or rates per 100,000/],
    [withColumn("Flu qx", () => 0.1), /^causes0: "Flu qx" is not a force/],
    [before.map((row) => (row[0] === 90 ? [90, 0, 0] : row)), /^causes0: no cause has a force at age 90/],
    [before.slice(0, 3), /^causes0: the table stops at age 90/],
    [[[0.1]], /^causes0: select ages beside one column of forces/],
  ])("refuses unfit table %#", async (table, message) => {
    await expect(run({ before: table })).rejects.toThrow(message);
  });
});

describe("the variance", () => {
  it("broadcasts, and counts each row's lives separately", async () => {
    const [[young], [old]] = await spill("=LIFE.VARIANCE(annuitants, 0.03, {65;80})");
    const book = [
      ["age", "amount", "count"],
      [65, 10, 4],
      [65, 3, 1],
      [80, 1, 2],
    ];
    expectNear(await valueOf("=LIFE.VARIANCE(annuitants, 0.03, book)", { book }), 409 * young + 2 * old);
  });

  it("is decomposed as that of the length of life at zero interest", async () => {
    const amounts = (await rowsOf("=LIFE.DECOMPOSE_VARIANCE(0.05, 0, 0.04, 0)")).map(({ amount }) => amount);
    [400, 225, 0, 625].forEach((expected, row) => expectNear(amounts[row], expected));
  });
});
