import { type Curve, flatCurve } from "../../core/basis/curve";
import { refuse } from "../../core/refusal";
import type { Grid } from "../cells/grid";
import { rememberRanges } from "../cells/remember-range";
import { isOneCell, readOneNumber } from "../layout/one-cell";
import { splitIndices } from "./indices";
import { type InterestReading, interpretInterest, WANTED } from "./interpret";
import { checkRate, curveFromQuotes } from "./rates";
import { readSegments } from "./segments";

/** Reads an `interest` argument: one curve, or for `flat delta` and `flat i` a row or column of them. */
export function readCurves(grid: Grid, argument: string): Curve[][] {
  if (isOneCell(grid)) {
    const force = readOneNumber(grid, argument, WANTED);
    checkRate(force, "delta", () => "", argument);
    return [[flatCurve(force, argument)]];
  }
  return curvesIn(grid, argument);
}

const curvesIn = rememberRanges((grid, argument): Curve[][] => {
  const { rest, indices } = splitIndices(grid, argument);
  const segments = readSegments(rest, argument);
  const curves = segments ? [[segments.curve]] : curvesOf(interpretInterest(rest, {}, { argument }), argument);
  return indices ? curves.map((row) => row.map((curve) => ({ ...curve, indices }))) : curves;
});

/** Reads an `interest` argument where only one curve will do. */
export function readCurve(grid: Grid, argument: string): Curve {
  const curves = readCurves(grid, argument).flat();
  if (curves.length > 1) refuse(argument, `there are ${curves.length} flat rates where one is needed; pass just one.`);
  return curves[0];
}

export function curvesOf(reading: InterestReading, argument: string): Curve[][] {
  if (reading.kind === "par") {
    refuse(argument, 'par rates need their coupons a year; for two, use LIFE.CURVE(range, "par", 2).');
  }
  if (!reading.flat) return [[curveFromQuotes(reading, argument)]];
  const curves = reading.rates.map((rate) => curveFromQuotes({ ...reading, terms: [1], rates: [rate] }, argument));
  return reading.across ? [curves] : curves.map((curve) => [curve]);
}
