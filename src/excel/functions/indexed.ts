import { isSameIndex } from "../../core/basis/price-index";
import { refuse } from "../../core/refusal";
import { isOmitted, missing } from "../../tables/cells/arguments";
import { isVoid, plainCell, showCell } from "../../tables/cells/cell";
import type { Grid } from "../../tables/cells/grid";
import { tryReading } from "../../tables/cells/try-reading";
import { readInterestHistory } from "../../tables/history/interest-history";
import { indexColumns, isIndexName, readIndex, splitIndices } from "../../tables/interest/indices";
import { curveCells } from "../../tables/interest/cells";
import { readCurves } from "../../tables/interest/interest";
import { readSegments, segmentCells } from "../../tables/interest/segments";
import { headingIn, withColumns } from "../../tables/layout/side-columns";
import { readInterestModel } from "../../tables/models/interest-model";
import { isModelTable } from "../../tables/models/model-table";

/**
 * Interest with price indices beside it, for policies whose escalation or revaluation names one, such as "CPI max 5%".
 * @customfunction INDEXED
 * @param interest A force of interest or a curve. A history or a model of interest may be given too.
 * @param names The name of each index, in order: "RPI", or {"RPI","CPI"}.
 * @param inflation1 The first index: one yearly effective rate, or terms beside such rates from now to each term.
 * @param inflation2 The second index.
 * @param inflation3 The third index.
 * @example =LIFE.INDEXED(LN(1.04), {"RPI","CPI"}, {"term","spot";5,0.035;30,0.031}, 2.5%)
 */
export function indexed(
  interest: unknown[][],
  names: unknown[][],
  inflation1: unknown[][],
  inflation2?: unknown[][],
  inflation3?: unknown[][],
): unknown[][] {
  const given = [inflation1, inflation2, inflation3];
  const { rest, indices: held = [] } = splitIndices(isOmitted(interest) ? missing("interest") : interest, "interest");
  const wanted = readNames(names);
  const extra = given.findIndex((grid, at) => at >= wanted.length && !isOmitted(grid));
  if (extra >= 0)
    refuse("names", `inflation${extra + 1} has no name; give one name for each index, such as {"RPI","CPI"}.`);
  const added = wanted.map((name, at) => {
    const grid = given[at];
    if (isOmitted(grid)) refuse("names", `${showCell(name)} has no rates; give one index for each name, up to three.`);
    return readIndex(grid, name, `inflation${at + 1}`);
  });
  const kept = held.filter(({ name }) => !wanted.some((other) => isSameIndex(name, other)));
  for (const { fault } of kept) if (fault) refuse("interest", fault);
  return withColumns(interestCells(rest), indexColumns([...kept, ...added]));
}

function readNames(grid: Grid): string[] {
  const cells = isOmitted(grid) ? [] : grid.flat().filter((cell) => !isVoid(cell));
  const names = cells
    .flatMap((cell) => headingIn(cell).split(/[,;]/))
    .map((name) => name.trim().replace(/ inflation$/i, ""));
  if (names.length === 0) missing("names");
  names.forEach((name, at) => {
    if (!isIndexName(name)) refuse("names", `${showCell(name)} cannot name an index; use a word such as "RPI".`);
    if (names.slice(0, at).some((other) => isSameIndex(name, other)))
      refuse("names", `${showCell(name)} stands twice; rename one.`);
  });
  return names;
}

/** One curve in its tidy form; anything else as it stands, once it is known to be interest. */
function interestCells(grid: Grid): Grid {
  const asItStands = grid.map((cells) => cells.map((cell) => plainCell(cell) ?? ""));
  if (isModelTable(grid)) return readInterestModel(grid, "interest") && asItStands;
  const segments = readSegments(grid, "interest");
  if (segments) return segmentCells(segments);
  const isCurve = tryReading(() => readCurves(grid, "interest"));
  if (!isCurve && tryReading(() => readInterestHistory(grid, "interest"))) return asItStands;
  const curves = readCurves(grid, "interest").flat();
  return curves.length === 1 ? curveCells(curves[0]) : asItStands;
}
