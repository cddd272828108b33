import { type ExtractField, FIELDS } from "../../../../src/tables/extracts/fields";
import type { Meaning } from "../../../../src/tables/extracts/propose/meaning";
import { formatPlain } from "../../../format";

/** Each field as the tab names it, in the order that it lists them. */
export const FIELD_TITLES: Readonly<Record<ExtractField, string>> = {
  label: "A label, to split by",
  ignore: "Leave out",
  id: "Policy or member number",
  status: "Status",
  exit_date: "Date of death or exit",
  birth_date: "Date of birth",
  age: "Exact age now",
  entry_age: "Age at entry",
  table: "Sex or mortality class",
  product: "Product",
  amount: "Sum assured, or a year’s pension",
  instalment: "Each payment of pension",
  current_amount: "Today’s sum assured",
  count: "Number of lives",
  timing: "Timing",
  frequency: "Payments a year",
  start_date: "Start date",
  elapsed: "Time in force",
  term: "Term",
  remaining_term: "Remaining term",
  end_date: "End date",
  end_age: "Age at the end",
  retirement_date: "Retirement date",
  retirement_age: "Retirement age",
  deferral: "Deferral",
  escalation: "Yearly increase",
  revaluation: "Revaluation in deferment",
  guarantee: "Guarantee",
  guarantee_end_date: "Guarantee’s end date",
  reversion: "Spouse’s share",
  spouse_amount: "Spouse’s pension for a year",
  married: "Chance of leaving a spouse",
  spouse_birth_date: "Spouse’s date of birth",
  spouse_age: "Spouse’s age",
  spouse_age_gap: "Years by which the man is older",
  spouse_table: "Spouse’s sex",
  premium: "A year’s premium",
  premium_instalment: "Each premium",
  premium_frequency: "Premiums a year",
  premium_term: "Premium term",
  premium_end_date: "Premiums’ end date",
  premium_shape: "Premium factors by year",
  shape: "Shape of the cover",
  maturity_amount: "Sum at maturity",
  mortality_factor: "Multiple of mortality",
  extra_mortality: "Extra mortality",
  lapse: "Lapse rate",
  expense: "A year’s expense",
  expense_frequency: "Expense payments a year",
  expense_escalation: "Expense inflation",
  initial_expense: "Initial expense",
  premium_expense: "Commission",
  claim_expense: "Claim expense",
  retention: "Retention",
  life_id: "Life’s own number",
  block: "Block",
  date_order: "Order of dates",
};

const SPANS: readonly ExtractField[] = ["elapsed", "term", "remaining_term", "deferral", "guarantee", "premium_term"];
const SHARES: readonly ExtractField[] = [
  "escalation",
  "revaluation",
  "reversion",
  "married",
  "lapse",
  "premium_expense",
  "mortality_factor",
  "extra_mortality",
  "expense_escalation",
];
const MONEY: Partial<Record<ExtractField, string>> = {
  amount: "pension",
  premium: "premium",
  spouse_amount: "spouse’s pension",
  expense: "expense",
};
const PERIODS: Readonly<Record<number, string>> = {
  2: "A half-year’s",
  4: "A quarter’s",
  12: "A month’s",
  13: "Four weeks’",
  26: "A fortnight’s",
  52: "A week’s",
};
const UNITS = [
  [1000, "thousands"],
  [1e6, "millions"],
  [0.01, "pence or cents"],
] as const;

/** A meaning in words: "A month’s premium", "Term, in months". `amount` is what a plain amount is in this extract. */
export function titleOf({ field, times = 1 }: Meaning, amount = FIELD_TITLES.amount): string {
  const title = field === "amount" ? amount : FIELD_TITLES[field];
  if (SPANS.includes(field) && (times === 1 || Math.abs(12 * times - 1) < 1e-7))
    return `${title}, in ${times === 1 ? "years" : "months"}`;
  if (SHARES.includes(field) && (times === 1 || times === 0.01))
    return `${title}, ${times === 1 ? "as a decimal" : "in percent"}`;
  if (MONEY[field] && PERIODS[times]) return `${PERIODS[times]} ${MONEY[field]}`;
  for (const [scale, unit] of FIELDS[field].kind === "money" ? UNITS : []) {
    const period = Number((times / scale).toPrecision(9));
    if (period === 1 || (MONEY[field] && PERIODS[period]))
      return `${titleOf({ field, times: period }, amount)}, in ${unit}`;
  }
  return times === 1 ? title : `${title} × ${formatPlain(times)}`;
}

/** Every meaning that a column may be given. */
export const MEANINGS: readonly Meaning[] = (Object.keys(FIELD_TITLES) as ExtractField[])
  .filter((field) => field !== "date_order" && field !== "block")
  .flatMap((field) => {
    const others = SPANS.includes(field)
      ? [1 / 12]
      : SHARES.includes(field)
        ? [0.01]
        : field === "amount"
          ? [12, 4, 52, 1000]
          : MONEY[field]
            ? [12]
            : [];
    return [{ field }, ...others.map((times) => ({ field, times }))];
  });

const FREQUENCIES = {
  12: "Monthly",
  4: "Quarterly",
  2: "Half-yearly",
  1: "Yearly",
  13: "Every four weeks",
  26: "Fortnightly",
  52: "Weekly",
};

/** The values that a field may be given from a list. Any other field's value is typed. */
export const VALUE_CHOICES: Partial<Record<ExtractField, Readonly<Record<string, string>>>> = {
  status: { "in force": "In force", dead: "Dead", lapsed: "Lapsed", out: "Gone otherwise" },
  product: { annuity: "Annuity", assurance: "Assurance", endowment: "Endowment", "pure endowment": "Pure endowment" },
  timing: { advance: "In advance", arrears: "In arrears", continuous: "Continuously, or at death" },
  table: { male: "Male", female: "Female", smoker: "Smoker", "non-smoker": "Non-smoker" },
  spouse_table: { opposite: "The other sex", male: "Male", female: "Female" },
  frequency: FREQUENCIES,
  premium_frequency: FREQUENCIES,
  expense_frequency: FREQUENCIES,
  date_order: { dmy: "Day first: 31/12/2025", mdy: "Month first: 12/31/2025" },
};

/** How to type a field's value. */
export const VALUE_HINTS: Partial<Record<ExtractField, string>> = {
  amount: "For each policy.",
  escalation: "Such as 3%, 0, or CPI max 5%.",
  revaluation: "Such as 2.5%, 0, or CPI max 5%.",
  reversion: "Such as 50%.",
  married: "Such as 80%, or 0 for no spouse.",
  spouse_age_gap: "For spouses whose age is not given, such as 3.",
  term: "Years, or life.",
  guarantee: "Years from the start.",
  shape: "level, decreasing, increasing or loan 6%.",
  lapse: "Such as 5%, or by policy year: 10%; 8%; 6%.",
  premium_expense: "A share of each premium: 5%, or 100%; 2.5%.",
  expense: "For each policy.",
  expense_escalation: "Such as 3%.",
  mortality_factor: "1.5 is +50%.",
  extra_mortality: "Such as 50%, or 0.",
};
