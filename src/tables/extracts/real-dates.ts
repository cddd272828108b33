import type { Work } from "../../core/numerics/work";
import { errorText, type PlainCell, plainCell } from "../cells/cell";
import { NO_DATE, readDay } from "./dates";
import type { Extract } from "./extract";
import { FIELDS } from "./fields";
import { codeKey, type MappingRow } from "./mapping";
import { Problems } from "./problems";
import { startReading } from "./reading";

/** An extract from its header down, ready to be a table. */
export interface TidyExtract {
  readonly rows: PlainCell[][];
  /** The columns that now hold dates as Excel counts them. */
  readonly dateColumns: readonly number[];
}

const ROWS_BETWEEN_PAUSES = 1024;

/** The same cells, with distinct headings and with the mapped dates as real ones. One that cannot be read stays as it is. */
export function* withRealDates(extract: Extract, mapping: readonly MappingRow[]): Work<TidyExtract> {
  const { grid, header, columns } = extract;
  const { rules, order } = startReading(extract, mapping, new Problems());
  const isDated = columns.map((column) =>
    rules.all.some((rule) => rule.column === column && rule.plain && FIELDS[rule.field].kind === "date"),
  );
  const rows: PlainCell[][] = [columns.map(({ heading }) => heading)];
  for (let row = header + 1; row < grid.length; row++) {
    if (row % ROWS_BETWEEN_PAUSES === 0) yield row / grid.length;
    rows.push(
      columns.map((column, at) => {
        const cell = plainCell(grid[row][column.index]);
        if (!isDated[at] || cell === null || errorText(cell) || rules.listed.get(column)?.has(codeKey(cell)))
          return cell;
        const day = readDay(cell, order);
        // A filler such as 99991231 is no day that a date's format could show.
        return typeof day === "number" && day !== NO_DATE
          ? day
          : typeof cell === "number" && cell > 1e6
            ? String(cell)
            : cell;
      }),
    );
  }
  while (rows.length > 2 && rows.at(-1)!.every((cell) => cell === null)) rows.pop();
  return { rows, dateColumns: [...isDated.keys()].filter((at) => isDated[at]) };
}
