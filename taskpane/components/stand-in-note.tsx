import type { ReactElement } from "react";
import { type ResultCells, standInOf } from "../engine/results";
import { formatNumber } from "../format";
import { Note } from "./layout";

// Below this the stand-in's figures are those of full valuations, to every digit shown.
const ROUNDING = 1e-8;

/** Describes the stand-in behind any of these results, with the worst error measured. Undefined where there was none. */
export function standInSentence(results: readonly ResultCells[], change: string): string | undefined {
  const [worst] = results.flatMap((result) => standInOf(result) ?? []).sort((one, other) => other.error - one.error);
  if (!worst || worst.error < ROUNDING) return undefined;
  const { points, policies, error, checks } = worst;
  const made =
    points < policies ? `${formatNumber(points)} of the ${formatNumber(policies)} distinct policies` : "the block";
  const percent = error < 1e-6 ? "under 0.0001" : (100 * error).toLocaleString("en", { maximumSignificantDigits: 2 });
  return (
    `Scenarios were valued on a stand-in made from ${made}. Against full valuations in ${checks} scenarios that it ` +
    `was not fitted to, its worst error was ${percent}% of the typical ${change}.`
  );
}

export function StandInNote({ of, change }: { of: readonly ResultCells[]; change: string }): ReactElement | null {
  const sentence = standInSentence(of, change);
  return sentence ? <Note>{sentence}</Note> : null;
}
