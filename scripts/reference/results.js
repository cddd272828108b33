// What each function's table holds: the meaning of each column, or a sentence where the headings depend on the input.

const YEAR = "1 is the year that starts now";
const HISTORY = "Ages down and years across, with `mx` in the corner.";
const GENERATIONAL = "Ages down and years across, with `generational qx` in the corner.";
const MODEL = {
  parameter: "Its name: see [models](projection.md#models-are-tables)",
  index: "Its age or year, if it has one",
  value: "Its value",
};
const PARTS = {
  component: "`Old basis`, then `Longevity`, `Financial` and any `Inflation`, then `New basis`",
  group: "The band of age or term, or the cause",
  amount: "Money. The rows above the last sum to it",
  relative: "The amount over the old value",
  pace: "The mean fall in the force, which is `relative` / `sensitivity`",
  sensitivity: "The entropy or duration of the group, averaged between the two bases",
};
const SIDES = {
  annuities: "The gain on the annuities",
  assurances: "The gain on the assurances, sized by the ratio",
  total: "Their sum",
};
const MEASURES = { entropy_p: "As `ENTROPY_P`", duration_c: "As `DURATION_C`" };
const bands = (group) => ({ group, relative: "Its sensitivity, over the value", amount: "The same in money" });
const measures = (measure) => ({ measure, value: "Its figure" });

