import { convolveDecays } from "../../../src/core/numerics/convolution";

describe("the convolution of decays", () => {
  it.each([0.5, 3, 40])("is a sum of exponentials where the rates differ, over %p years", (length) => {
    const rates = [0.9, -0.2, 2.5, 0];
    const term = (rate) =>
      rates.reduce((value, other) => (other === rate ? value : value / (other - rate)), Math.exp(-rate * length));
    const expected = rates.reduce((sum, rate) => sum + term(rate), 0);
    expect(convolveDecays(rates, length) / expected).toBeCloseTo(1, 12);
  });

  it.each([0, 1e-15])("is Erlang's density where the rates are %p apart", (gap) => {
    const expected = (7 ** 3 / 6) * Math.exp(-0.3 * 7);
    expect(convolveDecays([0.3, 0.3 + gap, 0.3, 0.3 - gap], 7) / expected).toBeCloseTo(1, 13);
  });
});
