// Synthetic books and bases like real ones: ages to the day, generational tables and a 150-year curve.
import { formula } from "./add-in.mjs";
import { experience, force, range, spotCurve, spread } from "./data.mjs";

export const ROWS = Number(process.env.ROWS ?? 100_000);

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];
const drawsFor = (row) => PRIMES.map((prime) => spread(row + 1, Math.sqrt(prime)));
const pick = (draw, options) => options[Math.floor(draw * options.length)];
const toDay = (years) => Math.round(years * 365.25) / 365.25;
const evaluate = (name, ...values) => formula(name, ...values)();

/** Monthly in advance, with mixed rises and guarantees. 30% are deferred, and half have a spouse. */
export function pensionBook(size) {
  const header = ["id", "age", "sex", "pension", "timing", "frequency", "elapsed", "deferral", "revaluation"];
  const row = (index) => {
    const [sex, status, married, retirement, years, gap, amount, rise, guarantee, delay] = drawsFor(index);
    const [isMale, isDeferred, retires] = [sex < 0.6, status < 0.3, pick(retirement, [60, 65, 65])];
    const age = toDay(isDeferred ? retires - 0.01 - 28 * years : retires + 0.01 + 38 * (1 - Math.sqrt(years)));
    const spouse = [toDay(age + (isMale ? -9 : -4) + 13 * gap), isMale ? "F" : "M", 0.5];
    return [
      ...[`P${index}`, age, isMale ? "M" : "F", Math.round(1500 * 16 ** amount), "advance", 12],
      ...(isDeferred ? [0, retires - age, 0.025] : [toDay((age - retires) * (1 - delay / 10)), 0, 0]),
      ...[pick(rise, [0, 0.025, 0.03, 0.03, 0.05]), pick(guarantee, [0, 5, 5, 10])],
      ...(married < 0.5 ? spouse : [0, 0, 0]),
    ];
  };
  return [[...header, "escalation", "guarantee", "spouse_age", "spouse_table", "reversion"], ...range(size).map(row)];
}

/** Level term assurance in force, with monthly premiums, yearly expenses and lapses. */
export function termBook(size) {
  const header = ["id", "age", "sex", "sum assured", "timing", "term", "elapsed", "premium", "premium_frequency"];
  const row = (index) => {
    const [sex, entered, length, past, amount, lapse] = drawsFor(index);
    const [entry, term] = [25 + 25 * entered, pick(length, [10, 15, 20, 20, 25, 25, 30])];
    const elapsed = toDay((term - 0.01) * (1 - Math.sqrt(past)));
    const sum = 5000 * Math.round(12 * 6 ** amount);
    const premium = Math.round(50 + sum * force(entry + term / 2, 0.6));
    const life = [`T${index}`, toDay(entry + elapsed), sex < 0.55 ? "M" : "F"];
    return [...life, sum, "continuous", term, elapsed, premium, 12, 40, pick(lapse, [0.04, 0.06, 0.08])];
  };
  return [[...header, "expense", "lapse"], ...range(size).map(row)];
}

/** A book with the cells of some columns changed. */
export function changed([header, ...rows], changes) {
  return [header, ...rows.map((row) => row.map((cell, at) => changes[header[at]]?.(cell) ?? cell))];
}

/** The same pensions a year on, less one in fifty. */
export function yearLater(book) {
  const older = (years) => years && years + 1;
  const left = book.filter((_, row) => row % 50 !== 7);
  return changed(left, { age: older, spouse_age: older, elapsed: (years) => years + 1 });
}

// 31 December 2025, as Excel counts days.
const TODAY = 46_022;

/** Pensions as an administration system exports them, with dates and codes, and their mapping and date. */
export function extractOf([, ...rows]) {
  const date = (years) => Math.round(TODAY - 365.25 * years);
  const record = ([id, age, sex, pension, , , elapsed, deferral, , rise, guarantee, spouseAge, spouseSex, share]) => [
    ...[id, date(age), sex, pension / 12, date(elapsed - deferral), `R${1000 * rise}`, guarantee],
    ...[spouseAge && date(spouseAge), spouseSex, share],
  ];
  const fields = {
    Member: "id",
    Born: "birth_date",
    Sex: "table",
    "Monthly pension": "amount",
    "Pension starts": "retirement_date",
    Rises: "escalation",
    Guarantee: "guarantee",
    "Spouse born": "spouse_birth_date",
    "Spouse sex": "spouse_table",
    "Spouse share": "reversion",
  };
  const plain = Object.entries(fields).filter(([column]) => column !== "Rises");
  const mapping = [
    ["column", "field", "times", "code", "value"],
    ...plain.map(([column, field]) => [column, field, field === "amount" ? 12 : "", "", ""]),
    ...[0, 25, 30, 50].map((rise) => ["Rises", "escalation", "", `R${rise}`, rise / 1000]),
    ["", "timing", "", "", "advance"],
    ["", "frequency", "", "", 12],
  ];
  return [[Object.keys(fields), ...rows.map(record)], mapping, TODAY];
}

const q = (age, scale) => (age === 120 ? 1 : -Math.expm1(-Math.min(0.9, force(age, scale))));

export const periodTable = (scale) => [["age", "qx"], ...range(101, 20).map((age) => [age, q(age, scale)])];

/** Men's and women's generational tables side by side, each with five select years if asked. */
export async function generationalTables(scale, isSelect = false) {
  async function tableOf(level) {
    const select = range(81, 20).map((age) => [
      age,
      ...range(5).map((year) => q(age + year, level * (0.6 + year / 12))),
    ]);
    const ultimate = periodTable(level);
    const base = isSelect ? await evaluate("SELECT_TABLE", [["age", 0, 1, 2, 3, 4], ...select], ultimate) : ultimate;
    return evaluate("IMPROVE", base, 0.012, 2020, 2026);
  }
  return evaluate("TABLES", [["male", "female"]], await tableOf(scale), await tableOf(0.7 * scale));
}

export const curve = spotCurve(0.035, 150);
export const [annuitants, assured] = [await generationalTables(1), await generationalTables(0.9)];
export const [pensions, terms] = [pensionBook(ROWS), termBook(ROWS)];

/** Forty years of deaths at ages 20 to 100. */
export const past = experience(20, 81, 40, 1985);
