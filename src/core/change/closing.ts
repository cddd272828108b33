// A closing force is infinite, so no line leads to it. Both tables are closed at the earlier age, and the extra years
// are valued apart (docs/method.md, "A finite change").
import type { Mortality } from "../basis/mortality";
import { TIME_TOLERANCE, stepAt } from "../numerics/steps";
import type { Work } from "../numerics/work";
import type { Basis } from "../valuation/basis";
import type { Bands } from "./bands";
import { pairTables } from "./common-grid";
import type { End } from "./line-integral";
import type { Measure } from "./measure";

/** An end of the line, with what the years cut off its tables were worth, by the band in which they were cut. */
interface ClosedEnd extends End {
  readonly extraYears: readonly number[];
}

/**
 * Cuts a basis back to `closed`, whose tables also close at the ages `cuts`. A generational table may close at another
 * age in each year, so the youngest band is cut first: each life's extra years go to the band of the closing it meets.
 */
export function* closeEarly(
  measure: Measure,
  whole: End,
  closed: Basis,
  cuts: readonly (readonly number[])[],
  { starts }: Bands,
): Work<ClosedEnd> {
  const tables = [...whole.basis.tables];
  const extraYears = starts.map(() => 0);
  let { value } = whole;
  for (const [index, ages] of cuts.entries()) {
    const bands = [...new Set(ages.map((age) => stepAt(starts, age)))].sort((one, other) => one - other);
    for (const band of bands) {
      tables[index] = pairTables(tables[index], openFrom(closed.tables[index], starts[band + 1] ?? Infinity), []).from;
      const shorter = yield* measure.value({ tables, curve: whole.basis.curve });
      extraYears[band] += value - shorter;
      value = shorter;
    }
  }
  return { basis: closed, value, extraYears };
}

/** The table with its closings from `age` on taken away. */
function openFrom(table: Mortality, age: number): Mortality {
  const { ages, forces } = table;
  return {
    ...table,
    forces: Array.from(forces, (force, cell) => (ages[cell % ages.length] < age - TIME_TOLERANCE ? force : 0)),
  };
}
