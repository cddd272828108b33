import type { Spell } from "../../core/movement/experience";
import { showCell } from "../cells/cell";
import { listOf } from "../cells/source";
import { type Day, showDay } from "./calendar";
import type { Exit } from "./exits";
import { codeKey } from "./mapping";
import type { RecordReader } from "./record";

/** Looks out for the ways in which an extract that was made for a valuation misleads a study. */
export class StudyDoubts {
  private readonly ids = new Set<string>();
  private readonly rows = { repeated: [] as number[], unpaid: [] as number[], retired: [] as number[] };
  private readonly classes = new Set<string>();
  private firstDeath = Infinity;
  private lastDeath = -Infinity;
  private deaths = 0;

  constructor(private readonly period: { readonly from: Day; readonly to: Day; readonly tables: readonly unknown[] }) {}

  note(record: RecordReader, exit: Exit | undefined, { policy, endsInDeath }: Spell): void {
    const { row } = record;
    const id = record.get("id");
    if (id && !record.has("life_id") && this.ids.size === this.ids.add(codeKey(id)).size) this.rows.repeated.push(row);
    if (!record.number("start_date") && record.number("retirement_date") > this.period.from)
      this.rows.retired.push(row);
    if (this.period.tables.length === 1) this.classes.add(record.every("table").join(" "));
    if (!endsInDeath) return;
    if (policy.amount === 0) this.rows.unpaid.push(row);
    this.deaths++;
    this.firstDeath = Math.min(this.firstDeath, exit!.day);
    this.lastDeath = Math.max(this.lastDeath, exit!.day);
  }

  list(): string[] {
    const { rows, deaths, firstDeath, lastDeath } = this;
    const { from, to } = this.period;
    const about = (found: number[], sentence: (where: string) => string): string | false =>
      found.length > 0 && sentence(`row${found.length > 1 ? "s" : ""} ${listOf(found)}`);
    // At an even pace, a gap in which ten deaths were due is left empty about once in 20,000 studies.
    const isGap = (days: number): boolean => (deaths * days) / (to - from) > 10;
    return [
      this.classes.size > 1 &&
        `The lives marked ${listOf([...this.classes].map((name) => showCell(name)))} are all set against one table; give each its own.`,
      deaths === 0 && "Nobody dies in the period. A study needs an extract that still lists those who have left.",
      deaths > 0 &&
        isGap(firstDeath - from) &&
        `The first death is on ${showDay(firstDeath)}. If the extract omits earlier exits, start the study later.`,
      deaths > 0 &&
        isGap(to - lastDeath) &&
        `The last death is on ${showDay(lastDeath)}. If later ones are not yet reported, end the study earlier.`,
      about(rows.unpaid, (where) => `A death has no amount in ${where}, so the ratio by amounts is too low.`),
      about(
        rows.repeated,
        (where) =>
          `An id is repeated in ${where}, and each row counts as a life. To count it once, map it to life_id too.`,
      ),
      about(
        rows.retired,
        (where) =>
          `A life is exposed before it retired in ${where}. If the extract lists only those who lived to retire, map that date to start_date.`,
      ),
    ].filter((doubt) => doubt !== false);
  }
}
