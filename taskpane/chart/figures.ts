import { formatNumber, formatPlain } from "../format";
import type { ChartSpec, PlotSeries } from "./spec";

// A cloud of thousands of points would make a table that nobody could read and the page could not bear.
const MOST_ROWS = 500;

/** A position or category in words. */
export function labelOf({ formatX = formatPlain }: ChartSpec, x: number | string): string {
  return typeof x === "number" ? formatX(x) : x;
}

/** One point's value in words, with its band if it has one. */
export function valueOf(
  { formatY = formatNumber }: ChartSpec,
  { values, low, high }: PlotSeries,
  index: number,
): string {
  const band = low && high ? ` (${formatY(low[index])} to ${formatY(high[index])})` : "";
  return formatY(values[index]) + band;
}

/** A chart's figures as a table: its text alternative. */
export function figuresOf(spec: ChartSpec): { header: string[]; rows: string[][] } {
  const { series, xTitle = "Item" } = spec;
  const apart = series.some(({ x }) => x);
  const header = apart ? ["Series", xTitle, spec.yTitle ?? "Value"] : [xTitle, ...series.map(({ name }) => name)];
  const rows = apart
    ? series.flatMap((one) => (one.x ?? spec.x).map((x, at) => [one.name, labelOf(spec, x), valueOf(spec, one, at)]))
    : spec.x.map((x, at) => [labelOf(spec, x), ...series.map((one) => valueOf(spec, one, at))]);
  if (rows.length <= MOST_ROWS) return { header, rows };
  return { header, rows: [...rows.slice(0, MOST_ROWS), [`and ${formatNumber(rows.length - MOST_ROWS)} more`]] };
}
