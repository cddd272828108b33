import type { Section } from "../../builder/section";
import type { InterestRates } from "../rates/interest";
import type { MortalityRates } from "../rates/mortality";
import type { ListedTerms } from "../terms";
import type { Clock } from "./clock";
import type { ProjectionColumns } from "./columns";

/** How q falls in a hedge. */
export interface Improving {
  /** The yearly fall and the one-off fall, at an age. */
  yearly(age: string): string;
  level?(age: string): string;
  /** Where the falls vary by age: the ages at which they change, and the next of those. */
  readonly steps?: { readonly ages: readonly number[]; until(age: string): string };
  /** For each table that never ends, the year after which it stops improving. */
  lastYear(table: number): number | undefined;
}

/** The basis of one projection, on the sheet. */
export interface ListedBasis {
  readonly life: MortalityRates;
  readonly spouse?: MortalityRates;
  readonly interest: InterestRates;
  readonly improving?: Improving;
}

/** What the parts of a projection share. */
export interface Context {
  readonly terms: ListedTerms;
  readonly basis: ListedBasis;
  readonly columns: ProjectionColumns;
  readonly clock: Clock;
  /** For figures that are the same in every row. */
  readonly notes: Section;
  /** Each is a condition that the rows still fit the inputs, and what to say if not. */
  readonly checks: [condition: string, fault: string][];
}

export const REMAKE = "make the sheet again";
export const CHANGED = `The kind of policy or basis has changed: ${REMAKE}`;
