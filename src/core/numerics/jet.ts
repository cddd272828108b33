// Forward automatic differentiation to second order: the product rule and the chain rule on truncated Taylor series.

/** A number with its first and second derivatives in two variables, a and b. */
export interface Jet {
  readonly value: number;
  readonly a: number;
  readonly b: number;
  readonly aa: number;
  readonly ab: number;
  readonly bb: number;
}

/** A number that rises by `a` for each unit of a. */
export function linear(value: number, a = 0): Jet {
  return { value, a, b: 0, aa: 0, ab: 0, bb: 0 };
}

/** f(x), where x rises by `a` and `b` for each unit of a and b, from f, −f′ and f″. */
export function composed(value: number, fall: number, curvature: number, a: number, b: number): Jet {
  return { value, a: -a * fall, b: -b * fall, aa: a * a * curvature, ab: a * b * curvature, bb: b * b * curvature };
}

/** x × y + z. */
export function multiplyAdd(x: Jet, y: Jet, z: Jet = ZERO): Jet {
  return {
    value: x.value * y.value + z.value,
    a: x.a * y.value + x.value * y.a + z.a,
    b: x.b * y.value + x.value * y.b + z.b,
    aa: x.aa * y.value + 2 * x.a * y.a + x.value * y.aa + z.aa,
    ab: x.ab * y.value + x.a * y.b + x.b * y.a + x.value * y.ab + z.ab,
    bb: x.bb * y.value + 2 * x.b * y.b + x.value * y.bb + z.bb,
  };
}

/** 1 / x. */
export function reciprocal(x: Jet): Jet {
  const value = 1 / x.value;
  const slope = -value * value;
  const curvature = -2 * value * slope;
  return {
    value,
    a: slope * x.a,
    b: slope * x.b,
    aa: slope * x.aa + curvature * x.a * x.a,
    ab: slope * x.ab + curvature * x.a * x.b,
    bb: slope * x.bb + curvature * x.b * x.b,
  };
}

export const ZERO = linear(0);
export const ONE = linear(1);
