import type { Curve } from "../../core/basis/curve";
import { segmentCurve } from "../../core/basis/segments";
import { refuse, show } from "../../core/refusal";
import type { Grid } from "../cells/grid";
import { findFrame } from "../layout/frame";
import type { Origin } from "../layout/series";
import { headingIn } from "../layout/side-columns";
import { readInterestHeading } from "./heading";
import { interpretInterest } from "./interpret";

const HEADING = /^segments?( (spot )?rates?)?( ?\(?%\)?)?$/i;

// Far above the sliver of time over which the discount factor jumps.
const SHORTEST_SEGMENT = 1e-3;

/** Spot rates that each apply from their term on. */
interface Segments {
  readonly terms: readonly number[];
  readonly rates: readonly number[];
  readonly curve: Curve;
  readonly origin?: Origin;
}

export function isSegmentHeading(heading: string): boolean {
  return HEADING.test(heading);
}

function isSegmentCell(cell: unknown): boolean {
  return typeof cell !== "number" && HEADING.test(headingIn(cell));
}

/** The rates under a heading "segment"; undefined if there is none, or it only labels rates of another kind. */
export function readSegments(grid: Grid, argument: string, per?: number): Segments | undefined {
  if (!grid.some((cells) => cells.some(isSegmentCell))) return undefined;
  const headings = findFrame(grid).columns.map(({ heading }) => heading);
  if (!headings.some(isSegmentHeading)) return undefined;
  if (headings.some((heading) => !HEADING.test(heading) && readInterestHeading(heading))) return undefined;
  // Like forward rates, they are read as holding from a term of 0.
  const rename = (cell: unknown): unknown =>
    isSegmentCell(cell) ? headingIn(cell).replace(/^[^(%]*/, "forward ") : cell;
  const { terms, rates, origin } = interpretInterest(
    grid.map((cells) => cells.map(rename)),
    { per },
    { argument },
  );
  if (terms[0] !== 0) {
    refuse(
      argument,
      `segment rates each apply from their term on, but the first is ${show(terms[0])}; put terms such as 0, 5 and 20 beside them.`,
    );
  }
  const short = terms.findIndex((term, at) => at > 0 && term - terms[at - 1] < SHORTEST_SEGMENT);
  if (short > 0) refuse(argument, `the segment that ends at term ${show(terms[short])} is too short; leave it out.`);
  return { terms, rates, curve: segmentCurve(terms, rates, argument), origin };
}

export function segmentCells({ terms, rates }: Segments): Grid {
  return [["term", "segment"], ...terms.map((term, at) => [term, rates[at]])];
}
