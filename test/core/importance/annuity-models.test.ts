import fc from "fast-check";
import { shiftCurve } from "../../../src/core/basis/curve";
import { flatImprovement, improve } from "../../../src/core/basis/improve";
import { BLOCK_FACTORS, blockModel } from "../../../src/core/importance/annuity-models";
import { finish } from "../../../src/core/numerics/work";
import { valuePolicy } from "../../../src/core/valuation/value";
import { arbitraryValuation, expectNear, holds } from "../../support/arbitrary-valuations";

const NEUTRAL = { mortality: 1, slope: 0, improvement: 0, interest: 0, escalation: 0, lapse: 0 };

const arbitraryLevels = fc.record({
  mortality: fc.constantFrom(1, 0.8, 1.3),
  slope: fc.constantFrom(0, -0.005, 0.02),
  improvement: fc.constantFrom(0, -0.1, 0.002),
  interest: fc.constantFrom(0, -0.01, 0.02),
  escalation: fc.constantFrom(0, 0.01),
  lapse: fc.constantFrom(0, 0.05),
});

/** The same value from whole new tables. */
function rebuilt({ tables, curve }, policy, levels) {
  const moved = tables.map((table) => {
    const tilt = (cell) => Math.exp(levels.slope * (table.ages[cell % table.ages.length] - 75));
    const forces = table.forces.map((force, cell) => force * levels.mortality * tilt(cell));
    return improve({ ...table, forces }, flatImprovement(levels.improvement), 0, 1);
  });
  const changed = { ...policy, escalation: policy.escalation + levels.escalation, lapse: policy.lapse + levels.lapse };
  return valuePolicy(changed, { tables: moved, curve: shiftCurve(curve, levels.interest) });
}

test("run after run, moving only the forces that a block meets gives the value on whole new tables", () => {
  const runs = fc.array(arbitraryLevels, { minLength: 2, maxLength: 4 });
  holds(
    fc.tuple(arbitraryValuation, fc.shuffledSubarray([...BLOCK_FACTORS]), runs),
    ([{ basis, policy }, names, all]) => {
      const model = blockModel(
        names.map((name) => ({ name })),
        basis,
        [policy],
      );
      for (const levels of all) {
        const used = Object.fromEntries(names.map((name) => [name, levels[name]]));
        expectNear(
          finish(model(Float64Array.from(Object.values(used)))),
          rebuilt(basis, policy, { ...NEUTRAL, ...used }),
        );
      }
    },
  );
});
