import type { Mortality } from "../../core/basis/mortality";
import type { Spell } from "../../core/movement/experience";
import type { Work } from "../../core/numerics/work";
import type { Policy } from "../../core/policy/policy";
import { refuse } from "../../core/refusal";
import { toNumber } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { checkAges } from "../policies/ages";
import type { PolicyColumn } from "../policies/columns";
import { CellFault } from "../policies/row-faults";
import { numberAt, type PolicyCells } from "../policies/source";
import { readTerms } from "../policies/terms";
import { amountOf, mortalityFactorOf, reportFault } from "./block-row";
import { type Day, showDay, yearsBetween } from "./calendar";
import { rowKindsOf } from "./convert";
import { type Exit, ExitReader } from "./exits";
import { readExtract } from "./extract";
import type { ExtractField } from "./fields";
import { Grouping } from "./grouping";
import { codeKey, type MappingRow } from "./mapping";
import { Problems } from "./problems";
import { startReading } from "./reading";
import { RecordReader } from "./record";
import type { MappingRules } from "./rules";
import { StudyDoubts } from "./study-doubts";
import { timelineOf } from "./timeline";

/** What an experience study looks at: the time after `from` and up to `to`. */
export interface StudyTerms {
  readonly from: Day;
  readonly to: Day;
  readonly tables: readonly Mortality[];
  /** The column or field to group by. */
  readonly by?: string;
}

/** The times at risk in an extract. */
export interface TimesAtRisk {
  readonly spells: readonly Spell[];
  /** The name of each group, if there is a column to group by. */
  readonly groups?: readonly (string | number)[];
  /** What could bias the result, though the extract can be read. */
  readonly doubts: readonly string[];
}

const ROWS_BETWEEN_PAUSES = 256;
// A term is counted in months from one date and an age from another, so they may differ by a few days.
const DAYS_SLACK = 0.01;

/** Each life's time at risk. It refuses at the first error. */
export function* readExposure(grid: Grid, mapping: readonly MappingRow[], terms: StudyTerms): Work<TimesAtRisk> {
  const problems = new Problems();
  const reading = startReading(readExtract(grid), mapping, problems);
  problems.refuseFirstError();
  requireDates(reading.rules);
  const records = reading.rules.parts.map((part) => new RecordReader(reading, part));
  const exits = new ExitReader(reading.rules);
  const grouping = terms.by === undefined ? undefined : new Grouping(terms.by, reading);
  const kindOf = rowKindsOf(reading);
  const doubts = new StudyDoubts(terms);
  const spells: Spell[] = [];
  for (let index = reading.extract.header + 1; index < grid.length && problems.errors === 0; index++) {
    if (index % ROWS_BETWEEN_PAUSES === 0) yield index / grid.length;
    if (kindOf(index) !== "record") continue;
    for (const record of records) record.moveTo(index);
    const [first] = records;
    const exit = exits.of(first);
    if (exit && exit.day <= terms.from) continue;
    // A column that is left out only while it holds certain codes must still be read.
    for (const rule of first.rulesFor("ignore")) if (rule.codes.size > 0) first.valueBy(rule);
    // A part of 0 is no policy, but a life whose amounts were cleared when it died was still at risk.
    const paid = records.filter((record) => amountOf(record) !== 0);
    const shared = first.get("life_id");
    const lifeId = shared ? codeKey(shared) : paid.length > 1 ? `row ${first.row}` : undefined;
    const count = spells.length;
    for (const record of paid.length > 0 ? paid : [first]) {
      const spell = spellOf(record, exit, terms);
      if (!spell) continue;
      spell.policy.lifeId = lifeId;
      spells.push({ ...spell, group: grouping?.indexOf(record) ?? 0 });
    }
    if (spells.length > count) doubts.note(first, exit, spells[count]);
  }
  problems.refuseFirstError();
  if (spells.length === 0) {
    refuse(
      "extract",
      `nobody in it is at risk between ${showDay(terms.from)} and ${showDay(terms.to)}; check the dates.`,
    );
  }
  checkAges({ length: spells.length, at: (index) => spells[index].policy }, terms.tables, "extract");
  const warnings = problems.list().filter(({ severity }) => severity === "warning");
  return { spells, groups: grouping?.names, doubts: [...doubts.list(), ...warnings.map(({ message }) => message)] };
}

