import { seededRandom } from "../../src/core/numerics/random";
import { mappingOf, range } from "../support/extracts";
import { rowsOf, valueOf } from "../support/formula";

const near = (figure) => expect.closeTo(figure, 9);

describe("MOVEMENT", () => {
  const rowsFor = (old, now, formula = "0.02, 0.03, old, 0.02, 0.03, now, 1") =>
    rowsOf(`=LIFE.MOVEMENT(${formula})`, { old: range(old), now: range(now) });
  const amounts = async (...inputs: Parameters<typeof rowsFor>) =>
    Object.fromEntries(
      (await rowsFor(...inputs)).map(({ component, group, amount }) => [`${component} ${group}`, amount]),
    );

  it("gives each step of constant forces in closed form", async () => {
    const old = ["id|age|amount|count", "007|60|100|10", "b|70|50|1", "c|80|30|1"];
    const now = ["age|ID|amount|count", "81|C|40|1", "61|7|100|9", "65|d|5|1"];
    const [paid, survives] = [(1080 * -Math.expm1(-0.02)) / 0.02, Math.exp(-0.02)];
    expect(await amounts(old, now, "0.02, 0.03, old, 0.02, 0.02, now, 1")).toEqual({
      "Opening value All": near(21_600),
      "Cash flows All": near(-paid),
      "Interest All": near(21_600 * survives - 21_600 + paid),
      "Exits Expected": near(21_600 * (1 - survives)),
      "Exits Actual": near(-3000),
      "Changes All": near(200),
      "New policies All": near(100),
      "Longevity All": near(0),
      "Financial All": near(945 / 0.04 - 945 / 0.05),
      "Closing value All": near(945 / 0.04),
    });
  });

  it("leaves a maturity on the later date, and a claim paid after it, still to come", async () => {
    const header = "id|age|product|amount|term|elapsed|timing";
    const maturing = await amounts([header, "a|60|pure endowment|100|1"], [header, "a|61|pure endowment|100|1|1"]);
    expect(maturing).toMatchObject({ "Cash flows All": 0, "Changes All": near(0), "Closing value All": near(100) });
    const claim = await amounts(
      [header, "a|60|assurance|100|5|0.5|arrears"],
      [header, "a|61|assurance|100|5|1.5|arrears"],
    );
    expect(claim["Cash flows All"]).toBeCloseTo(100 * Math.expm1(-0.01), 10);
  });

  it("keeps the past that an index expected, and follows segment rates by their forwards", async () => {
    const header = "id|age|amount|timing|term|elapsed|escalation";
    const interest = (rates) => `LIFE.INDEXED({"term","segment";0,0.02;2,0.05}, "RPI", ${rates})`;
    const moved = await amounts(
      [header, "a|60|100|advance|3|0.5|RPI"],
      [header, "a|61|110|advance|3|1.5|RPI"],
      `0, ${interest('{"term","inflation";1,0.1;2,0.05}')}, old, 0, LIFE.INDEXED(0, "RPI", 0), now, 1`,
    );
    // The one payment left rises by I(1.5) / I(0.5), which is 1.05, and is discounted at 2% for half a year.
    expect(moved["Changes All"]).toBeCloseTo(0, 9);
    expect(moved["Closing value All"] - moved["Financial All"] - moved["Inflation All"]).toBeCloseTo(
      115.5 / 1.02 ** 0.5,
      9,
    );
  });

  it("matches parts, and tables by name", async () => {
    const header = "id|part|age|amount|sex";
    const moved = await amounts(
      [header, "a|pre|60|10|M", "a|post|60|20|M", "b|pre|60|1|F"],
      [header, "b|pre|61|1|F", "a|post|61|20|M"],
      'LIFE.TABLES({"male","female"}, 0.02, 0.01), 0.03, old, LIFE.TABLES({"female","male"}, 0.01, 0.02), 0.03, now, 1',
    );
    expect(moved).toMatchObject({ "Exits Actual": near(-200), "Changes All": near(0), "Longevity All": near(0) });
  });

  it("names the ages that did not move on", async () => {
    const header = "id|age|reversion|spouse_age";
    const rows = await rowsFor([header, "a|60|0.5|58", "b|70", "c|80"], [header, "a|61|0.5|58", "b|73", "c|81.003"]);
    expect(rows.filter(({ component }) => component === "Note").map(({ group }) => group)).toEqual([
      "The age did not move on by 1 year for b (by 3). What that is worth is in Changes.",
      "The spouse's age did not move on by 1 year for a (by 0). What that is worth is in Changes.",
    ]);
    expect((await rowsFor(["id|age", "a|60"], ["id|age", "b|61"])).at(-1).group).toMatch(/^No id is in both blocks/);
  });

  it.each([
    [["age", "61"], /^policies1: no column is headed "id"/],
    [["id|age", "a|61", "|71"], /^policies1: id is blank or 0 in row 3;/],
    [["id|age", "a|61", "b|71", "A|5", "b|7"], /^policies1: the id "a" is in rows 2 and 4, and "b" is repeated too;/],
    [["id|part|age", "a|old|61"], /^policies0: its rows have no "part"/],
    [["id|age", "a|60.5", "b|70.5"], /^years: it is 1, but every age moved on by 0.5; enter the years/],
    [["id|age", "a|59", "b|69"], /give the earlier block first/],
  ])("refuses %j", async (now, message) => {
    await expect(rowsFor(["id|age", "a|60", "b|70"], now)).rejects.toThrow(message);
  });
});

