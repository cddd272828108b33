import { TIME_TOLERANCE } from "../../core/numerics/steps";
import { show } from "../../core/refusal";
import { toNumber } from "../cells/cell";
import { type Day, showDay, yearsBetween } from "./calendar";
import type { ExtractField } from "./fields";
import type { FieldValue, RecordReader } from "./record";

/** Why a record is no part of the block. */
export type Absence = "dead" | "lapsed" | "out" | "exited" | "not started" | "ended" | "no amount";

/** Where a policy stands on the valuation date, in the block's own terms. */
interface PolicyTimes {
  age: number;
  elapsed: number;
  deferral: number;
  term?: FieldValue;
  premium_term?: FieldValue;
  guarantee?: number;
}

// An age beside a date of birth may be rounded either way, and an expiry date may be the day before an anniversary.
const [AGE_SLACK, TERM_SLACK] = [1 + TIME_TOLERANCE, 1 / 12];
// Two spans that were each rounded to two decimals miss their whole by this much.
const ROUNDING = 0.01 + TIME_TOLERANCE;

/** Whether a record had left by a date. An exit date decides, so that an extract also serves an earlier date. */
export function exitBy(record: RecordReader, date: Day): Absence | undefined {
  const status = record.every("status").find((word) => word !== "in force") as Absence | undefined;
  const exits = record.every("exit_date") as Day[];
  if (exits.length === 0) return status;
  const exit = Math.min(...exits);
  if (exit > date) return undefined;
  if (!status && exit < Math.max(record.glanceAt("birth_date"), record.glanceAt("start_date"))) {
    record.report("warning", "exit_date", `is ${showDay(exit)}, before the policy began, and leaves it out; check it.`);
  }
  return status ?? "exited";
}

/** Turns a record's dates and ages into spans of years. `periods` is an annuity's payments a year, if it has dates. */
export function timelineOf(record: RecordReader, date: Day, periods?: number): PolicyTimes | Absence {
  const start = record.number("start_date");
  const stated = record.number("elapsed");
  if (start > date || (!start && stated < 0)) return "not started";
  const sinceStart = start ? yearsBetween(start, date) : stated;
  if (start && stated && Math.abs(stated - sinceStart) > AGE_SLACK) {
    record.report(
      "warning",
      "elapsed",
      `gives ${years(stated)}, but the start date gives ${years(sinceStart)}, which is used.`,
    );
  }
  const age = ageOf(record, date, sinceStart);
  const timeline: PolicyTimes = { age, elapsed: sinceStart, deferral: record.number("deferral") };
  retire(timeline, record, date, Boolean(start || stated));

  const { elapsed, deferral } = timeline;
  const until = (field: "end_date" | "premium_end_date" | "guarantee_end_date"): number | undefined => {
    const day = record.number(field);
    if (!day) return undefined;
    checkEnd(record, field, day);
    // Months differ in length, so two spans that meet at the valuation date may overshoot the anniversary, and with
    // it take in one more premium.
    return start && elapsed === sinceStart ? yearsBetween(start, day) : fromStart(elapsed, yearsBetween(date, day));
  };
  const end = until("end_date") ?? undatedEnd(record, timeline);
  if (end !== undefined && end - elapsed <= TIME_TOLERANCE) return "ended";
  timeline.term = record.get("term");
  if (end !== undefined) {
    const exact = end - deferral;
    const term = periods ? Math.round(exact * periods) / periods : exact;
    if (exact <= 0) record.report("error", END_FIELDS, "falls before the policy comes into payment; mend it.");
    else if (term === 0) return "ended";
    const given = toNumber(timeline.term);
    if (given && Math.abs(given - term) > TERM_SLACK) {
      record.report(
        "warning",
        "term",
        `is ${years(given)}, but the policy's end makes it ${years(term)}, which is used.`,
      );
    }
    timeline.term = term;
  }

  // A deferral that is counted from today takes the start of the premium term with it.
  const premiumTerm = record.get("premium_term");
  const isMoved = typeof premiumTerm === "number" && premiumTerm > 0 && elapsed < sinceStart;
  const premiumYears = until("premium_end_date") ?? (isMoved ? premiumTerm - sinceStart : undefined);
  timeline.premium_term =
    premiumYears === undefined ? premiumTerm : premiumYears > TIME_TOLERANCE ? premiumYears : "none";
  const guaranteeEnd = until("guarantee_end_date");
  timeline.guarantee = guaranteeEnd === undefined ? record.number("guarantee") : Math.max(0, guaranteeEnd - deferral);
  return timeline;
}

