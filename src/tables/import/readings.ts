import type { Option } from "./chooser";
import { byAge } from "./shapes/by-age";
import { byTerm } from "./shapes/by-term";
import { causeSeries } from "./shapes/causes";
import { curvesByDate } from "./shapes/curves-by-date";
import { eiopaCurves } from "../publishers/eiopa";
import { hasPolicyColumns, hasRateColumns, policies } from "./shapes/policies";
import { rateByDate } from "./shapes/rate-by-date";
import { compact, type Read, type Shape, type Sheet } from "./sheet";
import { soaSheet } from "../publishers/soa/tables";

/** One way in which a sheet could be read. */
export interface Reading {
  readonly option: Option;
  readonly read: Read;
}

export const AS_IT_STANDS: Option = { value: "cells", label: "Cells as they stand" };
const RATES: Option = { value: "mortality", label: "Figures by age" };
const INTEREST: Option = { value: "interest", label: "Interest rates" };
const POLICIES: Option = { value: "policies", label: "Policies" };

// Publishers' layouts come first, since the general shapes would fit parts of them.
const PUBLISHED: readonly (readonly [Option, Shape])[] = [
  [{ value: "soa", label: "A Society of Actuaries table" }, soaSheet],
  [{ value: "causes", label: "A cause-of-death series" }, causeSeries],
  [INTEREST, eiopaCurves],
];
const GENERAL: readonly (readonly [Option, Shape])[] = [
  [POLICIES, (sheet) => (hasPolicyColumns(sheet) ? policies(sheet) : undefined)],
  [RATES, byAge],
  [INTEREST, curvesByDate],
  [INTEREST, rateByDate],
  [INTEREST, byTerm],
  [POLICIES, (sheet) => (hasRateColumns(sheet) ? undefined : policies(sheet))],
];

/** The ways to read a sheet, the likeliest first. The last is always its cells as they stand. */
export function readingsOf(sheet: Sheet): Reading[] {
  const fitting = (shapes: typeof GENERAL): Reading[] =>
    shapes.flatMap(([option, shape]) => {
      const read = shape(sheet);
      return read ? [{ option, read }] : [];
    });
  const published = fitting(PUBLISHED);
  const found = published.length > 0 ? published : fitting(GENERAL);
  const notes =
    found.length > 0 ? [] : ["No table of rates or policies was recognised, so nothing is tidied or converted."];
  const asItStands: Read = () => ({ holds: "other", title: "", grid: compact(sheet.cells), notes });
  const once = found.filter(({ option }, index) => found.findIndex((other) => other.option === option) === index);
  return [...once, { option: AS_IT_STANDS, read: asItStands }];
}
