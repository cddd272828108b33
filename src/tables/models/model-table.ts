import { LIMITS } from "../../core/limits";
import { refuse, show } from "../../core/refusal";
import { type Bounds, isOmitted, choiceOf, missing, whyOutOfBounds } from "../cells/arguments";
import { headerKey, plainCell, showCell, toNumber, whyNotNumber } from "../cells/cell";
import type { OptionalGrid } from "../cells/grid";

export const MODEL_HEADER = ["parameter", "index", "value"];

// Longer text alone in a row is a note under the table.
const LONGEST_NAME = 12;

interface ParameterEntry {
  readonly index: unknown;
  readonly value: unknown;
  /** Counted from 1, for messages. */
  readonly row: number;
}

/** Whether a range has a model's header. */
export function isModelTable(grid: OptionalGrid): boolean {
  return !isOmitted(grid) && headerRow(grid) >= 0;
}

function headerRow(grid: unknown[][]): number {
  return grid.slice(0, 20).findIndex((row) => {
    const keys = row.map(headerKey);
    return keys.includes("parameter") && keys.includes("value");
  });
}

/** The rows of a model, fitted or typed, gathered by parameter. */
export class ModelTable {
  private readonly entries = new Map<string, ParameterEntry[]>();

  /** `makers` names the functions that give such a model. */
  constructor(
    grid: OptionalGrid,
    readonly argument: string,
    makers: string,
  ) {
    if (isOmitted(grid)) missing(argument);
    const first = headerRow(grid);
    if (first < 0) {
      refuse(argument, `it has no header "parameter", "index", "value"; pass the whole result of ${makers}.`);
    }
    const [name, index, value] = MODEL_HEADER.map((key) => grid[first].map(headerKey).indexOf(key));
    let count = 0;
    for (let row = first + 1; row < grid.length; row++) {
      const cells = grid[row];
      const key = nameIn(cells[name]);
      const isNote = key === "" || key.length > LONGEST_NAME;
      if (isNote && !plainCell(cells[value]) && !plainCell(cells[index])) continue;
      if (key === "") refuse(argument, `row ${row + 1} has a value but no parameter; name it on every row.`);
      if (++count > LIMITS.modelRows)
        refuse(argument, `it has over ${LIMITS.modelRows} parameters; fit fewer ages or years.`);
      const entries = this.entries.get(key) ?? [];
      entries.push({ index: cells[index], value: cells[value], row: row + 1 });
      this.entries.set(key, entries);
    }
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  /** Refuses any other parameter, which may be a misspelt one. */
  allowOnly(names: readonly string[]): void {
    for (const [name, [{ row }]] of this.entries) {
      if (names.includes(name)) continue;
      refuse(
        this.argument,
        `${showCell(name)} in row ${row} is not a parameter of this model; use ${choiceOf(names)}.`,
      );
    }
  }

  /** The one row of a parameter that has no ages or years. */
  single(name: string): ParameterEntry {
    const [entry, repeat] = this.rowsOf(name);
    if (repeat) refuse(this.argument, `${name} is in both rows ${entry.row} and ${repeat.row}; keep one.`);
    return entry;
  }

  number(name: string, bounds: Bounds): number {
    const { value, row } = this.single(name);
    return this.check(value, `${name} in row ${row}`, bounds);
  }

  /** A parameter by age or by year, in ascending order. */
  series(name: string, noun: "age" | "year", bounds: Bounds): { points: number[]; values: number[] } {
    const rows = this.rowsOf(name)
      .map(({ index, value, row }) => ({
        point: this.check(index, `the ${noun} of ${name} in row ${row}`, noun === "age" ? AGE : CALENDAR_YEAR),
        value: this.check(value, `${name} in row ${row}`, bounds),
      }))
      .sort((one, other) => one.point - other.point);
    const repeat = rows.find(({ point }, at) => point === rows[at + 1]?.point);
    if (repeat) refuse(this.argument, `${name} has the ${noun} ${show(repeat.point)} twice; keep one.`);
    return { points: rows.map(({ point }) => point), values: rows.map(({ value }) => value) };
  }

  private rowsOf(name: string): ParameterEntry[] {
    return (
      this.entries.get(name) ??
      refuse(this.argument, `it has no row for "${name}"; select the whole model, or add one.`)
    );
  }

  private check(cell: unknown, place: string, bounds: Bounds): number {
    const value = toNumber(cell) ?? refuse(this.argument, `${place} ${whyNotNumber(cell)}`);
    const fault = whyOutOfBounds(value, bounds);
    return fault ? refuse(this.argument, `${place} ${fault}`) : value;
  }
}

export const AGE: Bounds = { least: 0, most: 150 };
const CALENDAR_YEAR: Bounds = { least: 0, most: 9999, whole: true };

/** A parameter's name as it is written in a model; "" for a blank, which may arrive as 0. */
function nameIn(cell: unknown): string {
  return plainCell(cell) ? headerKey(cell).replace(/ /g, "_") : "";
}
