// Sentences as formulas, so that their figures stay live. All formulas here are without their "=".
import { tokenize } from "../formula/tokens";
import { literal } from "./plan";

// Excel allows no longer text within a formula.
const TEXT_PIECES = /[^]{1,200}/gu;
const TYPICAL_FIGURE = 12;

/** Text of any length as part of a formula. */
export function quoted(text: string): string {
  return (text.match(TEXT_PIECES) ?? [""]).map(literal).join("&");
}

/** A sentence with formulas in its gaps: say`The value is ${shown(cell, format)}.` */
export function say(texts: TemplateStringsArray, ...formulas: readonly string[]): string {
  const parts = texts.flatMap((text, index) => [text && quoted(text), formulas[index]]);
  return parts.filter(Boolean).join("&");
}

/** A number as text, to the places of a number format. TEXT would read the format in the user's language. */
export function shown(formula: string, numberFormat: string): string {
  const places = /\.(0+)/.exec(numberFormat)?.[1].length ?? 0;
  if (numberFormat.endsWith("%")) return `FIXED(100*(${formula}),${places})&"%"`;
  return `FIXED(${formula},${places}${numberFormat.includes(",") ? "" : ",TRUE"})`;
}

/** About how many characters a sentence's formula gives, erring on the long side. */
export function lengthOf(formula: string): number {
  const sizes = tokenize(formula).map(({ kind, text }) =>
    kind === "text" ? text.length : text === "&" ? TYPICAL_FIGURE / 2 : 0,
  );
  return sizes.reduce((sum, size) => sum + size, 0);
}
