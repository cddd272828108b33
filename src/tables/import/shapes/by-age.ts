import { OLD_AGE } from "../../../core/basis/table-end";
import { isYearly } from "../../layout/age-steps";
import { readLabel } from "../../layout/label";
import { refuse } from "../../../core/refusal";
import type { Chooser } from "../chooser";
import { ALL, distinct, latestFirst, narrow, narrowByKeys, pickSex } from "../facets";
import { locate, locateBare } from "../locate";
import { collectSeries } from "../series";
import { type Shape, type Sheet, textOf, titleAbove } from "../sheet";
import { type AgeKind, type AgeSeries, describe, kindOptions, withKinds } from "./age-columns";
import { ageGrid } from "./age-grid";
import { agesDown } from "./ages-across";

const YEARLY: readonly AgeKind[] = ["qx", "px", "lx", "mx", "mu", "nqx"];
const GROUPED: readonly AgeKind[] = ["nqx", "lx", "mx", "mu", "qx", "px"];
const FORCES: readonly AgeKind[] = ["mx", "mu"];
const OTHERS: readonly AgeKind[] = ["improvement", "deaths", "exposures", "select", "causes"];
// The US Social Security Administration marks its cohort tables only by a "Birth" above their "Year".
const COHORT_HEADING = /\bcohort|\bbirth[ _]?year|year[ _]of[ _]birth|\byob\b|geburtsjahr|kohorte|generationen/i;

/** Figures by age: a national life table, the Human Mortality Database's text, or a user's own rates. */
export const byAge: Shape = (original) => {
  const sheet = agesDown(original);
  const location = locate(sheet, "age") ?? locateBare(sheet, "age");
  if (!location) return undefined;
  const corner = String(sheet.cells[location.headerRows[0]]?.[location.axes[0]] ?? "");
  // A generational table is whole only as it stands.
  if (/generational/i.test(corner)) return undefined;
  const header = location.headerRows[0] ?? location.firstRow;
  const preamble = textOf(sheet.cells.slice(0, header));
  let all: AgeSeries[] | undefined;
  return (chooser) => {
    all ??= collectSeries(sheet, location).map((series) => describe(series, corner, preamble));
    const cohorts = isByYearOfBirth(sheet, header, preamble);
    const { series, overYears } = choose(sheet, all, cohorts, chooser);
    const publisher = /methods protocol|\bMPv\d/i.test(preamble) ? "Human Mortality Database: " : "";
    const { notes, ...table } = ageGrid(sheet, series, overYears, chooser);
    const born = cohorts && series[0].year ? [`These are the figures of lives born in ${series[0].year}.`] : [];
    return { ...table, title: publisher + titleAbove(sheet, header), notes: [...born, ...notes] };
  };
};

/** Whether the years are years of birth, which would make a wrong history if they passed for calendar years. */
function isByYearOfBirth({ cells }: Sheet, header: number, preamble: string): boolean {
  const headings = cells[header].map((cell, column) => textOf([[cells[header - 1]?.[column] ?? null, cell]]));
  const years = headings.filter((heading) => COHORT_HEADING.test(heading) || /\byear$/i.test(heading));
  return COHORT_HEADING.test(preamble) || (years.length > 0 && years.every((heading) => COHORT_HEADING.test(heading)));
}

function choose(
  sheet: Sheet,
  all: AgeSeries[],
  cohorts: boolean,
  chooser: Chooser,
): { series: AgeSeries[]; overYears: boolean } {
  let series = narrowByKeys(withKinds(all, chooser), chooser, ["year", "sex"]);
  const groupOf = ({ kind = "qx" }: AgeSeries): string => (OTHERS.includes(kind) ? kind : "rates");
  const groups = ["rates", ...OTHERS].filter((group) => series.some((one) => groupOf(one) === group));
  const group =
    groups.length > 1
      ? chooser.offer(
          "table",
          "Table",
          groups.map((value) => ({ value })),
        )
      : groups[0];
  series = series.filter((one) => groupOf(one) === group);

  const years = latestFirst(series.flatMap(({ year }) => year ?? []));
  // Where a border moved, the Human Mortality Database has the year twice, and marks the old territory's "1920-".
  const calendar = years.filter((year) => !year.endsWith("-"));
  const isHistory = calendar.length > 1 && !cohorts && calendar.every((year) => /^\d{4}\+?$/.test(year));
  let overYears = isHistory && group !== "rates";
  if (!overYears) {
    const label = cohorts ? "Year of birth" : "Year";
    const options = [...years, ...(isHistory ? [{ value: ALL, label: "All years, as a history" }] : [])];
    const year = years.length > 0 ? chooser.pick("year", label, options) : undefined;
    overYears = year === ALL;
    if (!overYears) series = series.filter((one) => one.year === year);
  }
  if (overYears) series = series.filter(({ year = "-" }) => !year.endsWith("-"));
  series = narrow(
    series,
    ({ sex }) => sex,
    (sexes) => pickSex(chooser, sexes, group === "rates" && !overYears),
  );
  if (group === "select" || group === "causes") return { series, overYears: false };
  if (group === "rates") series = ofBestKind(sheet, series, overYears, chooser);
  return { series: ofOneColumn(series, group === "rates" && !overYears, chooser), overYears };
}

/** A life table holds several kinds of rate, of which one is enough. */
function ofBestKind(sheet: Sheet, series: AgeSeries[], overYears: boolean, chooser: Chooser): AgeSeries[] {
  const [{ rows, axisColumn }] = series;
  const labels = rows.flatMap((row) => readLabel(sheet.cells[row][axisColumn]) ?? []);
  const ages = labels.map(({ value }) => value).sort((left, right) => left - right);
  // An open group such as 85+ has q = 1, which would end every life at 85. Its force lets them go on.
  const opensEarly = labels.some(({ value, open }) => open && value < OLD_AGE);
  const order = distinct([...(overYears || opensEarly ? FORCES : []), ...(isYearly(ages) ? YEARLY : GROUPED)]);
  const kinds = order.filter((kind) => series.some((one) => one.kind === kind));
  const kind = kinds.length > 1 ? chooser.assume("kind", "Column used", kindOptions(kinds), kinds[0]) : kinds[0];
  return series.filter((one) => one.kind === kind);
}

/** Where one sex and year still has several columns, picks one, or all side by side. */
function ofOneColumn(series: AgeSeries[], sideBySide: boolean, chooser: Chooser): AgeSeries[] {
  const places = distinct(series.map(({ sex, year }) => `${sex} ${year}`));
  if (places.length === series.length) return series;
  const isDistinct = (named: AgeSeries[]): boolean =>
    distinct(named.map(({ sex, year, name }) => `${sex} ${year} ${name}`)).length === series.length;
  const namings = [
    series,
    series.map((one) => ({ ...one, name: one.headings.slice(1).join(" ") })),
    series.map((one) => ({ ...one, name: `column ${one.column + 1}` })),
  ];
  const named =
    namings.find(isDistinct) ?? refuse("file", "it holds several tables that nothing tells apart; keep one.");
  const every = sideBySide ? [{ value: ALL, label: "All, side by side" }] : [];
  return narrow(
    named,
    ({ name }) => name,
    (names) => chooser.pick("column", "Column", [...names, ...every]),
  );
}
