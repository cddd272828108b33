import { formatNumber, formatPercent } from "../../format";

/** One side's share of a change, in money, and whether its forces fell (1), rose (−1) or did some of each (0). */
export interface ChangeShare {
  readonly amount: number;
  readonly fall: number;
}

/** A change of value, as told in one sentence. */
export interface Story {
  readonly before: number;
  readonly after: number;
  /** Whether it is told in shares of the old value. Money tells it where that is 0, or below, where shares flip sign. */
  readonly isRelative: boolean;
  readonly longevity: ChangeShare;
  readonly financial: ChangeShare;
  /** Only a block that is linked to an index has this side. */
  readonly inflation?: ChangeShare;
}

// A part below this share of the value is the rounding of a basis that did not move.
const NEGLIGIBLE = 1e-11;
// A part below this share of a side's parts does not stop the side being called lower or higher.
const MINOR = 0.05;

/** A side from its parts, each with the pace at which its forces fell. */
export function sideOf(amounts: readonly number[], paces: readonly number[]): ChangeShare {
  const gross = amounts.reduce((sum, amount) => sum + Math.abs(amount), 0);
  const falls = new Set(paces.filter((_, part) => Math.abs(amounts[part]) > MINOR * gross).map(Math.sign));
  const [fall] = falls;
  return { amount: amounts.reduce((sum, amount) => sum + amount, 0), fall: falls.size === 1 ? fall || 0 : 0 };
}

/** "Up 1.5%". A negative value that rises towards 0 is up too. */
export function headlineOf(story: Story): string {
  const change = story.after - story.before;
  if (isNegligible(change, story)) return "No change";
  const size = Math.abs(change / story.before);
  return `${change > 0 ? "Up" : "Down"} ${story.isRelative ? formatPercent(size, placesFor(story)) : formatNumber(Math.abs(change))}`;
}

/** "Up 1.5%: lower rates added 6.4 points, higher mortality took off 4.9." */
export function sentenceAbout(story: Story): string {
  const sides = [
    { ...story.longevity, noun: "mortality" },
    { ...story.financial, noun: "rates" },
    ...(story.inflation ? [{ ...story.inflation, noun: "inflation" }] : []),
  ]
    .filter(({ amount }) => !isNegligible(amount, story))
    .sort((one, other) => Math.abs(other.amount) - Math.abs(one.amount));
  if (sides.length === 0) {
    return `Neither mortality nor rates${story.inflation ? " nor inflation" : ""} moved the value.`;
  }
  const clauses = sides.map(({ amount, fall, noun }, index) => {
    const points = formatPercent(Math.abs(amount / story.before), placesFor(story)).replace(
      "%",
      index === 0 ? " points" : "",
    );
    const cause = `${fall === 0 ? "changes in" : fall > 0 ? "lower" : "higher"} ${noun}`;
    return `${cause} ${amount > 0 ? "added" : "took off"} ${story.isRelative ? points : formatNumber(Math.abs(amount))}`;
  });
  return `${headlineOf(story)}: ${clauses.join(", ")}.`;
}

function isNegligible(amount: number, { before, after }: Story): boolean {
  return Math.abs(amount) <= NEGLIGIBLE * Math.max(Math.abs(before), Math.abs(after));
}

/** One decimal place, or as many more as it takes for no figure to read as 0. */
function placesFor(story: Story): number {
  const amounts = [
    story.after - story.before,
    story.longevity.amount,
    story.financial.amount,
    story.inflation?.amount ?? 0,
  ];
  const smallest = Math.min(...amounts.filter((amount) => !isNegligible(amount, story)).map(Math.abs));
  return Math.max(1, Math.min(4, Math.ceil(-Math.log10(Math.abs((100 * smallest) / story.before)))));
}
