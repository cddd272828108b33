import { AMOUNT, FACTOR, PERCENT, topicPlan } from "./topic";

const BASIS = "annuitants, LN(1+B6)";

export const values = topicPlan(
  "Values",
  "Annuities, assurances and blocks",
  "Change a yellow cell and the rest follows.",
  [
    {
      heading: "Assumptions",
      lines: [
        ["Age", 65, "General"],
        ["Interest, effective, a year", 0.04, PERCENT],
      ],
    },
    {
      heading: "One life",
      lines: [
        ["Annuity of 1, yearly in advance", `=LIFE.ANNUITY(${BASIS}, B5, "advance")`, FACTOR],
        ["Monthly, rising 2%, guaranteed 5 years", `=LIFE.ANNUITY(${BASIS}, B5, "advance", 12, , , 0.02, 5)`, FACTOR],
        ["Assurance of 1, at the end of the year", `=LIFE.ASSURANCE(${BASIS}, B5, "arrears")`, FACTOR],
        ["Life expectancy", "=LIFE.LIFE_EXPECTANCY(annuitants, B5)", "0.00"],
        ["Entropy of a continuous annuity", `=LIFE.ENTROPY_P(${BASIS}, B5)`, FACTOR],
        ["Its duration", `=LIFE.DURATION_C(${BASIS}, B5)`, FACTOR],
      ],
    },
    {
      heading: "A synthetic block of annuities",
      lines: [
        ["Value", `=LIFE.PRESENT_VALUE(${BASIS}, annuity_book)`, AMOUNT],
        ["Value on a yield curve", "=LIFE.PRESENT_VALUE(annuitants, old_curve, annuity_book)", AMOUNT],
      ],
    },
    {
      heading: "Its sensitivities",
      formula: `=LIFE.SENSITIVITIES(${BASIS}, annuity_book)`,
      rows: 9,
      numberFormats: ["General", FACTOR, AMOUNT],
    },
    {
      heading: "Its cash flows",
      formula: `=LIFE.CASHFLOWS(${BASIS}, annuity_book)`,
      rows: 56,
      numberFormats: ["0", AMOUNT, AMOUNT],
      chart: {
        kind: "line",
        title: "Cash flows of the block",
        categoryTitle: "Year",
        categories: 0,
        series: { Expected: 1, Discounted: 2 },
      },
    },
  ],
);
