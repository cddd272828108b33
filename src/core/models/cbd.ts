// Cairns, Blake and Dowd (2006): logit q(x, t) = k1(t) + k2(t)·(x − centre). The line runs on past the last age fitted.
import { type Fitted, forceFromLogit, type StochasticMortality, type PeriodIndex, yearlyAges } from "./mortality-model";
import { correlated } from "./paths";

interface CbdParameters extends Fitted {
  readonly firstAge: number;
  readonly lastAge?: number;
  readonly centre: number;
  readonly indices: readonly [k1: PeriodIndex, k2: PeriodIndex];
  /** Between the steps of the two indices. */
  readonly correlation: number;
}

export type Cbd = CbdParameters & StochasticMortality<"cbd">;

export function cbdModel(parameters: CbdParameters): Cbd {
  const { firstAge, centre, indices, correlation } = parameters;
  return {
    ...parameters,
    kind: "cbd",
    name: "CBD",
    ages: yearlyAges(firstAge, 1),
    mixShocks: ([first, second]) => [first, first.map((shock, year) => correlated(shock, second[year], correlation))],
    atAge(age) {
      const distance = age - centre;
      const tilt = indices[1].sigma * distance;
      const deviation = Math.hypot(indices[0].sigma + correlation * tilt, Math.sqrt(1 - correlation ** 2) * tilt);
      return (levels, spread) => forceFromLogit(levels[0] + levels[1] * distance + spread * deviation);
    },
  };
}
