// The step functions μ and δ in flat arrays, for the sums in course.ts and pension.ts.
import type { Basis, Scope } from "../basis";
import { YearlyGrid } from "../yearly/grid";
import { FlatTable, InterestTrack } from "./track";

/** A basis and a scope, laid out for the tuned path. It lasts for one pass over a block, so it is never stale. */
export class FlatBasis {
  readonly at: number;
  readonly horizon: number;
  readonly interest: InterestTrack;
  /** Set where the curve and the date keep to whole years. */
  readonly grid: YearlyGrid | undefined;
  private readonly tables: FlatTable[] = [];

  constructor(
    readonly basis: Basis,
    { at = 0, horizon = Infinity }: Scope,
    policyCount: number,
  ) {
    this.at = at;
    this.horizon = horizon;
    this.interest = new InterestTrack(basis.curve, at);
    this.grid = YearlyGrid.of(basis.tables, basis.curve, at, policyCount);
  }

  table(index: number): FlatTable {
    return (this.tables[index] ??= new FlatTable(this.basis.tables[index]));
  }
}
