import type { SheetPlan } from "../../../../src/workbook/builder/plan";
import { column, type Result } from "../../../hooks";
import {
  formatFor,
  lifeCall,
  NUMBER_FORMATS,
  quoted,
  Report,
  type ReportContext,
  SPARE_ROWS,
  type ReportTable,
} from "../../../report";
import { changeInWords } from "../conclusion";
import { listSubject } from "../subject";
import { BANDED, PACES, PARTS, SENSITIVITIES, VALUE } from "./figures";
import { bandSeries, missingYears, preparationsFor, REAL_DATA, storyOf, type Study, SYNTHETIC } from "./study";

const { percent, factor, whole } = NUMBER_FORMATS;
const PERCENTS = ["relative", "longevity", "financial", "rho", "phi", "delta_change", "general", "covariance", "pace"];
const FORMATS = {
  ...Object.fromEntries(PERCENTS.map((heading) => [heading, percent])),
  entropy_p: factor,
  duration_p: factor,
  duration_c: factor,
  sensitivity: factor,
};

/** A history and its bands as a sheet of live formulas. */
export function historyReport(study: Study, result: Result, bands: Result, context: ReportContext): SheetPlan {
  const report = new Report("History report", "Why the value moved, year by year", context);
  if (study.isSynthetic) [SYNTHETIC, REAL_DATA].forEach((sentence) => report.warnings.paragraph(sentence, "warning"));
  const histories = listHistories(report, study);
  const [policies, ...breaks] = listSubject(report, study);
  const years = ["First year", "Last year"].map((label, index) => report.assumption(label, study.years[index], whole));
  const gaps = missingYears(result);
  if (gaps) report.basis.note(gaps);
  report.basis.note("The charts keep these years and bands: write the report again after changing either.");

  const formula = lifeCall("DECOMPOSE_HISTORY", ...histories, policies, ...years);
  const table = report.table("Each year", formula, result, { ...FORMATS, value: formatFor(column(result, "value")) });
  listAnswer(report, table, result);
  for (const { title, columns, isChange, isStacked } of [PARTS, VALUE, PACES, SENSITIVITIES]) {
    const cells = (heading: string): string => table.column(heading, isChange ? 1 : 0);
    const series = Object.entries(columns).map(([name, heading]) => ({ name, values: cells(heading) }));
    report.chart({ kind: isStacked ? "stacked column" : "line", title, categories: cells("year"), series });
  }
  const banded = lifeCall("HISTORY_BANDS", ...histories, policies || '""', ...breaks, ...years);
  addBandCharts(
    report,
    report.table("Each year by band", banded, bands, FORMATS),
    bands,
    column(result, "year").slice(1),
  );
  return report.plan();
}

/** The whole change, as storyOf finds it: each year's parts are shares of the value in the row before. */
function listAnswer(report: Report, table: ReportTable, result: Result): void {
  const money = formatFor(column(result, "value"));
  const changes = result.length + SPARE_ROWS;
  const part = (heading: string): string =>
    `SUMPRODUCT(${table.column(heading, 1, changes)},${table.column("value", 0, changes)})`;
  const before = report.figure("Value in the first year", table.cell("value", 0), money);
  const parts = (storyOf(result) ? ["Longevity", "Financial"] : []).map((side) =>
    report.figure(`${side} part`, part(side.toLowerCase()), money),
  );
  const after = report.figure("Value in the last year", `INDEX(${table.spill},ROWS(${table.spill}),2)`, money);
  report.conclusion(changeInWords(before, after, parts, money));
}

function listHistories(report: Report, { source, mortality, column: population, interest }: Study): string[] {
  const [forMortality, forInterest] = preparationsFor(source);
  const names = forMortality ? ["Deaths", "Exposures"] : ["Death rates"];
  const ranges = mortality.map((range, index) => report.assumption(names[index], range));
  const history = forMortality ? lifeCall(forMortality, ...ranges, report.assumption("Column", population)) : ranges[0];
  const rates = report.assumption("Interest history", interest);
  return [history, forInterest ? lifeCall(forInterest, rates) : rates];
}

/** A chart needs a column for each band, which the long table does not have. */
function addBandCharts(report: Report, long: ReportTable, bands: Result, years: readonly number[]): void {
  for (const { component, noun } of BANDED) {
    const groups = bandSeries(bands, component, "relative").map(({ name }) => name);
    const title = `${component} part by ${noun}`;
    // The mean of one match is that match, and a band that has gone shows as an error and not as 0.
    const lookUp = (year: string, group: string): string =>
      `=AVERAGEIFS(${long.column("relative")},${long.column("year")},${year},${long.column("component")},${quoted(component)},${long.column("group")},${quoted(group)})`;
    const wide = report.grid(
      title,
      ["year", ...groups],
      years.length,
      (table) =>
        years.map((year, row) => [year, ...groups.map((group) => ({ formula: lookUp(table.cell(0, row), group) }))]),
      Object.fromEntries(groups.map((group) => [group, percent])),
    );
    const series = groups.map((name, index) => ({ name, values: wide.column(index + 1) }));
    report.chart({ kind: "stacked column", title, categories: wide.column(0), series });
  }
}
