import { titleOf } from "../../../../taskpane/tabs/data/extract/wording";

test.each([
  [12, "A month’s premium"],
  [1000, "A year’s premium, in thousands"],
  [12_000, "A month’s premium, in thousands"],
  [0.12, "A month’s premium, in pence or cents"],
  [7, "A year’s premium × 7"],
])("a premium times %d is named by its period and unit", (times, title) =>
  expect(titleOf({ field: "premium", times })).toBe(title),
);
