import { columnIndex, columnLetters } from "../address";
import { tokenize } from "./tokens";

const ADDRESS = /^(?:\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?#?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)$/;

/** The formula as it would read if copied `rows` down and `columns` to the right. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  const shift = (part: string): string => {
    if (part.startsWith("$")) return part;
    return /\d/.test(part) ? String(Number(part) + rows) : columnLetters(Math.max(0, columnIndex(part) + columns));
  };
  const pieces = tokenize(formula).map(({ kind, text }) => {
    const start = text.lastIndexOf("!") + 1;
    if (kind !== "reference" || !ADDRESS.test(text.slice(start))) return text;
    return text.slice(0, start) + text.slice(start).replace(/\$?(?:[A-Z]+|\d+)/g, shift);
  });
  return pieces.join("");
}
