import { headerKey, showCell } from "../../cells/cell";
import { isMissing } from "../../layout/label";
import { Refusal, refuse } from "../../../core/refusal";
import type { Chooser } from "../chooser";
import { distinct, latestFirst, narrow, pickSex } from "../facets";
import { sexIn } from "../../layout/vocabulary";
import type { ImportedCell, Imported } from "../imported";
import type { SheetRecogniser } from "../sheet";
import { unitQuestion } from "../../layout/scale";

/** Deaths by cause become rates only with a second file, of exposures. */
export class ExposuresNeeded extends Refusal {}

/** An age group's column: d65 is deaths from 65 to the next group, and d85p from 85 on. */
interface AgeGroupColumn {
  readonly column: number;
  readonly age: number;
  readonly open: boolean;
}

interface CauseRow {
  readonly row: number;
  readonly cells: ImportedCell[];
  readonly country: string;
  readonly sex: string;
  readonly year: string;
  readonly cause: string;
}

const GROUP = /^([dem])(\d{1,3})(p?)$/;
const CODED_SEXES = [undefined, "male", "female", "total"];
const ALL_CAUSES = /^([a-z]?0+|all|all causes|total)$/i;
const TABLES = [
  { value: "causes", label: "Rates by cause in one year" },
  { value: "deaths", label: "All deaths by age and year" },
];

/** The Human Mortality Database's cause-of-death series: a row for each year, sex and cause, and age groups across. */
export const causeSeries: SheetRecogniser = ({ cells }) => {
  const top = cells.slice(0, 20).findIndex((row) => row.filter((cell) => GROUP.test(headerKey(cell))).length >= 3);
  const headings = cells[top]?.map(headerKey) ?? [];
  if (!headings.includes("year")) return undefined;
  const groups = headings.flatMap((heading, column) => {
    const [, , age, open] = GROUP.exec(heading) ?? [];
    return age ? [{ column, age: Number(age), open: open === "p" }] : [];
  });
  const measure = headings[groups[0].column][0];
  if (measure !== "e" && !headings.includes("cause")) return undefined;

  return (chooser, exposures) => {
    const every = cells.slice(top + 1).flatMap((row, index): CauseRow[] => {
      const [country, sex, year, cause] = ["country", "sex", "year", "cause"].map((name) =>
        String(row[headings.indexOf(name)] ?? ""),
      );
      if (groups.every(({ column }) => row[column] === null)) return [];
      if (!/^\d{4}$/.test(year)) refuse("file", `row ${top + index + 2} has no year; fill it in or remove the row.`);
      return [
        { row: top + index + 1, cells: row, country, sex: CODED_SEXES[Number(sex)] ?? sexIn(sex) ?? sex, year, cause },
      ];
    });
    if (every.length === 0) refuse("file", "it has a header but no figures; download it again.");
    const ofCountry = narrow(
      every,
      (line) => line.country,
      (names) => chooser.pick("country", "Country", names),
    );
    const lines = narrow(
      ofCountry,
      (line) => line.sex,
      (sexes) => pickSex(chooser, sexes),
    );
    const title = lines[0].country;
    if (measure === "e") return { title, holds: "exposures", grid: byYear("exposures", lines, groups), notes: [] };
    if (measure === "d" && chooser.offer("table", "Table", TABLES) === "deaths") {
      const totals = lines.filter(({ cause }) => ALL_CAUSES.test(cause));
      return { title, holds: "deaths", grid: byYear("deaths", totals.length > 0 ? totals : lines, groups), notes: [] };
    }
    return { title, ...byCause(lines, groups, chooser, measure === "d" ? (exposures ?? needExposures) : undefined) };
  };
};

function needExposures(): never {
  throw new ExposuresNeeded("file: deaths by cause need the same population's exposures; add that file too.");
}

/** The finest age groups that every line fills. The open groups overlap the others, so only the last is kept. */
function finestGroups(lines: readonly CauseRow[], groups: readonly AgeGroupColumn[]): AgeGroupColumn[] {
  const isFilled = ({ column }: AgeGroupColumn): boolean => lines.every(({ cells }) => !isMissing(cells[column]));
  const closed = groups.filter(({ open }) => !open).sort((left, right) => left.age - right.age);
  const below = (end: AgeGroupColumn): AgeGroupColumn[] => closed.filter(({ age }) => age < end.age);
  const open = groups.filter((group) => group.open).sort((left, right) => right.age - left.age);
  const ends = open.length > 0 ? open : closed.slice(-1);
  const last = ends.find((end) => isFilled(end) && below(end).every(isFilled)) ?? ends[ends.length - 1];
  return [...below(last), { ...last, open: true }];
}

