import { checkFactors, type Factor } from "../../core/importance/model";
import { refuse } from "../../core/refusal";
import { missing, type Bounds, choiceOf, whyOutOfBounds } from "../../tables/cells/arguments";
import { headerKey, isVoid, showCell, toNumber, whyNotNumber } from "../../tables/cells/cell";
import type { Grid } from "../../tables/cells/grid";

/** The factors that a model knows, with the levels that each may take. */
interface FactorRules {
  readonly bounds: Readonly<Record<string, Bounds>>;
  /** Ends the sentence about a factor that is not one of them. */
  readonly otherwise: string;
}

const COLUMNS = ["factor", "low", "base", "high"];
const GREEK = new Map([
  ["μ", "mu"],
  ["α", "alpha"],
  ["δ", "delta"],
]);

/** The factor that a cell names. */
export function factorNamed(cell: unknown): string {
  const key = headerKey(cell);
  return GREEK.get(key) ?? key;
}

/** Reads a table of `factor`, `low`, `base` and `high`. Without a header, the columns are taken in that order. */
export function readFactors(grid: Grid, { bounds, otherwise }: FactorRules): Factor[] {
  if (!grid) missing("factors");
  const known = Object.keys(bounds);
  const header = grid.findIndex((row) => row.some((cell) => headerKey(cell) === "low"));
  const [nameColumn, ...levelColumns] = columnsOf(grid, header);
  const factors: Factor[] = [];
  for (let index = header + 1; index < grid.length; index++) {
    const row = grid[index];
    const isEmpty = levelColumns.every((column) => isVoid(row[column]));
    const name = isVoid(row[nameColumn]) ? "" : factorNamed(row[nameColumn]);
    // A blank row, or a note under the table.
    if (isEmpty && (name === "" || name.includes(" "))) continue;
    if (!known.includes(name)) {
      const named =
        name === "" ? `row ${index + 1} names no factor` : `${showCell(row[nameColumn])} is an unknown factor`;
      refuse("factors", `${named}; use ${choiceOf(known)}${otherwise}.`);
    }
    if (factors.some((factor) => factor.name === name)) {
      refuse("factors", `${name} is listed again in row ${index + 1}; keep one row for each factor.`);
    }
    const [low, base, high] = levelColumns.map((column, place) =>
      levelIn(row[column], `the ${COLUMNS[place + 1]} of ${name}`, bounds[name]),
    );
    factors.push({ name, low, base, high });
  }
  if (factors.length === 0) refuse("factors", `the table has no rows; add one for ${choiceOf(known)}.`);
  checkFactors(factors);
  return factors;
}

function columnsOf(grid: Grid, header: number): number[] {
  const mend = 'select a table headed "factor", "low", "base" and "high".';
  if (header < 0) {
    if (grid[0].length !== COLUMNS.length) refuse("factors", `the range is not a table of factors; ${mend}`);
    return COLUMNS.map((_, index) => index);
  }
  const headings = grid[header].map(headerKey);
  return COLUMNS.map((name) => {
    const column = headings.indexOf(name);
    if (column < 0) refuse("factors", `no column is headed "${name}"; ${mend}`);
    if (column < headings.lastIndexOf(name)) refuse("factors", `two columns are headed "${name}"; leave one out.`);
    return column;
  });
}

/** A number in a table of factors or correlations. A blank is 0, as desktop Excel passes it. */
export function levelIn(cell: unknown, place: string, bounds: Bounds, argument = "factors"): number {
  const level = isVoid(cell) && cell !== false ? 0 : toNumber(cell);
  if (level === undefined) refuse(argument, `${place} ${whyNotNumber(cell)}`);
  const fault = whyOutOfBounds(level, bounds);
  return fault ? refuse(argument, `${place} ${fault}`) : level;
}