/** An age or a duration that is stated holds at one date, which the mapping does not give. */
function requireDates({ all }: MappingRules): void {
  const has = (field: ExtractField): boolean => all.some((rule) => rule.field === field);
  if (!has("birth_date") && (has("age") || !has("entry_age") || !has("start_date"))) {
    refuse("mapping", "a study needs each age at every date; map birth_date, or entry_age with start_date and no age.");
  }
  if (has("elapsed") && !has("start_date")) {
    refuse("mapping", "elapsed does not say on what date a life came under study; map a column to start_date.");
  }
  if (has("remaining_term") && !has("end_date") && !has("end_age")) {
    refuse(
      "mapping",
      "remaining_term does not say on what date cover ends; map end_date, end_age or term in its place.",
    );
  }
}

function spellOf(
  record: RecordReader,
  exit: Exit | undefined,
  { from, to, tables }: StudyTerms,
): Omit<Spell, "group"> | undefined {
  const began = record.number("start_date");
  const [first, last] = [Math.max(from, began), Math.min(to, exit?.day ?? to)];
  if (exit && exit.day < began) {
    record.report("error", "exit_date", `is before the start, ${showDay(began)}; mend one of them.`);
  }
  if (first > last || record.failed) return undefined;
  const birth = record.number("birth_date");
  if (!birth && record.number("age")) {
    record.report("error", "birth_date", "is blank, and an age holds at one date only; fill it in.");
  } else if (birth > first) {
    record.report(
      "error",
      "birth_date",
      `is after ${showDay(first)}, when the life comes under study; check it, or map a start_date.`,
    );
  }
  const timeline = timelineOf(record, first);
  if (typeof timeline === "string" || record.failed) return undefined;
  const { age, elapsed, deferral, term } = timeline;
  // Time is measured in the life's own years of age.
  const since = (day: Day): number => yearsBetween(birth || began, day);
  const cover = term === "none" ? 0 : deferral + (toNumber(term) || Infinity) - elapsed;
  const watched = since(last) - since(first);
  const policy = cover > 0 ? policyOf(record, age, elapsed, tables) : undefined;
  if (!policy) return undefined;
  const endsInDeath = Boolean(exit?.isDeath) && exit!.day <= to && watched <= cover + DAYS_SLACK;
  const start = first === from ? 0 : Math.max(0, since(first) - since(from));
  return { policy, start, years: endsInDeath ? watched : Math.min(watched, cover), endsInDeath };
}

/** Only what bears on mortality is read, so that a gap in the terms of a life that has left does not stop a study. */
function policyOf(
  record: RecordReader,
  age: number,
  elapsed: number,
  tables: readonly Mortality[],
): Policy | undefined {
  const cells: Partial<Record<PolicyColumn, unknown>> = {
    elapsed,
    table: record.has("table") ? record.every("table").join(" ") : undefined,
    mortality_factor: mortalityFactorOf(record),
    amount: amountOf(record) ?? 1,
    count: record.get("count") ?? 1,
    retention: record.get("retention"),
  };
  const source: PolicyCells = {
    row: record.row,
    cell: (column) => cells[column],
    fail: (column, sentence) => {
      throw new CellFault(column, sentence);
    },
  };
  try {
    const policy = readTerms(source, age, "annuity", tables);
    policy.amount = Math.min(numberAt(source, "amount"), numberAt(source, "retention") || Infinity);
    policy.count = numberAt(source, "count");
    return policy;
  } catch (fault) {
    if (!(fault instanceof CellFault)) throw fault;
    return void reportFault(record, fault);
  }
}
