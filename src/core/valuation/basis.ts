import type { Curve } from "../basis/curve";
import type { Mortality } from "../basis/mortality";

/** The assumptions that policies are valued on. Each policy picks its mortality table by index. */
export interface Basis {
  readonly tables: readonly Mortality[];
  readonly curve: Curve;
}

/** Which cash flows a valuation counts. Both times are years from now. */
export interface Scope {
  /** The valuation date, for policies still in force then; 0 if left out. */
  readonly at?: number;
  /** Only payments for, and deaths in, the years up to this one count; all if left out. */
  readonly horizon?: number;
}
