// The formula behind each of our figures in docs/validation.md: by table, then by column, from the row's first cell.
const ANNUITY = 'LIFE.POLICY("annuity", 65, 1, "advance")';
const COVER = 'LIFE.POLICY("assurance", 25, 1, "arrears", 1, 95)';
const BOOK = '{"age","amount","count","timing";65,60000,100000,"advance"}';

const improved = (table, rate) => `LIFE.IMPROVE(${table}, ${rate}, 0, 1)`;
const valueAndVariance = (table, policy) => ({
  "Our value": (rate) => `LIFE.PRESENT_VALUE(${improved(table, rate)}, LN(1.06), ${policy})`,
  "Our variance": (rate) => `LIFE.VARIANCE(${improved(table, rate)}, LN(1.06), ${policy})`,
});
const hedge = (rest, annuities = "65", assurances = "25") =>
  `annuitants, ${annuities}, assured, ${assurances}, LN(1.06), ${rest}`;
const drift = (column) => (year) => `INDEX(LIFE.HEDGE_DRIFT(${hedge("1%, 0, 95")}), ${year} + 2, ${column})`;
const profit = (actual) => (years) => `INDEX(LIFE.HEDGE_PROFIT(${hedge(`1%, 1%, ${years}, , ${actual}`, BOOK)}), 2, 4)`;

/** "Whole life" in the paper ends when the assured life is 120. */
const yearsFrom = (age, years) => (years === "Whole life" ? 120 - age : years);
const ratioAt = (age) => (years) => `LIFE.LHR(${hedge(`1%, 1%, ${yearsFrom(age, years)}`, "65", String(age))})`;
const deferredTo = (age) => (years) => {
  const annuity = `LIFE.POLICY("annuity", 65, 1, "advance", 1, ${yearsFrom(age, years)})`;
  const cover = `LIFE.POLICY("assurance", 25, 1, "arrears", 1, ${yearsFrom(age, years)}, ${age - 25})`;
  return `LIFE.LHR(${hedge("1%, 1%", annuity, cover)})`;
};

export const FORMULAS = {
  "Table 2": valueAndVariance("assured", COVER),
  "Table 3": valueAndVariance("annuitants", ANNUITY),
  "Table 4": { "Our priced": drift(2), "Our stressed": drift(3) },
  "Table 5": { Ours: (rate) => `LIFE.PRESENT_VALUE(${improved("annuitants", rate)}, LN(1.06), ${ANNUITY}, 5)` },
  "Table 6": { "Ours, 0%": profit("0"), "Ours, 1.5%": profit("1.5%"), "Ours, 3%": profit("3%") },
  "Table 7, age 25": { Ours: ratioAt(25) },
  ...Object.fromEntries(
    [35, 45, 55].map((age) => [
      `Table 7, age ${age}`,
      { "Ours, deferred": deferredTo(age), "Ours, at that age": ratioAt(age) },
    ]),
  ),
  "Table 8": { Ours: (rate) => `LIFE.LHR(${hedge(`${rate}, 1%, 5`)})` },
  "Section 4.4": { Ours: (priced) => `LIFE.LHR(${hedge(`2% - ${priced}, ${priced}, 5`)})` },
};
