// Key-rate durations (Ho, 1992) and their counterparts in age: a sensitivity with the change confined to one band. The
// bands sum to the whole (docs/method.md, "Sensitivities").
import { refineCurve } from "../basis/curve";
import type { Work } from "../numerics/work";
import type { Basis } from "../valuation/basis";
import type { Policy } from "../policy/policy";
import { gradientOfBlock } from "../valuation/value";
import { ageBands, termBands } from "./bands";
import { refineTable } from "./common-grid";
import { addToParts, emptyParts, type Part } from "./parts";

/** A value, and its sensitivity to each band. */
export interface KeyRates {
  readonly value: number;
  readonly parts: readonly Part[];
}

/** The entropy of each band of age, in money. */
export function* keyEntropies(policies: readonly Policy[], basis: Basis, breaks: readonly number[]): Work<KeyRates> {
  const bands = ageBands(breaks, policies, basis.tables, 0);
  const tables = basis.tables.map((table) => refineTable(table, bands.starts.slice(1)));
  const { value, mortality } = yield* gradientOfBlock(policies, { ...basis, tables });
  const parts = emptyParts(bands);
  tables.forEach(({ ages, forces }, index) => {
    addToParts(parts, bands, { starts: ages, from: forces, to: forces }, mortality[index], mortality[index]);
  });
  return { value, parts };
}

/** The duration of each band of term, in money. */
export function* keyDurations(policies: readonly Policy[], basis: Basis, breaks: readonly number[]): Work<KeyRates> {
  const bands = termBands(breaks, 0);
  const curve = refineCurve(basis.curve, bands.starts);
  const { value, interest } = yield* gradientOfBlock(policies, { ...basis, curve });
  const parts = emptyParts(bands);
  addToParts(parts, bands, { starts: curve.terms, from: curve.forces, to: curve.forces }, interest, interest);
  return { value, parts };
}