function figure({ cells, row }: CauseRow, { column, age }: AgeGroupColumn): number {
  const cell = cells[column];
  if (typeof cell === "number" && cell >= 0) return cell;
  return refuse("file", `the figure for age ${age} in row ${row + 1} is ${showCell(cell)}; enter 0 or more there.`);
}

function label({ age, open }: AgeGroupColumn): ImportedCell {
  return open ? `${age}+` : age;
}

function checkOnce(lines: readonly CauseRow[]): void {
  const seen = new Set<string>();
  for (const { year, cause, row } of lines) {
    if (seen.has(`${year} ${cause}`)) refuse("file", `row ${row + 1} repeats an earlier row for ${year}; remove one.`);
    seen.add(`${year} ${cause}`);
  }
}

function byYear(corner: string, lines: readonly CauseRow[], groups: readonly AgeGroupColumn[]): ImportedCell[][] {
  checkOnce(lines);
  const years = distinct(lines.map(({ year }) => year)).sort();
  const ofYear = years.map((wanted) => lines.filter(({ year }) => year === wanted));
  const sums = (group: AgeGroupColumn): number[] =>
    ofYear.map((some) => some.reduce((sum, line) => sum + figure(line, group), 0));
  return [
    [corner, ...years.map(Number)],
    ...finestGroups(lines, groups).map((group) => [label(group), ...sums(group)]),
  ];
}

function byCause(
  all: readonly CauseRow[],
  allGroups: readonly AgeGroupColumn[],
  chooser: Chooser,
  exposures: ((sex: string) => Imported) | undefined,
): Omit<Imported, "title"> {
  const ofYear = narrow(
    all,
    (line) => line.year,
    (years) => chooser.pick("year", "Year", latestFirst(years)),
  );
  const lines = ofYear.filter(({ cause }) => !ALL_CAUSES.test(cause));
  if (lines.length === 0) refuse("file", "that year has only the total of all causes; pick another year.");
  checkOnce(lines);
  const groups = finestGroups(lines, allGroups);
  const exposed = exposures?.(lines[0].sex);
  const { options } = unitQuestion([1, 100_000, 1_000_000]);
  const per = exposed ? 1 : Number(chooser.ask("per", "What unit are the rates in?", options));
  const divisors = exposed ? exposureOf(groups, exposed, lines[0]) : groups.map(() => per);
  const names = lines.map(({ cause }) => (/^\d+$/.test(cause) ? `cause ${cause}` : cause));
  const rows = groups.map((group, at) => [label(group), ...lines.map((line) => figure(line, group) / divisors[at])]);
  const notes = [
    ...(exposed ? [`Deaths are divided by the exposures of ${exposed.title || "the second file"}.`] : []),
    ...(lines.length < ofYear.length ? ["The total of all causes is left out."] : []),
  ];
  return { holds: "causes", grid: [["age", ...names], ...rows], notes };
}

/** The exposure in each age group, summed from the same or finer ages. */
function exposureOf(
  groups: readonly AgeGroupColumn[],
  { grid, title }: Imported,
  { year, country }: CauseRow,
): number[] {
  if (title !== country && [title, country].every((name) => /^[A-Z_]{3,8}$/.test(name))) {
    refuse("file", `the deaths are for ${country} and the exposures for ${title}; use one population's files.`);
  }
  const column = grid[0].indexOf(Number(year));
  if (column < 0) refuse("file", `the exposures do not cover ${year}; pick another year.`);
  const rows = grid.slice(1).map((row) => ({ age: parseFloat(String(row[0])), exposure: Number(row[column]) }));
  return groups.map(({ age }, index) => {
    const within = rows.filter((row) => row.age >= age && row.age < (groups[index + 1]?.age ?? Infinity));
    const sum = within.reduce((total, { exposure }) => total + exposure, 0);
    if (within[0]?.age === age && sum > 0) return sum;
    return refuse("file", `the exposures for ${year} have no age group from ${age}; use a file with finer ages.`);
  });
}
