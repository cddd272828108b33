import { LIMITS } from "../../core/limits";
import { refuse } from "../../core/refusal";
import { headerKey, plainCell, showCell } from "../cells/cell";
import { isHeaded } from "./columns";
import { isSameName, plainName } from "./names";
import { type Frame, rowName } from "./frame";
import { cellSort, readLabel } from "./label";
import { namesDimension } from "./vocabulary";

/** One of the tables that share a header and are told apart by a column such as `sex`. */
interface Stacked {
  /** Empty where the frame holds just one table. */
  readonly name: string;
  /** The frame with the other tables' rows emptied, so that messages count rows as the user does. */
  readonly frame: Frame;
}

/** The tables in a frame whose rows each name their own, or else the frame alone. */
export function unstack(frame: Frame, argument: string): Stacked[] {
  const whole = [{ name: "", frame }];
  const naming = frame.columns.find(({ heading }) => namesDimension(heading, "sex") || headerKey(heading) === "table");
  const ages = naming && frame.columns.find((column) => isHeaded(column, "age"));
  if (!naming || !ages) return whole;
  const names = new Map<string, string>();
  let unnamed = -1;
  const keys = frame.rows.map((cells, row) => {
    const [age, name] = [readLabel(cells[ages.index]), plainCell(cells[naming.index])];
    const isRecord = row > frame.header && age && cells.some((cell) => cellSort(cell) === "figure");
    if (!isRecord || (age.loose && !name)) return undefined;
    if (!name && unnamed < 0) unnamed = row;
    const key = name ? plainName(String(name)) : undefined;
    if (key && !names.has(key)) names.set(key, String(name));
    return key;
  });
  if (names.size < 2) return whole;
  const heading = headerKey(naming.heading);
  if (unnamed >= 0) refuse(argument, `the ${heading} in ${rowName(frame, unnamed)} is blank; give it on every row.`);
  if (names.size > LIMITS.stackedTables) {
    refuse(argument, `the column ${showCell(naming.heading)} names over ${LIMITS.stackedTables} tables; select fewer.`);
  }
  const columns = frame.columns.filter((column) => column !== naming);
  const empty: unknown[] = [];
  return [...names].map(([key, name]) => ({
    name,
    frame: { ...frame, columns, rows: frame.rows.map((cells, row) => ((keys[row] ?? key) === key ? cells : empty)) },
  }));
}

/** The table that `column` names, which then has no column left to choose; otherwise all of them. */
export function pickStacked<Choice extends string | number | undefined>(
  tables: Stacked[],
  column: Choice,
): [Stacked[], Choice | undefined] {
  const picked = tables.find(({ name }) => name && column !== undefined && isSameName(String(column), name));
  return picked ? [[{ ...picked, name: "" }], undefined] : [tables, column];
}
