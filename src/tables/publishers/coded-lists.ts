// Statistical offices publish lists of codes. These put the usual words in their place, and the list is then read as
// any other table is.
import { headerKey } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { namesDimension } from "../layout/vocabulary";
import { parseNumber } from "../cells/number-text";
import type { ImportedCell } from "../import/imported";
import type { ImportedSheet } from "../import/sheet";

// Eurostat's life tables (demo_mlifetable).
const MEASURES: ReadonlyMap<string, string> = new Map([
  ["PROBDEATH", "qx"],
  ["DEATHRATE", "mx"],
  ["PROBSURV", "px"],
  ["SURVIVORS", "lx"],
  ["PYLIVED", "years lived"],
  ["TOTPYLIVED", "Tx"],
  ["LIFEXP", "ex"],
]);
const AGE_CODE = /^(?:Y(?:_(LT|GE))?(\d+)(?:[-T]\d+)?|AGE(LT)?(\d+)(?:-\d+|(PLUS))?)$/;
const NO_AGE = /^(TOTAL|UNK|Y_OPEN|_T)$/;
const FLAGGED = /^(:|[-\d.]+) [a-z@]{1,4}$/i;

/** The sheet with its codes in words; the same sheet if it has none. */
export function decodedList(sheet: ImportedSheet): ImportedSheet {
  const cells = withPlainCodes(destatisFlat(eurostatColumns(sheet.cells)));
  return cells === sheet.cells ? sheet : { ...sheet, cells, percentColumns: new Set() };
}

/** Whether a grid is headed as a statistical office's list of figures by age is. */
export function isCodedList(grid: Grid | null): boolean {
  const header = (grid?.[0] ?? []).map(headerKey);
  if (/,age\b.*\\time/.test(header[0])) return true;
  const byAge = header.some((heading) => namesDimension(heading, "age") || heading === "1 variable label");
  return byAge && header.length > 4 && header.some((heading) => /^(obs value|value|funciones)$/.test(heading));
}

/** Eurostat's TSV packs its dimensions into the first column, `freq,sex,age,geo\TIME_PERIOD`, and flags its figures. */
function eurostatColumns(cells: ImportedCell[][]): ImportedCell[][] {
  const [, packed] = /^(\w+(?:,\w+)*)\\time(?:_period)?$/i.exec(String(cells[0]?.[0])) ?? [];
  if (!packed) return cells;
  const dimensions = packed.split(",");
  const figure = (cell: ImportedCell): ImportedCell => {
    const text = typeof cell === "string" ? FLAGGED.exec(cell)?.[1] : undefined;
    return text === undefined ? cell : (parseNumber(text) ?? null);
  };
  return cells.map(([first, ...figures], row) => {
    const codes = row === 0 ? dimensions : String(first ?? "").split(",");
    return [...dimensions.map((_, at) => codes[at] || null), ...figures.map(figure)];
  });
}

/** In Destatis's flat files, one column names each dimension and another holds its values. */
function destatisFlat(cells: ImportedCell[][]): ImportedCell[][] {
  const header = (cells[0] ?? []).map(headerKey);
  const dimensions = header.flatMap((heading, column) => {
    const [, number] = /^(\d+) (?:variable attribute|auspraegung) label$/.exec(heading) ?? [];
    const named = header.findIndex(
      (other) => other === `${number} variable label` || other === `${number} merkmal label`,
    );
    return number && named >= 0 ? [{ column, heading: cells[1]?.[named] ?? null }] : [];
  });
  if (dimensions.length === 0) return cells;
  const others = header.flatMap((heading, column) => {
    if (/^(time|zeit)$/.test(heading)) return [{ column, heading: "year" }];
    if (/^value( variable label)?$/.test(heading))
      return [{ column, heading: heading === "value" ? heading : "measure" }];
    // The older form has a column for each measure: BEV001__Sterbewahrscheinlichkeit__Anzahl.
    const [, measure, unit] = String(cells[0][column]).split("__");
    return measure && unit !== "q" ? [{ column, heading: measure.replace(/_/g, " ") }] : [];
  });
  const kept = [...dimensions, ...others];
  return cells.map((line, row) => kept.map(({ column, heading }) => (row === 0 ? heading : line[column])));
}

/** Ages such as Y_LT1, Y65 and Y_GE85, the sex T, and measures such as PROBDEATH. A label may follow a colon. */
function withPlainCodes(cells: ImportedCell[][]): ImportedCell[][] {
  const codeIn = (cell: ImportedCell | undefined): string => String(cell).split(":", 1)[0].trim();
  const header = (cells[0] ?? []).map((cell) => headerKey(codeIn(cell)));
  const ages = header.findIndex(
    (heading, column) =>
      /^age/.test(heading) && cells.slice(1, 200).some((line) => AGE_CODE.test(codeIn(line[column]))),
  );
  if (ages < 0) return cells;
  const words = (cell: ImportedCell, column: number): ImportedCell => {
    if (typeof cell !== "string") return cell;
    const code = codeIn(cell);
    if (column === ages) return ageOf(code) ?? cell;
    return header[column] === "sex" ? (code === "T" ? "total" : code) : (MEASURES.get(code) ?? cell);
  };
  // With labels, each column of codes is followed by one that says the same in words.
  const isLabels = (column: number): boolean =>
    header.includes("structure name") &&
    column > 0 &&
    /^[a-z_]+$|^TIME_PERIOD$|^OBS_/.test(String(cells[0][column - 1]));
  return cells.map((line, row) => {
    if (row > 0 && NO_AGE.test(codeIn(line[ages]))) return line.map(() => null);
    return line.map((cell, column) => {
      if (isLabels(column)) return null;
      return row > 0 ? words(cell, column) : typeof cell === "string" ? codeIn(cell) : cell;
    });
  });
}

function ageOf(code: string): ImportedCell | undefined {
  const [, bound, digits, under, otherDigits, plus] = AGE_CODE.exec(code) ?? [];
  const age = digits ?? otherDigits;
  if (age === undefined) return undefined;
  if (bound === "LT" || under) return 0;
  return bound === "GE" || plus ? `${age}+` : Number(age);
}
