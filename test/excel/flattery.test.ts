import { agesBelowHistory, unstressedExpenses } from "../../src/excel/inspect/flattery";
import { range } from "../support/extracts";

describe("expenses that capital does not stress", () => {
  const HEADER = "age|amount|timing|term|elapsed|premium|premium_expense|initial_expense";
  it.each([
    ["40|1000|arrears|10|2|5|0.1|", "assurances' commission, which"],
    ["40|1000|arrears|10|0|5||30", "assurances' initial expenses, which"],
    ["40|1000|arrears|10|0|5|50%; 0%|30", "assurances' commission and initial expenses, which"],
  ])("are named for %s", (row, words) => {
    expect(unstressedExpenses(range([HEADER, row]), "assurances")).toEqual([expect.stringContaining(words)]);
  });

  it("are not those that are past or nil, nor a bare age's", () => {
    expect(unstressedExpenses(range([HEADER, "40|1000|arrears|10|2|5|0|30"]), "policies")).toEqual([]);
    expect(unstressedExpenses([[65]], "policies")).toEqual([]);
  });
});

describe("a history that starts at 50", () => {
  const history = range(["mx|2020|2021", "50|0.004|0.003", "51|0.005|0.004", "52|0.006|0.005"]);
  const warnings = (...rows) =>
    agesBelowHistory(history, "", range(["age|amount|count|timing", ...rows]), "assurances");

  it("is warned of, with the share of the cover on younger lives", () => {
    expect(warnings("35|100|3|arrears", "50|700|1|arrears")).toEqual([
      expect.stringContaining("starts at age 50, but 30% of the cover is on younger lives"),
    ]);
  });

  it("serves a block with next to none", () => {
    expect(warnings("35|1|1|arrears", "50|700|1|arrears")).toEqual([]);
  });
});
