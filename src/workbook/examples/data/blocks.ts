import type { ExampleTable } from "./table";

export const annuityBook: ExampleTable = {
  title: "Annuities in payment",
  note: "Synthetic policies.",
  grid: [
    ["age", "amount", "count", "timing", "frequency", "escalation"],
    [65, 12000, 40, "advance", 12, 0.02],
    [68, 9000, 55, "advance", 12, 0],
    [71, 15000, 30, "arrears", 1, 0.03],
    [75, 7500, 45, "advance", 4, 0],
    [80, 6000, 25, "advance", 12, 0],
    [86, 4800, 10, "arrears", 1, 0],
  ],
};

export const assuranceBook: ExampleTable = {
  title: "Assurances in force",
  note: "Synthetic policies.",
  grid: [
    ["age", "product", "sum assured", "count", "timing", "term"],
    [30, "assurance", 250000, 120, "arrears", 30],
    [35, "assurance", 300000, 150, "arrears", 25],
    [42, "assurance", 200000, 110, "arrears", 20],
    [48, "assurance", 150000, 80, "arrears", 15],
    [55, "assurance", 100000, 60, "arrears", "life"],
    [62, "assurance", 50000, 40, "arrears", "life"],
  ],
};

export const blockFactors: ExampleTable = {
  title: "Factors of a block's value",
  note: "Synthetic ranges.",
  grid: [
    ["factor", "low", "base", "high"],
    ["mortality", 0.85, 1, 1.15],
    ["slope", -0.01, 0, 0.01],
    ["improvement", 0, 0.01, 0.025],
    ["interest", -0.01, 0, 0.01],
    ["escalation", 0, 0, 0.01],
  ],
};
