import { listOf } from "../../tables/cells/source";
import type { ValuesCopy } from "./values-copy";

/** What became of the formulas, to end a sentence. */
export function whatWasFrozen({ formulaCount, listSheet }: ValuesCopy): string {
  const frozen = formulaCount === 1 ? "1 formula is" : `${formulaCount.toLocaleString("en")} formulas are`;
  return `${frozen} frozen and listed on its sheet “${listSheet}”.`;
}

/** What to check before the copy is sent. */
export function warningsAbout({ mayBeStale, errors, lostNames }: ValuesCopy): string[] {
  return [
    mayBeStale ? STALE[mayBeStale] : "",
    errors.length > 0 ? `Before you send it, check the errors that were frozen at ${listOf(errors)}.` : "",
    lostNames.length > 0
      ? `These names are now #N/A, though the cells that used them keep their values: ${listOf(lostNames)}.`
      : "",
  ].filter(Boolean);
}

const AGAIN = "so the frozen results may not match their inputs; press F9 in the original, wait, and copy it again.";
const STALE = {
  manual: `Calculation is set to manual, ${AGAIN}`,
  unfinished: `Excel had not finished calculating, ${AGAIN}`,
};