const RESULTS = {
  RESERVE: {
    time: "Years from now, at the start of the row's year",
    reserve: "The value then of the policies, if in force",
    premiums: "Received in the year",
    interest: "Earned on the reserve, ∫δV",
    mortality: "Released to the survivors by deaths and lapses, ∫μV",
    benefits: "Paid in the year, with expenses",
  },
  CASHFLOWS: {
    year: YEAR,
    expected: "Benefits and expenses less premiums",
    discounted: "Their value today",
    "benefits, expenses, premiums": 'With `"kinds"` only: each apart, undiscounted',
  },
  VALUE_SUMMARY: {
    group: "`All`, then each entry of the column `by`",
    "count, amount": "The policies, and their amounts as entered",
    value: "Benefits plus expenses less premiums",
    "benefits, expenses, premiums": "The present value of each",
    ...MEASURES,
  },
  POLICY: "A [block](policies.md), with a row for each policy.",
  POLICY_VALUES: { value: "The row's value, its count included", ...MEASURES },
  POLICY_TOTALS: measures("`lives`, `amount`, `average_age` and `average_amount`"),
  MAPPING: {
    column: "The extract's heading, or empty for a constant",
    field: "What it means: see [mappings](extracts.md)",
    times: "A factor on the cell, such as 12 for a monthly premium",
    "code, value": "Where the cell is this code, the field has this value",
    part: "The name of a tranche that makes a row of its own",
  },
  BLOCK: "A [block](policies.md), with a row for each policy or part in force and a column for each field mapped.",
  DATA_CHECK: {
    severity: "`error` stops `BLOCK`, `warning` may move the value, and `note` is a control total",
    "row, column": "Where the first such problem is",
    message: "What it is, and how to mend it",
  },
  SENSITIVITIES: {
    measure: "The value, both entropies, both durations, and the convexities in mortality, in interest and across them",
    relative: "Over the value",
    amount: "In money",
  },
  KEY_ENTROPY: bands("The band of age"),
  KEY_DURATION: bands("The band of term"),
  SHOCK: {
    "mortality_change, interest_change": "The shock",
    first_order: "The relative change in value, by entropy and duration",
    second_order: "The same with the convexities",
    exact: "The same by valuing again",
  },
  DECOMPOSE: PARTS,
  DECOMPOSE_CAUSES: PARTS,
  DECOMPOSE_VARIANCE: {
    ...PARTS,
    amount: "Variance. The rows above the last sum to it",
    relative: "The amount over the old variance",
  },
  DECOMPOSE_HISTORY: {
    "year, value": "The value on that year's rates",
    relative: "Its relative change from the row before",
    "longevity, financial": "The two parts of that change",
    "rho, phi": "The mean proportional fall in the force of mortality, and in that of interest",
    "entropy_p, duration_p, duration_c": "That year's sensitivities",
    delta_change: "The mean rise in the force of interest",
    "general, covariance": "The longevity part, split into what all ages share and what comes of their differing paces",
  },
  HISTORY_BANDS: {
    year: "The later year of the change",
    component: "`Longevity` or `Financial`",
    group: "The band of age or term",
    relative: "Its part of the relative change",
    pace: PARTS.pace,
    sensitivity: PARTS.sensitivity,
  },
  IMPROVEMENT: {
    age: "Each age that both tables have",
    improvement: "The compound yearly fall in q",
    rho: "The continuous yearly fall in the force",
  },
  DYNAMICS: measures("The terms of [the instantaneous equation](method.md#the-instantaneous-equation)"),
  MOVEMENT: {
    "component, group": "The step, from `Opening value` to `Closing value`",
    amount: "Money. The rows above the last sum to it",
    relative: "The amount over the size of the opening value",
  },
  EXPERIENCE: {
    group: "`All`, then each band of age or entry of `by`",
    exposure: "Years lived between the dates",
    "actual, expected": "Deaths",
    ratio: "Actual over expected",
    "low, high": "The ratio's exact 95% Poisson limits",
    ratio_by_amount: "The ratio with each life weighted by its amount",
    credibility: "min(1, √(actual / 3,007))",
  },
  HEDGE_DRIFT: {
    year: "Years from now",
    "priced, stressed": "The value of both sides together, at today's ratio",
    "hedged_error, unhedged_error": "Stressed / priced − 1, with the hedge and without",
    ratio: "The ratio needed by then",
  },
  HEDGE_PROFIT: { improvement: "The actual yearly improvement", ...SIDES },
  HEDGE_CASHFLOWS: { year: YEAR, ...SIDES },
  HEDGE_SIMULATE: {
    year: YEAR,
    series:
      "The cash flow of the `annuities` or `assurances`, or the discounted gain, `hedged` or `unhedged`. With `show` as `both`, also `priced annuities` and `priced assurances`, which have no band",
    "mean, low, high": "Its mean, and its 5% and 95% points",
  },
  HEDGE_RUNOFF: {
    year: "Years from now",
    ratio: "The ratio needed by then, for the policies expected to be left",
    unhedged_share: "The share of the annuities' change in value that today's ratio leaves. Below 0, it over-hedges",
  },
  HEDGE_BACKTEST: { year: "The year whose change in mortality is applied", ...SIDES },
  HEDGE_SWAPS: {
    "maturity, par_rate": "The swap's term and fixed rate",
    "annuities, assurances, total": "The notional that matches each side, and both. A positive one receives fixed",
  },
  HEDGE_CAPITAL: {
    multiple: "Of the assurances as held",
    "mortality, longevity, lapse, expense, catastrophe, diversification, total": "As the rows of `CAPITAL`",
  },
  HEDGE_OPTIMAL: {
    method: "`Optimal` or `LHR`",
    block: "`All`, or each name in the assurances' `block` column",
    ratio: "The multiple of it to hold",
    variance_removed: "The share of the annuities' variance that the method's rows remove together",
  },
  POOLED_FORCE: measures("`force` and `standard_error`"),
  POOLED_TABLE: { year: YEAR, mu: "The block's force of mortality in it" },
  MORTALITY: "Ages beside one column of rates, headed by its kind.",
  CURVE:
    "Each `term` beside `delta`, the forward force up to it. Segment rates stay as they are, and indices come along.",
  INSPECT: "Two columns with no header: `summary`, `note`, `warning` or `error`, and its sentence.",
  MAKEHAM: { age: "Where each step starts", mu: "The mean force over it" },
  SUBDIVIDE: { age: "Where each step starts", nqx: "The chance of dying within it" },
  SELECT_TABLE:
    "With an age, `age` and `qx`. With none, the ultimate table beside its [select factors](policies.md#select-mortality).",
  ADJUST: "A mortality table, with the same named tables as the one given.",
  IMPROVE: GENERATIONAL,
  CLOSE_TABLE: "A mortality table whose last q is 1.",
  LIFE_TABLE: {
    "age, qx, mu": "The chance of dying in the step, and its force",
    "lx, dx": "Those alive out of 100,000, and their deaths",
    ex: "The complete expectation of life",
    "Dx, Nx, Cx, Mx, Sx, Rx": "With `interest` only: the commutation columns",
  },
  TABLES: "The tables side by side, each with its name in its heading.",
  INDEXED: "The interest, with a column of terms and one of inflation for each index.",
  RATES: HISTORY,
  SMOOTH: HISTORY,
  SMOOTH_INTEREST: "An interest history, with years down.",
  COHORT: GENERATIONAL,
  LEE_CARTER: MODEL,
  CBD: MODEL,
  INTEREST_MODEL: MODEL,
  MODEL_RESIDUALS: "Ages down and years across, with `residual` in the corner.",
  PROJECT: "For mortality, ages down and years across. For interest, years down and terms across.",
  PROJECT_DECOMPOSITION: {
    year: "The later year of the change",
    component: "`Longevity`, `Financial` or `Total`",
    "mean, low, high": "Its mean part of the relative change, and its 5% and 95% points",
  },
  RISK: {
    "component, group": "`Total`, then `Longevity` and `Financial`, each with its bands. Each row is measured alone",
    value_at_risk: "The loss at the `level` quantile",
    shortfall: "The mean of the losses beyond it",
    "value_at_risk_error, shortfall_error": "Their standard errors from simulation",
  },
  RISK_SCENARIOS: { Total: "The scenario's loss", "Longevity, Financial": "Its two parts" },
  RISK_SHOCK: measures("The central `value`, and the loss: `exact` and to `first_order`"),
  CAPITAL: { risk: "The five risks, then `diversification`, which is negative, and `total`", capital: "Money" },
  TORNADO: { factor: "Its name", "low, high": "The change in value with that factor alone at that end" },
  FINITE_CHANGE: {
    factor: "A factor, or a set of them",
    main: "The change if it moves first",
    total: "The change if it moves last",
    interaction: "Their difference; for a set, its own further effect",
  },
  MORRIS: {
    factor: "Its name",
    "mean, mean_absolute": "Its mean effect over its range, with and without sign. Rank by the second",
    deviation: "The spread of its effects, from curvature or interaction",
  },
  SOBOL: {
    factor: "A factor, or a pair",
    first: "Its share of the variance alone",
    total: "Its share with its interactions",
    "first_error, total_error": "Their standard errors",
  },
  IMPORTANCE: {
    factor: "Its name",
    pearson: "Its correlation with the value",
    ks: "The Kolmogorov-Smirnov measure",
    delta: "Borgonovo's measure",
  },
  FACTOR_SAMPLE: "A row for each draw: the `value`, then each factor's level.",
};

module.exports = { RESULTS };
