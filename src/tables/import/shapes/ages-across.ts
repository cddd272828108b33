import { isPeriod } from "../facets";
import type { Cell } from "../imported";
import { axisValue, filledIn, MOST_TITLE_ROWS } from "../locate";
import { type Sheet, textOf } from "../sheet";

/** Turns a sheet that has years down and ages across, as the US Social Security Administration's rates do. */
export function agesDown(sheet: Sheet): Sheet {
  const { cells } = sheet;
  const top = cells.slice(0, MOST_TITLE_ROWS).findIndex((line, row) => {
    const ages = line.slice(1);
    const next = cells.slice(row + 1, row + 4).find((below) => below[0] !== null);
    return (
      ages.length > 20 &&
      isPeriod(next?.[0] ?? null) &&
      ages.every((cell, index) => axisValue(cell, "age") === Number(ages[0]) + index)
    );
  });
  if (top < 0) return sheet;
  const rows = cells.slice(top).filter((line, row) => row === 0 || filledIn(line).length > 1);
  const isNamed = /death|mortal|\b[qm]x\b/i.test(textOf(cells.slice(0, top + 1)));
  if (!isNamed && !risesLikeMortality(rows[1] ?? [])) return sheet;
  const turned = cells[0].map((_, column) => rows.map((line) => line[column]));
  const titles = cells
    .slice(0, top)
    .map((line): Cell[] => rows.map((_, column) => (column === 0 && textOf([line])) || null));
  return { ...sheet, cells: [...titles, ...turned], percentColumns: new Set() };
}

/** Curves by year have the same layout, but do not rise tenfold from term 50 on. */
function risesLikeMortality(line: readonly Cell[]): boolean {
  const [earlier, last] = [Number(line[51]), Number(line.at(-1))];
  return line.length > 80 && earlier > 0 && last >= 10 * earlier;
}
