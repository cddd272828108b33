import { mergeLives } from "../../../src/core/change/deaths";
import { decompose } from "../../../src/core/change/decompose";
import { dynamicsOf } from "../../../src/core/change/dynamics";
import { finish } from "../../../src/core/numerics/work";
import { arbitraryValuation, expectNear, holds } from "../../support/arbitrary-valuations";

const paces = {
  improvement: { starts: [0, 95], values: [0.03, -0.01] },
  interestChange: { starts: [0], values: [0.004] },
};
const dynamics = (policy, basis, at, rates = paces) =>
  finish(dynamicsOf([policy], mergeLives([policy], basis.tables), basis, rates, at));

const basisAfter = ({ tables, curve }, years) => ({
  tables: tables.map((table) => {
    const pace = (cell) => (table.ages[cell % table.ages.length] < 95 ? 0.03 : -0.01);
    return { ...table, forces: table.forces.map((force, cell) => force * Math.exp(-pace(cell) * years)) };
  }),
  curve: { ...curve, forces: curve.forces.map((force) => force + 0.004 * years) },
});
const withStepAt95 = arbitraryValuation.filter(({ basis }) =>
  basis.tables.every(({ ages, forces }) => ages.includes(95) || forces.includes(Infinity)),
);

describe("the instantaneous equation", () => {
  it("agrees with the decomposition of a tiny change, the general part included", () => {
    holds(withStepAt95, ({ policy, basis }) => {
      const years = 1e-4;
      const rates = dynamics(policy, basis, 0);
      const change = finish(
        decompose([policy], basisAfter(basis, -years / 2), basisAfter(basis, years / 2), {
          lives: mergeLives([policy], basis.tables),
        }),
      );
      expectNear(change.longevity[0].amount / years, rates.longevity, 1e-7);
      expectNear(change.financial[0].amount / years, rates.financial, 1e-7);
      expectNear(change.longevity[0].proportional, rates.entropyP, 1e-7);
      expectNear(change.general / years, (rates.deathsPace ?? 0) * rates.entropyP, 1e-7);
    });
  });

  it("gives the drift over the policy's term that forward differences do", () => {
    holds(arbitraryValuation, ({ policy, basis }) => {
      for (const at of [0, 1, 1.375]) {
        const { value, thiele } = dynamics(policy, basis, at);
        const rate = (time) => {
          const { longevity, financial } = dynamics(policy, basis, time);
          return longevity + financial;
        };
        const closes = [policy.age, policy.spouseAge].some((age, index) => {
          const { ages, forces } = basis.tables[index];
          return forces.includes(Infinity) && Math.abs(age + at - ages[ages.length - 1]) < 1e-9;
        });
        if (closes || value === 0) continue;
        const step = 1e-4;
        expectNear(thiele, (4 * rate(at + step) - rate(at + 2 * step) - 3 * rate(at)) / (2 * step), 1e-6);
      }
    });
  });

  it("has no covariance where every age improves alike", () => {
    holds(
      arbitraryValuation,
      ({ policy, basis }) => {
        const rates = dynamics(policy, basis, 0, { ...paces, improvement: { starts: [0], values: [0.02] } });
        expectNear(rates.longevity, 0.02 * rates.entropyP);
        expectNear(rates.deathsPace ?? 0.02, 0.02);
      },
      50,
    );
  });
});
