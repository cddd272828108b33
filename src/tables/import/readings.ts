import type { Option } from "../cells/source";
import { codedCurves } from "../publishers/coded-curves";
import { interestAsCells, mortalityAsCells, ownInterest, ownMortality } from "./shapes/as-cells";
import { selectRowsWarnings } from "../mortality/select-rows";
import { byAge } from "./shapes/by-age";
import { byTerm } from "./shapes/by-term";
import { causeSeries } from "./shapes/causes";
import { curvesByDate } from "./shapes/curves-by-date";
import { eiopaCurves } from "../publishers/eiopa";
import { extract, mapping } from "./shapes/extract";
import { hasPolicyColumns, hasRateColumns, policies } from "./shapes/policies";
import { rateByDate } from "./shapes/rate-by-date";
import { compact, type TableReader, type SheetRecogniser, type ImportedSheet } from "./sheet";
import { soaSheet } from "../publishers/soa/tables";

/** One way in which a sheet could be read. */
export interface SheetReading {
  readonly option: Option;
  readonly read: TableReader;
}

export const AS_IT_STANDS: Option = { value: "cells", label: "Cells as they stand" };
const RATES: Option = { value: "mortality", label: "Figures by age" };
const INTEREST: Option = { value: "interest", label: "Interest rates" };
const POLICIES: Option = { value: "policies", label: "Policies" };

// Policies and publishers' layouts come first, since the general shapes would fit parts of them.
const PUBLISHED: readonly (readonly [Option, SheetRecogniser])[] = [
  [{ value: "mapping", label: "A mapping of an extract" }, mapping],
  [{ value: "soa", label: "A Society of Actuaries table" }, soaSheet],
  [{ value: "causes", label: "A cause-of-death series" }, causeSeries],
  [INTEREST, eiopaCurves],
  [POLICIES, extract],
];
const GENERAL: readonly (readonly [Option, SheetRecogniser])[] = [
  [POLICIES, (sheet) => (hasPolicyColumns(sheet) ? policies(sheet) : undefined)],
  [RATES, ownMortality],
  [RATES, byAge],
  [INTEREST, ownInterest],
  [INTEREST, codedCurves],
  [INTEREST, curvesByDate],
  [INTEREST, rateByDate],
  [INTEREST, byTerm],
  [RATES, mortalityAsCells],
  [INTEREST, interestAsCells],
  [POLICIES, (sheet) => (hasRateColumns(sheet) ? undefined : policies(sheet))],
];

/** The ways to read a sheet, the likeliest first. The last is always its cells as they stand. */
export function readingsOf(sheet: ImportedSheet): SheetReading[] {
  const fitting = (shapes: typeof GENERAL): SheetReading[] =>
    shapes.reduce((fits: SheetReading[], [option, shape]) => {
      const read = fits.some((earlier) => earlier.option === option) ? undefined : shape(sheet);
      return read ? [...fits, { option, read }] : fits;
    }, []);
  const published = fitting(PUBLISHED);
  const found = published.length > 0 ? published : fitting(GENERAL);
  const notes =
    found.length > 0 ? [] : ["No table of rates or policies was recognised, so nothing is tidied or converted."];
  const asItStands: TableReader = () => ({
    holds: "other",
    title: "",
    grid: compact(sheet.cells),
    notes,
    warnings: selectRowsWarnings(sheet.cells),
  });
  return [...found, { option: AS_IT_STANDS, read: asItStands }];
}
