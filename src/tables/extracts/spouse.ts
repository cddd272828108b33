import { show } from "../../core/refusal";
import { headerKey } from "../cells/cell";
import { type Day, showDay, yearsBetween } from "./calendar";
import type { RecordReader } from "./record";

interface SpouseCells {
  readonly reversion: number;
  readonly spouse_age?: number;
  readonly spouse_table?: string;
}

const SEX = /\b(fe)?male\b/i;
const AGE_FIELDS = ["spouse_birth_date", "spouse_age"] as const;

/**
 * A record's spouse, whose fields apply only where there is a reversion. `pension` is what a spouse's amount is a
 * share of.
 */
export function spouseOf(
  record: RecordReader,
  date: Day,
  life: { age: number; table: string; pension: number },
): SpouseCells {
  const share = record.number("reversion") || (life.pension > 0 ? record.number("spouse_amount") / life.pension : 0);
  const married = share === 0 || record.get("married") === undefined ? 1 : record.number("married");
  if (share < 0 || share > 1) {
    const mend = record.number("reversion")
      ? "write a half as 50%, or give a column of percentages a times of 0.01"
      : "check that it is yearly, like the amount";
    record.report(
      "error",
      ["reversion", "spouse_amount"],
      `makes the spouse's share ${show(share)}, not 0 to 1; ${mend}.`,
    );
  } else if (married < 0 || married > 1) {
    record.report("error", "married", `is ${show(married)}, but a chance is from 0 to 1; write 80% as 0.8.`);
  }
  const reversion = share * married;
  if (reversion === 0 || record.failed) return { reversion: 0 };
  return { reversion, spouse_age: spouseAge(record, date, life), spouse_table: spouseTable(record, life.table) };
}

function spouseAge(
  record: RecordReader,
  date: Day,
  { age, table }: { age: number; table: string },
): number | undefined {
  const [birth, stated] = AGE_FIELDS.map((field) => record.number(field));
  if (birth >= date && birth > 0) {
    record.report(
      "error",
      "spouse_birth_date",
      `is ${showDay(birth)}, which is not before the valuation date; check its century.`,
    );
  }
  if (birth || stated || record.failed) return birth ? yearsBetween(birth, date) : stated;
  if (record.get("spouse_age_gap") === undefined) {
    const mend = "fill it in, or add a spouse_age_gap to the mapping";
    if (AGE_FIELDS.some((field) => record.has(field))) {
      record.report("error", AGE_FIELDS, `is blank, but there is a spouse's pension; ${mend}.`);
    } else
      record.report(
        "error",
        ["reversion", "spouse_amount"],
        "has no spouse's age; add a spouse_age_gap to the mapping.",
      );
    return undefined;
  }
  const gap = record.number("spouse_age_gap");
  const sex = SEX.exec(table)?.[0].toLowerCase();
  if (!sex && gap !== 0)
    record.report("error", "table", "gives no sex, which spouse_age_gap needs; map the life's sex to table.");
  return sex === "male" ? age - gap : age + gap;
}

function spouseTable(record: RecordReader, own: string): string {
  const named = record.every("spouse_table").join(" ");
  if (headerKey(named) !== "opposite") return named;
  if (!SEX.test(own))
    record.report("error", "table", 'gives no sex for "opposite" to swap; map the life\'s sex to table.');
  return own.replace(SEX, (_, female?: string) => (female ? "male" : "female"));
}
