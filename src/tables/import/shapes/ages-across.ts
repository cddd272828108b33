import { findGap } from "../../layout/age-steps";
import { folded } from "../../layout/vocabulary";
import { readMortalityHeading } from "../../mortality/heading";
import { isPeriod } from "../facets";
import type { ImportedCell } from "../imported";
import { axisValue, filledIn, headsAxis, MOST_TITLE_ROWS } from "../locate";
import { type ImportedSheet, textOf } from "../sheet";

const FEW_AGES = 25;
const OF_MORTALITY = /death|mortal|sterb|sterfte|\bdeces\b|\b[qm]x\b/;

/** Turns a sheet that has years down and ages across, as the US Social Security Administration and INSEE have. */
export function agesDown(sheet: ImportedSheet): ImportedSheet {
  const { cells } = sheet;
  const top = cells.slice(0, MOST_TITLE_ROWS).findIndex((line, row) => {
    const next = cells.slice(row + 1, row + 4).find((below) => below[0] !== null);
    if (!isPeriod(next?.[0] ?? null)) return false;
    const ages = filledIn(line.slice(1)).map((cell) => axisValue(cell, "age") ?? NaN);
    return (
      ages.length > 1 && ages.every((age, at) => Number.isInteger(age) && !(age <= ages[at - 1])) && !findGap(ages)
    );
  });
  if (top < 0) return sheet;
  // A small history with its kind in the corner is the functions' own layout, and is passed on whole.
  if (readMortalityHeading(String(cells[top][0])) && filledIn(cells[top]).length <= FEW_AGES) return sheet;
  const rows = cells.slice(top).filter((line, row) => row === 0 || filledIn(line).length > 1);
  const words = cells.slice(0, top + 1).flatMap((line) => line.filter((cell) => typeof cell === "string"));
  const isNamed = words.some(
    (text) =>
      OF_MORTALITY.test(folded(text)) || readMortalityHeading(text)?.kind.endsWith("x") || headsAxis(text, "age"),
  );
  if (!isNamed && !risesLikeMortality(rows[1] ?? [])) return sheet;
  const turned = cells[0].map((_, column) => rows.map((line) => line[column]));
  // The corner headed the years, and may name the kind.
  if (!readMortalityHeading(String(turned[0][0]))) turned[0][0] = "age";
  const titles = cells
    .slice(0, top)
    .map((line): ImportedCell[] => rows.map((_, column) => (column === 0 && textOf([line])) || null));
  return { ...sheet, cells: [...titles, ...turned], percentColumns: new Set() };
}

/** Curves by year have the same layout, but do not rise tenfold from term 50 on. */
function risesLikeMortality(line: readonly ImportedCell[]): boolean {
  const [earlier, last] = [Number(line[51]), Number(line.at(-1))];
  return line.length > 80 && earlier > 0 && last >= 10 * earlier;
}
