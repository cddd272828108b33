import { callFunction } from "../../../src/excel/catalogue";
import { auditFormula } from "../../../src/workbook/audit/audit-formula";
import { traceCall } from "../../../src/workbook/audit/trace";
import { bookFromPlans } from "../../../src/workbook/xlsx/from-plans";
import { planOf, scopeOf } from "../../support/books";

const block = [
  ["id", "part", "age", "amount", "term"],
  ["007", "old", 65, 100, 5],
  ["007", "new", 65, 50, 5],
  [6, null, 70, 200, 5],
];
const many = [["age", "term"], ...Array.from({ length: 1100 }, (_, row) => [60, row === 0 ? "none" : 5])];
const scope = { ...scopeOf(bookFromPlans([planOf("Data", { A5: block, H1: many })])), call: callFunction };

/** The policies whose terms an audit lists. */
async function rebuilt(formula, pick, offset) {
  const plan = await auditFormula({ formula, sheet: "Data", offset }, scope, { pick });
  const cells = [plan, plan.workings].flatMap(({ blocks }) => blocks.flatMap(({ values }) => values[0]));
  return cells.flatMap((cell) => /^Dates of (.*), in years/.exec(cell)?.[1] ?? []);
}

const VALUE = "=LIFE.PRESENT_VALUE(0.02, 0.03, A5:E8)";
const PARTS = ["policy 007, old (row 6)", "policy 007, new (row 7)"];

test.each([
  [VALUE, "", [...PARTS, "policy 6 (row 8)"]],
  [VALUE, "7", PARTS],
  [VALUE, "6", ["policy 6 (row 8)"]],
  [VALUE, "Row 6; 6", [PARTS[0], "policy 6 (row 8)"]],
  ["=LIFE.PRESENT_VALUE(0.02, 0.03, H1:I1101)", "", ["the annuity in row 3"]],
  ["=LIFE.PRESENT_VALUE(0.02, 0.03, H1:I1101)", "250", ["the annuity in row 250"]],
])("%s with the pick '%s' rebuilds %j", async (formula, pick, names) => {
  expect(await rebuilt(formula, pick)).toEqual(names);
});

test("a cell of POLICY_VALUES picks its own row", async () => {
  expect(await rebuilt("=LIFE.POLICY_VALUES(0.02, 0.03, A5:E8)", "", { row: 2, column: 0 })).toEqual([PARTS[1]]);
});

test.each([
  [VALUE, "8", /"8" is not among the policies valued; enter the id of one in force, or a row from 6 to 8/],
  [VALUE, "row 5", /"row 5" is not among/],
  ["=LIFE.ANNUITY(0.02, 0.03, 65)", "7", /no block to pick "7" from; clear the field/],
])("%s refuses the pick '%s'", async (formula, pick, reason) => {
  await expect(rebuilt(formula, pick)).rejects.toThrow(reason);
});

test("a report's figure leads to its own cell of the table, not to the cell that guards it", async () => {
  const summary = (column) => ({ formula: "=LIFE.VALUE_SUMMARY(a,b,c)", sheet: "W (2)", offset: { row: 1, column } });
  const cells = {
    "Report!B6": { formula: "=IF(ISERROR('W (2)'!$H$5),'W (2)'!$H$5,'W (2)'!L6)", sheet: "Report" },
    "'W (2)'!$H$5": summary(0),
    "'W (2)'!L6": summary(4),
  };
  expect(await traceCall({ formula: "=B6/1000+B7", sheet: "Report" }, async (at) => cells[at])).toEqual(summary(4));
});
