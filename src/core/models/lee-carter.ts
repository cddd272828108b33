// Lee and Carter (1992): ln μ(x, t) = a(x) + b(x)·k(t).
import type { Fitted, StochasticMortality, PeriodIndex } from "./mortality-model";

interface LeeCarterParameters extends Fitted {
  readonly ages: readonly number[];
  readonly a: readonly number[];
  readonly b: readonly number[];
  readonly indices: readonly [k: PeriodIndex];
}

export type LeeCarter = LeeCarterParameters & StochasticMortality<"lee-carter">;

export function leeCarterModel(parameters: LeeCarterParameters): LeeCarter {
  const { ages, a, b } = parameters;
  const [{ sigma }] = parameters.indices;
  return {
    ...parameters,
    kind: "lee-carter",
    name: "Lee-Carter",
    firstAge: ages[0],
    lastAge: ages[ages.length - 1],
    mixShocks: (independent) => independent,
    atAge(age) {
      const step = ages.indexOf(age);
      if (step < 0) return undefined;
      const [level, slope] = [a[step], b[step]];
      return (levels, spread) => Math.exp(level + slope * levels[0] + spread * Math.abs(slope) * sigma);
    },
  };
}
