import { sentenceAbout, sideOf } from "../../../../taskpane/tabs/explain/story";

const tell = (before, [longevity, mortalityFall], [financial, interestFall]) =>
  sentenceAbout({
    before,
    after: before + longevity + financial,
    isRelative: before !== 0,
    longevity: { amount: longevity, fall: mortalityFall },
    financial: { amount: financial, fall: interestFall },
  });

describe("the sentence about a change", () => {
  it.each([
    [100, [-4.9, -1], [6.4, 1], "Up 1.5%: lower rates added 6.4 points, higher mortality took off 4.9."],
    [100, [-3, 1], [0, 0], "Down 3.0%: lower mortality took off 3.0 points."],
    [-100, [2, -1], [1, 0], "Up 3.0%: higher mortality added 2.0 points, changes in rates added 1.0."],
    [100, [0.02, 1], [-1, -1], "Down 0.98%: higher rates took off 1.00 points, lower mortality added 0.02."],
    [100, [2, 1], [-2, -1], "No change: lower mortality added 2.0 points, higher rates took off 2.0."],
    [0, [-1200, 1], [200, 1], "Down 1,000: lower mortality took off 1,200, lower rates added 200."],
    [100, [1e-14, 1], [0, 0], "Neither mortality nor rates moved the value."],
  ])("from %p by %p and %p", (before, longevity, financial, sentence) => {
    expect(tell(before, longevity, financial)).toBe(sentence);
  });

  it("names inflation where the block is linked to an index", () => {
    const [longevity, financial] = [0, -8].map((amount) => ({ amount, fall: -1 }));
    const story = { before: 100, after: 95, isRelative: true, longevity, financial, inflation: sideOf([3], [NaN]) };
    expect(sentenceAbout(story)).toBe("Down 5.0%: higher rates took off 8.0 points, changes in inflation added 3.0.");
  });

  it("calls a side lower or higher only where its sizeable parts agree", () => {
    expect(sideOf([5, -0.1], [0.02, -0.01]).fall).toBe(1);
    expect(sideOf([5, -2], [0.02, -0.01])).toEqual({ amount: 3, fall: 0 });
  });
});
