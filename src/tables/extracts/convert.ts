import type { Work } from "../../core/numerics/work";
import { amountOf, type BlockRow, RowMaker } from "./block-row";
import type { Day } from "./calendar";
import { kindOfRow, type RowKind } from "./extract";
import { FIELDS } from "./fields";
import { canRead, usualProduct } from "./reading";
import { type ExtractReading, RecordReader } from "./record";
import { type Absence, AGE_FIELDS, exitBy } from "./timeline";

/** One row of the block, with the reader that still stands on the record and part that it came from. */
export interface MadeRow {
  readonly cells: BlockRow;
  readonly record: RecordReader;
}

/** What became of one row of an extract. It is `faulty` where an error has been reported. */
export type Fate = Exclude<RowKind, "record"> | Absence | "faulty" | readonly MadeRow[];

const ROWS_BETWEEN_PAUSES = 256;

/** Takes each row of an extract to its fate at the valuation date. `visit` may return true to stop. */
export function* convertRows(
  reading: ExtractReading,
  date: Day | undefined,
  visit: (fate: Fate, index: number) => boolean | void,
): Work<void> {
  const { extract, rules, problems } = reading;
  const products = rules.parts.map((part) => usualProduct(reading, part));
  if (!canRead(reading, date)) return;
  const whole = problems.errors === 0;
  const makers = rules.parts.map(
    (part, at) => new RowMaker(new RecordReader(reading, part), date ?? 0, products[at], whole),
  );
  const kindOf = rowKindsOf(reading);
  for (let index = extract.header + 1; index < extract.grid.length; index++) {
    if (index % ROWS_BETWEEN_PAUSES === 0) yield index / extract.grid.length;
    const kind = kindOf(index);
    if (visit(kind === "record" ? fateOf(makers, index, date ?? 0) : kind, index)) return;
  }
}

/** A function that tells a mapped extract's records from its other rows. */
export function rowKindsOf(reading: ExtractReading): (index: number) => RowKind {
  const { extract, rules } = reading;
  const lives = rules.all.flatMap(({ field, column }) =>
    column && AGE_FIELDS.includes(field as never) ? column.index : [],
  );
  const amounts = rules.all.flatMap(({ field, column }) =>
    column && FIELDS[field].kind === "money" ? column.index : [],
  );
  const last = lastFilledRow(reading);
  return (index) => {
    const kind = kindOfRow(extract, index, lives);
    const isBareTotal =
      kind === "record" && index === last && index > extract.header + 2 && holdsOnly(extract.grid[index], amounts);
    return isBareTotal ? "total" : kind;
  };
}

function fateOf(makers: readonly RowMaker[], index: number, date: Day): Fate {
  for (const { record } of makers) record.moveTo(index);
  const [{ record: first }] = makers;
  const exit = exitBy(first, date);
  if (exit && !first.failed) return exit;
  // A column that is left out only while it holds certain codes must still be read.
  for (const rule of first.rulesFor("ignore")) if (rule.codes.size > 0) first.valueBy(rule);

  const amounts = makers.map(({ record }) => amountOf(record));
  const total = amounts.reduce<number>((sum, amount) => sum + (amount ?? 1), 0);
  const rows: MadeRow[] = [];
  let absence: Absence = "no amount";
  makers.forEach((maker, at) => {
    const { record } = maker;
    if (amounts[at] === 0 && record.part !== "" && !record.failed) return;
    const made = maker.make({ amount: amounts[at], total, isFirst: rows.length === 0 });
    if (typeof made === "string") absence = made;
    else if (made) rows.push({ cells: made, record });
  });
  if (makers.some(({ record }) => record.failed)) return "faulty";
  return rows.length > 0 ? rows : absence;
}

function lastFilledRow({ extract }: ExtractReading): number {
  let last = extract.grid.length - 1;
  while (last > extract.header && ["blank", "remark"].includes(kindOfRow(extract, last, []))) last--;
  return last;
}

/** A last row with sums of money and nothing else is a total with no label. It is checked like any other. */
function holdsOnly(cells: readonly unknown[], columns: readonly number[]): boolean {
  return cells.every((cell, index) => !cell || columns.includes(index));
}
