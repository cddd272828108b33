// A band's amount is ∫ Σ ∂value/∂μ × (μ₁ − μ₀) dθ over its forces, and likewise for δ
// (docs/method.md, "A finite change").
import { stepAt } from "../numerics/steps";
import type { Work } from "../numerics/work";
import type { Bands } from "./bands";
import { type End, integrateLine, type LineIntegral, type Quadrature } from "./line-integral";
import { addToParts, emptyParts, type Part } from "./parts";

/** A change between two bases, by band of age and of term. */
interface Attribution {
  readonly longevity: Part[];
  readonly financial: Part[];
  /** What the indices add; 0 unless the bases are the ends of a blend. */
  readonly inflation: number;
  readonly integral: LineIntegral;
}

/**
 * The decomposition of two bases that already share their steps, years and closing ages, with a step at the start of
 * each band. `decompose` takes any two bases.
 */
export function* attribute(quadrature: Quadrature, from: End, to: End, ages: Bands, terms: Bands): Work<Attribution> {
  const integral = yield* integrateLine(quadrature, from, to);
  const { mean, moment } = integral;
  const { tables, curve } = from.basis;
  const longevity = emptyParts(ages);
  tables.forEach((table, index) => {
    const forces = { starts: table.ages, from: table.forces, to: to.basis.tables[index].forces };
    addToParts(longevity, ages, forces, mean[index], moment[index]);
  });
  const financial = emptyParts(terms);
  const forces = { starts: curve.terms, from: curve.forces, to: to.basis.curve.forces };
  addToParts(financial, terms, forces, mean[tables.length], moment[tables.length]);
  const [inflation = [0], ...selections] = mean.slice(tables.length + 1);
  selections.forEach((amounts, index) => {
    const starts = tables[index].ages;
    amounts.forEach((amount, cell) => {
      if (amount !== 0) longevity[stepAt(ages.starts, starts[cell % starts.length])].amount += amount;
    });
  });
  return { longevity, financial, inflation: inflation[0], integral };
}
