import Papa from "papaparse";
import { refuse } from "../../core/refusal";
import { checkSheetSize } from "./size";

interface DelimitedText {
  readonly rows: string[][];
  /** " " stands for columns padded with spaces, and "" for a single column. */
  readonly separator: string;
}

const SAMPLE_CHARACTERS = 50_000;
const SAMPLE_LINE_CHARACTERS = 1000;
const WORDED = /\p{L}{2}|^\s*\p{L}/u;
const ONE_NUMBER = /^[+-]?\d+,\d+(e[+-]?\d+)? ?%?$/i;

/** Splits text into cells, finding its separator. Empty lines are kept, so that messages can give line numbers. */
export function parseDelimited(text: string): DelimitedText {
  const lines = text.replace(/\r\n?/g, "\n");
  const declared = /^"?sep=([,;|\t])"?[,;\t]*\n/i.exec(lines);
  const body = declared ? lines.slice(declared[0].length - 1) : lines;
  const separator = declared?.[1] ?? findSeparator(body.slice(0, SAMPLE_CHARACTERS));
  // Checked before splitting, which takes far more memory than the text.
  const lineEnds = Math.max(1, occurrences(body, "\n"));
  checkSheetSize(lineEnds, separator === " " || separator === "" ? 1 : occurrences(body, separator) / lineEnds);
  const rows = separator === " " ? splitPadded(body) : splitQuoted(body, separator || "\x1f");
  return { rows, separator };
}

/** Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function writeCsv(rows: readonly (readonly unknown[])[]): string {
  const text = rows.map((row) => row.map((cell) => (typeof cell === "boolean" ? String(cell).toUpperCase() : cell)));
  return Papa.unparse(text, { newline: "\n", escapeFormulae: /^[=+\-@\t\r]/ });
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function findSeparator(sample: string): string {
  // A mapping has few figures, and those may be lists with semicolons in them.
  const mapped = /(?:^|[,;|\t]) *"?(?:column|field)"? *([,;|\t]) *"?(?:field|column)\b/im.exec(sample);
  if (mapped) return mapped[1];
  const lines = sample
    .replace(/"[^"]*"/g, (quoted) => (/\p{L}/u.test(quoted) ? "a1" : "1"))
    .split("\n")
    .map((line) => line.slice(0, SAMPLE_LINE_CHARACTERS))
    .filter((line) => line.trim() !== "");
  // Titles and notes may hold any punctuation, so the lines with most figures decide.
  const figures = lines.filter((line) => /\d/.test(line) && !/\p{L}{2,} \p{L}{2,} \p{L}{2,}/u.test(line));
  const data = figures.length > 0 ? figures : lines;
  const mostHave = (pattern: RegExp): boolean => data.filter((line) => pattern.test(line)).length > data.length / 2;
  if (mostHave(/;/)) return ";";
  if (mostHave(/\|/)) return "|";
  const worded = lines.filter((line) => WORDED.test(line));
  const commas = mostHave(/,/) && worded.some((line) => line.includes(","));
  if (mostHave(/[^,]\t./)) return "\t";
  if (commas && !mostHave(/^[^,]*[^,\s] {2,}[^,\s]/)) return ",";
  const decimals = worded.length > 0 || data.some((line) => /,0\d/.test(line));
  if (decimals && mostHave(/,/) && data.every((line) => WORDED.test(line) || ONE_NUMBER.test(line.trim()))) return "";
  if (mostHave(/,/) && (worded.length === 0 || mostHave(/,\s|\s,/))) return ",";
  // A lone column may hold spaces too: "98 500", "1.2 %".
  if (mostHave(/^\s*[+-]?[\d,.]+( \d{3})* ?%?\s*$/) && !worded.some((line) => /\S\s+\S/.test(line))) return "";
  return mostHave(/\S\s+\S/) ? " " : ",";
}

function splitQuoted(text: string, delimiter: string): string[][] {
  // A space after the separator would otherwise make the quotes part of the text.
  const tight = /[,;|] +"/.test(text)
    ? text.replace(/"[^"]*"| +/g, (found, at) => (found[0] === " " && text[at + found.length] === '"' ? "" : found))
    : text;
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n" });
  if (errors.length > 0) {
    refuse("file", `row ${(errors[0].row ?? 0) + 1} has a quotation mark that is not closed; close or remove it.`);
  }
  return data;
}

function splitPadded(text: string): string[][] {
  const split = (line: string, gap: RegExp): string[] => line.trim().split(gap);
  const lines = text.split("\n");
  const rows = lines.map((line) => split(line, /\s+/));
  const widths = rows.map((row) => row.length).filter((width) => width > 1);
  const usual = widths.sort((left, right) => left - right)[widths.length >> 1] ?? 1;
  // A heading such as "sum assured" holds a space of its own.
  return rows.map((row, index) => (row.length > usual ? split(lines[index], /\s{2,}|\t/) : row));
}
