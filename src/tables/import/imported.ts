/** A cell of a file or of a tidy table. A blank is null. */
export type ImportedCell = number | string | null;

/** What a tidy table is, which says where it can be passed. */
export type Holds =
  | "mortality"
  | "select rates"
  | "improvement"
  | "history"
  | "deaths"
  | "exposures"
  | "causes"
  | "interest"
  | "interest history"
  | "inflation"
  | "policies"
  | "mapping"
  | "other";

/** A table taken from a file: a header row and its figures, as the LIFE functions read them. */
export interface Imported {
  readonly holds: Holds;
  readonly grid: ImportedCell[][];
  /** What the file calls itself, if anything. */
  readonly title: string;
  /** What was converted, assumed or left out, a sentence each. */
  readonly notes: readonly string[];
  /** What could move a figure and deserves a look, a sentence each. */
  readonly warnings?: readonly string[];
  /** For deaths beside exposures by year, the history of rates that they give. */
  readonly rates?: ImportedCell[][];
  /** The ultimate table that select rates go with. */
  readonly ultimate?: ImportedCell[][];
}
