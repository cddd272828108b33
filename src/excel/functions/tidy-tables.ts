import { withSpread } from "../../core/basis/spread";
import { readNumber, readOptionalNumber } from "../../tables/cells/arguments";
import { inspectRange } from "../inspect/inspect";
import { interpretInterest } from "../../tables/interest/interpret";
import { curveFromQuotes } from "../../tables/interest/rates";
import { interpretMortality, mortalityCells } from "../../tables/mortality/mortality";
import {
  CALENDAR_YEAR,
  readColumnChoice,
  readCompounding,
  readInterestKind,
  readMortalityKind,
  readPer,
} from "../arguments/table-arguments";
import { refuse } from "../../core/refusal";
import { indexColumns, splitIndices } from "../../tables/interest/indices";
import { readSegments, segmentCells } from "../../tables/interest/segments";
import { withColumns } from "../../tables/layout/side-columns";

/**
 * A tidy mortality table from a range as you have it: states the kind of rate, picks a column or a year, and divides rates given per 1,000.
 * @customfunction MORTALITY
 * @param table Ages beside rates, a life table, several tables side by side, or a history.
 * @param kind What the rates are: "qx", "nqx", "px", "lx", "mx", "mu", or "mu point" for forces at exact ages. Left out, the heading says.
 * @param column The heading or name of the table to pick, such as "female", or the column's number in the range.
 * @param year The calendar year to pick from a history.
 * @param per What to divide the rates by: 1000 for a table per 1,000.
 * @example =LIFE.MORTALITY(pensioners, , "female")
 */
export function mortality(
  table: unknown[][],
  kind?: unknown[][],
  column?: unknown[][],
  year?: unknown[][],
  per?: unknown[][],
): unknown[][] {
  const options = {
    kind: readMortalityKind(kind),
    column: readColumnChoice(column),
    year: readOptionalNumber(year, "year", CALENDAR_YEAR),
    per: readPer(per),
  };
  const { tables, firstYear } = interpretMortality(table, options, { argument: "table" });
  const read = tables[0].kind;
  const written = read === "mx" ? "mx" : read.startsWith("mu") ? "mu" : undefined;
  return mortalityCells(
    tables.map((one) => one.mortality),
    { kind: written, firstYear },
  );
}

/**
 * A yield curve as forward forces of interest by term, from spot, forward or par rates or from discount factors.
 * @customfunction CURVE
 * @param table Terms in years beside rates, or rates alone for the terms 1, 2, 3 and so on.
 * @param kind What the rates are: "spot", "forward", "i", "delta", "discount" or "par". Left out, the heading says.
 * @param compounding Periods a year, or "continuous"; for par rates, the coupons a year. Left out, it is 1.
 * @param per What to divide the rates by: 100 for percent.
 * @param spread Added to each forward rate, taken as a yearly effective rate, or to each segment rate: 0.5% turns a flat 4% into 4.5%.
 * @example =LIFE.CURVE({1,3.8;2,3.9;5,4.1;10,4.4}, "par", 2, 100)
 */
export function curve(
  table: unknown[][],
  kind?: unknown[][],
  compounding?: unknown[][],
  per?: unknown[][],
  spread?: unknown[][],
): unknown[][] {
  const options = { kind: readInterestKind(kind), compounding: readCompounding(compounding), per: readPer(per) };
  const margin = readNumber(spread, "spread", { least: -0.2, most: 0.2, hint: "a decimal, such as 0.5%" }, 0);
  const { rest, indices } = splitIndices(table, "table");
  // Segment rates make the discount factor jump, which no forward forces can show.
  const segments = options.kind ? undefined : readSegments(rest, "table", options.per);
  if (segments && (options.compounding ?? 1) !== 1)
    refuse("compounding", "segment rates are yearly effective; leave it out.");
  if (segments) {
    const rates = segments.rates.map((rate) => rate + margin);
    return withColumns(segmentCells({ ...segments, rates }), indexColumns(indices));
  }
  const quotes = interpretInterest(rest, options, { argument: "table" });
  if (quotes.flat && quotes.rates.length > 1) refuse("table", "separate flat rates are not one curve; pass just one.");
  if (quotes.kind === "delta" && (options.compounding ?? Infinity) !== Infinity) {
    refuse(
      "compounding",
      'a force is compounded continuously; leave compounding out, or state a kind such as "forward".',
    );
  }
  const { forces } = withSpread(curveFromQuotes(quotes, "table"), margin);
  // A spot rate or discount factor at term 0 gives no force.
  const terms = quotes.terms.slice(-forces.length);
  return withColumns([["term", "delta"], ...terms.map((term, step) => [term, forces[step]])], indexColumns(indices));
}

/**
 * Says how a range is read, what is ignored, and any warning or refusal. It never returns an error.
 * @customfunction INSPECT
 * @param range Any range that you would pass as mortality, interest, policies, improvement or a history.
 * @param expected What the range should be: "mortality", "interest", "policies", "improvement", "history", "deaths", "exposures" or "interest history". Left out, the headings say.
 * @example =LIFE.INSPECT(pensioners)
 */
export function inspect(range: unknown[][], expected?: unknown[][]): unknown[][] {
  return inspectRange(range, expected);
}
