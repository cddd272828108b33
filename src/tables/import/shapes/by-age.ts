import { refuse } from "../../../core/refusal";
import { recorder } from "../../cells/source";
import { unwrap } from "../../layout/unwrap";
import { isOnlySex, mentionsBirthYears, namesDimension } from "../../layout/vocabulary";
import { isRateKind } from "../../mortality/heading";
import { groupByName, leadingColumns } from "../../mortality/life-columns";
import { decodedList } from "../../publishers/coded-lists";
import type { Chooser } from "../chooser";
import { ALL, distinct, isPeriod, latestFirst, narrow, narrowByKeys, pickSex } from "../facets";
import type { ImportedCell } from "../imported";
import { locate, locateBare } from "../locate";
import { collectSeries } from "../series";
import { type SheetRecogniser, type ImportedSheet, textOf, titleAbove } from "../sheet";
import { type AgeSeries, describeAll, withAskedKind } from "./age-columns";
import { otherGrid } from "./age-grid";
import { agesDown } from "./ages-across";
import { mortalityGrid, type RateSeries } from "./mortality-grid";

const RATES = "rates";
const OTHERS = ["improvement", "deaths", "exposures", "select", "causes"];

/** Figures by age: a national life table, a coded list, the Human Mortality Database's text, or a user's own rates. */
export const byAge: SheetRecogniser = (original) => {
  const decoded = decodedList(original);
  const sheet = agesDown({ ...decoded, cells: unwrap(decoded.cells) as ImportedCell[][] });
  const location = locate(sheet, "age") ?? locateBare(sheet, "age");
  if (!location) return undefined;
  const corner = String(sheet.cells[location.headerRows[0]]?.[location.axes[0]] ?? "");
  // A generational table is whole only as it stands.
  if (/generational/i.test(corner)) return undefined;
  const header = location.headerRows[0] ?? location.firstRow;
  const titles = sheet.cells
    .slice(0, header)
    .map((line) => textOf([line]))
    .filter(Boolean);
  const preamble = titles.join(" ");
  let all: AgeSeries[] | undefined;
  return (chooser) => {
    all ??= describeAll(collectSeries(sheet, location), { corner, titles });
    const listener = recorder();
    const source = { argument: "file", listener, asker: chooser };
    const cohorts = isByYearOfBirth(sheet, header, preamble);
    const [group, ofGroup] = chooseGroup(narrowByKeys(withKinds(all, chooser), chooser, ["year", "sex"]), chooser);
    const [ofYear, overYears] = chooseYear(ofGroup, group, cohorts, chooser);
    const sideBySide = group === RATES && !overYears;
    const series = chooseSex(ofYear, sideBySide, chooser);
    if (cohorts && series[0].year) listener.note(`These are the figures of lives born in ${series[0].year}.`);
    const table =
      group === RATES
        ? mortalityGrid(sheet, chooseTables(series, sideBySide, chooser), overYears, `${preamble} ${corner}`, source)
        : otherGrid(
            sheet,
            isSideways(series, overYears) ? series : chooseTables(series, false, chooser).flat(),
            overYears,
            preamble,
            source,
          );
    const publisher = /methods protocol|\bMPv\d/i.test(preamble) ? "Human Mortality Database: " : "";
    const title = publisher + titleAbove(sheet, header);
    return { ...table, title, notes: [...listener.notes], warnings: [...listener.warnings] };
  };
};

/** Whether the years are years of birth, which would make a wrong history if they passed for calendar years. */
function isByYearOfBirth({ cells }: ImportedSheet, header: number, preamble: string): boolean {
  // The US Social Security Administration marks its cohort tables only by a "Birth" above their "Year".
  const headings = cells[header].map((cell, column) => textOf([[cells[header - 1]?.[column] ?? null, cell]]));
  const years = headings.filter(
    (heading, column) => mentionsBirthYears(heading) || namesDimension(cells[header][column], "year"),
  );
  const above = cells.slice(0, header).flat();
  const isTitled = mentionsBirthYears(preamble) || above.some((cell) => namesDimension(cell, "birth year"));
  return isTitled || (years.length > 0 && years.every(mentionsBirthYears));
}

