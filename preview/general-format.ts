// Univer 1.6.3 turns any number that is too long for its cell into 9.639E+00. This rounds it first, as Excel does,
// through a private member, so Univer stays pinned.
import { FontCache, SpreadsheetSkeleton } from "./univer";

interface Drawn {
  readonly cellData?: { readonly v?: unknown };
  readonly fontString: string;
  displayText?: string;
}

type Display = (row: number, column: number, drawn: Drawn, style: { n?: { pattern?: string } }) => void;

/** A number with as many decimals as fit, or its scientific form if it is tiny or its whole part does not fit. */
function rounded(value: number, scientific: string, fits: (text: string) => boolean): string {
  if (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e15) return scientific;
  for (let places = 12; places >= 0; places--) {
    const text = String(Number(value.toFixed(places)));
    if (fits(text) && text !== "0") return text;
  }
  return scientific;
}

/** Makes a number with no format drop decimals to fit its cell. */
export function roundToFit(): void {
  const skeleton = SpreadsheetSkeleton.prototype as unknown as { _applyNumberDisplay: Display };
  const apply = skeleton._applyNumberDisplay;
  skeleton._applyNumberDisplay = function (row, column, drawn, style) {
    apply.call(this, row, column, drawn, style);
    const { displayText = "", cellData, fontString } = drawn;
    const isGeneral = (style.n?.pattern ?? "General") === "General";
    if (!isGeneral || typeof cellData?.v !== "number" || !/E[+-]/.test(displayText)) return;
    const width = (text: string): number => FontCache.getMeasureText(text, fontString).width;
    // Univer keeps one digit's room spare.
    drawn.displayText = rounded(cellData.v, displayText, (text) => width(text) <= width(`${displayText}0`));
  };
}
