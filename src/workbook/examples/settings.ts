/** The paper's hedge as the Hedge tab holds it. The cover held is made up, to show a shortfall. */
export const PAPER_HEDGE = {
  annuityMortality: "annuitants",
  annuities: "65",
  annuityAmount: 60_000,
  assuranceMortality: "assured",
  assurances: "25",
  coverHeld: 1_000_000,
  interest: "6%",
};

/** The pane's settings in the example workbook, so that it opens on an answer. */
export const EXAMPLE_SETTINGS = { hedge: { version: 1, value: { current: PAPER_HEDGE } } };