/** The series whose kind is known; where none is, or the user names another column, the rest. */
function withKinds(all: readonly AgeSeries[], chooser: Chooser): AgeSeries[] {
  const unknown = all.filter(({ kind }) => !kind);
  const named = unknown.filter(
    ({ headings }) => headings[0] !== undefined && headings[0] === chooser.answerTo("column"),
  );
  if (!givesTable(all))
    return withAskedKind(all.some(({ kind }) => kind === "ex") && unknown.length > 0 ? unknown : all, chooser);
  return named.length > 0 ? withAskedKind(named, chooser) : all.filter(({ kind }) => kind);
}

/** Whether the headings say what the table is. "Deaths from cancer", or a population beside other figures, do not. */
function givesTable(all: readonly AgeSeries[]): boolean {
  const has = (wanted: string): boolean => all.some(({ kind }) => kind === wanted);
  if (all.some(({ kind }) => isRateKind(kind)) || has("improvement") || (has("deaths") && has("exposures")))
    return true;
  const counts = all.filter(({ kind }) => kind === "deaths" || kind === "exposures");
  const isPlain = ({ headings }: AgeSeries): boolean => /expos|^(\w+ )?deaths$/i.test(headings[0] ?? "");
  return counts.some(isPlain) || (counts.length === all.length && counts.every(({ name }) => !name));
}

/** A life table's columns go together, and so do deaths and exposures. */
function chooseGroup(series: AgeSeries[], chooser: Chooser): [string, AgeSeries[]] {
  const kinds = distinct(series.map(({ kind }) => kind as string));
  const givesRates = kinds.some(isRateKind) || (kinds.includes("deaths") && kinds.includes("exposures"));
  // A life table's deaths are not a population's.
  const others = OTHERS.filter((kind) => kinds.includes(kind) && (kind === "improvement" || !kinds.includes("lx")));
  const options = [...(givesRates ? [RATES] : []), ...others].map((value) => ({ value }));
  if (options.length === 0) refuse("file", "the chosen part has no rates; pick another.");
  if (options.length === 1) chooser.confirm("table", "Table", options);
  // A kind that is stated for the file picks its group too.
  const stated = options.find(({ value }) => value === chooser.answerTo("kind"));
  const ordered = distinct([stated ?? options[0], ...options]);
  const group = options.length > 1 ? chooser.offer("table", "Table", ordered) : options[0].value;
  if (group !== RATES) chooser.confirm("kind", "Kind", [group]);
  return [group, series.filter(({ kind }) => (group === RATES ? kind !== "improvement" : kind === group))];
}

function chooseYear(series: AgeSeries[], group: string, cohorts: boolean, chooser: Chooser): [AgeSeries[], boolean] {
  const years = latestFirst(series.flatMap(({ year }) => year ?? []));
  if (years.length === 0) return [series, false];
  // Where a border moved, the Human Mortality Database has the year twice, and marks the old territory's "1920-".
  const calendar = years.filter((year) => !year.endsWith("-"));
  const isHistory = calendar.length > 1 && !cohorts && calendar.every((year) => /^\d{4}\+?$/.test(year));
  const history = isHistory ? [{ value: ALL, label: "All years, as a history" }] : [];
  const label = cohorts ? "Year of birth" : "Year";
  let year = ALL;
  if (isHistory && group !== RATES) chooser.confirm("year", label, history);
  else if (isHistory && !series.some(({ kind }) => isRateKind(kind))) {
    year = chooser.offer("year", label, [...history, ...years.map((value) => ({ value }))]);
  } else year = chooser.pick("year", label, [...years, ...history]);
  const isChosen = (one: AgeSeries): boolean => (year === ALL ? calendar.includes(one.year ?? "") : one.year === year);
  return [series.filter(isChosen), year === ALL];
}

/** Where only some of the tables have a sex, it is just a part of their names. */
function chooseSex(series: AgeSeries[], sideBySide: boolean, chooser: Chooser): AgeSeries[] {
  const rates = series.filter(({ kind }) => isRateKind(kind));
  const sexes = distinct((rates.length > 0 ? rates : series).map(({ sex }) => sex));
  const named = sexes.filter((sex) => sex !== undefined);
  if (named.length === 0 || (named.length < sexes.length && !named.includes(chooser.answerTo("sex") ?? ""))) {
    if (named.length > 0) chooser.confirm("sex", "Sex", [ALL]);
    return series.map((one) => ({ ...one, sex: undefined, name: one.name || (named.length > 0 && one.sex) || "" }));
  }
  const chosen = pickSex(chooser, named, sideBySide);
  return series.filter(({ sex }) => chosen === ALL || sex === chosen);
}

