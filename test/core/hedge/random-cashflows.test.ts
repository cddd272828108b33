import { randomCashflows } from "../../../src/core/hedge/random-cashflows";
import { seededRandom } from "../../../src/core/numerics/random";
import { finish } from "../../../src/core/numerics/work";
import { arbitraryRows, holds } from "../../support/arbitrary-valuations";
import { bruteForceValue } from "../valuation/brute-force";

test("over ten million lives, the cash flows drawn are worth what the brute-force model says", () => {
  holds(
    arbitraryRows,
    ({ rows, basis }) => {
      const [count, horizon] = [1e7, 12];
      const simulation = { years: horizon + 1, horizon, runs: 1, random: seededRandom(1) };
      const { discounted } = finish(
        randomCashflows(
          rows.map((row) => ({ ...row, count })),
          basis,
          simulation,
        ),
      );
      const values = rows.map((row) => bruteForceValue({ ...row, count: 1 }, basis, { horizon }));
      const miss = discounted.reduce((sum, flow) => sum + flow) / count - values.reduce((sum, value) => sum + value);
      // Continuous money is followed by the month, and the rest is the error of sampling.
      expect(Math.abs(miss)).toBeLessThan(0.01 * Math.max(1, ...values.map(Math.abs)));
    },
    60,
  );
});
