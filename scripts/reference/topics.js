/** The topics of the reference, in order, each with its files in src/excel/functions. Any other file comes under "More". */
const TOPICS = {
  Values: [
    "single-life",
    "two-lives",
    "survival",
    "block-values",
    "value-summary",
    "policy-values",
    "policy-totals",
    "variance",
  ],
  "From an extract to a block": ["extracts"],
  Sensitivities: ["entropy-and-duration", "sensitivities"],
  "Explaining change": ["decompositions", "change-over-time", "two-dates"],
  "The natural hedge": ["hedge-ratio", "hedge-analyses", "hedge-management", "hedge-optimal", "pooled-force"],
  "Building tables": ["tidy-tables", "mortality-tables", "named-tables", "indexed", "history-tables"],
  "Projection and risk": ["mortality-models", "projections", "risk", "capital"],
  "Which assumption matters": ["local-importance", "global-importance"],
};

module.exports = { TOPICS };
