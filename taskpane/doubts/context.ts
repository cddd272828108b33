import { createContext } from "react";

/** Something ignored or assumed that could move the figure. */
export interface Doubt {
  readonly sentence: string;
  /** The texts of the fields that it concerns. */
  readonly fields: readonly string[];
}

/** What stands beside a tab's answer. */
interface Caveats {
  /** Null while the inputs are being checked. */
  readonly doubts: readonly Doubt[] | null;
  /** The texts of the fields that are checked together. */
  readonly fields: readonly string[];
  /** The named blocks and bases in use, in words. */
  readonly inUse: readonly string[];
}

export const CaveatsContext = createContext<Caveats>({ doubts: [], fields: [], inUse: [] });

export function sentencesOf(doubts: readonly Doubt[] | null): string[] {
  return [...new Set(doubts?.map(({ sentence }) => sentence))];
}
