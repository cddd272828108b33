import { Refusal, show } from "../../core/refusal";
import { parseNumber, readsTwoWays } from "./number-text";

/** What a cell holds once Excel's wrappings are off. null is a blank. */
export type PlainCell = number | string | boolean | null;

const ERROR = /^#(N\/A|[A-Z][A-Z/_0]*[!?])$/;
const LONGEST_QUOTE = 40;

/** Unwraps rich values and trims text. A blank is null, and an error is its text: "#N/A". */
export function plainCell(cell: unknown): PlainCell {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : "#NUM!";
  if (typeof cell === "string") return cell.trim() || null;
  if (typeof cell === "boolean") return cell;
  if (cell === null || cell === undefined) return null;
  if (cell instanceof Refusal) return "#VALUE!";
  const { type, basicValue, error, code } = cell as Record<string, unknown>;
  if (type === "Empty") return null;
  if (basicValue !== undefined && typeof basicValue !== "object") return plainCell(basicValue);
  const text = error ?? code;
  return typeof text === "string" && ERROR.test(text) ? text : "#VALUE!";
}

/** Whether a cell is empty. Desktop Excel passes a blank as 0, which this cannot see. */
export function isBlank(cell: unknown): boolean {
  return plainCell(cell) === null;
}

/** Whether a cell says nothing. A blank may arrive as 0, so the two mean the same. */
export function isVoid(cell: unknown): boolean {
  return cell === 0 || (typeof cell !== "number" && !plainCell(cell));
}

/** A number, or one typed as text: "0,0123", "1.2%", "98 500". "12,000" reads two ways, so it is undefined. */
export function toNumber(cell: unknown): number | undefined {
  const plain = plainCell(cell);
  if (typeof plain === "number") return plain;
  return typeof plain === "string" ? parseNumber(plain) : undefined;
}

/** "#N/A" and the like for a cell that holds an error. */
export function errorText(cell: unknown): string | undefined {
  const plain = plainCell(cell);
  return typeof plain === "string" && ERROR.test(plain) ? plain : undefined;
}

/** A heading in lower case with single spaces between its words: " Sum_Assured " is "sum assured". */
export function headerKey(cell: unknown): string {
  return String(plainCell(cell) ?? "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** A cell as a message quotes it. */
export function showCell(cell: unknown): string {
  const plain = plainCell(cell);
  if (plain === null) return "blank";
  if (typeof plain === "number") return show(plain);
  if (typeof plain === "boolean") return plain ? "TRUE" : "FALSE";
  return errorText(plain) ?? `"${plain.length > LONGEST_QUOTE ? `${plain.slice(0, LONGEST_QUOTE)}…` : plain}"`;
}

/** The end of a sentence about a cell that is no number, with the mend: `q at age 70 ${whyNotNumber(cell)}`. */
export function whyNotNumber(cell: unknown): string {
  const plain = plainCell(cell);
  if (plain === null) return "is blank; fill it in.";
  if (errorText(plain)) return `is the error ${plain}; mend that cell first.`;
  if (typeof plain === "string" && readsTwoWays(plain)) {
    return `is the text ${showCell(plain)}, whose comma could mark thousands or decimals; enter it as a number.`;
  }
  return `is ${showCell(plain)}, not a number; enter a number there.`;
}

/** The end of a sentence about a yearly rate of 100% or more, which is most likely a percentage without its sign. */
export function whyNotRate(rate: number): string {
  if (Math.abs(rate) >= 100) return `is ${show(rate)}; rates are decimals, so write 4% or 0.04.`;
  return `is ${show(rate)}, which means ${show(rate * 100)}% a year; for ${show(rate)}%, enter ${show(rate / 100)}.`;
}
