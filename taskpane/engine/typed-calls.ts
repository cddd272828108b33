import type { LifeCapital } from "../../src/core/capital/capital";
import type { SimulatedSeriesYear } from "../../src/core/hedge/simulate";
import type { FutureChange } from "../../src/core/risk/future-change";
import type { Losses } from "../../src/core/risk/risk";
import type * as declared from "../../src/excel/functions/index";
import type { CallArgument } from "./calculate";
import type { ResultCells } from "./results";

/** A figure that a function leaves blank where it has no meaning. */
type NumberOrBlank = number | "";

/** A figure for each side of a hedge, the assurances sized by the ratio. */
type Sides = { annuities: number; assurances: number; total: number };

/** A row of a fitted model. */
type Parameter = { parameter: string; index: NumberOrBlank; value: number | string };

/** A row of a decomposition. */
type DecompositionRecord = {
  component: string;
  group: string;
  amount: number;
  relative: NumberOrBlank;
  pace: NumberOrBlank;
  sensitivity: NumberOrBlank;
};

/** A sensitivity, as a share of the value and in money. */
type Sensitivity = { relative: NumberOrBlank; amount: number };

/** The rows of each function's table. List a function here to read its `records`. */
export interface Records {
  capital: { risk: keyof LifeCapital; capital: number };
  cashflows: { year: number; expected: number; discounted: number };
  cbd: Parameter;
  dataCheck: { severity: "error" | "warning" | "note"; row: NumberOrBlank; column: string; message: string };
  decompose: DecompositionRecord;
  decomposeCauses: DecompositionRecord;
  decomposeHistory: { year: number; value: number } & Record<
    | "relative"
    | "longevity"
    | "financial"
    | "general"
    | "covariance"
    | "rho"
    | "phi"
    | "delta_change"
    | "entropy_p"
    | "duration_p"
    | "duration_c",
    NumberOrBlank
  >;
  decomposeVariance: DecompositionRecord;
  experience: {
    group: string | number;
    exposure: number;
    actual: number;
    expected: number;
    ratio: NumberOrBlank;
    low: NumberOrBlank;
    high: NumberOrBlank;
    ratio_by_amount: NumberOrBlank;
    credibility: number;
  };
  factorSample: { value: number; [factor: string]: number };
  hedgeBacktest: { year: number } & Sides;
  hedgeCapital: { multiple: number } & LifeCapital;
  hedgeCashflows: { year: number } & Sides;
  hedgeDrift: {
    year: number;
    priced: number;
    stressed: number;
    hedged_error: NumberOrBlank;
    unhedged_error: NumberOrBlank;
    ratio: NumberOrBlank;
  };
  hedgeOptimal: { method: "Optimal" | "LHR"; block: string; ratio: number; variance_removed: number };
  hedgeProfit: { improvement: number } & Sides;
  hedgeRunoff: { year: number; ratio: NumberOrBlank; unhedged_share: NumberOrBlank };
  hedgeSimulate: SimulatedSeriesYear;
  hedgeSwaps: { maturity: number; par_rate: number } & Sides;
  historyBands: { year: number } & Omit<DecompositionRecord, "amount">;
  importance: { factor: string; pearson: number; ks: number; delta: number };
  interestModel: Parameter;
  keyDuration: { group: string } & Sensitivity;
  keyEntropy: { group: string } & Sensitivity;
  leeCarter: Parameter;
  movement: { component: string; group: string; amount: NumberOrBlank; relative: NumberOrBlank };
  policyTotals: { measure: "lives" | "amount" | "average_age" | "average_amount"; value: NumberOrBlank };
  projectDecomposition: FutureChange;
  risk: { component: Losses["component"]; group: string } & Record<
    "value_at_risk" | "shortfall" | "value_at_risk_error" | "shortfall_error",
    number
  >;
  riskScenarios: { Total: number };
  riskShock: { measure: "value" | "exact" | "first_order"; value: number };
  sensitivities: {
    measure: "value" | `${"entropy" | "duration"}_${"p" | "c"}` | `convexity_${"mortality" | "interest" | "cross"}`;
  } & Sensitivity;
  shock: { mortality_change: number; interest_change: number } & Record<
    "first_order" | "second_order" | "exact",
    NumberOrBlank
  >;
  sobol: { factor: string; first: number; total: NumberOrBlank; first_error: number; total_error: NumberOrBlank };
  tornado: { factor: string; low: number; high: number };
  valueSummary: {
    group: string | number;
    count: number;
    amount: number;
    value: number;
    benefits: number;
    expenses: number;
    premiums: number;
    entropy_p: NumberOrBlank;
    duration_c: NumberOrBlank;
  };
}

/** A result's cells, and the rows under its header, each keyed by that header. */
export type ResultTable<Row> = ResultCells & { readonly records: readonly Row[] };

type Declared = typeof declared;
type WithoutInvocation<Grids extends unknown[]> =
  Required<Grids> extends [...unknown[], CustomFunctions.CancelableInvocation]
    ? Grids extends [...infer Rest, unknown?]
      ? Rest
      : never
    : Grids;
type Arguments<Grids> = { [Index in keyof Grids]: CallArgument };

/** Each function under its name in camel case: VALUE_SUMMARY is `valueSummary`. */
export type TypedCalls = {
  readonly [Name in keyof Declared]: (
    ...parameters: Arguments<WithoutInvocation<Parameters<Declared[Name]>>>
  ) => Promise<Name extends keyof Records ? ResultTable<Records[Name]> : ResultCells>;
};

/** Gives a result its `records`, which are made when first read. */
export function withRecords<Row>(result: ResultCells): ResultTable<Row> {
  let records: unknown[] | undefined;
  const recordOf = (row: ResultCells[number]): object =>
    Object.fromEntries(row.map((cell, at) => [result[0][at], cell]));
  return Object.defineProperty(result, "records", {
    get: () => (records ??= result.slice(1).map(recordOf)),
  }) as ResultTable<Row>;
}
