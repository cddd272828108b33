// The movement's properties again, through the cells of a block that has every column.
import fc from "fast-check";
import { COLUMN_NAMES } from "../../src/tables/policies/columns";
import { rowsOf } from "../support/formula";

const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);
const oneOf = fc.constantFrom;
const sometimes = (arbitrary) => fc.oneof(fc.constant(""), arbitrary);
const RISES = { "": 0, "0.03": 0.03, "CPI max 2%": 0.02, CPI: 0.025 };

const arbitraryLife = fc.record({
  age: hundredths(55, 85),
  count: oneOf(1, 4),
  table: oneOf("male", "female"),
  mortality_factor: oneOf("", 1.5, "0.5; 0.8; 1"),
  lapse: oneOf("", 0.05, "10%; 6%; 4%"),
  elapsed: hundredths(0, 4),
  amount: hundredths(100, 900),
  premium: hundredths(1, 20),
  premium_term: oneOf(3, 8),
  premium_frequency: oneOf(1, 12),
  premium_shape: oneOf("", "1; 1.1; 1.3"),
  premium_expense: oneOf("", "50%; 5%"),
  expense: hundredths(1, 5),
  expense_frequency: oneOf(1, 4),
  expense_escalation: oneOf("", 0.04),
  initial_expense: sometimes(hundredths(1, 9)),
  block: oneOf("north", "south"),
});

const arbitraryBenefit = fc.oneof(
  fc.record({
    product: oneOf("annuity"),
    timing: oneOf("advance", "arrears"),
    frequency: oneOf(1, 4, 12),
    deferral: oneOf("", 2, 7),
    escalation: oneOf(...Object.keys(RISES)),
    revaluation: oneOf(...Object.keys(RISES)),
    guarantee: oneOf("", 5),
    reversion: oneOf(0.5, 1),
    spouse_age: hundredths(55, 85),
    spouse_table: oneOf("male", "female"),
  }),
  fc.record({
    product: oneOf("endowment"),
    timing: oneOf("continuous", "arrears"),
    term: oneOf(10, 20),
    shape: oneOf("", "increasing", "decreasing", "loan 6%", "1; 0.9; 0.5"),
    retention: oneOf("", 400),
    maturity_amount: sometimes(hundredths(50, 90)),
    claim_expense: sometimes(hundredths(1, 9)),
  }),
);

const arbitraryBlock = fc
  .array(fc.tuple(arbitraryLife, arbitraryBenefit), { minLength: 3, maxLength: 8 })
  .map((rows) =>
    rows.map(([life, benefit], index) => ({ ...life, ...benefit, id: `P${index}`, life_id: `L${index}` })),
  );

/** A year always holds one anniversary. That on which a pension starts brings its last revaluation. */
function aYearOn(row) {
  const rise = Math.floor(row.elapsed) + 1 <= row.deferral ? row.revaluation : row.escalation;
  return {
    ...row,
    age: row.age + 1,
    elapsed: row.elapsed + 1,
    spouse_age: row.spouse_age && row.spouse_age + 1,
    amount: row.amount * (1 + (RISES[rise] ?? 0)),
    expense: row.expense * (1 + Number(row.expense_escalation)),
  };
}

async function movementOf(old, now, mortality = "pensioners", rate = 0.03) {
  const header = ["id", ...COLUMN_NAMES];
  const cells = (rows) => [header, ...rows.map((row) => header.map((name) => row[name] ?? ""))];
  const basis = (table, force, year) =>
    `LIFE.IMPROVE(${table}, 0.02, 2020, ${year}), LIFE.INDEXED(${force}, "CPI", 0.025)`;
  const formula = `=LIFE.MOVEMENT(${basis("pensioners", 0.03, 2025)}, old, ${basis(mortality, rate, 2026)}, now, 1, 75, 10)`;
  return rowsOf(formula, { old: cells(old), now: cells(now) });
}

const holds = (check) => fc.assert(fc.asyncProperty(arbitraryBlock, check), { seed: 1, numRuns: 25 });

it("draws every column", () => {
  const drawn = fc.sample(arbitraryBlock, { seed: 1, numRuns: 25 }).flat();
  expect(COLUMN_NAMES.filter((name) => !drawn.some((row) => row[name]))).toEqual([]);
});

it("finds nothing but cash flows, interest and expected exits where all went as expected", () =>
  holds(async (block) => {
    const rows = await movementOf(block, block.map(aYearOn).reverse());
    const expected = /value$|^Cash flows|^Interest/;
    const others = rows.filter(({ component, group }) => !expected.test(component) && group !== "Expected");
    expect(others.filter(({ relative }) => !(relative !== "" && Math.abs(relative) < 1e-11))).toEqual([]);
  }));

it("adds up within 1e-12 where everything changed", () =>
  holds(async ([gone, changed, ...rest]) => {
    const now = [{ ...aYearOn(changed), amount: 77, count: 2 }, ...rest.map(aYearOn), { ...gone, id: "new" }];
    const rows = await movementOf([gone, changed, ...rest], now, "LIFE.ADJUST(pensioners, 0.9)", 0.04);
    const closing = rows.pop().amount;
    expect(Math.abs(rows.reduce((sum, { amount }) => sum + amount, 0) / closing - 1)).toBeLessThan(1e-12);
  }));