export const AGE_FIELDS = ["birth_date", "age", "entry_age"] as const;
const END_FIELDS = ["end_date", "end_age", "remaining_term"] as const;

function ageOf(record: RecordReader, date: Day, sinceStart: number): number {
  const [birth, stated, atEntry] = AGE_FIELDS.map((field) => record.number(field));
  if (!birth && !stated && !atEntry && !record.failed) record.report("error", AGE_FIELDS, "is blank or 0; fill it in.");
  if (birth >= date && birth > 0) {
    record.report(
      "error",
      "birth_date",
      `is ${showDay(birth)}, which is not before the valuation date; check its century.`,
    );
  }
  const age = birth ? yearsBetween(birth, date) : stated || atEntry + sinceStart;
  if (birth && stated && Math.abs(age - stated) > AGE_SLACK && !record.failed) {
    record.report("warning", "age", `is ${show(stated)}, but the date of birth gives ${years(age)}, which is used.`);
  }
  return age;
}

/** A retirement still to come defers the policy from today. One that is past starts it, unless a start is given. */
function retire(timeline: PolicyTimes, record: RecordReader, date: Day, hasStart: boolean): void {
  const [day, age] = [record.number("retirement_date"), record.number("retirement_age")];
  if (!day && !age) return;
  const ahead = day ? yearsBetween(date, day) : age - timeline.age;
  if (ahead <= 0) {
    if (!hasStart) Object.assign(timeline, { elapsed: timeline.deferral - ahead });
    return;
  }
  // A status may say outright that a pension is in payment, though its normal retirement date is still to come.
  if (record.get("deferral") !== undefined && record.rulesFor("deferral").every(({ plain }) => !plain)) return;
  if (timeline.deferral > 0 && Math.abs(timeline.deferral - timeline.elapsed - ahead) > AGE_SLACK) {
    record.report("warning", "deferral", `disagrees with the retirement in ${years(ahead)}, which is used.`);
  }
  Object.assign(timeline, { elapsed: 0, deferral: ahead });
}

/** Years from a policy's start to a time ahead. One that misses an anniversary only by rounding is that anniversary. */
function fromStart(elapsed: number, ahead: number): number {
  const [sum, whole] = [elapsed + ahead, Math.round(elapsed + ahead)];
  return elapsed > 0 && ahead > ROUNDING && Math.abs(sum - whole) <= ROUNDING ? whole : sum;
}

/** Excel reads the year 32 as 1932, and a policy that ended then would be left out without a word. */
function checkEnd(record: RecordReader, field: ExtractField, day: Day): void {
  if (day < record.number("birth_date")) {
    record.report("error", field, `is ${showDay(day)}, before the life was born; check its century.`);
  } else if (day < record.number("start_date")) {
    record.report("warning", field, `is ${showDay(day)}, before the policy began, so it is taken as past; check it.`);
  }
}

/** Years from a policy's start to its end, where an age or the years left give that. */
function undatedEnd(record: RecordReader, { age, elapsed }: PolicyTimes): number | undefined {
  const [endAge, remaining] = [record.number("end_age"), record.number("remaining_term")];
  if (endAge) return elapsed + (endAge - age);
  if (!remaining && record.has("remaining_term") && record.get("term") === undefined) {
    record.report(
      "error",
      "remaining_term",
      "is blank or 0, which could mean ended or for life; in the mapping, give its code (blank) a status or a term.",
    );
  }
  return remaining ? fromStart(elapsed, remaining) : undefined;
}

function years(span: number): string {
  return `${show(Number(span.toFixed(2)))} years`;
}
