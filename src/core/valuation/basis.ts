import type { Curve } from "../basis/curve";
import type { Mortality } from "../basis/mortality";

/** The assumptions that policies are valued on. Each policy picks its mortality table by index. */
export interface Basis {
  readonly tables: readonly Mortality[];
  readonly curve: Curve;
  /** Set on the way from one basis to another whose indices or select factors differ. It then gives those. */
  readonly blend?: Blend;
}

/** Each ln(1 + rise) and each select factor, a `share` of the way from what one basis gives to what another does. */
export interface Blend {
  readonly from: Basis;
  readonly to: Basis;
  readonly share: number;
}

/** Which cash flows a valuation counts. Both times are years from now. */
export interface Scope {
  /** The valuation date, for policies still in force then; 0 if left out. */
  readonly at?: number;
  /** Only payments for, and deaths in, the years up to this one count; all if left out. */
  readonly horizon?: number;
}
