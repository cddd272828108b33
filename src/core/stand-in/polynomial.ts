// Sparse polynomial interpolation in many dimensions, grown one term at a time (Chkifa, Cohen and Schwab, 2014), on
// Leja's nodes (weighted, for a normal law, as in Narayan and Jakeman, 2014). In Newton's form each term takes one run
// of the function, and its coefficient is what the earlier terms miss there.
import { indices } from "../numerics/steps";

/** Each axis is either standard normal, or even between −1 and 1. */
export type Law = "normal" | "even";

const HIGHEST_DEGREE = 20;
// A miss this small beside the figure is rounding. Dropping it leaves an idle axis exactly idle.
const ROUNDING = 2e-14;
// No term is thought smaller than this, so that one which happens to vanish does not hide those built on it.
const LEAST_SIZE = 1e-16;

/** The product, over its `axes` in ascending order, of (x − node) for one more node at each repeat of an axis. */
interface Term {
  readonly axes: readonly number[];
  /** The logarithm of its likely effect, from the terms just below it. */
  readonly promise: number;
}

export class Polynomial {
  private readonly nodes: readonly number[];
  private readonly reaches: readonly number[];
  /** The place of each term, and the logarithm of its effect. */
  private readonly known = new Map<string, { place: number; size: number }>();
  private readonly waiting: Term[] = [{ axes: [], promise: 0 }];
  /** Each term is its parent times (x[axis] − root). */
  private readonly parents: number[] = [];
  private readonly lastAxes: number[] = [];
  private readonly roots: number[] = [];
  private readonly coefficients: number[][];
  private readonly products: number[] = [];

  /** `scales` has the size of a typical change in each of the function's figures. */
  constructor(
    private readonly dimensions: number,
    law: Law,
    private readonly scales: readonly number[],
  ) {
    ({ nodes: this.nodes, reaches: this.reaches } = NODES[law] ??= lejaNodes(law));
    this.coefficients = scales.map(() => []);
  }

  get terms(): number {
    return this.parents.length;
  }

  /** Where the function is to be run next; undefined if no term is left to add. */
  nextPoint(): Float64Array | undefined {
    const { waiting } = this;
    if (waiting.length === 0) return undefined;
    let best = 0;
    for (let at = 1; at < waiting.length; at++) if (waiting[at].promise > waiting[best].promise) best = at;
    waiting.push(...waiting.splice(best, 1));
    const point = new Float64Array(this.dimensions);
    for (const [axis, degree] of degreesOf(waiting[waiting.length - 1].axes)) point[axis] = this.nodes[degree];
    return point;
  }

  /** Adds the term that makes it pass through `figures` at the point that `nextPoint` gave. */
  add(point: Float64Array, figures: readonly number[]): void {
    const { axes } = this.waiting.pop()!;
    const degrees = degreesOf(axes);
    const fitted = this.at(point);
    const place = this.terms;
    const last = axes[axes.length - 1];
    this.parents.push(place && this.known.get(String(axes.slice(0, -1)))!.place);
    this.lastAxes.push(place && last);
    this.roots.push(place && this.nodes[degrees.get(last)! - 1]);
    const own = place ? this.products[this.parents[place]] * (point[last] - this.roots[place]) : 1;
    let size = 0;
    figures.forEach((figure, index) => {
      const miss = figure - fitted[index];
      const coefficient = Math.abs(miss) <= ROUNDING * Math.abs(figure) ? 0 : miss / own;
      this.coefficients[index].push(coefficient);
      size = Math.max(size, Math.abs(coefficient) / this.scales[index] || 0);
    });
    for (const degree of degrees.values()) size *= this.reaches[degree];
    this.known.set(String(axes), { place, size: place ? Math.log(Math.max(LEAST_SIZE, size)) : Infinity });
    for (let axis = 0; axis < this.dimensions; axis++) {
      if ((degrees.get(axis) ?? 0) < HIGHEST_DEGREE) this.offer([...axes, axis].sort((one, other) => one - other));
    }
  }

  at(point: ArrayLike<number>): number[] {
    const { parents, lastAxes, roots, products, terms } = this;
    products[0] = 1;
    for (let term = 1; term < terms; term++) {
      products[term] = products[parents[term]] * (point[lastAxes[term]] - roots[term]);
    }
    return this.coefficients.map((coefficients) => {
      let sum = 0;
      for (let term = 0; term < terms; term++) sum += coefficients[term] * products[term];
      return sum;
    });
  }

  /** A term may be added once all those just below it have been. */
  private offer(axes: number[]): void {
    let [sum, count] = [0, 0];
    for (let at = 0; at < axes.length; at++) {
      if (axes[at] === axes[at - 1]) continue;
      const below = this.known.get(String(axes.filter((_, other) => other !== at)));
      if (!below) return;
      sum += below.size;
      count++;
    }
    this.waiting.push({ axes, promise: sum / count });
  }
}

function degreesOf(axes: readonly number[]): Map<number, number> {
  const degrees = new Map<number, number>();
  for (const axis of axes) degrees.set(axis, (degrees.get(axis) ?? 0) + 1);
  return degrees;
}

/** The nodes on one axis, and how large the product for each degree grows where the law has weight. */
interface Nodes {
  readonly nodes: readonly number[];
  readonly reaches: readonly number[];
}

const NODES: Partial<Record<Law, Nodes>> = {};

/** Each node lies where the weighted product of the distances to those before it is greatest. */
function lejaNodes(law: Law): Nodes {
  const grid = indices(2001).map((step) => (law === "even" ? 1 : 10) * (step / 1000 - 1));
  let products = grid.map((x) => (law === "even" ? 1 : Math.exp((-x * x) / 4)));
  const [nodes, reaches] = [[0], [1]];
  while (nodes.length <= HIGHEST_DEGREE) {
    products = products.map((product, step) => product * Math.abs(grid[step] - nodes[nodes.length - 1]));
    reaches.push(Math.max(...products));
    nodes.push(grid[products.indexOf(reaches[reaches.length - 1])]);
  }
  return { nodes, reaches };
}
