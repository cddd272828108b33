// Gauss-Legendre quadrature. On −1 to 1 the nodes are the roots x of Legendre's Pₙ, with weights 2 / ((1 −
// x²)·Pₙ′(x)²).

/** Nodes and weights for integrating over 0 to 1. */
interface QuadratureRule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

const rules = new Map<number, QuadratureRule>();

/** The Gauss-Legendre rule on 0 to 1, exact for polynomials of degree below twice `count`. */
export function gaussLegendre(count: number): QuadratureRule {
  const known = rules.get(count);
  if (known) return known;
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let index = 0; index < count; index++) {
    let root = Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    // Newton's method doubles the correct digits of this first guess each time.
    for (let round = 0; round < 6; round++) {
      const { value, slope } = legendre(count, root);
      root -= value / slope;
    }
    nodes.push((1 - root) / 2);
    weights.push(1 / ((1 - root * root) * legendre(count, root).slope ** 2));
  }
  const rule = { nodes, weights };
  rules.set(count, rule);
  return rule;
}

function legendre(degree: number, point: number): { value: number; slope: number } {
  let previous = 0;
  let value = 1;
  for (let order = 1; order <= degree; order++) {
    [previous, value] = [value, ((2 * order - 1) * point * value - (order - 1) * previous) / order];
  }
  return { value, slope: (degree * (point * value - previous)) / (point * point - 1) };
}
