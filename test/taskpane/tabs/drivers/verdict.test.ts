import { densitiesOf } from "../../../../taskpane/tabs/drivers/density";
import { withRecords } from "../../../../taskpane/engine/typed-calls";
import { verdictOf } from "../../../../taskpane/tabs/drivers/verdict";

/** A result of SOBOL from each row's share. */
const sobol = (shares, error = 0) => withRecords(cellsOf(shares, error)).records;
const cellsOf = (shares, error) => [
  ["factor", "first", "total", "first_error"],
  ...Object.entries(shares).map(([factor, share]) => [factor, share, factor.includes("×") ? "" : share, error]),
];

test("a risk counts all its factors and their pairs, even where another factor is the largest", () => {
  const shares = { mortality: 0.3, slope: 0.2, interest: 0.35, "mortality × slope": 0.08, "slope × interest": 0.07 };
  expect(verdictOf(sobol(shares))).toEqual({
    headline: "Mortality",
    sentence:
      "Mortality risk (mortality, slope) dominates: it explains 58% of the variance of the value, against 35% for " +
      "interest; 7% comes from risks acting together.",
  });
});

test("a small lead, or one within the errors, is no dominance", () => {
  expect(verdictOf(sobol({ lapse: 0.48, interest: 0.52 })).sentence).toBe(
    "No one risk dominates: interest explains 52% of the variance of the value, and lapse 48%.",
  );
  expect(verdictOf(sobol({ lapse: 0.3, interest: 0.7 }, 0.2)).headline).toBe("No clear leader");
});

test("risks that do nothing are not compared", () => {
  expect(verdictOf(sobol({ mortality: 0, interest: 1 })).sentence).toMatch(/^Interest risk is the only one/);
  expect(verdictOf(sobol({ mortality: 0, interest: 0 })).headline).toBe("None");
  expect(verdictOf(sobol({ mortality: 0.001, interest: 1.002 })).sentence).toMatch(/over 99%.*under 1%/);
});

test("the density of evenly spread values is flat in the middle, and there is none for a constant", () => {
  const even = Array.from({ length: 1000 }, (_, index) => 10 + index / 250);
  const { x, densities } = densitiesOf([even, even, even]);
  expect(densities[1][x.findIndex((value) => value > 12)]).toBeCloseTo(1 / 4, 4);
  expect(densitiesOf([0, 1, 2].map(() => [5, 5, 5]))).toBeUndefined();
});
