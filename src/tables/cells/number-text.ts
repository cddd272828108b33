/** What a lone comma before three digits means, where the cells around it have shown that. */
export type Comma = "decimal" | "thousands";

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const PARTS = /^([+-]?) ?([\d,.][\d,.' ]*?)(e[+-]?\d+)? ?([%‰]?)$/i;
const TWO_WAYS = /^[1-9]\d{0,2},\d{3}$/;
const DECIMAL_COMMA = /^\d*,\d+$/;
const GROUPED = /^([1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/;
const LONGEST = 64;

/** A number typed as text: "0,0123", "1.2%", "98 500". "12,000" is undefined unless `comma` settles it. */
export function parseNumber(text: string, comma?: Comma): number | undefined {
  if (text.length > LONGEST) return undefined;
  if (PLAIN.test(text)) return finite(Number(text));
  const parts = PARTS.exec(text.trim().replace(/\s/g, " ").replace(/[−–]/, "-").replace(/’/g, "'"));
  if (!parts) return undefined;
  const [, sign, body, exponent = "e0", unit] = parts;
  // Nobody writes thousands of percent, or thousands before an exponent.
  const digits = plainDigits(body, unit || parts[3] ? "decimal" : comma);
  if (digits === undefined) return undefined;
  // Moving the exponent, unlike dividing by 100, makes "1.2%" exactly 0.012.
  const power = Number(exponent.slice(1)) - (unit === "%" ? 2 : unit === "‰" ? 3 : 0);
  return finite(Number(`${sign}${digits}e${power}`));
}

/** Whether text such as "12,000" would be a number if only the meaning of its comma were known. */
export function readsTwoWays(text: string): boolean {
  return parseNumber(text) === undefined && parseNumber(text, "decimal") !== undefined;
}

/** What the commas in a column mean, if some of its cells show it and none disagrees. */
export function commaMeaning(cells: Iterable<unknown>): Comma | undefined {
  const found = new Set<Comma>();
  for (const cell of cells) {
    if (typeof cell !== "string" || !cell.includes(",") || parseNumber(cell) === undefined) continue;
    found.add(/,.*[,.]/.test(cell) ? "thousands" : "decimal");
  }
  return found.size === 1 ? [...found][0] : undefined;
}

function plainDigits(body: string, comma: Comma | undefined): string | undefined {
  if (PLAIN.test(body)) return body;
  if (TWO_WAYS.test(body)) return comma && body.replace(",", comma === "decimal" ? "." : "");
  if (DECIMAL_COMMA.test(body)) return body.replace(",", ".");
  const grouped = GROUPED.exec(body);
  if (!grouped || grouped[2] === grouped[3]) return undefined;
  return `${grouped[1].replace(/\D/g, "")}.${grouped[4] ?? 0}`;
}

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}
