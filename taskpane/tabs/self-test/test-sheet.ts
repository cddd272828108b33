import { OTHER_SHEET, type PlanValue, type SheetPlan } from "../../../src/workbook/builder/plan";

/** Text that Excel would take for a formula, a date, a number or a truth value. */
export const LABELS = ["=1+1", "1-4", "007", "TRUE"];

/** Enough rows for the pane to keep what it has read of them. */
export const LONG_ROWS = 1500;

/** Each formula stands on a row of its own, with room to spill. */
export const FORMULAS = {
  plain: ["B3", "=LIFE.ANNUITY(0.02,0.03)"],
  skipped: ["B4", "=LIFE.ANNUITY(0.02,0.03,,,,10)"],
  blanks: ["B5", "=LIFE.ANNUITY(H3:I9,0.03,65,,,2)"],
  refused: ["B6", "=LIFE.ANNUITY(0.02,4)"],
  partlyRefused: ["B7", "=LIFE.ANNUITY(0.02,0.03,{60,-1})"],
  errorInRange: ["B8", '=LIFE.INSPECT(K3:K5,"policies")'],
  table: ["B9", "=LIFE.PRESENT_VALUE(0.02,0.03,self_test_block[#All])"],
  spill: ["P3", "=LIFE.MAKEHAM(0.02,0,1.1,60,130)"],
  chained: ["B10", "=LIFE.ANNUITY(self_test_spill,0.03,65)"],
  error: ["K5", "=LIFE.ANNUITY(0.02,4)"],
} as const;

const block = (at: string, ...values: PlanValue[][]): SheetPlan["blocks"][number] => ({ at, values });

/** The sheets that the self-test adds, and takes away again. */
export const TEST_SHEET: SheetPlan = {
  name: "Self-test",
  blocks: [
    block("A1", ["Life Dynamics is testing itself, and will delete this sheet."]),
    block("H3", ["age", "mu"], [65, 0.02], [66, 0.02], [67, 0.02]),
    block("K3", ["age"], [65]),
    block("M3", ["age", "amount"], [65, 100], [70, 200]),
    block("B12", LABELS),
    block("B13", [1]),
    ...Object.values(FORMULAS).map(([at, formula]) => block(at, [{ formula }])),
  ],
  tables: [{ name: "self_test_block", range: "M3:N5" }],
  names: [{ name: "self_test_spill", range: "P3#" }],
  charts: [
    {
      kind: "column",
      title: "Amounts",
      categories: "M4:M5",
      series: [{ name: "amount", values: "N4:N5" }],
      place: "B15:G28",
    },
  ],
  page: { area: "A1:G30" },
  workings: {
    name: "Self-test workings",
    blocks: [
      { at: "A1", values: Array.from({ length: LONG_ROWS }, (_, row) => [row + 1, 2]) },
      block("D1", [{ formula: `=A1:B${LONG_ROWS}*${OTHER_SHEET}B13` }]),
    ],
  },
};
