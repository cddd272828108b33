import { part, type Work } from "../../../core/numerics/work";
import { errorText, isVoid, type PlainCell, plainCell } from "../../cells/cell";
import { parseDate } from "../../cells/date-text";
import type { Grid } from "../../cells/grid";
import { orderShownBy, readDay } from "../dates";
import { type Extract, type ExtractColumn, kindOfRow } from "../extract";
import { ColumnFigures } from "../figures";
import { codeKey } from "../mapping";
import { isPlaceholder } from "./codes";
import { scaleNoted } from "./heading-words";
import { type Concept, conceptOf } from "./vocabulary";

/** What a column holds, in brief. Where it has many different values, its lists are a sample of them. */
export interface ColumnProfile {
  readonly heading: string;
  readonly concept?: Concept;
  /** How many policies have something in it, and how many a blank or 0. */
  readonly filled: number;
  readonly blanks: number;
  /** Its different values, in the order met. */
  readonly values: readonly Exclude<PlainCell, null>[];
  /** Whether those are few enough to be codes, and all there. */
  readonly isCoded: boolean;
  /** Those that are numbers other than 0, the least and greatest of the whole column among them. */
  readonly numbers: readonly number[];
  /** Some of the numbers carry their own % sign, and are left out of `numbers`. */
  readonly hasPercentText: boolean;
  /** Those that are neither numbers nor dates. */
  readonly words: readonly string[];
  /** `surely` where dates are written as text; `maybe` where its numbers would pass for them. */
  readonly dates?: "surely" | "maybe";
  /** What its dates show of the order of day and month. */
  readonly order?: "settled" | "open";
  /** The unit of money that the extract's titles or notes state. */
  readonly notedScale?: number;
}

const MOST_CODES = 60;
const SAMPLED = 300;
const ROWS_BETWEEN_PAUSES = 8192;

/** The rows of an extract that are policies, as far as its headings alone can tell. */
function recordsOf(extract: Extract): number[] {
  const isLife = ({ heading }: ExtractColumn): boolean =>
    ["birth", "age", "entry age"].includes(conceptOf(heading)?.name ?? "");
  const lives = extract.columns.filter(isLife).map(({ index }) => index);
  const rows: number[] = [];
  for (let row = extract.header + 1; row < extract.grid.length; row++) {
    if (kindOfRow(extract, row, lives) === "record") rows.push(row);
  }
  const isBareTotal =
    rows.length > 2 && lives.length > 0 && lives.every((index) => isVoid(extract.grid[rows.at(-1)!][index]));
  return isBareTotal ? rows.slice(0, -1) : rows;
}

export function* profileExtract(extract: Extract, columns = extract.columns): Work<ColumnProfile[]> {
  const rows = recordsOf(extract);
  const profiles: ColumnProfile[] = [];
  const records = new Set(rows);
  const notes = extract.grid.filter((_, row) => row !== extract.header && !records.has(row));
  const notedScale = scaleNoted(notes.flat());
  for (const column of columns) {
    const profile = yield* part(profileColumn(extract.grid, column, rows), profiles.length, columns.length);
    profiles.push({ ...profile, notedScale });
  }
  return profiles;
}

export function* profileColumn(
  grid: Grid,
  { heading, index }: ExtractColumn,
  rows: readonly number[],
): Work<ColumnProfile> {
  // Figures and dates must not crowd out the odd word among them.
  const [seen, kept] = [new Set<unknown>(), { figures: 0, words: 0 }];
  let [filled, least, most] = [0, Infinity, -Infinity];
  for (let at = 0; at < rows.length; at++) {
    if (at % ROWS_BETWEEN_PAUSES === ROWS_BETWEEN_PAUSES - 1) yield at / rows.length;
    const raw = grid[rows[at]][index];
    const cell = typeof raw === "number" || seen.has(raw) ? raw : plainCell(raw);
    if (cell === 0 || cell === null || cell === "0") continue;
    filled++;
    if (typeof cell === "number") [least, most] = [Math.min(least, cell), Math.max(most, cell)];
    const sort = typeof cell === "number" || /^\W{0,2}\d/.test(cell as string) ? "figures" : "words";
    if (kept[sort] < SAMPLED && !seen.has(cell)) kept[sort] += Number(Boolean(seen.add(cell)));
  }
  const values = [
    ...new Map([...seen].reverse().map((cell) => [codeKey(cell), cell])).values(),
  ].reverse() as ColumnProfile["values"];
  const isCoded = values.length <= MOST_CODES && Math.max(kept.figures, kept.words) < SAMPLED;
  const extremes = least <= most ? [least, most] : [];
  return {
    heading,
    concept: conceptOf(heading),
    filled,
    blanks: rows.length - filled,
    values,
    isCoded,
    ...sorted(values, extremes),
  };
}

function sorted(
  values: ColumnProfile["values"],
  extremes: readonly number[],
): Pick<ColumnProfile, "numbers" | "hasPercentText" | "words" | "dates" | "order"> {
  const figures = new ColumnFigures(() => [...values]);
  const [numbers, words, written]: [number[], string[], string[]] = [[...extremes], [], []];
  let hasPercentText = false;
  for (const value of values) {
    const text = typeof value === "boolean" ? String(value).toUpperCase() : String(value);
    // A number that reads two ways is a number all the same.
    const number =
      typeof value === "number" ? value : (figures.read(text) ?? figures.read(text.replace(/[.,](\d{3}\D*)$/, "$1")));
    if (number !== undefined && text.endsWith("%")) hasPercentText = true;
    else if (number !== undefined) numbers.push(number);
    else if (parseDate(text)) written.push(text);
    else if (!errorText(text)) words.push(text);
  }
  const isDay = (number: number): boolean => typeof readDay(number, "dmy") === "number";
  const others = words.filter((word) => !isPlaceholder(word)).length;
  const maybe = numbers.length > others && numbers.filter(isDay).length >= 0.9 * numbers.length;
  const parts = written.map((text) => parseDate(text)!);
  const isOpen = parts.some(({ swappable, day, month }) => swappable && day !== month);
  return {
    numbers: numbers.filter(Boolean),
    hasPercentText,
    words,
    dates: written.length > others && written.length >= numbers.length / 10 ? "surely" : maybe ? "maybe" : undefined,
    order: parts.some(orderShownBy) ? "settled" : isOpen ? "open" : undefined,
  };
}
