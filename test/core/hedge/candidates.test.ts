import { diversified } from "../../../src/core/capital/capital";
import { shareOfLeastVariance, varianceRemoved } from "../../../src/core/hedge/effectiveness";
import { capitalAt, sizeOfLeastCapital } from "../../../src/core/hedge/least-capital";

describe("least capital", () => {
  const curveOf = (mortality, lapse) =>
    [0, 1, 2].map((size) => ({
      size,
      ...diversified({ longevity: 100, mortality: mortality * size, lapse: lapse * size, expense: 0, catastrophe: 0 }),
    }));

  test("with mortality risk alone, it is where that is a quarter of longevity risk", () => {
    const curve = curveOf(70, 0);
    expect(sizeOfLeastCapital(curve)).toBeCloseTo(25 / 70, 6);
    expect(capitalAt(curve, 25 / 70).total).toBeCloseTo(100 * Math.sqrt(15 / 16), 9);
  });

  test("it is at an end where lapse risk outweighs the credit, or the cover is slight", () => {
    expect(sizeOfLeastCapital(curveOf(70, 71))).toBe(0);
    expect(sizeOfLeastCapital(curveOf(10, 0))).toBe(2);
  });
});

test("the best share removes the square of the correlation, and is never short", () => {
  // The cover's gain is minus the annuities', with as much again that is unrelated.
  const gains = [1, -1].flatMap((annuities) => [1, -1].map((own) => ({ annuities, assurances: own - annuities })));
  expect(shareOfLeastVariance(gains)).toBeCloseTo(0.5, 12);
  expect([0.5, 1, 2].map((share) => varianceRemoved(gains, share))).toEqual(
    [0.5, 0, -4].map((each) => expect.closeTo(each, 12)),
  );
  expect(shareOfLeastVariance(gains.map(({ annuities }) => ({ annuities, assurances: annuities })))).toBe(0);
});
