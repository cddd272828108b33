import { tryReading } from "../cells/try-reading";
import type { ColumnKind, MortalityKind } from "./heading";

/** One column beside a table's ages. Its cells are read only if they are needed. */
export interface ColumnByAge {
  readonly kind: ColumnKind;
  readonly heading: string;
  /** The scale that its heading mentions. */
  readonly per?: number;
  /** A number for each age, with NaN for a blank. It refuses a cell that is neither. */
  numbers(): number[];
  /** Whether the cells carry their own percent signs, so that they are decimals already. */
  hasPercentSigns(): boolean;
}

/** One population's table in one year, whether it was found in cells or in a file. */
export interface AgeTable<Column extends ColumnByAge = ColumnByAge> {
  /** Ascending. Left out for a bare range, whose steps are years. */
  readonly ages?: readonly number[];
  /** Whether the last age is marked as going on for ever: "85+". */
  readonly open: boolean;
  /** The columns that the rates may be taken from: rates, or else deaths. */
  readonly candidates: readonly Column[];
  /** Every column, the candidates included. */
  readonly columns: readonly ColumnByAge[];
  /** The words above the table. */
  readonly titles: () => string;
  /** What a message calls a row: "at age 70 in 1950". */
  readonly place: (index: number) => string;
}

/** A decimal for each of a table's ages, with NaN for a blank. */
export interface RatesByAge {
  readonly kind: MortalityKind;
  readonly rates: number[];
  /** Whether the last rate goes on for ever, however young its age. */
  readonly open: boolean;
  /** The rows whose rates were worked out, and are not the column's own figures. */
  readonly supplied: readonly number[];
}

/** The figures that a table prints of one kind, if it has just one such column and that can be read. */
export function printed({ columns }: AgeTable, kind: ColumnKind): number[] | undefined {
  const [column, another] = columns.filter((one) => one.kind === kind);
  return column && !another ? tryReading(() => column.numbers()) : undefined;
}
