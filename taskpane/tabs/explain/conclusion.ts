import { quoted, say, shown } from "../../report";

const CAUSES = ["mortality", "interest", "inflation"];

/** A report's conclusion, from the cells of the two values and of the longevity, financial and inflation parts. */
export function changeInWords(before: string, after: string, parts: readonly string[], money: string): string {
  const clauses = parts.map(
    (part, index) =>
      say`${quoted(`${index === 0 ? ":" : ","} ${CAUSES[index]} `)}${`IF(${part}<0,"took off ","added ")`}${shown(`ABS(${part})`, money)}`,
  );
  return say`The value went from ${shown(before, money)} to ${[shown(after, money), ...clauses].join("&")}.`;
}
