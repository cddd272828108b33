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