/** Whether the columns are parts of one table: policy years, causes, or a scale's years counted from 1. */
function isSideways(series: readonly AgeSeries[], overYears: boolean): boolean {
  const [{ kind }] = series;
  const isCounted = series.length > 1 && series.every(({ headings }) => /^\d{1,3}$/.test(headings[0] ?? ""));
  return kind === "select" || kind === "causes" || (kind === "improvement" && !overYears && isCounted);
}

/** Each table's columns. Where one sex and year has several tables, it picks one, or all side by side. */
function chooseTables(series: AgeSeries[], sideBySide: boolean, chooser: Chooser): RateSeries[][] {
  const places = new Map<string, RateSeries[]>();
  for (const one of toldApart(series) as RateSeries[]) {
    const place = `${one.sex} ${one.year}`;
    if (!places.get(place)?.push(one)) places.set(place, [one]);
  }
  const isRates = distinct(series.map(({ kind }) => kind)).length > 1 || isRateKind(series[0].kind);
  const tables = [...places.values()].flatMap((own) => (isRates ? groupByName(own) : own.map((one) => [one])));
  if (tables.length === 0)
    refuse("file", "its deaths and exposures are not named alike; pick one of them as the table.");
  const leading = (table: RateSeries[]): RateSeries => leadingColumns(table)[0] ?? table[0];
  const headings = new Map(tables.map(leading).map(({ name, headings }) => [name || "(blank)", headings[0]]));
  const isTelling = distinct(headings.values()).length === headings.size;
  const options = [...headings].map(([value, heading]) => ({
    value,
    label: isTelling && heading && !isPeriod(heading) ? heading : value,
  }));
  if (tables.length <= places.size) {
    const every = tables.flat().flatMap(({ headings: [heading] }) => heading ?? []);
    chooser.confirm("column", "Column", distinct([...tables.map((table) => leading(table).name), ...every, ALL]));
    return tables;
  }
  const every = sideBySide ? [{ value: ALL, label: "All, side by side" }] : [];
  return narrow(
    tables,
    (table) => leading(table).name,
    () => chooser.pick("column", "Column", [...options, ...every]),
  );
}

/** Columns that would be taken for one another are named by their own headings, else by those or the titles above. */
function toldApart(series: AgeSeries[]): AgeSeries[] {
  const placeOf = ({ sex, year, name, kind }: AgeSeries): string => `${sex} ${year} ${name.toLowerCase()} ${kind}`;
  const isDistinct = (named: AgeSeries[]): boolean => {
    const rates = named.filter(({ kind }) => isRateKind(kind));
    const leading = rates.length > 0 ? rates : named;
    return new Set(leading.map(placeOf)).size === leading.length;
  };
  const words = (texts: readonly string[]): string[] => texts.filter((text) => !isPeriod(text) && !isOnlySex(text));
  const above = (one: AgeSeries, height: number): string => `${one.headings[height] ?? ""} ${one.name}`;
  const isOneKind = distinct(series.map(({ kind }) => kind)).length === 1;
  const namings: ((one: AgeSeries) => string)[] = [
    ({ name }) => name,
    ...(isOneKind ? [({ headings }: AgeSeries) => words(headings)[0] ?? ""] : []),
    ...[1, 2, 3].map((height) => (one: AgeSeries) => above(one, height)),
    ({ titles, name }) => [...titles, name].join(" "),
    ({ headings, titles }) => [...titles, ...words(headings).reverse()].join(" "),
    ({ column }) => `column ${column + 1}`,
  ];
  for (const naming of namings) {
    const named = series.map((one) => ({ ...one, name: naming(one).replace(/\s+/g, " ").trim() }));
    if (isDistinct(named)) return named;
  }
  return refuse("file", "it holds several tables that nothing tells apart; keep one.");
}
