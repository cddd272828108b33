import { TIME_TOLERANCE } from "../../core/numerics/steps";
import type { Product } from "../../core/policy/policy";
import { shapeToday } from "../../core/policy/shape";
import { refuse } from "../../core/refusal";
import { showCell, toNumber } from "../cells/cell";
import { type PolicyColumn, COLUMN_NAMES } from "../policies/columns";
import { type CellFault, faultsOfRow } from "../policies/row-faults";
import { readTerms } from "../policies/terms";
import { frequencyOf, productOf, timingOf } from "../policies/words";
import type { Day } from "./calendar";
import { AMOUNT_FIELDS, FIELD_NAMES, FIELDS } from "./fields";
import type { FieldValue, RecordReader } from "./record";
import { spouseOf } from "./spouse";
import { type Absence, timelineOf } from "./timeline";

/** One row of a block, by its columns. */
export type BlockRow = Partial<Record<PolicyColumn, FieldValue>> & { age: number; product: Product };

/** What the parts of one record know of each other. */
interface PartShare {
  /** This part's amount, and that of all the parts. */
  readonly amount: number | undefined;
  readonly total: number;
  /** A policy's premiums and expenses go with its first row alone, unless a part has its own. */
  readonly isFirst: boolean;
}

const WORKED_OUT: readonly PolicyColumn[] = [
  ...["age", "product", "amount", "elapsed", "deferral", "term", "premium_term", "guarantee", "table"],
  ...["spouse_age", "spouse_table", "reversion", "life_id"],
] as PolicyColumn[];
const ONCE_A_POLICY: readonly PolicyColumn[] = [
  "premium",
  "expense",
  "initial_expense",
  "claim_expense",
  "maturity_amount",
];

/** A part's yearly amount or sum assured; undefined where the mapping gives none. */
export function amountOf(record: RecordReader): number | undefined {
  if (!AMOUNT_FIELDS.some((field) => record.has(field))) return undefined;
  const payment = record.number("instalment");
  return (
    record.number("amount") + record.number("current_amount") + (payment && payment * timesAYear(record, "frequency"))
  );
}

/** Makes a record's part into a row of the block, or says why it makes none. */
export class RowMaker {
  private readonly copied: PolicyColumn[];

  /** `usual` is the product of rows that state none. While a mapping is not `whole`, gaps that it causes go unsaid. */
  constructor(
    readonly record: RecordReader,
    private readonly date: Day,
    private readonly usual: Product | undefined,
    private readonly whole: boolean,
  ) {
    this.copied = COLUMN_NAMES.filter((column) => record.has(column) && !WORKED_OUT.includes(column));
  }

  make({ amount, total, isFirst }: PartShare): BlockRow | Absence | undefined {
    const { record, date } = this;
    const product = this.product();
    if (!product) return undefined;
    const hasDates =
      product === "annuity" && (timingOf(record.get("timing"), product) ?? "continuous") !== "continuous";
    const timeline = timelineOf(record, date, hasDates ? timesAYear(record, "frequency", 1) : undefined);
    if (typeof timeline === "string") return timeline;
    const end = timeline.term === "none" ? 0 : timeline.deferral + (toNumber(timeline.term) || Infinity);
    // A maturity is still to come on its own date.
    if (timeline.elapsed > end + (product.endsWith("endowment") && end > 0 ? TIME_TOLERANCE : -TIME_TOLERANCE))
      return "ended";

    const table = record.every("table").join(" ");
    const row: BlockRow = { product, amount, table, ...timeline };
    const isOwn = (field: PolicyColumn | "premium_instalment" | "spouse_amount"): boolean =>
      record.rulesFor(field)[0]?.part === record.part;
    for (const column of this.copied) {
      if (isFirst || !ONCE_A_POLICY.includes(column) || isOwn(column))
        (row as Partial<Record<PolicyColumn, FieldValue>>)[column] = record.get(column);
    }
    if (record.has("count")) row.count ??= 1;
    const premium = isFirst || isOwn("premium_instalment") ? record.number("premium_instalment") : 0;
    if (premium) row.premium = premium * timesAYear(record, "premium_frequency");
    if (record.has("extra_mortality")) row.mortality_factor = mortalityFactorOf(record);
    if (product === "annuity" || record.number("reversion") || record.number("spouse_amount")) {
      const pension = isOwn("spouse_amount") && record.part ? (amount ?? 1) : total;
      if (this.whole || this.hasSpouseAge())
        Object.assign(row, spouseOf(record, date, { age: row.age, table, pension }));
    }
    if (!record.failed) this.check(row);
    if (!record.failed && record.number("current_amount")) this.backToOutset(row);
    return record.failed ? undefined : row;
  }

