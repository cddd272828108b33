import type { Grid } from "../../tables/cells/grid";
import { curvesOf } from "../../tables/interest/interest";
import { interpretInterest } from "../../tables/interest/interpret";
import { historyFromQuotes, readQuotedHistory } from "../../tables/history/interest-history";
import { listOf, type RangeSource } from "../../tables/cells/source";
import { counted, percent, percentSpan, span, warnOfGaps } from "./wording";
import { splitIndices } from "../../tables/interest/indices";
import { readSegments } from "../../tables/interest/segments";

const KINDS = {
  delta: "forces δ",
  i: "effective rates",
  spot: "spot rates",
  discount: "discount factors",
  par: "par rates",
};

export function describeInterest(grid: Grid, source: RangeSource): string {
  const { rest, indices = [] } = splitIndices(grid, source.argument);
  for (const { name, forces, fault } of indices) {
    if (fault) source.listener?.warn(`A policy that is linked to ${name} would be refused: ${fault}`);
    else source.listener?.note(`The index ${name} rises by ${percentSpan(forces.map(Math.expm1))} a year.`);
  }
  const segments = readSegments(rest, source.argument);
  const rates = segments
    ? `segment rates of ${percentSpan(segments.rates)}, from terms ${listOf(segments.terms)}`
    : describeRates(rest, source);
  return indices.length > 0 ? `${rates}, with ${listOf(indices.map(({ name }) => name))} inflation` : rates;
}

function describeRates(grid: Grid, source: RangeSource): string {
  const reading = interpretInterest(grid, {}, source);
  const { kind, terms, rates } = reading;
  const [[{ forces }]] = curvesOf(reading, source.argument);
  const last = forces[forces.length - 1];
  if (rates.length === 1) return `a flat force δ = ${percent(last)}, or ${percent(Math.expm1(last))} a year effective`;
  if (reading.flat) return `${counted(rates.length, "separate flat rate")}, ${percentSpan(rates)}`;
  if (kind === "delta" || kind === "i") {
    source.listener?.note(`Each rate holds ${terms[0] === 0 ? "from" : "up to"} its term.`);
  }
  source.listener?.note(`The last forward force, ${percent(last)}, goes on for ever.`);
  return `${KINDS[kind]}${kind === "discount" ? "" : ` of ${percentSpan(rates)}`}, terms ${span(terms)}`;
}

export function describeInterestHistory(grid: Grid, source: RangeSource): string {
  const quoted = readQuotedHistory(splitIndices(grid, source.argument).rest, source);
  const { years } = historyFromQuotes(quoted, source.argument);
  warnOfGaps(years, source);
  return `${KINDS[quoted.kind]}, years ${span(years)}${quoted.terms ? `, terms ${span(quoted.terms)}` : ""}`;
}
