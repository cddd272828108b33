import fc from "fast-check";
import { arbitraryCurve, arbitraryTable, arbitraryValuation } from "../../support/arbitrary-valuations";

const covers = ({ ages, forces }, age) => forces[ages.length - 1] < Infinity || age <= ages[ages.length - 1];

/** A policy, and two bases with their own grids, closing ages, years and signs of interest. */
export const arbitraryChange = fc
  .record({
    valuation: arbitraryValuation,
    tables: fc.tuple(arbitraryTable, arbitraryTable),
    curve: arbitraryCurve,
    ageBreaks: fc.subarray([80, 91.3, 93, 97, 140]),
    termBreaks: fc.subarray([0.7, 2, 5]),
    at: fc.constantFrom(0, 0, 1.5),
  })
  .filter(({ valuation: { policy }, tables }) => covers(tables[0], policy.age) && covers(tables[1], policy.spouseAge))
  .map(({ valuation, tables, curve, ...options }) => ({
    policies: [valuation.policy],
    from: valuation.basis,
    to: { tables, curve },
    options,
  }));
