// The normal equations of a tensor-product P-spline, (BᵀWB + penalty)·θ = BᵀWz, by the array arithmetic of Currie,
// Durbán and Eilers (2006).
import { Banded } from "../numerics/banded";
import type { Splines } from "../numerics/splines";

/** How hard roughness is penalised along age, and along years. */
export type Smoothing = readonly [age: number, year: number];

/**
 * A surface over ages and years that is a sum of products of B-splines. Cells and coefficients both run through the
 * ages first. Every sum is taken one direction at a time, which is far cheaper than cell by cell.
 */
export class SplineSurface {
  readonly size: number;

  constructor(
    private readonly byAge: Splines,
    private readonly byYear: Splines,
  ) {
    this.size = byAge.count * byYear.count;
  }

  /** The height in each cell. */
  heights(coefficients: Float64Array): Float64Array {
    const { byAge, byYear } = this;
    const ages = byAge.firsts.length;
    const heights = new Float64Array(ages * byYear.firsts.length);
    const slice = new Float64Array(byAge.count);
    byYear.firsts.forEach((first, year) => {
      slice.fill(0);
      for (let k = 0; k < byYear.order; k++) {
        const weight = byYear.weights[year * byYear.order + k];
        for (let at = 0; at < byAge.count; at++) slice[at] += weight * coefficients[(first + k) * byAge.count + at];
      }
      for (let age = 0; age < ages; age++) {
        let height = 0;
        for (let k = 0; k < byAge.order; k++)
          height += byAge.weights[age * byAge.order + k] * slice[byAge.firsts[age] + k];
        heights[year * ages + age] = height;
      }
    });
    return heights;
  }

  /** The normal equations of weighted least squares, BᵀWB and Bᵀ·`targets`, where the targets are already weighted. */
  normalEquations(weights: Float64Array, targets: Float64Array): { matrix: Banded; right: Float64Array } {
    const { byAge, byYear } = this;
    const [ages, { count, order }] = [byAge.firsts.length, byAge];
    const matrix = new Banded(this.size, (byYear.order - 1) * count + order - 1);
    const right = new Float64Array(this.size);
    // Within one year: the products of each spline with itself and with those before it, and with the targets.
    const [products, sums] = [new Float64Array(count * order), new Float64Array(count)];
    byYear.firsts.forEach((first, year) => {
      products.fill(0);
      sums.fill(0);
      for (let age = 0; age < ages; age++) {
        for (let k = 0; k < order; k++) {
          const at = byAge.firsts[age] + k;
          const spline = byAge.weights[age * order + k];
          const weighted = spline * weights[year * ages + age];
          sums[at] += spline * targets[year * ages + age];
          for (let lag = 0; lag <= k; lag++)
            products[at * order + lag] += weighted * byAge.weights[age * order + k - lag];
        }
      }
      for (let one = 0; one < byYear.order; one++) {
        const spline = byYear.weights[year * byYear.order + one];
        for (let at = 0; at < count; at++) right[(first + one) * count + at] += spline * sums[at];
        for (let other = 0; other <= one; other++) {
          const weight = spline * byYear.weights[year * byYear.order + other];
          this.addBlock(matrix, (first + one) * count, (first + other) * count, products, weight);
        }
      }
    });
    return { matrix, right };
  }

  /** The matrix with the penalty on second differences added. */
  penalised(matrix: Banded, [alongAge, alongYears]: Smoothing): Banded {
    const [ages, years] = [this.byAge.count, this.byYear.count];
    const sum = new Banded(matrix.size, matrix.reach);
    sum.entries.set(matrix.entries);
    for (let year = 0; year < years; year++) sum.addRoughness(year * ages, ages, 1, alongAge);
    for (let age = 0; age < ages; age++) sum.addRoughness(age, years, ages, alongYears);
    return sum;
  }

  /** That penalty for some coefficients. */
  roughness(coefficients: Float64Array, [alongAge, alongYears]: Smoothing): number {
    const ages = this.byAge.count;
    const bend = (at: number, stride: number): number =>
      (coefficients[at] - 2 * coefficients[at - stride] + coefficients[at - 2 * stride]) ** 2;
    let sum = 0;
    for (let at = 0; at < this.size; at++) {
      if (at % ages >= 2) sum += alongAge * bend(at, 1);
      if (at >= 2 * ages) sum += alongYears * bend(at, ages);
    }
    return sum;
  }

  private addBlock(matrix: Banded, top: number, left: number, products: Float64Array, weight: number): void {
    const { count, order } = this.byAge;
    for (let at = 0; at < count; at++) {
      for (let lag = 0; lag < order && lag <= at; lag++) {
        const value = weight * products[at * order + lag];
        matrix.add(top + at, left + at - lag, value);
        if (lag > 0 && top !== left) matrix.add(top + at - lag, left + at, value);
      }
    }
  }
}
