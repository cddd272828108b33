import { parseNumber } from "../../src/tables/cells/number-text";
import type { RangeContents } from "../workbook/workbook";

// Fields hold numbers with a decimal point. The first release saved 60,000 as typed, and read it by the browser's language.
const COMMA = (1.5).toLocaleString().includes(",") ? "decimal" : "thousands";

/** A number as a field holds it, or NaN. */
export function typedNumber(text: string): number {
  return parseNumber(text, COMMA) ?? NaN;
}

/** The parts of a field's text that should each be a number. One percentage, such as 2,5%, is never a list. */
export function typedItems(text: string, isList: boolean): string[] {
  const isOne = !isList || /^[^\s;%]+\s?%$/.test(text.trim());
  const items = isOne
    ? [text]
    : text
        .trim()
        .replace(/^\{(.*)\}$/, "$1")
        .split(/[\s,;]+/);
  return items.filter((item) => item !== "");
}

/** Numbers that were typed in place of a reference. */
export interface TypedCells extends Omit<RangeContents, "cells"> {
  /** The number, if there is only one. `effective` marks an annual effective rate of interest. */
  readonly single?: { readonly value: number; readonly effective: boolean };
}

/**
 * Reads a range field's text as numbers, or gives null if it must be a reference. Interest typed as a percentage is an
 * annual effective rate, as people mean it; a plain number is a force, as in the formulas.
 */
export function typedCells(text: string, expected: string): TypedCells | null {
  const numbers = typedItems(text, expected === "numbers").map(typedNumber);
  if (numbers.length === 0 || numbers.some(Number.isNaN)) return null;
  if (numbers.length > 1) return { values: [numbers], formula: `{${numbers.join(",")}}` };
  const [value] = numbers;
  const effective = expected === "interest" && text.endsWith("%") && Math.abs(value) < 1;
  return {
    values: [[effective ? Math.log1p(value) : value]],
    formula: effective ? `LN(1+${value})` : String(value),
    single: { value, effective },
  };
}
