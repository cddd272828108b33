import type { Records } from "../../../hooks";

/** A chart of columns of DECOMPOSE_HISTORY, drawn alike in the pane and in the report. */
export interface HistoryChart {
  readonly title: string;
  /** Each series' name and column. */
  readonly columns: Readonly<Record<string, keyof Records["decomposeHistory"]>>;
  /** It shows changes, which are percentages and start in the second year. */
  readonly isChange?: boolean;
  /** Its figures are shares of the value: for a change, of the value the year before. */
  readonly isShare?: boolean;
  readonly isStacked?: boolean;
}

export const VALUE: HistoryChart = { title: "Value", columns: { Value: "value" } };

export const PARTS: HistoryChart = {
  title: "Change each year, by part",
  columns: { Longevity: "longevity", Financial: "financial" },
  isChange: true,
  isShare: true,
  isStacked: true,
};

export const PACES: HistoryChart = {
  title: "Paces of change",
  columns: { "Mortality improvement": "rho", "Rise in the force of interest": "delta_change" },
  isChange: true,
};

export const SENSITIVITIES: HistoryChart = {
  title: "Entropy against duration, both proportional",
  columns: { Entropy: "entropy_p", Duration: "duration_p" },
  isShare: true,
};

export const COVARIANCE: HistoryChart = {
  title: "The longevity part, split",
  columns: { "General improvement": "general", "Pattern by age (covariance)": "covariance" },
  isChange: true,
  isShare: true,
  isStacked: true,
};

/** The components of HISTORY_BANDS, with what their bands measure. */
export const BANDED = [
  { component: "Longevity", noun: "age", sensitivity: "Entropy" },
  { component: "Financial", noun: "term", sensitivity: "Proportional duration" },
] as const;
