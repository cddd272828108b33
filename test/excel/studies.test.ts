import { finish } from "../../src/core/numerics/work";
import { STUDIES } from "../../src/excel/inspect/studies";
import { mappingOf, range } from "../support/extracts";
import { spill } from "../support/formula";

it("reconciles lives across counts, parts and terms, and ranks the policies behind a step", () => {
  const header = "id|part|age|amount|count|term|elapsed|reversion|spouse_age";
  const old = [
    "a|x|60|100|10",
    "a|y|60|10|10",
    "b|x|70|50|1|||0.5|70",
    "c|x|80|30|1|0.5",
    "d|x|65|10|1",
    "e|x|65|10|1",
  ];
  const now = ["a|x|61|100|7", "a|y|61|10|7", "d|x|66|12|1", "e|x|66|10|1", "e|y|66|1|1", "f|x|65|5|2"];
  const { lives, largest } = finish(
    STUDIES.movementDetail([
      [[0.02]],
      [[0.03]],
      range([header, ...old]),
      [[0.02]],
      [[0.03]],
      range([header, ...now]),
      [[1]],
    ]),
  );
  expect(lives).toEqual({ before: 14, exited: 4, ended: 1, joined: 2, after: 11, changed: 2, leftSpouses: 1 });
  // Each 1 a year is worth 1 / 0.05, and to a spouse 1 / 0.05 − 1 / 0.07.
  expect(largest.actualExits.map(({ id, effect }) => [id, effect])).toEqual([
    ["a, x", expect.closeTo(-6000, 8)],
    ["b, x", expect.closeTo(-1000 - 25 * (20 - 1 / 0.07), 8)],
    ["a, y", expect.closeTo(-600, 8)],
  ]);
});

describe("an experience", () => {
  const MAPPING = ["Born|birth_date", "Date of death|exit_date", "Pension|amount"];
  const gridsOf = (lines, mortality, mapping = MAPPING, header = "Born|Date of death|Pension") =>
    [range([header, ...lines]), mappingOf(mapping), mortality, [["2024-12-31"]], [["2025-12-31"]]] as const;
  const lives = (count, line) => new Array(count).fill(line);

  it.each([
    [0.1, 20],
    [0.1, 300],
    [1.5, 990],
  ])("on a force of %p with %p deaths in 1,000 scales q to expect the weighted deaths", (force, deaths) => {
    // Those who die have twice the pension, and a quarter of a year's exposure.
    const lines = [...lives(deaths, "1950-12-31|2025-03-31|2"), ...lives(1000 - deaths, "1950-12-31||1")];
    const scalings = finish(STUDIES.experienceScalings(gridsOf(lines, [[force]])));
    const weight = Math.sqrt(deaths / 3007);
    for (const [name, size] of Object.entries({ lives: 1, amounts: 2 })) {
      const observed = (size * deaths) / ((size * deaths) / 4 + 1000 - deaths);
      const wanted = weight * observed + (1 - weight) * force;
      expect(scalings[name].ratio).toBeCloseTo(wanted / force, 9);
      expect(scalings[name].multiplier).toBeCloseTo(Math.expm1(-wanted) / Math.expm1(-force), 9);
    }
  });

  it.each([
    [lives(3, "1950-12-31||1"), /^Nobody dies in the period/],
    [lives(40, "1950-12-31|2025-12-01|1"), /^The first death is on 2025-12-01/],
    [lives(40, "1950-12-31|2025-02-01|1"), /^The last death is on 2025-02-01/],
    [["1950-12-31||1", "1950-12-31|2025-06-01|0"], /^A death has no amount in row 3/],
  ])("doubts an extract that would bias it (%#)", (lines, doubt) => {
    expect(finish(STUDIES.experienceWithDoubts(gridsOf(lines, [[0.1]]))).doubts).toContainEqual(
      expect.stringMatching(doubt),
    );
  });

  it("doubts one table for two sexes, and a generational table of another year", async () => {
    const table = await spill("=LIFE.IMPROVE(old_mortality, 0.01, 2020, 2026)");
    const lines = ["1950-12-31|2025-06-01|1|M", "1950-12-31||1|F"];
    const grids = gridsOf(lines, table, [...MAPPING, "Sex|table"], "Born|Date of death|Pension|Sex");
    expect(finish(STUDIES.experienceWithDoubts(grids)).doubts.slice(0, 2)).toEqual([
      "The mortality starts in 2026, but the study starts in 2025; make the years agree.",
      expect.stringMatching(/^The lives marked "male" and "female" are all set against one table/),
    ]);
  });
});