  private product(): Product | undefined {
    const { record, usual } = this;
    const stated = record.get("product");
    const product = stated ? productOf(stated) : usual;
    if (product || record.failed) return product;
    if (this.whole || stated) {
      const words = '"annuity", "assurance", "endowment" or "pure endowment"';
      record.report("error", "product", `is ${showCell(stated || null)}; in the mapping, give that code as ${words}.`);
    }
    return void (record.failed = true);
  }

  private hasSpouseAge(): boolean {
    return Boolean(this.record.number("spouse_birth_date") || this.record.number("spouse_age"));
  }

  /** A block holds the sum at the outset, of which today's is a share that its shape gives. */
  private backToOutset(row: BlockRow): void {
    const source = { row: 1, cell: (column: PolicyColumn) => row[column], fail: refuse };
    const share = shapeToday(readTerms(source, row.age, row.product));
    if (share > 0) row.amount = Number(row.amount) / share;
    else
      this.record.report(
        "error",
        "current_amount",
        "is above 0, but its shape is at 0 today; map the sum at the outset to amount.",
      );
  }

  /** Holds the row to all that a function will ask of it, and blames the extract's own cell. */
  private check(row: BlockRow): void {
    for (const fault of faultsOfRow(row, row.product)) {
      if (!this.whole && (fault.column === "frequency" || fault.column === "term")) this.record.failed = true;
      else reportFault(this.record, fault);
    }
  }
}

/** Reports a fault in a cell of the block against the extract's cell that gave it. */
export function reportFault(record: RecordReader, { column, sentence }: CellFault): void {
  const fields = FIELD_NAMES.filter((field) => FIELDS[field].gives.includes(column) && record.has(field));
  const isAsWritten = fields.length === 1 && fields[0] === column && !record.rulesFor(column)[0].plain?.times;
  const start = fields.length === 0 || isAsWritten ? "" : `gives a value for ${column} that `;
  record.report("error", fields.length > 0 ? fields : column, start + sentence);
}

/** A record's factor on mortality, with any extra mortality in it. */
export function mortalityFactorOf(record: RecordReader): FieldValue | undefined {
  const [stated, extra] = [record.get("mortality_factor"), record.number("extra_mortality")];
  if (extra === 0) return stated;
  const factor = toNumber(stated || 1);
  if (factor !== undefined && extra > -1) return factor * (1 + extra);
  const sentence = "cannot be applied; give a share above -1, and no list of factors beside it.";
  return void record.report("error", "extra_mortality", sentence);
}

/** A frequency as a number. A payment cannot be made into a yearly figure without one, unless there is a `fallback`. */
function timesAYear(record: RecordReader, field: "frequency" | "premium_frequency", fallback?: number): number {
  const cell = record.get(field);
  const times = frequencyOf(cell) ?? (toNumber(cell) || fallback);
  if (times !== undefined || record.failed) return times ?? 1;
  const sentence = `is ${showCell(cell || null)}, but each payment needs it; give the payments a year, such as 12.`;
  record.report("error", field, sentence);
  return 1;
}
