import { refuse } from "../../core/refusal";
import { listOf } from "../cells/source";

/** An error stops the block from being made. A warning is something that could move its value. */
export type Severity = "error" | "warning" | "note";

/** Something to say about an extract or its mapping. Like ones are counted together, under the first. */
export interface Problem {
  readonly severity: Severity;
  /** Whether it is the mapping, the extract or the date that needs mending. */
  readonly argument: "extract" | "mapping" | "date";
  /** The first row of the extract that has it, counted from the top of the range. */
  readonly row?: number;
  /** The extract's heading. */
  readonly column?: string;
  readonly message: string;
}

const SEVERITIES: readonly Severity[] = ["error", "warning", "note"];
const ROWS_LISTED = 5;
const MOST_KINDS = 200;

/** Gathers problems, so that they can all be shown at once. */
export class Problems {
  /** How many errors have been reported, like ones included. */
  errors = 0;
  private readonly found = new Map<string, { problem: Problem; count: number; rows: number[] }>();

  /** Problems of one `kind` in one column are alike. By default that is their wording, without what it quotes. */
  add(problem: Problem, kind = problem.message.replace(/"[^"]*"|-?\d[\d,.-]*/g, "")): void {
    const { severity, column, row, message } = problem;
    if (severity === "error") this.errors++;
    const key = `${severity} ${column} ${row === undefined ? message : kind}`;
    const earlier = this.found.get(key) ?? (this.found.size >= MOST_KINDS ? this.found.get(severity) : undefined);
    if (!earlier)
      return void this.found.set(this.found.size < MOST_KINDS ? key : severity, { problem, count: 1, rows: [] });
    // Each part of a policy meets the same cell.
    if (row === undefined || row === (earlier.rows.at(-1) ?? earlier.problem.row)) return;
    earlier.count++;
    earlier.rows[Math.min(earlier.rows.length, ROWS_LISTED)] = row;
  }

  /** For a reader that gives one answer or none. */
  refuseFirstError(): void {
    if (this.errors === 0) return;
    const [{ argument, message }] = this.list();
    refuse(
      argument,
      message.replace(/^(The|No|A) /, (word) => word.toLowerCase()),
    );
  }

  /** Errors first, then warnings, then notes, each in the order found. */
  list(): Problem[] {
    const all = [...this.found.values()].map(({ problem, count, rows }) => {
      if (count === 1) return problem;
      const others = count - 1 - ROWS_LISTED;
      const listed = others > 0 ? [...rows.slice(0, ROWS_LISTED), `${others.toLocaleString("en-US")} more`] : rows;
      return { ...problem, message: `${problem.message} Likewise in row${count > 2 ? "s" : ""} ${listOf(listed)}.` };
    });
    return SEVERITIES.flatMap((severity) => all.filter((problem) => problem.severity === severity));
  }
}