describe("EXPERIENCE", () => {
  const BASE = ["Born|birth_date", "Start|start_date", "Date of death|exit_date"];
  const study = (extract, mapping, mortality = "0.1", rest = "") =>
    rowsOf(`=LIFE.EXPERIENCE(extract, mapping, ${mortality}, "2020-12-31", "2022-12-31"${rest})`, {
      extract: range(extract),
      mapping: mappingOf(mapping),
    });

  it("exposes each life from its start to its exit, by band and group", async () => {
    const rows = await study(
      [
        "Born|Start|Date of death|Lapse date|Pension|Region",
        "1946-12-31|2000-01-01|||10|North",
        "1946-12-31|2021-03-31|2021-12-31||30|South",
        "1950-12-31|2000-01-01|2022-03-31|2021-06-30|20|north",
        "1950-12-31|2000-01-01|2020-12-31||20|North",
        "1950-12-31|2022-06-30|2023-01-01||20|North",
        "Total||||100",
      ],
      [...BASE, "Lapse date|exit_date", "Pension|amount", "Region|label"],
      "0.1",
      ', 75, "region"',
    );
    expect(rows.map(({ group, exposure, actual }) => [group, exposure, actual])).toEqual([
      ["All", near(3.75), 1],
      ["70–74", near(2.75), 0],
      ["75+", near(1), 1],
      ["North", near(3), 0],
      ["North, 70–74", near(2), 0],
      ["North, 75+", near(1), 0],
      ["South", near(0.75), 1],
      ["South, 70–74", near(0.75), 0],
      ["South, 75+", 0, 1],
    ]);
    expect(rows[0]).toMatchObject({
      ratio: near(1 / 0.375),
      low: near(-Math.log(0.975) / 0.375),
      ratio_by_amount: near(30 / 6.25),
      credibility: near(3007 ** -0.5),
    });
    expect(rows[1]).toMatchObject({ low: 0, high: near(-Math.log(0.025) / 0.275) });
  });

  it("expects the deaths that the valuation does, of a rated, select life on a generational table", async () => {
    const table = "LIFE.IMPROVE(LIFE.SELECT_TABLE(select_rates, assured), 0.05, 2020, 2021)";
    const [{ expected }] = await study(
      ["Born|Start|Date of death|Factor", "1980-06-30|2020-09-30||2; 1.5; 1"],
      [...BASE, "Factor|mortality_factor"],
      table,
    );
    const policy = '{"age","product","term","elapsed","mortality_factor";40.5,"pure endowment",2.25,0.25,"2; 1.5; 1"}';
    expect(expected).toBeCloseTo(-Math.log(await valueOf(`=LIFE.PRESENT_VALUE(${table}, 0, ${policy})`)), 6);
  });

  it("starts a generational table at from for a late entrant too, and stops where cover ends", async () => {
    const [all] = await study(
      ["Entry|Start|Date of death|Term", "40|2021-06-30|2022-10-31|1"],
      ["Entry|entry_age", ...BASE.slice(1), "Term|term"],
      "LIFE.IMPROVE(0.1, 0.5, 2021, 2021)",
    );
    const second = -Math.log1p(0.5 * Math.expm1(-0.1));
    expect(all).toMatchObject({ exposure: near(1), actual: 0, expected: expect.closeTo((0.1 + second) / 2, 3) });
  });

  it("counts a life once across its parts and policies, and every amount", async () => {
    const [all] = await study(
      [
        "Born|Start|Date of death|Life|Old|New",
        "1950-12-31|2021-12-31|2022-06-30|x|10|20",
        "1950-12-31|2000-01-01|2022-06-30|x|0|40",
      ],
      [...BASE, "Life|life_id", "Old|amount||||old", "New|amount||||new"],
    );
    expect(all).toMatchObject({ exposure: near(1.5), actual: 1, ratio_by_amount: near(70 / 7.5) });
  });

  it("has limits that cover a true ratio of 1 about 95 times in 100", async () => {
    const random = seededRandom(95);
    const lines = Array.from({ length: 400 * 120 }, (_, index) => {
      const died = Math.ceil(44_196 - (365 * Math.log(random())) / 0.4);
      return `18000|30000|${died}|${1 + (index % 400)}`;
    });
    const [all, ...trials] = await study(
      ["Born|Start|Date of death|Trial", ...lines],
      [...BASE, "Trial|label"],
      "0.4",
      ',,"Trial"',
    );
    const covered = trials.filter(({ low, high }) => low <= 1 && high >= 1).length / trials.length;
    expect(covered).toBeGreaterThan(0.93);
    expect(covered).toBeLessThan(0.985);
    expect(all).toMatchObject({ ratio: expect.closeTo(1, 1.5), credibility: 1 });
  });

  it.each([
    [["Born", "1950-01-01"], ["Born|birth_date"], /no column gives exit_date/],
    [["Born|Left", "1950-01-01|2021-01-01"], ["Born|birth_date", "Left|exit_date"], /nothing tells deaths from other/],
    [["Age|Date of death", "70"], ["Age|age", BASE[2]], /needs each age at every date/],
    [
      ["Born|Left|Why", "1950-01-01||dead"],
      ["Born|birth_date", "Left|exit_date", "Why|status"],
      /"Left" in row 2 is blank, but the status is "dead"/,
    ],
    [["Born|Start|Date of death", "1950-01-01|2022-01-01|2021-05-05"], BASE, /row 2 is before the start/],
    [["Born|Start|Date of death", "1901-06-01|2000-01-01"], BASE, /closes before age 121.6, which the policy in row 2/],
    [["Born|Start|Date of death", "1990-01-01|2000-01-01"], BASE, /age in row 2 .* below the first age/],
  ])("refuses %j", async (extract, mapping, message) => {
    await expect(study(extract, mapping, "old_mortality")).rejects.toThrow(message);
  });
});
