import { rowsOf, spill } from "./formula";

/** Lines of cells between bars, as a range: numbers become numbers, and an empty cell becomes `blank`. */
export function range(lines: string[], blank: unknown = "") {
  const rows = lines.map((line) => line.split("|"));
  const width = Math.max(...rows.map(({ length }) => length));
  const cell = (text = "") => (text === "" ? blank : /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) ? Number(text) : text);
  return rows.map((row) => Array.from({ length: width }, (_, index) => cell(row[index])));
}

/** A mapping from its rows alone. */
export const mappingOf = (lines: string[], blank: unknown = "") =>
  range(["column|field|times|code|value|part", ...lines], blank);

/** The rows of the block that an extract makes on 30 June 2025. */
export const blockRows = (extract, mapping) =>
  rowsOf('=LIFE.BLOCK(extract, mapping, "2025-06-30")', { extract, mapping });

/** What DATA_CHECK says on that date. */
export const checkRows = (extract, mapping) =>
  rowsOf('=LIFE.DATA_CHECK(extract, mapping, "2025-06-30")', { extract, mapping });

/** The rows that MAPPING proposes, as lines of cells between bars. */
export async function proposed(extract) {
  const [, ...rows] = await spill("=LIFE.MAPPING(extract)", { extract });
  return rows.map((row) => row.join("|").replace(/\|+$/, ""));
}
