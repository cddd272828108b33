import { part, type Work } from "../../core/numerics/work";
import { showCell } from "../cells/cell";
import type { Grid } from "../cells/grid";
import type { Day } from "./calendar";
import { type ControlTotal, ControlTotals } from "./control-totals";
import { convertRows } from "./convert";
import { readExtract } from "./extract";
import { AMOUNT_FIELDS } from "./fields";
import type { MappingRow } from "./mapping";
import { Plausibility } from "./plausibility";
import { type Problem, Problems } from "./problems";
import { bearingOf } from "./propose/bearing";
import { profileExtract } from "./propose/profile";
import { startReading, usualProduct } from "./reading";
import type { ExtractReading } from "./record";

/** Everything that is wrong or doubtful in an extract under a mapping, and its control totals. */
interface DataCheck {
  readonly problems: readonly Problem[];
  readonly totals: readonly ControlTotal[];
}

/** Checks every row. It refuses only a range that is no extract at all. */
export function* checkData(grid: Grid, mapping: readonly MappingRow[], date: Day | undefined): Work<DataCheck> {
  const problems = new Problems();
  const reading = startReading(readExtract(grid), mapping, problems);
  const [totals, plausibility] = [new ControlTotals(reading), new Plausibility(reading)];
  let [isRead, isAnyInForce, unstarted] = [false, false, 0];
  const rows = convertRows(reading, date, (fate, index) => {
    isRead = true;
    isAnyInForce ||= typeof fate !== "string";
    if (fate === "not started") unstarted ||= index + 1;
    totals.add(fate, index);
    plausibility.add(fate, index);
  });
  yield* part(rows, 0, 2);
  plausibility.finish();
  if (isRead && !isAnyInForce && problems.errors === 0) {
    const message = "No policy is in force; check the valuation date, and the codes of the status.";
    problems.add({ severity: "error", argument: "extract", message });
  }
  if (unstarted > 0) {
    const message = `Policies that start after the valuation date are left out, from row ${unstarted} on; if they are deferred pensions, map the date to retirement_date.`;
    problems.add({ severity: "warning", argument: "extract", row: unstarted, message });
  }
  if (!reading.rules.all.some(({ field }) => AMOUNT_FIELDS.includes(field))) {
    problems.add({
      severity: "warning",
      argument: "mapping",
      message: "No column gives the amount, so each policy is for 1.",
    });
  }
  yield* part(warnOfUnread(reading), 1, 2);
  return { problems: problems.list(), totals: isRead ? totals.list() : [] };
}

/** The user may leave any column out, but one that could move the value is then a doubt. */
function* warnOfUnread({ extract, rules, problems }: ExtractReading): Work<void> {
  const unread = extract.columns.filter((column) => {
    const own = rules.all.filter((rule) => rule.column === column);
    return own.length > 0 && own.every(({ field }) => field === "ignore" || field === "label");
  });
  const valued = {
    fields: new Set(rules.all.map(({ field }) => field)),
    product: usualProduct({ extract, rules, problems: new Problems() }, rules.parts[0]),
  };
  for (const profile of yield* profileExtract(extract, unread)) {
    const bearing = bearingOf(profile, valued);
    if (!bearing) continue;
    const message = `${showCell(profile.heading)} is not used, though it seems to give ${bearing}.`;
    problems.add({ severity: "warning", argument: "mapping", column: profile.heading, message });
  }
}
