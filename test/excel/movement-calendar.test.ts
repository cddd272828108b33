// Months of unequal length must not turn a payment into a change.
import { finish } from "../../src/core/numerics/work";
import { STUDIES } from "../../src/excel/inspect/studies";
import { mappingOf, range } from "../support/extracts";
import { rowsOf, spill } from "../support/formula";

// Nobody dies before 100, so each cash flow is 100 times the payments counted on a calendar.
const mortality = range(["age|qx", ...Array.from({ length: 41 }, (_, at) => `${60 + at}|${at < 40 ? 0 : 1}`)]);

it.each([
  // 30 June to 30 December.
  ["retirement_date", "2025-06-30", "advance", "2024-12-31", "2025-12-31", 1, 7],
  // 30 January to 30 May: 30 June's is still to come.
  ["start_date", "2010-03-30", "advance", "2024-12-31", "2025-06-30", 0.5, 5],
  // 30 September to 30 December.
  ["start_date", "2010-03-30", "advance", "2024-09-30", "2024-12-31", 0.25, 4],
  // 31 October to 31 December, and none slips.
  ["start_date", "2010-03-31", "arrears", "2024-09-30", "2024-12-31", 0.25, 3],
])("counts the payments of a %s of %s in %s from %s to %s", async (field, start, timing, from, to, years, payments) => {
  const extract = range(["Id|Born|Start|Pension", `a|1945-01-15|${start}|1200`]);
  const columns = ["Id|id", "Born|birth_date", `Start|${field}`, "Pension|amount"];
  const mapping = mappingOf([...columns, `|timing|||${timing}`, "|frequency|||12"]);
  const [old, now] = await Promise.all(
    [from, to].map((date) => spill(`=LIFE.BLOCK(extract, mapping, "${date}")`, { extract, mapping })),
  );
  const formula = `=LIFE.MOVEMENT(mortality, 0.04, old, mortality, 0.04, now, ${years})`;
  const rows = await rowsOf(formula, { mortality, old, now });
  const amountOf = (wanted) => rows.find(({ component }) => component === wanted).amount;
  expect(amountOf("Cash flows")).toBeCloseTo(-100 * payments, 8);
  expect(Math.abs(amountOf("Changes"))).toBeLessThan(0.01 * 1200);

  const { lives, largest } = finish(
    STUDIES.movementDetail([mortality, [[0.04]], old, mortality, [[0.04]], now, [[years]]]),
  );
  expect(lives.changed).toBe(0);
  expect(largest.cashflows[0].effect).toBeCloseTo(-100 * payments, 8);
});
