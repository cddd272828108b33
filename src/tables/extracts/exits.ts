import { refuse } from "../../core/refusal";
import { showCell } from "../cells/cell";
import type { Day } from "./calendar";
import { headingWords } from "./propose/heading-words";
import type { RecordReader } from "./record";
import type { FieldRule, MappingRules } from "./rules";

/** When a life left, and whether by death. */
export interface Exit {
  readonly day: Day;
  readonly isDeath: boolean;
}

/** Reads how lives left. A death is a status of `dead`, or a date in a column of exits that is headed as deaths. */
export class ExitReader {
  private readonly deathDates: readonly FieldRule[];

  constructor({ all }: MappingRules) {
    const dates = all.filter(({ field }) => field === "exit_date");
    if (dates.length === 0) {
      refuse("mapping", "no column gives exit_date, so no death can be dated; map the date of death or leaving to it.");
    }
    this.deathDates = dates.filter(({ column }) => column && namesDeathAlone(column.heading));
    const canSayDead = ({ field, column, plain, codes }: FieldRule): boolean =>
      field === "status" &&
      (Boolean(column && plain) || [plain, ...codes.values()].some((line) => /dead/i.test(String(line?.value))));
    if (this.deathDates.length === 0 && !all.some(canSayDead)) {
      refuse(
        "mapping",
        'nothing tells deaths from other exits; map the reason for leaving to status, with "dead" for a death, ' +
          'or if all are deaths head their dates "Date of death".',
      );
    }
  }

  /** A record's earliest exit; undefined if it has none. */
  of(record: RecordReader): Exit | undefined {
    const statuses = record.every("status").filter((word) => word !== "in force");
    const days = record.every("exit_date") as Day[];
    if (days.length === 0) {
      if (statuses.length === 0 || record.failed) return undefined;
      const sentence = `is blank, but the status is ${showCell(statuses[0])}, so its time at risk is not known; fill it in.`;
      return void record.report("error", "exit_date", sentence);
    }
    const day = Math.min(...days);
    const deaths = this.deathDates.map((rule) => record.valueBy(rule)).filter(Boolean);
    return { day, isDeath: deaths.length > 0 ? deaths.includes(day) : statuses.includes("dead") };
  }
}

/** "Date of death" does, but not "Date of death or exit" or "Spouse's date of death". */
function namesDeathAlone(heading: string): boolean {
  const words = headingWords(heading).trim().split(" ");
  const isDeath = (word: string): boolean => /^(death|dead|deceased)$/.test(word);
  return words.some(isDeath) && words.every((word) => isDeath(word) || /^(date|of|on|members?|life|s)$/.test(word));
}
